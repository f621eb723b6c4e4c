//! Holds one value against its row, under the supplies of its own sample.

use panelspec_core::tables::Row;
use panelspec_core::{Cause, Dimension, Finding, Quantity, Ratio, Verdict};

use super::catalog::{Catalog, Parameter};
use super::condition;
use super::readings::Reading;
use super::sample::Sample;
use super::supplies::{Measured, Supplies};
use super::value::Value;

/// The verdict on one value.
#[derive(Clone)]
pub(super) struct Judgement {
    pub(super) finding: Finding,
    /// Why the verdict is what it is, where the finding does not say.
    pub(super) reason: Option<String>,
}

/// Judges the value of `reading`, or one derived from it.
pub(super) fn judge_reading(
    catalog: &Catalog,
    sample: &Sample,
    item: usize,
    value: Value,
    reading: &Reading,
) -> Judgement {
    judge(catalog, item, value, reading.condition.text, &|supply| {
        supply_of(sample, supply, catalog.item(supply).row, reading)
    })
}

/// Whether a value fails, whatever its supplies were.
pub(super) fn surely_fails(catalog: &Catalog, item: usize, value: Value) -> bool {
    let fails =
        |item, value| judge(catalog, item, value, "", &|_| None).finding.verdict == Verdict::Fail;
    fails(item, value)
        || for_rating(catalog, item, value, "").is_some_and(|(item, value)| fails(item, value))
}

/// The absolute rating of an item under `condition`, and `value` in the unit of that.
pub(super) fn for_rating(
    catalog: &Catalog,
    item: usize,
    value: Value,
    condition: &str,
) -> Option<(usize, Value)> {
    let rating = catalog.under(catalog.item(item).rating?, condition);
    Some((rating, converted(catalog, value, item, rating)?))
}

/// A value of the item `from`, in the unit of the item `to`.
pub(super) fn converted(catalog: &Catalog, value: Value, from: usize, to: usize) -> Option<Value> {
    let one = Quantity::new(Ratio::ONE, catalog.item(from).row.unit);
    value.times(one.in_unit(catalog.item(to).row.unit)?.into())
}

pub(super) fn judge(
    catalog: &Catalog,
    item: usize,
    value: Value,
    condition: &str,
    measured: Measured,
) -> Judgement {
    let row = catalog.item(item).row;
    let mut supplies = Supplies::of(catalog, item, measured);
    supplies.at = catalog.item(item).is_undecided.then(|| catalog.choices(row, condition));
    let mut finding = supplies.at_nominal(row, value);
    if let Some(why) = undecided(&finding, value, &supplies) {
        finding.verdict = Verdict::Unknown;
        finding.cause = Cause::TooCoarse;
        return Judgement { finding, reason: Some(why.to_owned()) };
    }
    if finding.verdict != Verdict::Unknown || supplies.missing.is_empty() {
        return Judgement { finding, reason: None };
    }
    let symbols = supplies.missing.iter().map(|&supply| catalog.item(supply).row.symbol);
    let symbols = symbols.collect::<Vec<_>>().join(" and ");
    match breach_under_all(&supplies.or_legal(catalog, measured), row, value) {
        Some(finding) => {
            let reason = format!("this holds for every {symbols} that the datasheet allows");
            Judgement { finding, reason: Some(reason) }
        }
        None => {
            let reason = format!("its limit depends on {symbols}, which this sample lacks");
            Judgement { finding, reason: Some(reason) }
        }
    }
}

/// Why a finding cannot be relied on, if it cannot.
fn undecided(finding: &Finding, value: Value, supplies: &Supplies) -> Option<&'static str> {
    let row = finding.row;
    let differs = |other: Finding| (other.verdict, other.cause) != (finding.verdict, finding.cause);
    if !supplies.are_exact() && supplies.at_corners(row, value).any(differs) {
        return Some("the verdict differs over the range of the sample's supply");
    }
    if may_be_reversed(row, value) && differs(supplies.at_nominal(row, value.magnitude()?)) {
        return Some("it is negative, and would not pass if the leads were reversed");
    }
    None
}

/// The mildest finding, if the value is beyond the same limit whatever the supplies are.
fn breach_under_all(supplies: &Supplies, row: &'static Row, value: Value) -> Option<Finding> {
    let mut corners = supplies.at_corners(row, value);
    let mut mildest = corners.next()?;
    for corner in corners {
        if (corner.verdict, corner.cause) != (mildest.verdict, mildest.cause) {
            return None;
        }
        if corner.margin() > mildest.margin() {
            mildest = corner;
        }
    }
    let is_breach = matches!(mildest.cause, Cause::BelowMin | Cause::AboveMax);
    (is_breach && !mildest.disputed).then_some(mildest)
}

/// The supply under which `reading` was taken: the one measured with it, or the one that its
/// condition states, or else any that the sample has.
fn supply_of(sample: &Sample, item: usize, row: &Row, reading: &Reading) -> Option<Value> {
    let stated =
        || Some(condition::stated(reading.condition.text, row.symbol)?.in_unit(row.unit)?.into());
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
