//! Units whose meaning depends on the row: `H` for lines, and pixels for clocks.

use panelspec_core::tables::Measure;
use panelspec_core::{Dimension, Ratio, Unit};

use super::expression::{Expression, PIXELS, means_pixels};
use crate::written::{Row, Timing};

/// How the cells of a timing's row count pixels.
#[derive(Clone, Copy)]
pub(super) struct PixelCount {
    pub(super) clocks_each: Ratio,
    /// Whether the unit of the row is the pixel, so that its bare numbers count them.
    pub(super) is_unit_of_row: bool,
}

impl PixelCount {
    /// `None` unless the row measures a count of clocks.
    pub(super) fn of(row: &Row, measures: Option<Measure>, timing: &Timing) -> Option<Self> {
        if measures?.dimension() != Dimension::Clocks {
            return None;
        }
        // A bad ratio is reported with its timing.
        let stated = timing.clocks_per_pixel.as_ref().and_then(|text| text.as_str().parse().ok());
        Some(Self {
            clocks_each: stated.unwrap_or(Ratio::ONE),
            is_unit_of_row: row.unit.as_ref().is_some_and(|unit| means_pixels(unit.as_str())),
        })
    }

    /// Turns the pixels of a cell into clocks. `None` if that overflows.
    pub(super) fn convert(self, cell: &mut Expression) -> Option<()> {
        for product in cell.products.iter_mut().filter(|product| product.names.is_empty()) {
            if product.counts_pixels || self.is_unit_of_row && product.unit.is_none() {
                product.factor = product.factor.checked_mul(self.clocks_each)?;
                product.unit = Some(Unit::Clock);
            }
        }
        // A bare number would be shown as so many clocks.
        if self.is_unit_of_row && self.clocks_each != Ratio::ONE && Ratio::parse(&cell.text).is_ok()
        {
            cell.text.extend([" ", PIXELS]);
        }
        Some(())
    }
}

/// `unit`, where a value of the dimension `wanted` is expected. `H` is a pencil hardness, except
/// where lines can be meant.
pub(super) fn in_context(unit: Unit, wanted: Dimension) -> Unit {
    match (unit, wanted) {
        (Unit::Pencil, Dimension::Lines | Dimension::Clocks | Dimension::Time) => Unit::Line,
        _ => unit,
    }
}
