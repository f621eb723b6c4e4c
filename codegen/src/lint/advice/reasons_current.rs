//! The `why` of an erratum quotes what lint works out now, and not what it did before a revision.
//!
//! An erratum that lists the result in `numbers` goes stale instead. Stored ones may not.

use std::collections::BTreeSet;

use panelspec_core::{Dimension, Interval, Named, Quantity, Ratio, Unit, when};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Column, Name};
use crate::lint::subject::Subject;
use crate::math::half_last_digit;
use crate::rule::Rule;

fault! {
    #[rule(Why)]
    #[message("the `why` of an erratum on `{item}` quotes {quoted}, but the rows now make {result}")]
    struct OutdatedResult { item: Name, quoted: Quantity, result: Quantity }
}

/// `results` has, for each erratum, what lint worked out in the findings that it answers.
pub(in crate::lint) fn check(subject: &Subject, results: &[Vec<Quantity>], faults: &mut Faults) {
    if results.iter().all(Vec::is_empty) {
        return;
    }
    let printed = Printed::of(subject);
    for (written, results) in subject.resolved.errata.iter().zip(results) {
        let erratum = written.erratum;
        // With no `numbers`, a reason mostly argues for a correction, with results of its own.
        if written.numbers.is_empty() && !erratum.answers.contains(&Rule::Unreachable.name()) {
            continue;
        }
        let is_cited = |result: &Quantity| {
            let shown = result.value.rounded(result.value.places_apart_from(result.value));
            shown.is_some_and(|shown| written.numbers.contains(&shown))
        };
        for &result in results.iter().filter(|result| !is_cited(result)) {
            if let Some(quoted) = outdated(erratum.why, result, results, &printed) {
                faults.add([erratum.item], OutdatedResult { item: erratum.item, quoted, result });
                break;
            }
        }
    }
}

/// A value of `why` that stands where `result` should: it is of that size, and from nowhere else.
fn outdated(
    why: &str,
    result: Quantity,
    results: &[Quantity],
    printed: &Printed,
) -> Option<Quantity> {
    let dimension = result.unit.dimension();
    let exact = in_base_unit(result)?;
    if printed.has(dimension, Interval::point(exact)) {
        return None;
    }
    let near = Interval::spanning(exact.checked_div(2.into())?, exact.checked_mul(2.into())?);
    let mut found = None;
    for mut quoted in when::quantities(why).flat_map(|stated| stated.ends()) {
        // A count is often written without its unit.
        let is_count = matches!(dimension, Dimension::Clocks | Dimension::Lines);
        if quoted.unit == Unit::One && is_count && quoted.value.to_whole().is_some() {
            quoted.unit = result.unit;
        }
        let Some(meant) = roundings(quoted).filter(|_| quoted.unit.dimension() == dimension) else {
            continue;
        };
        if meant.contains(exact) {
            return None;
        }
        let mut others = results.iter().filter_map(|other| in_base_unit(*other));
        if near.meets(meant)
            && !printed.has(dimension, meant)
            && !others.any(|other| meant.contains(other))
        {
            found = found.or(Some(quoted));
        }
    }
    found
}

fn in_base_unit(quantity: Quantity) -> Option<Ratio> {
    quantity.in_unit(quantity.unit.dimension().base_unit())
}

/// What `quoted` may have been rounded from, in the base unit.
fn roundings(quoted: Quantity) -> Option<Interval> {
    let slack = Quantity::new(half_last_digit(quoted.value), quoted.unit);
    Some(Interval::around(in_base_unit(quoted)?, in_base_unit(slack)?))
}

/// The value of every cell, in its base unit.
struct Printed(BTreeSet<(Dimension, Ratio)>);

impl Printed {
    fn of(subject: &Subject) -> Self {
        let mut values = BTreeSet::new();
        for row in subject.panel.rows() {
            for column in Column::ALL {
                let value = column.cell(row).and_then(|cell| cell.value());
                values.extend(value.map(|value| (row.unit.dimension(), value)));
            }
        }
        Self(values)
    }

    fn has(&self, dimension: Dimension, values: Interval) -> bool {
        self.0.range((dimension, values.low)..=(dimension, values.high)).next().is_some()
    }
}
