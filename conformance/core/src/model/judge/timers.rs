//! The clock, and the waits that run on it.

use core::time::Duration;

use super::finding::{Findings, Observed};
use super::kept::Kept;
use crate::const_text::same_text;
use crate::tables::{PinChange, Signal, Trigger, Wait};
use crate::{Dimension, Finding, Panel, Quantity, Ratio, Unit, Verdict};

/// A reading of a clock whose waits may be uncertain, in nanoseconds.
#[derive(Clone, Copy)]
pub(super) struct Instant {
    /// The sum of the least that each wait took.
    least: u64,
    /// The sum of the most that each took, where that is known.
    most: u64,
    /// How many waits had no known end.
    open_waits: u64,
}

impl Instant {
    pub(super) const START: Self = Self { least: 0, most: 0, open_waits: 0 };
}

/// Something that can start or end a wait.
#[derive(Clone, Copy)]
pub(super) enum Happening {
    /// The command at this place, or one that is undocumented or not known.
    Command(Option<u16>),
    Edge(Trigger),
}

impl Happening {
    const fn is(self, trigger: Trigger) -> bool {
        match self {
            Self::Command(index) => trigger.is_command(index),
            Self::Edge(edge) => same_source(edge, trigger) && is_on(edge) == is_on(trigger),
        }
    }

    /// Whether this switches off what `trigger` switched on, or the reverse. The pulse of a logic
    /// pin has happened for good.
    const fn undoes(self, trigger: Trigger) -> bool {
        let is_logic =
            matches!(trigger, Trigger::Pin { change: PinChange::Rise | PinChange::Fall, .. });
        match self {
            Self::Edge(edge) if !is_logic => {
                same_source(edge, trigger) && is_on(edge) != is_on(trigger)
            }
            _ => false,
        }
    }
}

const fn same_source(a: Trigger, b: Trigger) -> bool {
    use Trigger::{BacklightOff, BacklightOn, Pin, VideoOff, VideoOn};
    match (a, b) {
        // A module and its controller may name the reset pin differently.
        (Pin { signal: Some(Signal::Reset), .. }, Pin { signal: Some(Signal::Reset), .. })
        | (VideoOn | VideoOff, VideoOn | VideoOff)
        | (BacklightOn | BacklightOff, BacklightOn | BacklightOff) => true,
        (Pin { name: a, .. }, Pin { name: b, .. }) => same_text(a, b),
        _ => false,
    }
}

const fn is_on(edge: Trigger) -> bool {
    matches!(
        edge,
        Trigger::Pin { change: PinChange::On | PinChange::Rise, .. }
            | Trigger::VideoOn
            | Trigger::BacklightOn
    )
}

const fn is_command(trigger: Trigger) -> bool {
    matches!(trigger, Trigger::AnyCommand | Trigger::Command { .. })
}

#[derive(Clone, Copy)]
struct Timer {
    /// When the wait began, until its first `before`: no later one can come sooner.
    since: Option<Instant>,
    /// Whether the state that it depends on was not known then.
    may_not_bind: bool,
    has_begun: bool,
    is_watched: bool,
}

#[derive(Clone)]
pub(super) struct Timers {
    panel: &'static Panel,
    timers: [Timer; Wait::MOST],
    pub(super) now: Instant,
    pub(super) resolution: u64,
    /// 0 if it is not known.
    pub(super) frame_period: u64,
}

impl Timers {
    pub(super) const fn new(panel: &'static Panel) -> Self {
        let idle = Timer { since: None, may_not_bind: false, has_begun: false, is_watched: false };
        let timers = [idle; Wait::MOST];
        Self { panel, timers, now: Instant::START, resolution: 0, frame_period: 0 }
    }

