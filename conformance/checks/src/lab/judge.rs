//! Holds one value against its row, under the supplies of its own sample.

use panelspec_core::tables::{Input, Row};
use panelspec_core::{Cause, Dimension, Finding, Quantity, Ratio, Verdict};

use super::catalog::{Catalog, Parameter};
use super::condition;
use super::read::Reading;
use super::sample::Sample;
use super::value::Value;

/// A limit with more supplies than this is left unknown, since each doubles the cases.
const MOST_SUPPLIES: usize = 8;

/// The verdict on one value, with what a report says about it.
#[derive(Clone)]
pub(super) struct Judged<'a> {
    pub(super) item: usize,
    pub(super) finding: Finding,
    pub(super) value: Option<Value>,
    /// The reading, or one of those that the value was derived from.
    pub(super) reading: &'a Reading<'a>,
    pub(super) derived_from: Option<&'static str>,
    /// Why the verdict is unknown, where the finding does not say.
    pub(super) doubt: Option<String>,
    /// How the same value stands to its absolute rating.
    pub(super) rating: Option<Verdict>,
}

pub(super) fn judge<'a>(
    catalog: &Catalog,
    sample: &Sample,
    item: usize,
    value: Value,
    reading: &'a Reading<'a>,
) -> Judged<'a> {
    let row = catalog.items[item].row;
    let (mut supplies, mut doubt) = (Vec::new(), None);
    for &supply in catalog.items[item].supplies.iter().take(MOST_SUPPLIES) {
        let supply_row = catalog.items[supply].row;
        match supply_of(sample, supply, supply_row, reading) {
            Some(value) => supplies.push((supply_row, value)),
            None => {
                doubt = Some(format!(
                    "its limit depends on {}, which this sample lacks",
                    supply_row.symbol
                ))
            }
        }
    }
    let under = |value: Value, pick: &dyn Fn(usize, Value) -> Ratio| {
        let known = supplies.iter().enumerate().map(|(index, &(row, supply))| {
            (Input::Row(row.id), Quantity::new(pick(index, supply), row.unit))
        });
        let [low, high] = [value.low, value.high].map(|end| Quantity::new(end, row.unit));
        row.judge_between(low, high, &known.collect::<Vec<_>>())
    };
    let mut finding = under(value, &|_, supply| supply.nominal);
    finding.measured = Some(value.nominal);
    let differs = |other: Finding| (other.verdict, other.cause) != (finding.verdict, finding.cause);
    let at_corner = |corner: usize| {
        under(value, &|index, supply| {
            if corner >> index & 1 == 0 { supply.low } else { supply.high }
        })
    };

    let is_vague = supplies.iter().any(|(_, supply)| !supply.is_exact());
    let undecided = if is_vague && (0..1 << supplies.len()).map(at_corner).any(differs) {
        Some("the verdict differs over the range of the sample's supply")
    } else if may_be_reversed(row, value)
        && value.magnitude().is_some_and(|size| differs(under(size, &|_, supply| supply.nominal)))
    {
        Some("it is negative, and would not pass if the leads were reversed")
    } else {
        None
    };
    if let Some(why) = undecided {
        (finding.verdict, finding.cause, doubt) =
            (Verdict::Unknown, Cause::TooCoarse, Some(why.to_owned()));
    }
    let doubt = doubt.filter(|_| finding.verdict == Verdict::Unknown);
    Judged { item, finding, value: Some(value), reading, derived_from: None, doubt, rating: None }
}

/// The supply under which `reading` was taken: the one measured with it, or the one that its
/// condition states, or else any that the sample has.
fn supply_of(sample: &Sample, item: usize, row: &Row, reading: &Reading) -> Option<Value> {
    let stated =
        || Some(condition::stated(reading.condition, row.symbol)?.in_unit(row.unit)?.into());
    sample
        .taken_with(Parameter::Item(item), reading)
        .or_else(stated)
        .or_else(|| sample.any(Parameter::Item(item)))
}

/// A row with a maximum alone would pass any negative value, such as a current of -500 mA.
fn may_be_reversed(row: &Row, value: Value) -> bool {
    value.nominal < Ratio::ZERO
        && row.limits.min.is_none()
        && row.max().is_some_and(|max| max.value > Ratio::ZERO)
        && !matches!(row.unit.dimension(), Dimension::Temperature | Dimension::Level)
}
