//! A typical value with a tolerance, such as `0.31±0.03`, which stands for three cells.

use panelspec_core::tables::{Bound, Firmness, Limits};
use panelspec_core::{Dimension, Quantity, Ratio, Unit};

use super::cell::{Column, unmarked};
use super::row_index::Entry;
use super::{Resolver, keep_str};
use crate::written::Text;

/// The middle and the tolerance, if the cell has both or is a tolerance about 0.
pub(super) fn split(cell: &str) -> Option<(&str, &str)> {
    let (cell, _) = unmarked(cell, Firmness::Firm);
    let (middle, tolerance) = cell.split_once('±').or(cell.split_once("+/-"))?;
    Some((middle.trim(), tolerance.trim()))
}

impl Resolver<'_> {
    pub(super) fn with_tolerance(
        &mut self,
        text: &Text,
        row: Entry,
        firmness: Firmness,
    ) -> Option<Limits> {
        let (_, firmness) = unmarked(text.as_str(), firmness);
        let (middle, tolerance) = split(text.as_str())?;
        let stated = tolerance.parse::<Quantity>().ok();
        let in_percent = row.unit?.dimension() == Dimension::Percentage;
        let percent = stated.filter(|stated| stated.unit == Unit::Percent && !in_percent);
        // A unit at the end is that of both.
        let last_unit = Ratio::parse_prefix(tolerance).map_or("", |(_, unit)| unit);
        let middle = match stated.filter(|_| percent.is_none() && Ratio::parse(middle).is_ok()) {
            Some(Quantity { unit, .. }) if unit != Unit::One => format!("{middle}{last_unit}"),
            _ => middle.to_owned(),
        };
        let errors_before = self.errors.len();
        let typ = self.cell(&Text::new(text.span, middle), Column::Typ, row, firmness);
        let centre = typ.unwrap_or(Bound { firmness, ..Bound::BLANK });
        let reach = match percent {
            Some(percent) => typ.and_then(|typ| share(typ.constant()?, percent.value)),
            None => {
                let cell = self.cell(&Text::new(text.span, tolerance), Column::Typ, row, firmness);
                cell.and_then(|cell| cell.constant())
            }
        };
        if self.errors.len() > errors_before {
            return None;
        }
        let Some(reach) = reach.filter(|reach| *reach >= Ratio::ZERO) else {
            let message = "a tolerance is a number, or a percentage of a number, and not negative";
            return self.fail(text.span, message);
        };
        let end = |offset: Option<Ratio>, sign| {
            let offset = offset?;
            let text = match centre.terms {
                [] => format!("{offset:?}"),
                _ => format!("{} {sign} {reach:?}", centre.text),
            };
            Some(Bound { text: keep_str(text), offset, ..centre })
        };
        let min = end(centre.offset.checked_sub(reach), '-');
        let max = end(centre.offset.checked_add(reach), '+');
        let (min, max) = min.zip(max).or_else(|| self.too_large(text))?;
        Some(Limits { min: Some(min), typ, max: Some(max), ..Limits::BLANK })
    }
}

/// So many percent of the size of `value`.
fn share(value: Ratio, percent: Ratio) -> Option<Ratio> {
    let hundred = Ratio::whole(if value < Ratio::ZERO { -100 } else { 100 });
    value.checked_mul(percent)?.checked_div(hundred)
}
