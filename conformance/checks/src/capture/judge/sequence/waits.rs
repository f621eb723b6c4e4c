//! The order of rails, pins, video and backlight, and the waits between them.

use std::borrow::Cow;

use panelspec_core::tables::{Firmness, PinChange, Row, Trigger, Wait};
use panelspec_core::{Cause, Dimension, Panel, Unit, Verdict};

use super::SlowPins;
use super::timeline::{Stretch, Timeline};
use super::video_runs::VideoRuns;
use crate::capture::judge::tally::{Spot, Tally};
use crate::capture::judge::values::{Doubt, Value, undecided};
use crate::capture::read::matching::waits_of_pins;
use crate::capture::read::timebase::whole;
use crate::report::{Entry, label};

/// What the tally has no place for.
#[derive(Default)]
pub(crate) struct Outcome {
    /// For each wait whose ends came in the wrong order, the first time that they did.
    pub breaches: Vec<(&'static Row, Entry)>,
    /// The waits that the capture shows, in a unit that it cannot be measured in.
    pub unmeasured: Vec<&'static Row>,
}

/// `video` is `None` if the capture has no pin that would show it. The capture ends at `end`.
pub(crate) fn judge(
    panel: &Panel,
    pins: &SlowPins,
    video: Option<&VideoRuns>,
    end: u64,
    tally: &mut Tally,
) -> Outcome {
    let of_video = video.map(|video| video.timeline(pins.start.unwrap_or(0)));
    let timeline = |trigger| match trigger {
        Trigger::VideoOn | Trigger::VideoOff => of_video.as_ref().map(Cow::Borrowed),
        _ => pins.of_trigger(trigger),
    };
    let mut outcome = Outcome::default();
    for wait in waits_of_pins(panel) {
        let Some((after, before)) = timeline(wait.after).zip(timeline(wait.before)) else {
            continue;
        };
        let mut judge = Judge {
            wait,
            after: &after,
            before: &before,
            frame_ticks: video.and_then(|video| video.frame_ticks),
            tally,
            outcome: &mut outcome,
        };
        judge.run(end);
    }
    outcome
}

/// The level that its signal has after `trigger`.
fn level(trigger: Trigger) -> bool {
    match trigger {
        Trigger::Pin { change, .. } => matches!(change, PinChange::On | PinChange::Rise),
        other => matches!(other, Trigger::VideoOn | Trigger::BacklightOn),
    }
}

fn is_one_signal(wait: &Wait) -> bool {
    use Trigger::{BacklightOff, BacklightOn, Pin, VideoOff, VideoOn};
    match (wait.after, wait.before) {
        (Pin { name: first, .. }, Pin { name: second, .. }) => first == second,
        (VideoOn | VideoOff, VideoOn | VideoOff) => true,
        (BacklightOn | BacklightOff, BacklightOn | BacklightOff) => true,
        _ => false,
    }
}

struct Judge<'a> {
    wait: &'static Wait,
    after: &'a Timeline,
    before: &'a Timeline,
    frame_ticks: Option<(u64, u64)>,
    tally: &'a mut Tally,
    outcome: &'a mut Outcome,
}

