//! A row as the evaluator reads it: numbers, and no text.

use crate::tables::{Bound, Firmness, Limits, Measure, Parity, Row, Term};
use crate::{Dimension, Ratio, Unit};

/// One reading of a row. It refers to none of the row's prose and needs no table of units, so
/// firmware that asks only for a verdict holds neither.
#[derive(Clone, Copy)]
pub struct Gauge {
    pub(super) cells: Cells,
    pub(super) measures: Option<Measure>,
    pub(super) field: Option<Parity>,
    pub(super) unit: Unit,
    /// The dimension and the factor of the unit.
    pub(super) dimension: Dimension,
    pub(super) factor: Ratio,
}

/// The cells that decide a verdict.
#[derive(Clone, Copy)]
pub(super) enum Cells {
    Empty,
    Range {
        min: Option<Cell>,
        max: Option<Cell>,
    },
    Fixed(Cell),
    /// A typical value with no range. `rounding` is half of its last digit, unless it is exact.
    Typical {
        cell: Cell,
        rounding: Option<Ratio>,
    },
}

/// A [`Bound`] without its text.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub(super) offset: Ratio,
    pub(super) terms: &'static [Term],
    pub(super) exclusive: bool,
    pub(super) is_firm: bool,
}

impl Cell {
    #[inline]
    pub(super) const fn of(bound: &Option<Bound>) -> Option<Self> {
        let Bound { offset, terms, exclusive, firmness, .. } = *some!(bound.as_ref());
        Some(Self { offset, terms, exclusive, is_firm: matches!(firmness, Firmness::Firm) })
    }
}

impl Gauge {
    /// `row` with these cells: its own, or those of its other reading.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) const fn new(row: &Row, limits: &Limits) -> Self {
        let cells = match (&limits.typ, Cell::of(&limits.typ)) {
            _ if limits.has_range() => {
                Cells::Range { min: Cell::of(&limits.min), max: Cell::of(&limits.max) }
            }
            (_, Some(cell)) if limits.fixed => Cells::Fixed(cell),
            (Some(bound), Some(cell)) => Cells::Typical { cell, rounding: row.rounding(bound) },
            _ => Cells::Empty,
        };
        let Row { measures, field, unit, .. } = *row;
        Self { cells, measures, field, unit, dimension: unit.dimension(), factor: unit.factor() }
    }
}
