//! What a typical value allows, in a row that prints no range.

use crate::tables::{Bound, Measure, Row};
use crate::{Dimension, Interval, Ratio};

const TWO: Ratio = Ratio::whole(2);

/// Half of the last digit of a cell, in the unit of its row. `None` unless the cell is one
/// decimal, perhaps with a unit of its own: a fraction or a formula was not rounded for print.
const fn half_last_digit(cell: &Bound) -> Option<Ratio> {
    let value = some!(cell.constant());
    let mut digits = cell.text;
    let mut has_unit = false;
    let mut index = 0;
    while index < cell.text.len() {
        match cell.text.as_bytes()[index] {
            b'/' if !has_unit => return None,
            b' ' if has_unit => return None,
            b' ' => {
                digits = some!(cell.text.split_at_checked(index)).0;
                has_unit = true;
            }
            _ => {}
        }
        index += 1;
    }
    // A parsed decimal keeps the denominator of its last digit.
    let Ok(printed) = Ratio::parse(digits) else { return None };
    let half = some!(Ratio::from_wide(1, 2 * printed.denominator() as i128));
    if has_unit { half.checked_mul(some!(value.checked_div(printed))) } else { Some(half) }
}

/// The values that would be printed as `typical`, given the [rounding](Row::rounding) of its cell.
pub(super) const fn printed_alike(typical: Ratio, rounding: Option<Ratio>) -> Interval {
    if let Some(half) = rounding
        && let Some(low) = typical.checked_sub(half)
        && let Some(high) = typical.checked_add(half)
    {
        return Interval::between(low, high);
    }
    Interval::point(typical)
}

/// See [`Row::half_and_twice`].
pub(super) const fn half_and_twice(typical: Ratio, measure: Option<Measure>) -> Option<Interval> {
    if typical.numerator() <= 0 {
        return None;
    }
    let half = match some!(measure) {
        Measure::Clock
        | Measure::ClockPeriod
        | Measure::HTotal
        | Measure::VTotal
        | Measure::LinePeriod
        | Measure::LineRate
        | Measure::FrameRate => some!(typical.checked_div(TWO)),
        // A progressive frame stands for one field, so it rightly has half the lines of two.
        Measure::FrameLines => Ratio::ZERO,
        _ => return None,
    };
    Some(Interval::between(half, some!(typical.checked_mul(TWO))))
}

impl Row {
    /// How far a value may be from `cell` and be printed the same. A count is exact.
    #[inline]
    pub(super) const fn rounding(&self, cell: &Bound) -> Option<Ratio> {
        let is_count = matches!(
            self.unit.dimension(),
            Dimension::Clocks | Dimension::Lines | Dimension::Frames
        );
        if is_count || !self.unit.words().is_empty() { None } else { half_last_digit(cell) }
    }

    /// The values that would be printed as `typical`, which `cell` works out to.
    #[doc(hidden)]
    pub const fn printed_alike(&self, cell: &Bound, typical: Ratio) -> Interval {
        printed_alike(typical, self.rounding(cell))
    }

    /// Half and twice `typical`, if this row is a clock, a total or a rate. No panel follows a
    /// signal that is on or beyond either.
    #[doc(hidden)]
    pub const fn half_and_twice(&self, typical: Ratio) -> Option<Interval> {
        half_and_twice(typical, self.measures)
    }
}
