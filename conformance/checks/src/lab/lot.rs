//! Judges every sample, and keeps what the summary needs.

use panelspec_core::Verdict;

use super::catalog::{Catalog, Parameter};
use super::colours::Colours;
use super::derive::{Derivation, Derived};
use super::judge::{Judgement, converted, for_rating, judge_reading};
use super::listing::Listing;
use super::readings::{Reading, Readings};
use super::sample::Sample;
use super::tally::{Excerpt, Judged, RowTally, SampleTally};
use super::value::Value;
use super::wording::MOST_NAMED;
use crate::input::Account;

/// How many failed samples a report lists, and how many unknown ones.
const SAMPLES_SHOWN: usize = 20_000;

pub(super) struct Lot<'a> {
    pub(super) readings: &'a Readings<'a>,
    /// One per item of the catalog.
    pub(super) rows: Vec<RowTally<'a>>,
    /// By verdict. Of the samples that pass or warn, only the number is kept.
    pub(super) samples: [Excerpt<SampleTally>; 4],
    pub(super) colours: Colours,
    pub(super) listing: Listing,
}

/// Finds the samples that lack a value which another has. Those are unknown, not a pass.
struct Gaps {
    /// For each item, whether every sample should have it.
    is_expected: Vec<bool>,
    expected: Vec<usize>,
    /// The expected items that could still name another sample as lacking them.
    with_room: Vec<usize>,
    /// For each item, the last sample that had it.
    last_had_by: Vec<Option<usize>>,
    /// How many items the present sample has, and how many of them are expected.
    had: usize,
    had_of_expected: usize,
}

/// One sample on its way into the lot.
struct Judging<'a, 'b> {
    lot: &'b mut Lot<'a>,
    gaps: &'b mut Gaps,
    sample: &'b Sample<'a>,
    tally: SampleTally,
}

impl<'a> Lot<'a> {
    /// The readings must be sorted.
    pub(super) fn judge(readings: &'a Readings<'a>, account: &mut Account) -> Self {
        let catalog = readings.catalog;
        let mut lot = Self {
            readings,
            rows: catalog.items().iter().map(|_| RowTally::default()).collect(),
            samples: Default::default(),
            colours: Colours::of(catalog),
            listing: Listing::of(catalog),
        };
        let mut has_value = vec![false; catalog.items().len() + catalog.auxiliaries.len()];
        for packed in &readings.packed {
            has_value[packed.parameter as usize] = true;
        }
        let is_read =
            |&input: &Parameter| has_value.get(catalog.number_of(input) as usize) == Some(&true);
        let mut derivations = Derivation::all(catalog);
        derivations.retain(|derivation| derivation.inputs.iter().any(is_read));

        let mut gaps = Gaps::new(expected_items(readings, has_value, &derivations));
        for &item in &gaps.expected {
            lot.rows[item].lacking.count = readings.samples.len();
        }
        for sample in Sample::all(readings) {
            let tally = SampleTally::new(sample.number);
            let mut judging = Judging { lot: &mut lot, gaps: &mut gaps, sample: &sample, tally };
            judging.add_readings();
            for derivation in &derivations {
                judging.add_derived(derivation, account);
            }
            judging.finish();
            lot.colours.add(catalog, &sample);
        }
        lot
    }

    pub(super) fn catalog(&self) -> &'a Catalog {
        self.readings.catalog
    }

    pub(super) fn sample_name(&self, number: usize) -> String {
        self.readings.samples[number].to_string()
    }
}

/// For each item, whether it has a limit and some sample has a value for it. `has_value` says
/// which parameters the file gives.
fn expected_items(
    readings: &Readings,
    mut has_value: Vec<bool>,
    derivations: &[Derivation],
) -> Vec<bool> {
    let catalog = readings.catalog;
    for derivation in derivations.iter().filter(|derivation| !derivation.is_rough) {
        let is_derived = &mut has_value[derivation.item];
        for sample in Sample::all(readings) {
            if *is_derived {
                break;
            }
            derivation.apply(&sample, catalog, |_, derived| {
                *is_derived |= matches!(derived, Derived::Value(_));
            });
        }
    }
    let mut is_expected = Vec::new();
    for (index, item) in catalog.items().iter().enumerate() {
        let is_own = readings.listed[index] || item.rates.is_empty();
        // Which of its alternatives a derived value or a rating goes to is up to its condition.
        let is_own = is_own && (readings.listed[index] || item.row.case.is_none());
        let is_measured = has_value[index] || item.rates.iter().any(|&rated| has_value[rated]);
        is_expected.push(is_own && is_measured && item.row.limits.bounds().next().is_some());
    }
    is_expected
}

