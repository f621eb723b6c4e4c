//! Interval arithmetic on exact numbers.

use std::ops::{Add, Mul, Sub};

use panelspec_core::Ratio;

use super::Side;

/// The numbers between two ends. `None` is no end, which is also what an overflow gives, so a
/// result always holds the true one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub(crate) low: Option<Ratio>,
    pub(crate) high: Option<Ratio>,
}

impl Interval {
    pub(crate) const ALL: Self = Self { low: None, high: None };

    pub(crate) fn between(low: Ratio, high: Ratio) -> Self {
        Self { low: Some(low), high: Some(high) }
    }

    pub(crate) fn point(value: Ratio) -> Self {
        Self::between(value, value)
    }

    pub(crate) fn around(value: Ratio, slack: Ratio) -> Self {
        Self { low: value.checked_sub(slack), high: value.checked_add(slack) }
    }

    /// This with no end on one side.
    pub(crate) fn extended(self, side: Side) -> Self {
        match side {
            Side::Min => Self { low: None, ..self },
            Side::Max => Self { high: None, ..self },
        }
    }

    pub(crate) fn is_empty(self) -> bool {
        matches!((self.low, self.high), (Some(low), Some(high)) if low > high)
    }

    fn is_point(self) -> bool {
        self.low.is_some() && self.low == self.high
    }

    pub(crate) fn intersection(self, other: Self) -> Self {
        let high = self.high.into_iter().chain(other.high).min();
        Self { low: self.low.max(other.low), high }
    }

    pub(crate) fn hull(self, other: Self) -> Self {
        let high = self.high.zip(other.high).map(|(a, b)| a.max(b));
        Self { low: self.low.min(other.low), high }
    }

    /// Whether the two share a number. Two roundings that only touch do not: one of them would
    /// have gone the other way.
    pub(crate) fn meets(self, other: Self) -> bool {
        let shared = self.intersection(other);
        !shared.is_empty() && (!shared.is_point() || self.is_point() || other.is_point())
    }

    /// The number in this that is nearest to `value`.
    pub(crate) fn clamp(self, value: Ratio) -> Ratio {
        let value = self.low.map_or(value, |low| value.max(low));
        self.high.map_or(value, |high| value.min(high))
    }

    /// One over each number, of an interval that has no negative ones.
    pub(crate) fn reciprocal(self) -> Self {
        let invert =
            |end: Option<Ratio>| Ratio::ONE.checked_div(end.filter(|end| *end > Ratio::ZERO)?);
        Self { low: invert(self.high).or(Some(Ratio::ZERO)), high: invert(self.low) }
    }

    /// Draws the ends in to the nearest of `phase` plus a multiple of `step`.
    pub(crate) fn on_lattice(self, step: Ratio, phase: Ratio) -> Self {
        let snap = |end: Option<Ratio>, round: fn(Ratio) -> i64| {
            let steps = round(end?.checked_sub(phase)?.checked_div(step)?);
            Some(Ratio::whole(steps).checked_mul(step)?.checked_add(phase)?.reduced())
        };
        Self {
            low: snap(self.low, Ratio::ceil).or(self.low),
            high: snap(self.high, Ratio::floor).or(self.high),
        }
    }

    pub(crate) fn scaled(self, factor: Ratio) -> Self {
        let [low, high] = [self.low, self.high].map(|end| end?.checked_mul(factor));
        if factor < Ratio::ZERO { Self { low: high, high: low } } else { Self { low, high } }
    }

    fn negated(self) -> Self {
        self.scaled(Ratio::whole(-1))
    }
}

impl Add for Interval {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let add = |a: Option<Ratio>, b: Option<Ratio>| a?.checked_add(b?);
        Self { low: add(self.low, other.low), high: add(self.high, other.high) }
    }
}

impl Sub for Interval {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(other.negated())
    }
}

impl Mul for Interval {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let times = |a: Option<Ratio>, b: Option<Ratio>| a?.checked_mul(b?);
        let is_positive = |interval: Self| interval.low >= Some(Ratio::ZERO);
        let is_negative = |interval: Self| interval.high.is_some_and(|high| high <= Ratio::ZERO);
        if is_positive(self) && is_positive(other) {
            let low = times(self.low, other.low).or(Some(Ratio::ZERO));
            return Self { low, high: times(self.high, other.high) };
        }
        if is_negative(self) && is_positive(other) {
            return self.negated().mul(other).negated();
        }
        if is_positive(self) && is_negative(other) {
            return other.mul(self);
        }
        let corners = [self.low, self.high].map(|a| [other.low, other.high].map(|b| times(a, b)));
        let points =
            corners.into_iter().flatten().map(|corner| corner.map_or(Self::ALL, Self::point));
        points.reduce(Self::hull).unwrap_or(Self::ALL)
    }
}
