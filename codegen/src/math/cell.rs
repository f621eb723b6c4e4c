//! One cell of a row, with the unit and the digits that it is printed in.

use std::collections::BTreeMap;
use std::fmt;

use panelspec_core::describe::phrases::with_unit;
use panelspec_core::tables::{Bound, Input, Row};
use panelspec_core::{Dimension, Interval, Quantity, Ratio};

/// An end of a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Min,
    Max,
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Min, Self::Max];

    pub(crate) fn opposite(self) -> Self {
        if self == Self::Min { Self::Max } else { Self::Min }
    }

    /// `interval` with no end on this side.
    pub(crate) fn opened(self, interval: Interval) -> Interval {
        match self {
            Self::Min => Interval::from_ends(None, interval.high_end()),
            Self::Max => Interval::from_ends(interval.low_end(), None),
        }
    }

    /// The cell that limits `row` on this side. A fixed value limits both.
    pub(crate) fn cell(self, row: &'static Row) -> Option<Cell> {
        let limits = &row.limits;
        let bound = match self {
            _ if limits.fixed => &limits.typ,
            Self::Min => &limits.min,
            Self::Max => &limits.max,
        };
        Some(Cell { row, bound: bound.as_ref()? })
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Min { "minimum" } else { "maximum" })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub(crate) row: &'static Row,
    pub(crate) bound: &'static Bound,
}

/// Half of the last digit of a number that was read from text, which keeps its denominator.
pub(crate) fn half_last_digit(printed: Ratio) -> Ratio {
    Ratio::new(1, printed.denominator().saturating_mul(2)).unwrap_or(Ratio::ZERO)
}

impl Cell {
    pub(crate) fn typical(row: &'static Row) -> Option<Self> {
        Some(Self { row, bound: row.limits.typ.as_ref()? })
    }

    pub(super) fn in_base_unit(self, value: Ratio) -> Option<Ratio> {
        let unit = self.row.unit;
        Quantity::new(value, unit).in_unit(unit.dimension().base_unit())
    }

    /// The value in the base unit, if it depends on no input.
    pub(crate) fn value(self) -> Option<Ratio> {
        self.in_base_unit(self.bound.constant()?)
    }

    /// Whether this is a measurement, which has been rounded, rather than a count.
    pub(crate) fn is_rounded(self) -> bool {
        use Dimension::{Clocks, Frames, Lines, Number, Polarity, Scan};
        match self.row.unit.dimension() {
            Clocks | Lines | Frames | Polarity | Scan => false,
            Number => self.bound.offset.denominator() > 1,
            _ => true,
        }
    }

    /// What the value may have been before it was rounded for print, in the base unit.
    pub(crate) fn unrounded(self) -> Option<Interval> {
        let slack =
            if self.is_rounded() { half_last_digit(self.bound.offset) } else { Ratio::ZERO };
        Some(Interval::around(self.value()?, self.in_base_unit(slack)?))
    }

    /// The factor of each input, whatever order the expression names them in.
    pub(crate) fn terms(self) -> BTreeMap<String, Ratio> {
        let mut terms = BTreeMap::new();
        for term in self.bound.terms {
            let name = match term.input {
                Input::Row(id) => id.to_owned(),
                input => format!("{input:?}"),
            };
            let factor: &mut Ratio = terms.entry(name).or_insert(Ratio::ZERO);
            *factor = factor.checked_add(term.factor).unwrap_or(*factor);
        }
        terms
    }

    /// Whether this is exactly the limit that `other` is, in whatever unit and words.
    pub(crate) fn is_same_as(self, other: Self) -> bool {
        let offset = |cell: Self| Quantity::new(cell.bound.offset, cell.row.unit);
        offset(self) == offset(other) && self.terms() == other.terms()
    }

    /// Like `is_same_as`, allowing for the rounding of a conversion between units.
    pub(crate) fn agrees_with(self, other: Self) -> bool {
        let (mine, theirs) = (self.row.unit, other.row.unit);
        let is_converted = mine != theirs && mine.dimension() == theirs.dimension();
        match self.unrounded().zip(other.unrounded()) {
            Some((mine, theirs)) if is_converted => mine.meets(theirs),
            _ => self.is_same_as(other),
        }
    }
}

/// As the spec has it, with the row's unit if it is a bare number.
impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&with_unit(self.bound, self.row.unit))
    }
}
