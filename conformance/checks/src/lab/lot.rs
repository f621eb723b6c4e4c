//! Judges every sample, and keeps what the summary needs.

use panelspec_core::{Cause, Quantity, Ratio, Verdict};

use super::catalog::{Catalog, Parameter};
use super::colours::Colours;
use super::derive::Recipe;
use super::judge::{Judged, judge};
use super::read::{Reading, Readings};
use super::sample::Sample;
use super::value::Value;

/// How many failures of one row are shown with their numbers. The table of samples has them all.
const FAILURES_SHOWN: usize = 10;

pub(super) struct Lot<'a> {
    pub(super) catalog: &'a Catalog,
    /// One per item of the catalog.
    pub(super) rows: Vec<RowTally<'a>>,
    pub(super) samples: Vec<SampleTally<'a>>,
    pub(super) colours: Colours,
}

#[derive(Default)]
pub(super) struct RowTally<'a> {
    /// Whether the file has a cell for it.
    pub(super) listed: bool,
    /// By verdict: how many values have it, and those of them with the least margin.
    pub(super) verdicts: [(usize, Vec<Judged<'a>>); 4],
    /// The lowest and the highest value.
    pub(super) range: Option<(Ratio, Ratio)>,
    /// The least margin, and the sample that has it.
    pub(super) worst: Option<(Ratio, usize)>,
    /// The samples with no value, if others have one.
    pub(super) lacking: Vec<usize>,
}

pub(super) struct SampleTally<'a> {
    pub(super) name: &'a str,
    /// The worst verdict, over the rows that any sample has a value for.
    pub(super) verdict: Verdict,
    /// The items that failed or are unknown, each with its value if it has one.
    pub(super) faults: Vec<(usize, Verdict, Option<Quantity>)>,
    judged: Vec<usize>,
}

impl<'a> Lot<'a> {
    /// The readings must be in the order of their samples, then of their parameters.
    pub(super) fn judge(catalog: &'a Catalog, readings: &'a Readings<'a>) -> Self {
        let rows = readings.listed.iter().map(|&listed| RowTally { listed, ..RowTally::default() });
        let samples = readings.samples.iter().map(|name| SampleTally {
            name,
            verdict: Verdict::Pass,
            faults: Vec::new(),
            judged: Vec::new(),
        });
        let mut lot = Self {
            catalog,
            rows: rows.collect(),
            samples: samples.collect(),
            colours: Colours::of(catalog),
        };
        let recipes = Recipe::all(catalog);
        for sample in readings.all.chunk_by(|a, b| a.sample == b.sample).map(Sample::new) {
            for reading in sample.readings {
                if let Parameter::Item(item) = reading.parameter {
                    lot.add(&sample, item, Ok(reading.value), reading, None);
                }
            }
            for recipe in &recipes {
                for (reading, value) in recipe.apply(&sample, catalog) {
                    lot.add(&sample, recipe.item, value, reading, Some(recipe.from));
                }
            }
            lot.colours.add(catalog, &sample);
        }
        lot.find_gaps();
        lot
    }

    fn add(
        &mut self,
        sample: &Sample,
        item: usize,
        value: Result<Value, String>,
        reading: &'a Reading<'a>,
        derived_from: Option<&'static str>,
    ) {
        let (catalog, row) = (self.catalog, self.catalog.items[item].row);
        let value = match value {
            Ok(value) => value,
            Err(why) => {
                let (finding, doubt) = (row.unmeasured(), Some(why));
                return self.count(Judged {
                    item,
                    finding,
                    value: None,
                    reading,
                    derived_from: None,
                    doubt,
                    rating: None,
                });
            }
        };
        let rated = catalog.items[item].rating.and_then(|rating| {
            let factor =
                Quantity::new(Ratio::ONE, row.unit).in_unit(catalog.items[rating].row.unit)?;
            Some(judge(catalog, sample, rating, value.times(factor.into())?, reading))
        });
        let rating = rated.as_ref().map(|rated| rated.finding.verdict);
        self.count(Judged { derived_from, rating, ..judge(catalog, sample, item, value, reading) });
        rated.into_iter().for_each(|rated| self.count(rated));
    }

    fn count(&mut self, judged: Judged<'a>) {
        let (finding, number) = (judged.finding, judged.reading.sample);
        let (sample, row) = (&mut self.samples[number], &mut self.rows[judged.item]);
        sample.judged.push(judged.item);
        // Where the datasheet prints no limit, that is no fault of the sample.
        if finding.cause != Cause::NoLimit {
            sample.verdict = sample.verdict.worst(finding.verdict);
            if finding.verdict >= Verdict::Unknown {
                let value = finding.measured.map(|value| Quantity::new(value, finding.row.unit));
                sample.faults.push((judged.item, finding.verdict, value));
            }
        }
        if let Some(value) = finding.measured {
            let (low, high) = row.range.unwrap_or((value, value));
            row.range = Some((low.min(value), high.max(value)));
        }
        let margin = finding.margin();
        if let Some(margin) =
            margin.filter(|&margin| row.worst.is_none_or(|(worst, _)| margin < worst))
        {
            row.worst = Some((margin, number));
        }
        let (count, shown) = &mut row.verdicts[finding.verdict as usize];
        let most = if finding.verdict == Verdict::Fail { FAILURES_SHOWN } else { 1 };
        *count += 1;
        let rank = shown.partition_point(|other| other.finding.margin() <= margin);
        if rank < most {
            shown.truncate(most - 1);
            shown.insert(rank, judged);
        }
    }

    /// A sample that lacks a value which another has is unknown, not a pass.
    fn find_gaps(&mut self) {
        let is_expected = |item: &usize| {
            let (tally, item) = (&self.rows[*item], &self.catalog.items[*item]);
            let is_own = tally.listed || !item.rates_another;
            is_own && tally.range.is_some() && item.row.limits.bounds().next().is_some()
        };
        let expected: Vec<_> = (0..self.rows.len()).filter(is_expected).collect();
        for (number, sample) in self.samples.iter_mut().enumerate() {
            if sample.judged.is_empty() {
                sample.verdict = Verdict::Unknown;
            }
            for &item in expected.iter().filter(|item| !sample.judged.contains(item)) {
                sample.verdict = sample.verdict.worst(Verdict::Unknown);
                sample.faults.push((item, Verdict::Unknown, None));
                self.rows[item].lacking.push(number);
            }
        }
    }
}
