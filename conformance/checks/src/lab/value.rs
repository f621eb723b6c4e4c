//! Exact arithmetic on values that have an uncertainty.

use panelspec_core::Ratio;

/// A value with the lowest and the highest that it may truly be. Where a result has too many
/// digits to hold, its bounds are rounded outwards, so that they still enclose it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Value {
    pub(super) nominal: Ratio,
    pub(super) low: Ratio,
    pub(super) high: Ratio,
}

/// A numerator and a denominator that may not fit a [`Ratio`].
type Wide = (i128, i128);

fn wide(ratio: Ratio) -> Wide {
    (ratio.numerator().into(), ratio.denominator().into())
}

/// The nearest ratios on either side of a fraction. They are equal if it fits.
fn enclose((top, bottom): Wide) -> Option<(Ratio, Ratio)> {
    if let Some(exact) = Ratio::from_wide(top, bottom) {
        return Some((exact, exact));
    }
    let (top, bottom) = (top * bottom.signum(), bottom.abs());
    let (mut digits, mut rest, mut scale) =
        (top.checked_div_euclid(bottom)?, top.rem_euclid(bottom), 1);
    while digits.abs() < 10_i128.pow(14) && scale < 10_i128.pow(18) {
        let shifted = rest.checked_mul(10)?;
        (digits, rest, scale) = (digits * 10 + shifted / bottom, shifted % bottom, scale * 10);
    }
    Some((Ratio::from_wide(digits, scale)?, Ratio::from_wide(digits + 1, scale)?))
}

impl From<Ratio> for Value {
    fn from(value: Ratio) -> Self {
        Self { nominal: value, low: value, high: value }
    }
}

impl Value {
    pub(super) fn whole(value: i64) -> Self {
        Ratio::whole(value).into()
    }

    pub(super) fn is_exact(self) -> bool {
        self.low == self.high
    }

    /// For an operation that has its extremes where its operands do.
    fn combine(self, other: Self, operation: fn(Wide, Wide) -> Wide) -> Option<Self> {
        let apply = |a, b| enclose(operation(wide(a), wide(b)));
        let (low, high) = apply(self.nominal, other.nominal)?;
        let mut result = Self { nominal: low, low, high };
        if !(self.is_exact() && other.is_exact()) {
            for (a, b) in
                [self.low, self.high].into_iter().flat_map(|a| [(a, other.low), (a, other.high)])
            {
                let (low, high) = apply(a, b)?;
                result = result.spanning(Self { nominal: low, low, high });
            }
        }
        Some(result)
    }

    pub(super) fn plus(self, other: Self) -> Option<Self> {
        self.combine(other, |a, b| (a.0 * b.1 + b.0 * a.1, a.1 * b.1))
    }

    pub(super) fn minus(self, other: Self) -> Option<Self> {
        self.combine(other, |a, b| (a.0 * b.1 - b.0 * a.1, a.1 * b.1))
    }

    pub(super) fn times(self, other: Self) -> Option<Self> {
        self.combine(other, |a, b| (a.0 * b.0, a.1 * b.1))
    }

    /// `None` unless the divisor is surely above zero.
    pub(super) fn over(self, divisor: Self) -> Option<Self> {
        (divisor.low > Ratio::ZERO).then_some(())?;
        self.combine(divisor, |a, b| (a.0 * b.1, a.1 * b.0))
    }

    /// This value, give or take `uncertainty` as well.
    pub(super) fn widened(self, uncertainty: Self) -> Option<Self> {
        let uncertainty = uncertainty.magnitude()?;
        Some(self.spanning(self.minus(uncertainty)?).spanning(self.plus(uncertainty)?))
    }

    /// This value, with bounds that take in those of `other`.
    pub(super) fn spanning(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high), ..self }
    }

    /// `pick` of the two values, whatever they truly are.
    pub(super) fn either(self, other: Self, pick: fn(Ratio, Ratio) -> Ratio) -> Self {
        Self {
            nominal: pick(self.nominal, other.nominal),
            low: pick(self.low, other.low),
            high: pick(self.high, other.high),
        }
    }

    pub(super) fn magnitude(self) -> Option<Self> {
        let larger = self.either(Self::whole(0).minus(self)?, Ratio::max);
        Some(Self { low: larger.low.max(Ratio::ZERO), ..larger })
    }

    /// The common logarithm; `None` unless the value is surely above zero.
    pub(super) fn log10(self) -> Option<Self> {
        let nominal = log10(self.nominal, false)?;
        Some(Self { nominal, low: log10(self.low, false)?, high: log10(self.high, true)? })
    }
}

/// A bound on the logarithm, from below or above, found bit by bit by squaring. It is exact for a
/// power of ten, so a ratio of exactly 0.1 is exactly -20 dB.
fn log10(value: Ratio, upwards: bool) -> Option<Ratio> {
    const ONE: u128 = 10_u128.pow(17);
    const BITS: u32 = 40;
    let divide = |top: u128, bottom| if upwards { top.div_ceil(bottom) } else { top / bottom };
    let mut top = u128::try_from(value.numerator()).ok().filter(|&top| top > 0)?;
    let (mut bottom, mut log) = (u128::try_from(value.denominator()).ok()?, 0_i64);
    while top < bottom {
        (top, log) = (top * 10, log - 1);
    }
    while top >= bottom * 10 {
        (bottom, log) = (bottom * 10, log + 1);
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
            let Value { low, high, .. } = exactly(text).log10().unwrap();
            let expected = text.parse::<f64>().unwrap().log10();
            assert!(low.to_f64() <= expected && expected <= high.to_f64(), "{text}");
            assert!(high.to_f64() - low.to_f64() < 1e-11, "{text}");
        }
    }

    #[test]
    fn a_product_with_too_many_digits_is_enclosed() {
        let product = exactly("0.333333333333333").times(exactly("-0.777777777777777")).unwrap();
        assert_eq!(product.low, exactly("-0.259259259259259").low);
        assert_eq!(product.high, exactly("-0.259259259259258").low);
    }

    #[test]
    fn the_magnitude_of_a_value_around_zero_starts_at_zero() {
        let value = Value::whole(-1).widened(Value::whole(3)).unwrap().magnitude().unwrap();
        assert_eq!([value.low, value.nominal, value.high], [0, 1, 4].map(Ratio::whole));
    }
}