    const fn wait(&self, place: usize) -> Option<&'static Wait> {
        if place < Wait::MOST { self.panel.wait(place) } else { None }
    }

    pub(super) const fn pass(&mut self, least: Duration, most: Option<Duration>) {
        self.now.least = self.now.least.saturating_add(nanoseconds(least));
        match most {
            Some(most) => self.now.most = self.now.most.saturating_add(nanoseconds(most)),
            None => self.now.open_waits += 1,
        }
    }

    pub(super) const fn running_for(&self, place: usize) -> Option<u64> {
        some!(self.wait(place));
        Some(self.now.least - some!(self.timers[place].since).least)
    }

    pub(super) const fn watch(&mut self, event: Trigger) {
        let mut place = 0;
        while let Some(wait) = self.wait(place) {
            self.timers[place].is_watched |= same_source(event, wait.after);
            place += 1;
        }
    }

    /// Starts the waits that follow something that happened `at` a time, in the state `kept`.
    pub(super) const fn start(&mut self, happening: Happening, at: Instant, kept: &Kept) {
        let mut place = 0;
        while let Some(wait) = self.wait(place) {
            let timer = &mut self.timers[place];
            if happening.is(wait.after) {
                timer.has_begun = true;
                let binds = kept.is_in(wait.during);
                if !matches!(binds, Some(false)) {
                    timer.since = Some(at);
                    timer.may_not_bind = binds.is_none();
                }
            } else if happening.undoes(wait.after) {
                timer.has_begun = false;
                timer.is_watched = true;
            }
            place += 1;
        }
    }

    /// Judges the waits that must be over when this happens.
    pub(super) const fn end(
        &mut self,
        happening: Happening,
        number: Option<u64>,
        kept: &Kept,
        findings: &mut Findings,
    ) {
        let mut place = 0;
        while let Some(wait) = self.wait(place) {
            if happening.is(wait.before) {
                let timer = self.timers[place];
                self.timers[place].since = None;
                if wait.needed && !timer.has_begun {
                    if timer.is_watched || is_command(wait.after) {
                        let is_sure = !(kept.has_gap && is_command(wait.after));
                        let verdict = if is_sure { breach_of(wait) } else { Verdict::Unknown };
                        findings.push(number, verdict, Observed::Unordered { wait });
                    }
                } else if let Some(since) = timer.since {
                    let mut finding = self.judge(wait, since);
                    let may_not_bind = timer.may_not_bind && !finding.passed();
                    if may_not_bind {
                        finding.verdict = Verdict::Unknown;
                    }
                    let is_open = since.open_waits != self.now.open_waits;
                    let about = Observed::Wait { wait, finding, is_open, may_not_bind };
                    findings.push(number, finding.verdict, about);
                }
            }
            place += 1;
        }
    }

    /// A reset by pin or supply ends whatever a command began.
    pub(super) const fn forget_commands(&mut self) {
        let mut place = 0;
        while let Some(wait) = self.wait(place) {
            if is_command(wait.after) {
                self.timers[place].since = None;
                self.timers[place].has_begun = false;
            }
            place += 1;
        }
    }

    const fn judge(&self, wait: &Wait, since: Instant) -> Finding {
        let unit = wait.row.unit;
        let least = (self.now.least - since.least).saturating_sub(self.resolution);
        let most = (self.now.most - since.most).saturating_add(self.resolution);
        let is_open = since.open_waits != self.now.open_waits;
        let low = self.length(least, unit);
        let high = if is_open { None } else { self.length(most, unit) };
        let low_end = if let Some(low) = low { low } else { Quantity::new(Ratio::ZERO, unit) };
        let high_end = if let Some(high) = high { high } else { endless(unit) };
        let mut finding = wait.row.judge_between_at(low_end, high_end, &[], &[]);
        if high.is_none() {
            // An interval with no end has no middle.
            finding.measured = match low {
                Some(low) if least > 0 => low.in_unit(finding.row.unit),
                _ => None,
            };
        }
        finding
    }

    /// A time in the dimension of `unit`, if it can be told in that.
    const fn length(&self, nanoseconds: u64, unit: Unit) -> Option<Quantity> {
        let (each, unit) = match unit.dimension() {
            _ if nanoseconds == 0 => (1, unit),
            Dimension::Time => (1_000_000_000, Unit::Second),
            Dimension::Frames => (self.frame_period, Unit::Frame),
            _ => return None,
        };
        Some(Quantity::new(some!(Ratio::from_wide(nanoseconds as i128, each as i128)), unit))
    }
}

/// Longer than any limit, and short enough to convert to any unit.
const fn endless(unit: Unit) -> Quantity {
    Quantity::new(Ratio::whole(1_000_000_000), unit.dimension().base_unit())
}

/// The verdict on the wrong order, which is as firm as the least wait.
const fn breach_of(wait: &Wait) -> Verdict {
    match &wait.row.limits.min {
        Some(bound) => super::finding::breach(bound.firmness),
        None => Verdict::Fail,
    }
}

pub(super) const fn nanoseconds(time: Duration) -> u64 {
    let count = time.as_nanos();
    if count > u64::MAX as u128 { u64::MAX } else { count as u64 }
}
