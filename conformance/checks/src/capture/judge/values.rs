//! Measured values, each known to an interval, on their way to the evaluator.

use panelspec_core::tables::{Input, Measure, Row};
use panelspec_core::{Cause, Finding, Interval, Quantity, Ratio, Unit, Verdict};

use crate::capture::read::timebase::{Timebase, whole};

/// Why a value may be too uncertain to judge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Doubt {
    /// The analyser places an edge only to within a sample.
    Sampling,
    /// A signal changed in the same sample as the clock, so a count may be one off.
    Race,
    /// A simulated signal changed on the very edge that samples it.
    ZeroDelay,
    /// With no data enable, the picture shows only where it differs from the blanking.
    Content,
    /// Pulses are so short that the analyser may have missed some.
    LostPulses,
    /// The capture does not have the whole line or frame, so it may be longer.
    Unfinished,
}

/// A value between two bounds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Value {
    pub ends: Interval,
    pub unit: Unit,
    pub doubt: Doubt,
}

impl Value {
    pub(crate) fn between(low: Ratio, high: Ratio, unit: Unit, doubt: Doubt) -> Self {
        Self { ends: Interval::between(low, high), unit, doubt }
    }

    pub(crate) fn low(self) -> Quantity {
        Quantity::new(self.ends.low, self.unit)
    }

    pub(crate) fn high(self) -> Quantity {
        Quantity::new(self.ends.high, self.unit)
    }

    /// The finding of a row that depends on nothing else.
    pub(crate) fn held_against(self, row: &'static Row) -> Finding {
        row.judge_between_at(self.low(), self.high(), &[], &[])
    }

    pub(crate) fn exactly(value: Ratio, unit: Unit) -> Self {
        Self::between(value, value, unit, Doubt::Sampling)
    }

    /// The distance between two edges.
    pub(crate) fn time(ticks: u64, timebase: &Timebase) -> Option<Self> {
        let (low, high) = timebase.spread(ticks);
        Some(Self::between(
            timebase.seconds(low)?,
            timebase.seconds(high)?,
            Unit::Second,
            Doubt::Sampling,
        ))
    }

    /// The rate of `count` periods that took `ticks` together.
    pub(crate) fn rate(count: u64, ticks: u64, timebase: &Timebase) -> Option<Self> {
        let (least, most) = timebase.spread(ticks);
        let rate = |ticks: u64| whole(count).checked_div(timebase.seconds(ticks.max(1))?);
        Some(Self::between(rate(most)?, rate(least)?, Unit::Hertz, Doubt::Sampling))
    }

    /// The ends in `unit`, if no one value was measured. A sampled time has one, in their middle.
    pub(crate) fn range(self, unit: Unit) -> Option<Interval> {
        let is_count = matches!(self.unit, Unit::Clock | Unit::Line);
        (is_count && !self.ends.is_point() && self.doubt != Doubt::Sampling).then_some(())?;
        Some(Interval::between(self.low().in_unit(unit)?, self.high().in_unit(unit)?))
    }

    /// `self - other`, as uncertain as both together.
    pub(crate) fn minus(self, other: Self) -> Option<Self> {
        let doubt = if other.ends.is_point() { self.doubt } else { other.doubt };
        Some(Self { ends: self.ends.minus(other.ends)?, unit: self.unit, doubt })
    }
}

/// What was measured of one line or frame. A measure may be there in several dimensions.
#[derive(Default)]
pub(crate) struct Values {
    measured: Vec<(Measure, Value)>,
    /// What limits may depend on, though it was not measured here.
    given: Vec<(Measure, Value)>,
}

impl Values {
    pub(crate) fn add(&mut self, measure: Measure, value: impl Into<Option<Value>>) {
        self.measured.extend(value.into().map(|value| (measure, value)));
    }

    pub(crate) fn give(&mut self, measure: Measure, value: impl Into<Option<Value>>) {
        self.given.extend(value.into().map(|value| (measure, value)));
    }

    /// A number of clocks or lines, if it was measured exactly.
    pub(crate) fn count(&self, measure: Measure) -> Option<u32> {
        let is_count = |value: &Value| matches!(value.unit, Unit::Clock | Unit::Line);
        let (_, value) = self.measured.iter().find(|it| it.0 == measure && is_count(&it.1))?;
        value.ends.low.to_whole().filter(|_| value.ends.is_point())?.try_into().ok()
    }

    /// The finding on `row`, with the value that it is about; `None` if that was not measured.
    pub(crate) fn judge(&self, row: &'static Row) -> Option<(Finding, Value)> {
        let find = |list: &[(Measure, Value)], measure| {
            let fits = |entry: &&(Measure, Value)| {
                entry.0 == measure && entry.1.unit.dimension() == row.unit.dimension()
            };
            list.iter().find(fits).map(|entry| entry.1)
        };
        let measure = row.measures?;
        let has_new_input = row.inputs().any(
            |input| matches!(input, Input::Mode(input) if find(&self.measured, input).is_some()),
        );
        let mut value = find(&self.measured, measure)
            .or(find(&self.given, measure).filter(|_| has_new_input))?;
        let mut lows = Vec::new();
        let mut highs = Vec::new();
        for input in row.inputs() {
            let Input::Mode(measure) = input else { continue };
            // Such a row is judged where its input is measured: a blank line has no back porch.
            let known = find(&self.measured, measure).or(find(&self.given, measure))?;
            lows.push((input, known.low()));
            highs.push((input, known.high()));
            if !known.ends.is_point() {
                value.doubt = known.doubt;
            }
        }
        let mut finding = row.judge_between_at(value.low(), value.high(), &lows, &[]);
        if lows != highs
            && finding.verdict
                != row.judge_between_at(value.low(), value.high(), &highs, &[]).verdict
        {
            finding = undecided(finding);
        }
        Some((finding, value))
    }
}

/// `finding`, where the capture cannot bear it out.
pub(crate) fn undecided(mut finding: Finding) -> Finding {
    finding.verdict = Verdict::Unknown;
    finding.cause = Cause::TooCoarse;
    finding
}
