//! Signals that should carry video and do not.

use panelspec_core::geometry::typical;
use panelspec_core::tables::{Measure, Sync};
use panelspec_core::{Ratio, Timing, Verdict};

use crate::capture::decode::analyser::Analyser;
use crate::capture::decode::video::Video;
use crate::capture::decode::video::signalling::ClockUse;
use crate::capture::judge::tally::Spot;
use crate::capture::read::pins::{CLOCK, HSYNC, Pins, SYNCS, VSYNC, marking_pins};
use crate::report::Entry;

/// What marks every line is dead once it has marked none for this many.
const LINES_TO_WAIT: u64 = 16;

pub(super) struct DeadSignals<'a> {
    pub analyser: &'a Analyser<'a>,
    pub video: &'a Video,
}

impl DeadSignals<'_> {
    /// A clock that never runs, though the syncs do.
    pub(super) fn clock(&self, timing: &Timing) -> Option<Entry> {
        let observer = &self.video.observer;
        let is_dead = self.analyser.pin_map.has(CLOCK)
            && self.analyser.activity.pulsed & CLOCK == 0
            && observer.line_count + observer.frame_count > 0
            && self.sees_each_clock(timing);
        let message = format!("the syncs run, but {}", self.state_of(CLOCK)?);
        let entry = Entry::new(Verdict::Fail, "no clock", message).citing(timing.citation());
        is_dead.then(|| entry.advising(self.advice(CLOCK)))
    }

    /// Video in which no line was found. `timings` are those that it may be meant for.
    pub(super) fn lines(&self, timings: &[&'static Timing]) -> Option<Entry> {
        if self.video.observer.line_count > 0 {
            return None;
        }
        let only_codes = timings.iter().all(|timing| timing.sync == Sync::Embedded);
        let mut silent = Vec::new();
        for &timing in timings {
            let pins = self.line_marks(timing, only_codes);
            if pins != 0 {
                silent.push((timing, pins));
            }
        }
        let &(timing, first_pins) = silent.first()?;
        let is_certain =
            silent.iter().all(|&(timing, pins)| self.is_surely_dead(timing, pins, only_codes));
        let has_no_edges =
            self.video.signalling.sync.is_none() && self.video.signalling.has_clock();
        let verdict = match (is_certain, has_no_edges) {
            (true, _) => Verdict::Fail,
            (false, true) => Verdict::Warn,
            (false, false) => return None,
        };
        let mut states: Vec<String> = silent.iter().filter_map(|it| self.state_of(it.1)).collect();
        states.sort();
        states.dedup();
        let activity = &self.analyser.activity;
        let timebase = &self.analyser.context.tally.timebase;
        let running = match (self.video.signalling.has_clock(), activity.clock_ticks) {
            (false, _) => "vertical sync runs".to_owned(),
            (true, 0) => "the clock runs".to_owned(),
            (true, ticks) => format!("the clock runs for {}", timebase.duration(ticks)),
        };
        let spot = Spot { time: activity.clock_start.unwrap_or(0), ..Spot::default() };
        let message = format!("{running}, but {}", states.join(" and "));
        let entry = Entry::new(verdict, "no video", message).citing(timing.citation());
        Some(entry.at(spot.place(timebase)).advising(self.advice(first_pins)))
    }

    /// The pins of the capture by which `timing` would show that there is video, and did not.
    fn line_marks(&self, timing: &Timing, only_codes: bool) -> Pins {
        let pin_map = self.analyser.pin_map;
        let pins = marking_pins(timing.sync);
        match timing.sync {
            Sync::Hv if pin_map.has(HSYNC) => HSYNC,
            Sync::Hv => pin_map.pins & VSYNC & !self.analyser.activity.pulsed,
            // Whoever captures syncs means them.
            Sync::Embedded if !only_codes && pin_map.pins & SYNCS != 0 => 0,
            _ if pin_map.has(pins) => pins,
            _ => 0,
        }
    }

    fn is_surely_dead(&self, timing: &Timing, pins: Pins, only_codes: bool) -> bool {
        let activity = &self.analyser.activity;
        let line = self.ticks(typical(timing, Measure::LinePeriod));
        let rate = typical(timing, Measure::FrameRate);
        let frame = self.ticks(rate.and_then(|rate| Ratio::ONE.checked_div(rate)));
        let some_lines = line.saturating_mul(LINES_TO_WAIT);
        let has_pulses = activity.pulsed & pins != 0;
        let patience = match timing.sync {
            Sync::De if has_pulses || self.may_be_blanking(timing, pins) => frame,
            Sync::De => some_lines,
            // A pulse or a code may be one clock long.
            _ if !self.sees_each_clock(timing) => return false,
            Sync::Hv if pins == VSYNC => frame.saturating_mul(2),
            Sync::Hv if !has_pulses => some_lines,
            Sync::Hv => frame,
            // The data may be that of a timing whose syncs were not captured.
            _ if has_pulses && !only_codes => return false,
            _ if only_codes && self.video.signalling.sync.is_none() => some_lines,
            _ => frame,
        };
        let has_frames = self.video.observer.frame_count > 0 && !has_pulses;
        activity.clock_ticks > patience || has_frames
    }

    /// Whether data enable stood at a level that is, or can be made, its idle one.
    fn may_be_blanking(&self, timing: &Timing, pin: Pins) -> bool {
        let may_be_inverted = timing.rule_rows().any(|row| row.is(Measure::DePolarity))
            || timing.followers.iter().any(|follower| follower.measures == Measure::DePolarity);
        let activity = &self.analyser.activity;
        activity.was_low & pin != 0 || may_be_inverted && activity.was_high & pin != 0
    }

    fn sees_each_clock(&self, timing: &Timing) -> bool {
        let blur = self.analyser.context.tally.timebase.blur;
        let period = self.ticks(typical(timing, Measure::ClockPeriod));
        self.video.signalling.clock != ClockUse::Undersampled && (blur == 0 || blur < period)
    }

    fn ticks(&self, seconds: Option<Ratio>) -> u64 {
        seconds.map_or(u64::MAX, |seconds| self.analyser.context.tally.timebase.ticks(seconds))
    }

    /// The name of the port that has `pins`.
    fn name_of(&self, pins: Pins) -> Option<&str> {
        let link = self.analyser.pin_map.links.iter().find(|link| link.pins & pins != 0)?;
        Some(&link.port)
    }

    /// `DEN stays low`.
    fn state_of(&self, pins: Pins) -> Option<String> {
        let activity = &self.analyser.activity;
        let state = match (activity.was_low & pins != 0, activity.was_high & pins != 0) {
            (false, false) => "is X or Z throughout",
            _ if pins.count_ones() > 1 => "holds no timing codes",
            (true, false) => "stays low",
            (false, true) => "stays high",
            (true, true) if pins == CLOCK => "changes only once",
            (true, true) => "marks no line that the clock samples",
        };
        Some(format!("{} {state}", self.name_of(pins)?))
    }

    fn advice(&self, pins: Pins) -> String {
        let name = self.name_of(pins).unwrap_or("PIN");
        format!(
            "if that is the wrong signal, give --map {name}=SIGNAL; if it is not in use, --map {name}=none"
        )
    }
}
