//! The numbers between two exact ends.

use core::ops::{Add, Mul, Sub};

use super::Ratio;

const NO_LOW: Ratio = Ratio::whole(i64::MIN);
const NO_HIGH: Ratio = Ratio::whole(i64::MAX);

/// The numbers from `low` to `high`, both included: a range of limits, or an uncertain value.
///
/// A side with no end holds the furthest whole number, so that a comparison needs no special case.
/// The result of arithmetic always holds the true one: where an end has too many digits, an operator
/// leaves that side open, and a method such as [`plus`](Self::plus) rounds it outwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Interval {
    /// The lowest number.
    pub low: Ratio,
    /// The highest number.
    pub high: Ratio,
}

impl Interval {
    /// Every number.
    pub const ALL: Self = Self::between(NO_LOW, NO_HIGH);

    /// From `low` to `high`. It is empty if they are the wrong way round.
    #[inline(always)]
    pub const fn between(low: Ratio, high: Ratio) -> Self {
        Self { low, high }
    }

    /// From the lower of two numbers to the higher.
    #[inline]
    pub const fn spanning(a: Ratio, b: Ratio) -> Self {
        if a.compare(b).is_le() { Self::between(a, b) } else { Self::between(b, a) }
    }

    /// One exact value.
    #[inline(always)]
    pub const fn point(value: Ratio) -> Self {
        Self::between(value, value)
    }

    /// `None` leaves a side open.
    pub const fn from_ends(low: Option<Ratio>, high: Option<Ratio>) -> Self {
        let low = if let Some(low) = low { low } else { NO_LOW };
        let high = if let Some(high) = high { high } else { NO_HIGH };
        Self { low, high }
    }

    /// `value`, give or take `slack`.
    pub const fn around(value: Ratio, slack: Ratio) -> Self {
        Self::from_ends(value.checked_sub(slack), value.checked_add(slack))
    }

    /// The low end, unless that side is open.
    pub fn low_end(self) -> Option<Ratio> {
        (self.low != NO_LOW).then_some(self.low)
    }

    /// The high end, unless that side is open.
    pub fn high_end(self) -> Option<Ratio> {
        (self.high != NO_HIGH).then_some(self.high)
    }

    /// Whether it holds no number.
    pub const fn is_empty(self) -> bool {
        self.low.compare(self.high).is_gt()
    }

    /// Whether it holds exactly one number.
    #[inline]
    pub const fn is_point(self) -> bool {
        self.low.compare(self.high).is_eq()
    }

    /// Whether it holds `value`.
    #[inline(always)]
    pub const fn contains(self, value: Ratio) -> bool {
        self.low.compare(value).is_le() && value.compare(self.high).is_le()
    }

    /// Half way between the ends, or the low end if that has too many digits.
    #[inline]
    pub const fn middle(self) -> Ratio {
        if !self.is_point()
            && let Some(sum) = self.low.checked_add(self.high)
            && let Some(middle) = sum.checked_div(Ratio::whole(2))
        {
            return middle;
        }
        self.low
    }

    /// The number in it that is nearest to `value`.
    pub fn clamp(self, value: Ratio) -> Ratio {
        value.max(self.low).min(self.high)
    }

    /// The numbers that are in both.
    pub const fn intersection(self, other: Self) -> Self {
        let low = if self.low.compare(other.low).is_gt() { self.low } else { other.low };
        let high = if other.high.compare(self.high).is_lt() { other.high } else { self.high };
        Self { low, high }
    }

    /// The least interval that holds both.
    pub fn hull(self, other: Self) -> Self {
        Self::between(self.low.min(other.low), self.high.max(other.high))
    }

    /// Whether the two share a number. Two roundings that only touch do not: one of them would
    /// have gone the other way.
    pub fn meets(self, other: Self) -> bool {
        let shared = self.intersection(other);
        !shared.is_empty() && (!shared.is_point() || self.is_point() || other.is_point())
    }

    /// The same, with its ends in lowest terms.
    pub fn reduced(self) -> Self {
        Self::from_ends(self.low_end().map(Ratio::reduced), self.high_end().map(Ratio::reduced))
    }

    /// Draws the ends in to the nearest of `phase` plus a multiple of `step`.
    pub fn on_steps(self, step: Ratio, phase: Ratio) -> Self {
        let snap = |end: Option<Ratio>, round: fn(Ratio) -> i64| {
            let steps = round(end?.checked_sub(phase)?.checked_div(step)?);
            Some(Ratio::whole(steps).checked_mul(step)?.checked_add(phase)?.reduced())
        };
        Self {
            low: snap(self.low_end(), Ratio::ceil).unwrap_or(self.low),
            high: snap(self.high_end(), Ratio::floor).unwrap_or(self.high),
        }
    }

