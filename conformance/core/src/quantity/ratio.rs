//! Exact rational numbers.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::num::NonZeroI64;

use super::wide::{divide, product};

/// An exact fraction of two 64-bit integers. Arithmetic gives `None` rather than round or wrap.
///
/// It is brought to lowest terms only when it would not fit otherwise. That keeps divisions out
/// of the timing checks, and a number read as `3.60` still knows that its last digit is 1/100.
#[derive(Clone, Copy)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Ratio {
    numerator: i64,
    /// Always positive. Not being zero lets an `Option<Ratio>` travel in two registers.
    denominator: NonZeroI64,
}

const UNITY: NonZeroI64 = NonZeroI64::new(1).unwrap();

impl Ratio {
    /// 0.
    pub const ZERO: Self = Self::whole(0);
    /// 1.
    pub const ONE: Self = Self::whole(1);

    /// A whole number.
    #[inline]
    pub const fn whole(value: i64) -> Self {
        Self { numerator: value, denominator: UNITY }
    }

    /// `numerator / denominator`, or `None` if the denominator is zero.
    #[inline]
    pub const fn new(numerator: i64, denominator: i64) -> Option<Self> {
        Self::from_wide(numerator as i128, denominator as i128)
    }

    /// For denominators that the caller knows to be positive.
    #[inline]
    pub(crate) const fn over(numerator: i64, denominator: i64) -> Self {
        match NonZeroI64::new(denominator) {
            Some(denominator) => Self { numerator, denominator },
            None => Self::whole(numerator),
        }
    }

    /// `numerator / denominator`, or `None` if that does not fit or the denominator is zero.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub const fn from_wide(numerator: i128, denominator: i128) -> Option<Self> {
        if denominator > 0 && fits(numerator) && fits(denominator) {
            Some(Self::over(numerator as i64, denominator as i64))
        } else {
            Self::in_lowest_terms(numerator, denominator)
        }
    }

    #[cold]
    const fn in_lowest_terms(numerator: i128, denominator: i128) -> Option<Self> {
        let mut divisor = numerator.unsigned_abs();
        let mut rest = denominator.unsigned_abs();
        while let Some((_, next)) = divide(divisor, rest) {
            divisor = rest;
            rest = next;
        }
        let (top, _) = some!(divide(numerator.unsigned_abs(), divisor));
        let (bottom, _) = some!(divide(denominator.unsigned_abs(), divisor));
        if bottom == 0 || top > i64::MAX as u128 || bottom > i64::MAX as u128 {
            return None;
        }
        let top = if (numerator < 0) == (denominator < 0) { top as i64 } else { -(top as i64) };
        Some(Self::over(top, bottom as i64))
    }

    /// The same number in lowest terms.
    pub const fn reduced(self) -> Self {
        match Self::in_lowest_terms(self.numerator as i128, self.denominator() as i128) {
            Some(reduced) => reduced,
            None => self,
        }
    }

    /// The numerator, not necessarily in lowest terms.
    pub const fn numerator(self) -> i64 {
        self.numerator
    }

    /// The denominator: positive, and not necessarily in lowest terms.
    #[inline]
    pub const fn denominator(self) -> i64 {
        self.denominator.get()
    }

    /// The numerators of both over their common denominator, and that denominator.
    #[inline]
    const fn aligned(self, other: Self) -> (i128, i128, i128) {
        let mine = self.denominator();
        let theirs = other.denominator();
        (product(self.numerator, theirs), product(other.numerator, mine), product(mine, theirs))
    }

    /// `self + other`.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub const fn checked_add(self, other: Self) -> Option<Self> {
        let (a, b, denominator) = self.aligned(other);
        Self::from_wide(a + b, denominator)
    }

    /// `self - other`.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub const fn checked_sub(self, other: Self) -> Option<Self> {
        let (a, b, denominator) = self.aligned(other);
        Self::from_wide(a - b, denominator)
    }

    /// `self * other`.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        Self::of_products(
            [self.numerator, other.numerator],
            [self.denominator(), other.denominator()],
        )
    }

    /// `self / other`.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn checked_div(self, other: Self) -> Option<Self> {
        Self::of_products(
            [self.numerator, other.denominator()],
            [self.denominator(), other.numerator],
        )
    }

    #[inline(always)]
    const fn of_products([a, b]: [i64; 2], [c, d]: [i64; 2]) -> Option<Self> {
        if cfg!(target_os = "none") {
            // The short cut below is only for speed, and takes flash.
            return Self::from_wide(product(a, b), product(c, d));
        }
        match (a.checked_mul(b), c.checked_mul(d)) {
            (Some(numerator), Some(denominator @ 1..)) => Some(Self::over(numerator, denominator)),
            _ => Self::of_wide_products(a, b, c, d),
        }
    }

    #[cold]
    #[inline(never)]
    const fn of_wide_products(a: i64, b: i64, c: i64, d: i64) -> Option<Self> {
        Self::in_lowest_terms(product(a, b), product(c, d))
    }

    /// [`Ord::cmp`], for a `const fn`.
    #[cfg_attr(not(target_os = "none"), inline)]
    pub const fn compare(self, other: Self) -> Ordering {
        let (a, b, _) = self.aligned(other);
        if a < b {
            Ordering::Less
        } else if a > b {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }

    /// The largest whole number that is not above this one.
    pub const fn floor(self) -> i64 {
        match self.numerator.checked_div_euclid(self.denominator()) {
            Some(floor) => floor,
            None => self.numerator,
        }
    }

    /// The smallest whole number that is not below this one.
    pub const fn ceil(self) -> i64 {
        match self.to_whole() {
            Some(whole) => whole,
            None => self.floor().saturating_add(1),
        }
    }

    /// This number, if it is whole.
    #[inline]
    pub const fn to_whole(self) -> Option<i64> {
        match self.denominator() {
            1 => Some(self.numerator),
            by if matches!(self.numerator.checked_rem(by), Some(0)) => {
                self.numerator.checked_div(by)
            }
            _ => None,
        }
    }

    /// Whether [`to_whole`](Self::to_whole) gives a number.
    #[inline]
    pub(crate) const fn is_whole(self) -> bool {
        let top = self.numerator.unsigned_abs() as u128;
        self.denominator() == 1 || matches!(divide(top, self.denominator() as u128), Some((_, 0)))
    }

    /// The nearest float, for drawing. It never decides a limit.
    pub const fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator() as f64
    }
}

#[inline]
const fn fits(value: i128) -> bool {
    value as i64 as i128 == value
}

impl From<i64> for Ratio {
    fn from(value: i64) -> Self {
        Self::whole(value)
    }
}

impl PartialEq for Ratio {
    fn eq(&self, other: &Self) -> bool {
        self.compare(*other).is_eq()
    }
}

impl Eq for Ratio {}

impl PartialOrd for Ratio {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Ratio {
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(*other)
    }
}

impl Hash for Ratio {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let reduced = self.reduced();
        (reduced.numerator, reduced.denominator()).hash(state);
    }
}
