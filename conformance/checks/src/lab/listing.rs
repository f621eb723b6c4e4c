//! Collects the values of each sample, and the spread of each row, for the HTML page.

use panelspec_core::Verdict;

use super::catalog::Catalog;
use super::readings::Readings;
use super::statistics::Spread;
use super::tally::Judged;
use crate::report::figure::{ListedSample, ListedValue, LotListing, LotRow};

/// The first so many samples are listed, and as many of the later ones that fail.
const MOST_SAMPLES: usize = 100;

/// How many values of one row a sample shows.
const MOST_REPEATS: usize = 9;

pub(super) struct Listing {
    /// One per item of the catalog, once it has a value.
    rows: Vec<Option<Tracked>>,
    samples: Vec<ListedSample>,
    sample_count: usize,
    /// The values of the present sample.
    values: Vec<ListedValue>,
}

struct Tracked {
    row: LotRow,
    spread: Spread,
    has_fault: bool,
    /// The last sample that had a value, and how many.
    last_sample: usize,
    repeats: usize,
}

impl Listing {
    pub(super) fn of(catalog: &Catalog) -> Self {
        let rows = catalog.items().iter().map(|_| None).collect();
        Self { rows, samples: Vec::new(), sample_count: 0, values: Vec::new() }
    }

    pub(super) fn add(&mut self, catalog: &Catalog, judged: &Judged) {
        let finding = judged.judgement.finding;
        if finding.measured.is_none() {
            return;
        }
        let has_room = self.samples.len() < 2 * MOST_SAMPLES;
        let tracked = self.rows[judged.item].get_or_insert_with(|| {
            let item = catalog.item(judged.item);
            let rating = if item.is_absolute() { ", absolute" } else { "" };
            let spread = Spread::default();
            let row = LotRow {
                number: judged.item,
                name: format!("{}{rating}", item.short_name),
                finding,
                statistics: spread.statistics(),
            };
            Tracked { row, spread, has_fault: false, last_sample: 0, repeats: 0 }
        });
        tracked.spread.add(&finding);
        tracked.has_fault |= !finding.passed();
        let count = if tracked.last_sample == self.sample_count { tracked.repeats + 1 } else { 1 };
        tracked.last_sample = self.sample_count;
        tracked.repeats = count;
        if has_room && count <= MOST_REPEATS + 1 {
            let finding = (count <= MOST_REPEATS).then_some(finding);
            self.values.push(ListedValue { row: judged.item, finding });
        }
    }

    pub(super) fn end_sample(&mut self, name: impl FnOnce() -> String, verdict: Verdict) {
        let most = if verdict == Verdict::Fail { 2 * MOST_SAMPLES } else { MOST_SAMPLES };
        if self.samples.len() < most {
            let values = std::mem::take(&mut self.values);
            self.samples.push(ListedSample { name: name(), verdict, values });
        }
        self.values.clear();
        self.sample_count += 1;
    }

    /// `None` unless there are several samples.
    pub(super) fn finish(&self, readings: &Readings) -> Option<LotListing> {
        let mut rows = Vec::new();
        for tracked in self.rows.iter().flatten() {
            let number = tracked.row.number;
            // A rating that only repeats the values of its operating row would say nothing new.
            let repeats =
                !readings.listed[number] && !readings.catalog.item(number).rates.is_empty();
            if tracked.has_fault || !repeats {
                rows.push(LotRow {
                    statistics: tracked.spread.statistics(),
                    ..tracked.row.clone()
                });
            }
        }
        let sample_count = self.sample_count;
        (sample_count > 1 && !rows.is_empty()).then(|| LotListing {
            rows,
            samples: self.samples.clone(),
            sample_count,
        })
    }
}
