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

impl Row {
    /// The values that would be printed as `typical`, which `cell` works out to. A count is exact.
    #[doc(hidden)]
    pub const fn printed_alike(&self, cell: &Bound, typical: Ratio) -> Interval {
        let is_count = matches!(
            self.unit.dimension(),
            Dimension::Clocks | Dimension::Lines | Dimension::Frames
        );
        if is_count || !self.unit.words().is_empty() {
            return Interval::point(typical);
        }
        let Some(half) = half_last_digit(cell) else { return Interval::point(typical) };
        match (typical.checked_sub(half), typical.checked_add(half)) {
            (Some(low), Some(high)) => Interval::between(low, high),
            _ => Interval::point(typical),
        }
    }

    /// Half and twice `typical`, if this row is a clock, a total or a rate. No panel follows a
    /// signal that is on or beyond either.
    #[doc(hidden)]
    pub const fn half_and_twice(&self, typical: Ratio) -> Option<Interval> {
        if typical.compare(Ratio::ZERO).is_le() {
            return None;
        }
        let half = match some!(self.measures) {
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
}
