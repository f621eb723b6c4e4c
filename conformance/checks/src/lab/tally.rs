//! What is kept of the verdicts on a row and on a sample. Its size does not grow with the lot.

use panelspec_core::{Cause, Interval, Quantity, Ratio, Verdict};

use super::judge::Judgement;
use super::readings::Reading;
use super::value::Value;
use crate::report::Extent;

/// How many failures of one row are shown with their numbers.
const FAILURES_SHOWN: usize = 10;

/// How many failures of one sample are named, and how many unknowns.
const FAULTS_SHOWN: usize = 32;

/// The verdict on one value, with what a report says about it.
pub(super) struct Judged<'a> {
    pub(super) item: usize,
    pub(super) judgement: Judgement,
    pub(super) value: Option<Value>,
    /// The reading, or one of those that the value was derived from.
    pub(super) reading: Reading<'a>,
    pub(super) derived_from: Option<&'static str>,
    /// How the same value stands to its absolute rating.
    pub(super) rating: Option<Verdict>,
}

/// The first few of something, and how many there are in all.
pub(super) struct Excerpt<T> {
    pub(super) shown: Vec<T>,
    pub(super) count: usize,
}

#[derive(Default)]
pub(super) struct RowTally<'a> {
    /// By verdict, the values with the least margin.
    pub(super) verdicts: [Excerpt<Judged<'a>>; 4],
    /// By verdict, how far the values go.
    pub(super) extents: [Option<Extent>; 4],
    /// From the lowest value to the highest.
    pub(super) range: Option<Interval>,
    /// The least margin, and the sample that has it.
    pub(super) worst: Option<(Ratio, usize)>,
    /// The samples with no value, if others have one.
    pub(super) lacking: Excerpt<usize>,
}

/// An item that failed or is unknown, with its value if it has one.
pub(super) struct Fault {
    pub(super) item: usize,
    pub(super) value: Option<Quantity>,
}

pub(super) struct SampleTally {
    pub(super) number: usize,
    /// The worst verdict, over the rows that any sample has a value for.
    pub(super) verdict: Verdict,
    pub(super) failed: Excerpt<Fault>,
    pub(super) unknown: Excerpt<Fault>,
}

impl<T> Default for Excerpt<T> {
    fn default() -> Self {
        Self { shown: Vec::new(), count: 0 }
    }
}

impl<T> Excerpt<T> {
    pub(super) fn add(&mut self, one: T, most: usize) {
        self.count += 1;
        if self.shown.len() < most {
            self.shown.push(one);
        }
    }
}

impl<'a> RowTally<'a> {
    pub(super) fn add(&mut self, judged: Judged<'a>) {
        let finding = judged.judgement.finding;
        if let Some(value) = finding.measured.map(Interval::point) {
            self.range = Some(self.range.unwrap_or(value).hull(value));
            let extent = &mut self.extents[finding.verdict as usize];
            let own = Extent::of(value);
            *extent = Some(extent.unwrap_or(own).and(own));
        }
        let margin = finding.margin();
        if let Some(margin) = margin
            && self.worst.is_none_or(|(worst, _)| margin < worst)
        {
            self.worst = Some((margin, judged.reading.sample));
        }
        let Excerpt { shown, count } = &mut self.verdicts[finding.verdict as usize];
        let most = if finding.verdict == Verdict::Fail { FAILURES_SHOWN } else { 1 };
        *count += 1;
        let rank = shown.partition_point(|other| other.judgement.finding.margin() <= margin);
        if rank < most {
            shown.truncate(most - 1);
            shown.insert(rank, judged);
        }
    }
}

impl SampleTally {
    pub(super) fn new(number: usize) -> Self {
        Self {
            number,
            verdict: Verdict::Pass,
            failed: Excerpt::default(),
            unknown: Excerpt::default(),
        }
    }

    pub(super) fn add(&mut self, judged: &Judged) {
        let finding = judged.judgement.finding;
        // Where the datasheet prints no limit, that is no fault of the sample.
        if finding.cause == Cause::NoLimit {
            return;
        }
        self.verdict = self.verdict.worst(finding.verdict);
        let value = finding.measured.map(|value| Quantity::new(value, finding.row.unit));
        let fault = Fault { item: judged.item, value };
        match finding.verdict {
            Verdict::Fail => self.failed.add(fault, FAULTS_SHOWN),
            Verdict::Unknown => self.unknown.add(fault, FAULTS_SHOWN),
            Verdict::Pass | Verdict::Warn => {}
        }
    }

    /// Names the first of the `count` items that the sample lacks.
    pub(super) fn add_gaps(&mut self, items: impl Iterator<Item = usize>, count: usize) {
        let room = FAULTS_SHOWN - self.unknown.shown.len();
        let gaps = items.take(room.min(count)).map(|item| Fault { item, value: None });
        self.unknown.shown.extend(gaps);
        self.unknown.count += count;
    }
}