impl Judge<'_> {
    fn run(&mut self, end: u64) {
        let wait = self.wait;
        let is_open = |stretch: &Stretch| stretch.level == Some(level(wait.after));
        // Only the first `before` is held to an `after`: a later one has waited longer still.
        let mut served = None;
        for (index, stretch) in self.before.stretches.iter().enumerate() {
            if stretch.level != Some(level(wait.before)) {
                continue;
            }
            let Some(place) = self.place_of_after(index) else { continue };
            let after = self.after.stretches[place];
            if !is_open(&after) {
                self.judge_order(index, place);
            } else if served.replace(place) != Some(place) && stretch.is_edge {
                self.judge_length(after, stretch.time, true);
            }
        }
        // What is still to come on at the end of the capture may be overdue.
        if let Some(&after) = self.after.stretches.last().filter(|last| is_open(last))
            && served != Some(self.after.stretches.len() - 1)
            && level(wait.after)
            && level(wait.before)
            && self.before.last_level() == Some(false)
            && self.before.level_at(after.time) == Some(false)
        {
            self.judge_length(after, end.max(after.time), false);
        }
    }

    /// The stretch of `after` in which the stretch `index` of `before` begins.
    fn place_of_after(&self, index: usize) -> Option<usize> {
        match is_one_signal(self.wait) {
            true if level(self.wait.after) == level(self.wait.before) => index.checked_sub(2),
            true => index.checked_sub(1),
            false => self.after.index_at(self.before.stretches[index].time),
        }
    }

    /// `before` begins in the stretch `place`, in which `after` does not hold.
    fn judge_order(&mut self, index: usize, place: usize) {
        let Wait { row, after, before, needed, .. } = *self.wait;
        let stretch = self.before.stretches[index];
        if !needed || self.after.stretches[place].level.is_none() {
            return;
        }
        let until = self.before.end_of(index).unwrap_or(u64::MAX);
        let late = self.after.stretches.get(place + 1).filter(|it| it.is_edge && it.time < until);
        // What is on from the start is out of order only if the other is then seen to come on.
        let is_overtaken = late.is_some() && level(after) && level(before);
        if !stretch.is_edge && !is_overtaken {
            return;
        }
        if let Some((_, first)) = self.outcome.breaches.iter_mut().find(|it| it.0.id == row.id) {
            first.count += 1;
            return;
        }
        let timebase = &self.tally.timebase;
        let message = match late.filter(|_| stretch.is_edge) {
            Some(late) => {
                let lead = timebase.duration(late.time - stretch.time);
                format!("{before} comes {lead} before {after}, and must come after it")
            }
            None => format!("{before} comes without {after} before it"),
        };
        let is_firm = row.limits.bounds().all(|bound| bound.firmness == Firmness::Firm);
        let verdict = if is_firm { Verdict::Fail } else { Verdict::Warn };
        let entry = Entry::new(verdict, label(row), message)
            .at(Spot { time: stretch.time, ..Spot::default() }.place(timebase))
            .citing(row.citation())
            .resting_on(row.errata)
            .inferring(row.inferred);
        self.outcome.breaches.push((row, entry));
    }

    /// The wait from `after` until `until`, where it `is_over` or the capture is.
    fn judge_length(&mut self, after: Stretch, until: u64, is_over: bool) {
        let row = self.wait.row;
        let ticks = until - after.time;
        let is_whole = after.is_edge && is_over;
        let Some(value) = self.value(ticks) else {
            self.outcome.unmeasured.extend(is_whole.then_some(row));
            return;
        };
        let spot = Spot { time: after.time, until, ..Spot::default() };
        let finding = value.held_against(row);
        // Of two edges in one sample, either may be the first.
        let is_race = ticks == 0 && self.tally.timebase.blur > 0;
        if is_whole && is_race && finding.passed() {
            self.tally.note(None, undecided(finding), value, spot);
        } else if is_whole || is_over && finding.passed() && row.limits.max.is_none() {
            self.tally.note(None, finding, value, spot);
        } else if finding.cause == Cause::AboveMax && level(self.wait.after) {
            self.tally.note(None, finding, Value { doubt: Doubt::Unfinished, ..value }, spot);
        }
    }

    fn value(&self, ticks: u64) -> Option<Value> {
        let timebase = &self.tally.timebase;
        match self.wait.row.unit.dimension() {
            Dimension::Time => Value::time(ticks, timebase),
            Dimension::Frames => {
                let (shortest, longest) = self.frame_ticks?;
                let (least, most) = timebase.spread(ticks);
                let fewest = whole(least).checked_div(whole(timebase.spread(longest).1))?;
                let most = whole(most).checked_div(whole(timebase.spread(shortest).0))?;
                Some(Value::between(fewest, most, Unit::Frame, Doubt::Sampling))
            }
            _ => None,
        }
    }
}
