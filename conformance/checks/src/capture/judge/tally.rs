//! Every verdict so far. Repeats of one are counted, so its size does not grow with the capture.

use std::collections::HashMap;

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Cause, Dimension, Finding, Interval, Ratio, Seconds, Timing, Verdict};

use super::values::{Doubt, Value};
use crate::capture::read::pins::Pins;
use crate::capture::read::timebase::Timebase;
use crate::report::figure::Waveform;
use crate::report::{Entry, Extent, Place};

/// Where in the capture something was seen.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Spot {
    pub time: u64,
    pub until: u64,
    /// These count from 1; 0 is none.
    pub frame: u64,
    pub line: u64,
    pub word: u64,
    /// The pins that show it.
    pub pins: Pins,
}

impl Spot {
    pub(crate) fn place(&self, timebase: &Timebase) -> Place {
        let [frame, line, word] =
            [self.frame, self.line, self.word].map(|count| (count > 0).then_some(count));
        let time = Some(Seconds::from_ratio(timebase.time_of(self.time)));
        Place { time, frame, line, word, ..Place::default() }
    }
}

/// One verdict, however often it was reached.
pub(crate) struct Record {
    /// The timing that it holds under; `None` if it holds under any.
    pub timing: Option<&'static Timing>,
    /// The id of its row, or else its subject.
    pub topic: &'static str,
    /// As it was first seen.
    pub entry: Entry,
    pub spot: Spot,
    /// The value that was first seen.
    pub first: Option<Value>,
    /// The finding with the least margin.
    pub worst: Option<(Finding, Value)>,
    pub doubt: Option<Doubt>,
    /// The sample rate that would settle it, in hertz. Only advice, so a float will do.
    pub settling_rate: f64,
    pub waveform: Option<Waveform>,
}

impl Record {
    pub(crate) fn row(&self) -> Option<&'static Row> {
        self.entry.finding.map(|finding| finding.row)
    }
}

/// The name of the timing, the id of the row or else the subject, and the outcome.
type Key = (&'static str, &'static str, Verdict, Option<Cause>, Option<Doubt>);

pub(crate) struct Tally {
    pub timebase: Timebase,
    pub records: Vec<Record>,
    /// The records that are still without their waveform.
    pub undrawn: Vec<usize>,
    index: HashMap<Key, usize>,
}

impl Tally {
    pub(crate) fn new(timebase: Timebase) -> Self {
        Self { timebase, records: Vec::new(), undrawn: Vec::new(), index: HashMap::new() }
    }

    /// Counts a finding on `value`. Returns the number of its record.
    pub(crate) fn note(
        &mut self,
        timing: Option<&'static Timing>,
        finding: Finding,
        value: Value,
        spot: Spot,
    ) -> usize {
        let is_of_datasheet =
            matches!(finding.cause, Cause::NoLimit | Cause::NotChosen | Cause::NoRowHolds);
        let doubt =
            (finding.verdict == Verdict::Unknown && !is_of_datasheet).then_some(value.doubt);
        let key = (
            timing.map_or("", |timing| timing.name),
            finding.row.id,
            finding.verdict,
            Some(finding.cause),
            doubt,
        );
        let number = self.count(key, timing, spot, || finding.into());
        let record = &mut self.records[number];
        record.first.get_or_insert(value);
        let unit = finding.row.unit;
        if !finding.passed()
            && let (Some(low), Some(high)) = (value.low().in_unit(unit), value.high().in_unit(unit))
        {
            let own = Extent::of(Interval::between(low, high));
            record.entry.extent = Some(record.entry.extent.unwrap_or(own).and(own));
        }
        // Of passes, one that was measured says more than one that is known to a range.
        let rank = |finding: Finding, value: Value| {
            (finding.passed() && value.range(finding.row.unit).is_some(), finding.margin())
        };
        if record.worst.is_none_or(|worst| rank(finding, value) < rank(worst.0, worst.1)) {
            record.worst = Some((finding, value));
        }
        if let (Some(_), Some(rate)) = (doubt, self.timebase.rate) {
            record.settling_rate = record.settling_rate.max(settling_rate(rate, &finding, value));
        }
        number
    }

    /// Judges `value` by a row that depends on nothing else.
    pub(crate) fn judge(&mut self, row: &'static Row, value: Value, spot: Spot) -> usize {
        self.note(None, value.held_against(row), value, spot)
    }

    /// Counts a verdict that has no row. Of its repeats, the first one's message is kept.
    pub(crate) fn remark(
        &mut self,
        verdict: Verdict,
        subject: &'static str,
        spot: Spot,
        message: impl FnOnce() -> String,
    ) {
        self.count(("", subject, verdict, None, None), None, spot, || {
            Entry::new(verdict, subject, message())
        });
    }

    fn count(
        &mut self,
        key: Key,
        timing: Option<&'static Timing>,
        spot: Spot,
        entry: impl FnOnce() -> Entry,
    ) -> usize {
        let number = *self.index.entry(key).or_insert(self.records.len());
        if number == self.records.len() {
            let entry = entry().at(spot.place(&self.timebase)).repeated(0);
            let sampling = self.timebase.clocking.sampling;
            let is_withheld = entry.finding.is_some_and(|it| sampling.cannot_judge(it.row));
            if matches!(entry.verdict, Verdict::Fail | Verdict::Warn) && !is_withheld {
                self.undrawn.push(number);
            }
            self.records.push(Record {
                timing,
                topic: key.1,
                entry,
                spot,
                first: None,
                worst: None,
                doubt: key.4,
                settling_rate: 0.0,
                waveform: None,
            });
        }
        self.repeat(number);
        number
    }

    #[inline]
    pub(crate) fn repeat(&mut self, number: usize) {
        self.records[number].entry.count += 1;
    }

    /// Takes back the verdicts on these measures. Their records stay, with a count of 0.
    pub(crate) fn forget(&mut self, measures: &[Measure]) {
        let is_meant = |record: &Record| {
            record.row().is_some_and(|row| measures.iter().any(|&measure| row.is(measure)))
        };
        self.index.retain(|_, number| !is_meant(&self.records[*number]));
        self.records
            .iter_mut()
            .filter(|record| is_meant(record))
            .for_each(|record| record.entry.count = 0);
    }
}

/// The rate at which the uncertainty would be half of the margin that the value appears to have.
fn settling_rate(rate: Ratio, finding: &Finding, value: Value) -> f64 {
    let unit = finding.row.unit;
    let [low, high] =
        [value.low(), value.high()].map(|end| end.in_unit(unit).map_or(0.0, Ratio::to_f64));
    let spread = (high - low) / 2.0;
    let margin = finding.margin().map_or(0.0, Ratio::to_f64).abs().max(spread / 5.0);
    let to_margin = if margin > 0.0 { 2.0 * spread / margin } else { 0.0 };
    let shortest =
        finding.min.filter(|&min| unit.dimension() == Dimension::Time && min > Ratio::ZERO);
    let to_limit = shortest.map_or(0.0, |min| 2.0 / (min.to_f64() * unit.factor().to_f64()));
    (rate.to_f64() * to_margin.max(2.0)).max(to_limit)
}
