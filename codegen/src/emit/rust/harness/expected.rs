//! The verdict that a spec gives a value.
//!
//! Nothing here calls the evaluator. It is a second reading of the rules, so that the harness can
//! disagree with the first.

use panelspec_core::tables::{Bound, Firmness, Input, Limits, Measure, Row};
use panelspec_core::{Dimension, Quantity, Ratio, Unit, Verdict};

/// The values taken for a row's inputs, in the unit of the row.
pub(super) type Inputs = [(Input, Ratio)];

pub(super) fn work_out(bound: &Bound, inputs: &Inputs) -> Option<Ratio> {
    bound.terms.iter().try_fold(bound.offset, |sum, term| {
        let (_, value) = inputs.iter().find(|(input, _)| *input == term.input)?;
        sum.checked_add(term.factor.checked_mul(*value)?)
    })
}

pub(super) fn is_count(row: &Row) -> bool {
    matches!(row.unit.dimension(), Dimension::Clocks | Dimension::Lines | Dimension::Frames)
}

/// How far a value may be from a typical one and still be printed as it; `None` if not at all.
pub(super) fn rounding(row: &Row, typical: &Bound) -> Option<Ratio> {
    if is_count(row) || !row.unit.words().is_empty() || !typical.terms.is_empty() {
        return None;
    }
    let (printed, rest) = Ratio::parse_prefix(typical.text).ok()?;
    let unit = match rest.trim() {
        "" => row.unit,
        _ if printed == Ratio::ZERO => return None,
        unit => unit.parse::<Unit>().ok()?,
    };
    Quantity::new(Ratio::new(1, printed.denominator().checked_mul(2)?)?, unit).in_unit(row.unit)
}

/// The values at and beyond which a clock, a total or a rate fails its lone typical value.
pub(super) fn far_ends(row: &Row, typical: Ratio) -> Option<[Ratio; 2]> {
    use Measure::{
        Clock, ClockPeriod, FrameLines, FrameRate, HTotal, LinePeriod, LineRate, VTotal,
    };
    let low = match row.measures.filter(|_| typical > Ratio::ZERO)? {
        // Progressive video has one field's lines.
        FrameLines => Ratio::ZERO,
        Clock | ClockPeriod | HTotal | VTotal | LinePeriod | LineRate | FrameRate => {
            typical.checked_mul(Ratio::new(1, 2)?)?
        }
        _ => return None,
    };
    Some([low, typical.checked_add(typical)?])
}

fn broken(bound: &Bound) -> Verdict {
    if bound.firmness == Firmness::Firm { Verdict::Fail } else { Verdict::Warn }
}

fn by_range(limits: &Limits, value: Ratio, inputs: &Inputs) -> Option<Verdict> {
    let mut verdict = Verdict::Pass;
    for (bound, is_max) in [(&limits.min, false), (&limits.max, true)] {
        let Some(bound) = bound else { continue };
        let limit = work_out(bound, inputs)?;
        let is_inside = if value == limit { !bound.exclusive } else { (value < limit) == is_max };
        if !is_inside {
            verdict = verdict.max(broken(bound));
        }
    }
    Some(verdict)
}

fn by_one_reading(row: &Row, limits: &Limits, value: Ratio, inputs: &Inputs) -> Option<Verdict> {
    if limits.has_range() {
        return by_range(limits, value, inputs);
    }
    let Some(cell) = &limits.typ else { return Some(Verdict::Unknown) };
    let typical = work_out(cell, inputs)?;
    let distance = value.max(typical).checked_sub(value.min(typical))?;
    let is_far = far_ends(row, typical).is_some_and(|[low, high]| value <= low || value >= high);
    Some(if value == typical {
        Verdict::Pass
    } else if limits.fixed {
        broken(cell)
    } else if row.is(Measure::Clock) && value <= Ratio::ZERO && value < typical {
        Verdict::Fail
    } else if is_far {
        broken(cell)
    } else if rounding(row, cell).is_some_and(|rounding| distance <= rounding) {
        Verdict::Pass
    } else {
        Verdict::Warn
    })
}

/// `None` if the arithmetic overflows.
pub(super) fn verdict(row: &Row, value: Ratio, inputs: &Inputs) -> Option<Verdict> {
    let used = by_one_reading(row, &row.limits, value, inputs)?;
    let Some(other) = row.other_reading else { return Some(used) };
    let other = by_one_reading(row, other, value, inputs)?;
    Some(if used == other {
        used
    } else if used == Verdict::Unknown || other == Verdict::Unknown {
        Verdict::Unknown
    } else {
        Verdict::Warn
    })
}
