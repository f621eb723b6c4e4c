//! The inputs of a relative limit: as they were measured, or else all that they may legally be.

use panelspec_core::tables::{Bound, Firmness, Input, Limits, Row};
use panelspec_core::{Choice, Finding, Interval, Quantity, Ratio};

use super::catalog::Catalog;
use super::value::Value;

/// A limit with more supplies than this is left unknown, since each doubles the cases.
const MOST_SUPPLIES: usize = 8;

/// How far a missing supply whose own limit is relative is followed.
const DEEPEST: usize = 3;

/// Stands for the end of a range that has none. It is beyond any supply, yet can be multiplied.
const FAR: i64 = 1_000_000_000;

/// Gives the measured value of an item, if there is one.
pub(super) type Measured<'a> = &'a dyn Fn(usize) -> Option<Value>;

/// What one row's limits depend on.
pub(super) struct Supplies {
    known: Vec<(&'static Row, Value)>,
    /// The items that were not measured.
    pub(super) missing: Vec<usize>,
    /// What is chosen, if the alternatives of the row have a say too.
    pub(super) at: Option<Vec<Choice>>,
}

impl Supplies {
    pub(super) fn of(catalog: &Catalog, item: usize, measured: Measured) -> Self {
        let mut supplies = Self { known: Vec::new(), missing: Vec::new(), at: None };
        for &supply in catalog.item(item).supplies.iter().take(MOST_SUPPLIES) {
            match measured(supply) {
                Some(value) => supplies.known.push((catalog.item(supply).row, value)),
                None => supplies.missing.push(supply),
            }
        }
        supplies
    }

    pub(super) fn are_exact(&self) -> bool {
        self.known.iter().all(|(_, value)| value.is_exact())
    }

    /// These, with each missing one at every value that the datasheet allows for it.
    pub(super) fn or_legal(&self, catalog: &Catalog, measured: Measured) -> Self {
        self.completed(catalog, measured, DEEPEST)
    }

    fn completed(&self, catalog: &Catalog, measured: Measured, depth: usize) -> Self {
        let mut known = self.known.clone();
        for &supply in &self.missing {
            let range = legal_range(catalog, supply, measured, depth);
            known.push((catalog.item(supply).row, Value { nominal: range.low, range }));
        }
        Self { known, missing: Vec::new(), at: self.at.clone() }
    }

    /// The finding with each supply at its nominal value.
    pub(super) fn at_nominal(&self, row: &'static Row, value: Value) -> Finding {
        self.judge(row, value, |_, supply| supply.nominal)
    }

    /// The findings with each supply at either end of its range. Limits are linear in their
    /// supplies, so they are at their extremes there.
    pub(super) fn at_corners(
        &self,
        row: &'static Row,
        value: Value,
    ) -> impl Iterator<Item = Finding> {
        (0..1_usize << self.known.len()).map(move |corner| {
            self.judge(row, value, |index, supply| match corner >> index & 1 {
                0 => supply.range.low,
                _ => supply.range.high,
            })
        })
    }

    fn judge(
        &self,
        row: &'static Row,
        value: Value,
        pick: impl Fn(usize, Value) -> Ratio,
    ) -> Finding {
        let mut inputs = Vec::new();
        for (index, &(supply_row, supply)) in self.known.iter().enumerate() {
            let supply = Quantity::new(pick(index, supply), supply_row.unit);
            inputs.push((Input::Row(supply_row.id), supply));
        }
        let low = Quantity::new(value.range.low, row.unit);
        let high = Quantity::new(value.range.high, row.unit);
        let mut finding = match &self.at {
            Some(at) => row.judge_between_at(low, high, &inputs, at),
            None => row.judge_between(low, high, &inputs),
        };
        finding.measured = Some(value.nominal);
        finding
    }
}

/// The values of a supply that do not fail. An absolute rating says nothing of those.
fn legal_range(catalog: &Catalog, item: usize, measured: Measured, depth: usize) -> Interval {
    let row = catalog.item(item).row;
    if depth == 0 || catalog.item(item).is_absolute() {
        return firm_range(&Limits::BLANK, [None; 3]);
    }
    let supplies = Supplies::of(catalog, item, measured).completed(catalog, measured, depth - 1);
    let corners = supplies.at_corners(row, Value::whole(0));
    let ranges =
        corners.map(|corner| firm_range(&row.limits, [corner.min, corner.typ, corner.max]));
    let other_reading = row.other_reading.map(|limits| {
        let cells = [&limits.min, &limits.typ, &limits.max];
        firm_range(limits, cells.map(|bound| bound.as_ref().and_then(Bound::constant)))
    });
    ranges.chain(other_reading).reduce(Interval::hull).unwrap_or(Interval::ALL)
}

/// The range between those of the worked-out cells of `limits` that can fail a value.
fn firm_range(limits: &Limits, [min, typ, max]: [Option<Ratio>; 3]) -> Interval {
    let end = |bound: &Option<Bound>, value: Option<Ratio>, open: i64| {
        let is_firm = bound.as_ref().is_some_and(|bound| bound.firmness == Firmness::Firm);
        value.filter(|_| is_firm).unwrap_or(Ratio::whole(open))
    };
    if limits.fixed {
        Interval::between(end(&limits.typ, typ, -FAR), end(&limits.typ, typ, FAR))
    } else {
        Interval::between(end(&limits.min, min, -FAR), end(&limits.max, max, FAR))
    }
}