    /// One over each number, of an interval that has no negative ones.
    pub fn reciprocal(self) -> Self {
        let invert =
            |end: Option<Ratio>| Ratio::ONE.checked_div(end.filter(|end| *end > Ratio::ZERO)?);
        Self::from_ends(invert(self.high_end()).or(Some(Ratio::ZERO)), invert(self.low_end()))
    }

    /// Each number times `factor`.
    pub fn scaled(self, factor: Ratio) -> Self {
        let low = product(self.low_end(), Some(factor));
        let high = product(self.high_end(), Some(factor));
        if factor < Ratio::ZERO { Self::from_ends(high, low) } else { Self::from_ends(low, high) }
    }

    fn negated(self) -> Self {
        self.scaled(Ratio::whole(-1))
    }
}

fn sum(a: Option<Ratio>, b: Option<Ratio>) -> Option<Ratio> {
    a?.checked_add(b?)
}

fn product(a: Option<Ratio>, b: Option<Ratio>) -> Option<Ratio> {
    a?.checked_mul(b?)
}

impl Add for Interval {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let low = sum(self.low_end(), other.low_end());
        Self::from_ends(low, sum(self.high_end(), other.high_end()))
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
        let is_positive = |interval: Self| interval.low >= Ratio::ZERO;
        let is_negative = |interval: Self| interval.high <= Ratio::ZERO;
        if is_positive(self) && is_positive(other) {
            let low = product(self.low_end(), other.low_end()).or(Some(Ratio::ZERO));
            return Self::from_ends(low, product(self.high_end(), other.high_end()));
        }
        if is_negative(self) && is_positive(other) {
            return self.negated().mul(other).negated();
        }
        if is_positive(self) && is_negative(other) {
            return other.mul(self);
        }
        let mut corners = Self::between(NO_HIGH, NO_LOW);
        for a in [self.low_end(), self.high_end()] {
            for b in [other.low_end(), other.high_end()] {
                corners = corners.hull(product(a, b).map_or(Self::ALL, Self::point));
            }
        }
        corners
    }
}

/// A numerator and a denominator that may not fit a [`Ratio`].
type Wide = (i128, i128);

fn wide(ratio: Ratio) -> Wide {
    (ratio.numerator().into(), ratio.denominator().into())
}

/// Arithmetic on measured values, which have both ends and must keep them. The result is `None`
/// only if it is too large to hold.
impl Interval {
    /// The sum.
    pub fn plus(self, other: Self) -> Option<Self> {
        self.at_corners(other, |a, b| (a.0 * b.1 + b.0 * a.1, a.1 * b.1))
    }

    /// The difference.
    pub fn minus(self, other: Self) -> Option<Self> {
        self.at_corners(other, |a, b| (a.0 * b.1 - b.0 * a.1, a.1 * b.1))
    }

    /// The product.
    pub fn times(self, other: Self) -> Option<Self> {
        self.at_corners(other, |a, b| (a.0 * b.0, a.1 * b.1))
    }

    /// The quotient; also `None` unless the divisor is surely above zero.
    pub fn over(self, divisor: Self) -> Option<Self> {
        if divisor.low <= Ratio::ZERO {
            return None;
        }
        self.at_corners(divisor, |a, b| (a.0 * b.1, a.1 * b.0))
    }

    /// For an operation that has its extremes where its operands do.
    fn at_corners(self, other: Self, operation: fn(Wide, Wide) -> Wide) -> Option<Self> {
        let corner = |a, b| Self::enclosing(operation(wide(a), wide(b)));
        let mut result = corner(self.low, other.low)?;
        if !(self.is_point() && other.is_point()) {
            result = result.hull(corner(self.low, other.high)?);
            result = result.hull(corner(self.high, other.low)?);
            result = result.hull(corner(self.high, other.high)?);
        }
        Some(result)
    }

    /// A fraction itself if it fits, else the decimals of 15 digits on either side of it.
    fn enclosing((top, bottom): Wide) -> Option<Self> {
        if let Some(exact) = Ratio::from_wide(top, bottom) {
            return Some(Self::point(exact));
        }
        let top = top * bottom.signum();
        let bottom = bottom.abs();
        let mut digits = top.checked_div_euclid(bottom)?;
        let mut rest = top.checked_rem_euclid(bottom)?;
        let mut scale = 1;
        while digits.abs() < 10_i128.pow(14) && scale < 10_i128.pow(18) {
            let shifted = rest.checked_mul(10)?;
            digits = digits * 10 + shifted.checked_div(bottom)?;
            rest = shifted.checked_rem(bottom)?;
            scale *= 10;
        }
        Some(Self::between(Ratio::from_wide(digits, scale)?, Ratio::from_wide(digits + 1, scale)?))
    }
}
