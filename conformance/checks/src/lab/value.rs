//! Exact arithmetic on values that have an uncertainty.

use panelspec_core::{Interval, Ratio};

/// A value with the range that it may truly be in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Value {
    pub(super) nominal: Ratio,
    pub(super) range: Interval,
}

impl From<Ratio> for Value {
    fn from(value: Ratio) -> Self {
        Self { nominal: value, range: Interval::point(value) }
    }
}

impl Value {
    pub(super) fn whole(value: i64) -> Self {
        Ratio::whole(value).into()
    }

    pub(super) fn is_exact(self) -> bool {
        self.range.is_point()
    }

    fn combine(
        self,
        other: Self,
        operation: fn(Interval, Interval) -> Option<Interval>,
    ) -> Option<Self> {
        let mut range = operation(Interval::point(self.nominal), Interval::point(other.nominal))?;
        let nominal = range.low;
        if !(self.is_exact() && other.is_exact()) {
            range = range.hull(operation(self.range, other.range)?);
        }
        Some(Self { nominal, range })
    }

    pub(super) fn plus(self, other: Self) -> Option<Self> {
        self.combine(other, Interval::plus)
    }

    pub(super) fn minus(self, other: Self) -> Option<Self> {
        self.combine(other, Interval::minus)
    }

    pub(super) fn times(self, other: Self) -> Option<Self> {
        self.combine(other, Interval::times)
    }

    /// `None` unless the divisor is surely above zero.
    pub(super) fn over(self, divisor: Self) -> Option<Self> {
        self.combine(divisor, Interval::over)
    }

    /// This value, give or take `uncertainty` as well.
    pub(super) fn widened(self, uncertainty: Self) -> Option<Self> {
        let uncertainty = uncertainty.magnitude()?;
        Some(self.spanning(self.minus(uncertainty)?).spanning(self.plus(uncertainty)?))
    }

    /// This value, with a range that takes in that of `other`.
    pub(super) fn spanning(self, other: Self) -> Self {
        Self { range: self.range.hull(other.range), ..self }
    }

    /// `pick` of the two values, whatever they truly are.
    pub(super) fn either(self, other: Self, pick: fn(Ratio, Ratio) -> Ratio) -> Self {
        let low = pick(self.range.low, other.range.low);
        let high = pick(self.range.high, other.range.high);
        Self { nominal: pick(self.nominal, other.nominal), range: Interval::between(low, high) }
    }

    pub(super) fn magnitude(self) -> Option<Self> {
        let mut larger = self.either(Self::whole(0).minus(self)?, Ratio::max);
        larger.range.low = larger.range.low.max(Ratio::ZERO);
        Some(larger)
    }

    /// The common logarithm; `None` unless the value is surely above zero.
    pub(super) fn log10(self) -> Option<Self> {
        let range = Interval::between(log10(self.range.low, false)?, log10(self.range.high, true)?);
        Some(Self { nominal: log10(self.nominal, false)?, range })
    }
}

/// A bound on the logarithm, from below or above, found bit by bit by squaring. It is exact for a
/// power of ten, so a ratio of exactly 0.1 is exactly -20 dB.
fn log10(value: Ratio, upwards: bool) -> Option<Ratio> {
    const ONE: u128 = 10_u128.pow(17);
    const BITS: u32 = 40;
    let divide = |top: u128, bottom| if upwards { top.div_ceil(bottom) } else { top / bottom };
    let mut top = u128::try_from(value.numerator()).ok().filter(|&top| top > 0)?;
    let mut bottom = u128::try_from(value.denominator()).ok()?;
    let mut log = 0_i64;
    while top < bottom {
        top *= 10;
        log -= 1;
    }
    while top >= bottom * 10 {
        bottom *= 10;
        log += 1;
    }
    let mut mantissa = divide(top * ONE, bottom);
    for _ in 0..BITS {
        mantissa = divide(mantissa * mantissa, ONE);
        let carries = mantissa >= 10 * ONE;
        log = 2 * log + i64::from(carries);
        mantissa = if carries { divide(mantissa, 10) } else { mantissa };
    }
    Ratio::new(log + i64::from(upwards && mantissa > ONE), 1 << BITS).map(Ratio::reduced)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exactly(text: &str) -> Value {
        text.parse::<Ratio>().unwrap().into()
    }

    #[test]
    fn a_logarithm_is_exact_at_powers_of_ten_and_tightly_enclosed_elsewhere() {
        assert_eq!(exactly("0.1").log10(), Some(Value::whole(-1)));
        assert_eq!(exactly("1000").log10(), Some(Value::whole(3)));
        assert_eq!(exactly("0").log10(), None);
        for text in ["0.0398", "2", "9.99999", "0.100000001", "123456.789"] {
            let Interval { low, high } = exactly(text).log10().unwrap().range;
            let expected = text.parse::<f64>().unwrap().log10();
            assert!(low.to_f64() <= expected && expected <= high.to_f64(), "{text}");
            assert!(high.to_f64() - low.to_f64() < 1e-11, "{text}");
        }
    }

    #[test]
    fn a_product_with_too_many_digits_is_enclosed() {
        let product = exactly("0.333333333333333").times(exactly("-0.777777777777777")).unwrap();
        assert_eq!(product.range.low, exactly("-0.259259259259259").nominal);
        assert_eq!(product.range.high, exactly("-0.259259259259258").nominal);
    }

    #[test]
    fn the_magnitude_of_a_value_around_zero_starts_at_zero() {
        let value = Value::whole(-1).widened(Value::whole(3)).unwrap().magnitude().unwrap();
        assert_eq!([value.range.low, value.nominal, value.range.high], [0, 1, 4].map(Ratio::whole));
    }
}