impl Gaps {
    fn new(is_expected: Vec<bool>) -> Self {
        let expected: Vec<_> = (0..is_expected.len()).filter(|&item| is_expected[item]).collect();
        Self {
            last_had_by: vec![None; is_expected.len()],
            with_room: expected.clone(),
            is_expected,
            expected,
            had: 0,
            had_of_expected: 0,
        }
    }
}

impl<'a> Judging<'a, '_> {
    fn add_readings(&mut self) {
        for reading in self.sample.readings() {
            if let Parameter::Item(item) = reading.parameter {
                let judged = self.judged(item, reading.value, reading);
                self.add_with_rating(judged, reading.value);
            }
        }
    }

    fn add_derived(&mut self, derivation: &Derivation, account: &mut Account) {
        let catalog = self.lot.catalog();
        let item = derivation.item;
        derivation.apply(self.sample, catalog, |reading, derived| match derived {
            Derived::Value(value) => {
                let chosen = catalog.under(item, reading.condition.text);
                let moved = Some(chosen)
                    .filter(|&chosen| chosen != item)
                    .and_then(|chosen| Some((chosen, converted(catalog, value, item, chosen)?)));
                let (item, value) = moved.unwrap_or((item, value));
                let mut judged = self.judged(item, value, reading);
                judged.derived_from = Some(derivation.from);
                if !derivation.is_rough || judged.judgement.finding.verdict == Verdict::Fail {
                    self.add_with_rating(judged, value);
                }
            }
            _ if derivation.is_rough => {}
            Derived::Impossible(why) => {
                let finding = catalog.item(item).row.unmeasured();
                let judgement = Judgement { finding, reason: Some(why) };
                self.add(Judged {
                    item,
                    judgement,
                    value: None,
                    reading,
                    derived_from: None,
                    rating: None,
                });
            }
            Derived::Unused(why) => {
                let name = catalog.short_name(reading.parameter);
                account.unjudged(name, why).at_line(reading.origin.line as usize);
            }
        });
    }

    fn judged(&self, item: usize, value: Value, reading: Reading<'a>) -> Judged<'a> {
        let judgement = judge_reading(self.lot.catalog(), self.sample, item, value, &reading);
        Judged { item, judgement, value: Some(value), reading, derived_from: None, rating: None }
    }

    fn add_with_rating(&mut self, mut judged: Judged<'a>, value: Value) {
        let condition = judged.reading.condition.text;
        let Some((rating, value)) = for_rating(self.lot.catalog(), judged.item, value, condition)
        else {
            return self.add(judged);
        };
        let rated = self.judged(rating, value, judged.reading);
        judged.rating = Some(rated.judgement.finding.verdict);
        self.add(judged);
        self.add(rated);
    }

    fn add(&mut self, judged: Judged<'a>) {
        self.lot.listing.add(self.lot.readings.catalog, &judged);
        let row = &mut self.lot.rows[judged.item];
        let before = self.gaps.last_had_by[judged.item].replace(self.sample.number);
        if before != Some(self.sample.number) {
            self.gaps.had += 1;
            if self.gaps.is_expected[judged.item] {
                self.gaps.had_of_expected += 1;
                row.lacking.count -= 1;
            }
        }
        self.tally.add(&judged);
        row.add(judged);
    }

    fn finish(self) {
        let Self { lot, gaps, mut tally, sample } = self;
        let lacks = |item: &usize| gaps.last_had_by[*item] != Some(sample.number);
        let count = gaps.expected.len() - gaps.had_of_expected;
        if count > 0 || gaps.had == 0 {
            tally.verdict = tally.verdict.worst(Verdict::Unknown);
        }
        gaps.with_room.retain(|item| {
            let named = &mut lot.rows[*item].lacking.shown;
            named.extend(lacks(item).then_some(sample.number));
            named.len() < MOST_NAMED
        });
        lot.listing.end_sample(|| lot.readings.samples[sample.number].to_string(), tally.verdict);
        let samples = &mut lot.samples[tally.verdict as usize];
        let most = if tally.verdict >= Verdict::Unknown { SAMPLES_SHOWN } else { 0 };
        if samples.count < most {
            tally.add_gaps(gaps.expected.iter().copied().filter(lacks), count);
        }
        samples.add(tally, most);
        gaps.had = 0;
        gaps.had_of_expected = 0;
    }
}
