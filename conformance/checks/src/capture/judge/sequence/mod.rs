//! Rails, straps and the backlight. Each gets a timeline, and the timelines are judged at the end,
//! since it is known only frames later when the video has stopped.

mod dimming;
pub(crate) mod straps;
pub(crate) mod timeline;
pub(crate) mod video_runs;
pub(crate) mod waits;

use std::borrow::Cow;

use panelspec_core::Panel;
use panelspec_core::tables::{Signal, Trigger};

use dimming::Dimming;
use timeline::Timeline;

use super::tally::Tally;
use crate::capture::read::matching::{PinMap, waits_of_pins};
use crate::capture::read::pins::{BACKLIGHT, HIDDEN, Pins, Step};
use crate::capture::read::timebase::Timebase;

struct Watched {
    pin: Pins,
    timeline: Timeline,
    dimming: Option<Dimming>,
}

/// The timelines of the pins that a spec names.
pub(crate) struct SlowPins<'a> {
    pin_map: &'a PinMap,
    watched: Vec<Watched>,
    all: Pins,
    last: Step,
    /// The last step that was handed on.
    handed_on: Step,
    /// When the capture begins.
    pub start: Option<u64>,
}

impl<'a> SlowPins<'a> {
    pub(crate) fn new(panel: &Panel, pin_map: &'a PinMap, timebase: &Timebase) -> Self {
        let mut all = pin_map.followed.iter().fold(0, |all, followed| all | followed.pin);
        if waits_of_pins(panel).next().is_some() {
            all |= pin_map.pins & BACKLIGHT;
        }
        let pwm = pin_map.followed_as(Signal::Pwm);
        let mut watched = Vec::new();
        for pin in (0..Pins::BITS).map(|bit| 1 << bit).filter(|pin| all & pin != 0) {
            // Where there is no other pin for it, the backlight's switch may dim too.
            let dims = pwm.unwrap_or(BACKLIGHT) == pin;
            let dimming = dims.then(|| Dimming::new(panel, pwm.is_some(), timebase));
            watched.push(Watched { pin, timeline: Timeline::default(), dimming });
        }
        let last = Step::UNDEFINED;
        Self { pin_map, watched, all, last, handed_on: last, start: None }
    }

    /// Follows `steps`, and gives them back without the pins that only this knows.
    pub(crate) fn sift<'s>(&mut self, steps: &'s [Step], tally: &mut Tally) -> Cow<'s, [Step]> {
        self.start = self.start.or(steps.first().map(|first| first.time));
        if self.all == 0 {
            return Cow::Borrowed(steps);
        }
        let extra = self.pin_map.extra_pins;
        let mut rest = Vec::with_capacity(steps.len());
        for &step in steps {
            self.follow(step, tally);
            let step = Step { high: step.high & !extra, undefined: step.undefined | extra, ..step };
            if step.changes(&self.handed_on) != 0 {
                self.handed_on = step;
                rest.push(step);
            }
        }
        Cow::Owned(rest)
    }

    #[inline]
    fn follow(&mut self, step: Step, tally: &mut Tally) {
        let now = if step.high & HIDDEN == 0 {
            step
        } else {
            Step { time: step.time, ..Step::UNDEFINED }
        };
        let changes = now.changes(&self.last) & self.all;
        self.last = now;
        if changes == 0 {
            return;
        }
        for Watched { pin, timeline, dimming } in &mut self.watched {
            match dimming {
                _ if changes & *pin == 0 => {}
                Some(dimming) => dimming.set(now.time, now.level(*pin), timeline, tally),
                None => timeline.set(now.time, now.level(*pin)),
            }
        }
    }

    /// The capture ends at `time`.
    pub(crate) fn finish(&mut self, time: u64) {
        for Watched { timeline, dimming, .. } in &mut self.watched {
            dimming.iter_mut().for_each(|dimming| dimming.finish(time, timeline));
        }
    }

    fn of_bit(&self, pin: Pins) -> Option<&Timeline> {
        self.watched.iter().find(|watched| watched.pin == pin).map(|watched| &watched.timeline)
    }

    /// The timeline of the pin of this name, if the capture has it.
    pub(crate) fn named(&self, name: &str) -> Option<&Timeline> {
        self.of_bit(self.pin_map.followed.iter().find(|followed| followed.name == name)?.pin)
    }

    /// The timeline of the pin or of the backlight that `trigger` is a change of.
    fn of_trigger(&self, trigger: Trigger) -> Option<Cow<'_, Timeline>> {
        if let Trigger::Pin { name, .. } = trigger {
            return self.named(name).map(Cow::Borrowed);
        }
        let switch = self.of_bit(self.pin_map.followed_as(Signal::Enable).unwrap_or(BACKLIGHT));
        match (switch, self.pin_map.followed_as(Signal::Pwm).and_then(|pin| self.of_bit(pin))) {
            (Some(switch), Some(pwm)) => Some(Cow::Owned(switch.and(pwm))),
            (switch, pwm) => switch.or(pwm).map(Cow::Borrowed),
        }
    }
}
