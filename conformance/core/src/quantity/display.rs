//! Ratios as decimal text, in `const fn` code too.

use core::fmt;

use super::Ratio;
use crate::const_text::ConstText;

const MAX_PLACES: u32 = 18;

impl Ratio {
    /// This number times `10^places`, rounded half away from zero.
    const fn scaled(self, places: u32) -> i128 {
        let bottom = self.denominator() as u128;
        let top = self.numerator().unsigned_abs() as u128 * 10_u128.pow(places) + bottom / 2;
        match top.checked_div(bottom) {
            Some(magnitude) => magnitude as i128 * self.numerator().signum() as i128,
            None => 0,
        }
    }

    /// This number as it is shown with `places` decimal places.
    #[doc(hidden)]
    pub const fn rounded(self, places: usize) -> Option<Self> {
        let places = if places < MAX_PLACES as usize { places as u32 } else { MAX_PLACES };
        Self::from_wide(self.scaled(places), 10_i128.pow(places))
    }

    const fn is_exact_at(self, places: u32) -> bool {
        let top = self.numerator() as i128 * 10_i128.pow(places);
        matches!(top.checked_rem(self.denominator() as i128), Some(0))
    }

    /// The decimal places of the display: all of a short decimal, else about five digits.
    pub(crate) const fn natural_places(self) -> u32 {
        let mut places = 0;
        while places < MAX_PLACES && self.scaled(places).abs() < 100_000_000 {
            if self.is_exact_at(places) {
                return places;
            }
            places += 1;
        }
        places = 0;
        while places < MAX_PLACES && self.scaled(places).abs() < 10_000 {
            places += 1;
        }
        places
    }

    /// The decimal places to show this number with, so that it does not read as `other` unless
    /// it is: 54.999999 must not show as 55.000 beside a minimum of 55.
    pub const fn places_apart_from(self, other: Self) -> usize {
        let mut places = self.natural_places();
        while places < MAX_PLACES
            && self.compare(other).is_ne()
            && self.scaled(places) == other.scaled(places)
        {
            places += 1;
        }
        places as usize
    }

    pub(crate) const fn write(self, places: usize, text: &mut ConstText) {
        let places = if places < MAX_PLACES as usize { places as u32 } else { MAX_PLACES };
        let (scaled, one) = (self.scaled(places), 10_u128.pow(places));
        if scaled < 0 {
            text.push("-");
        }
        let magnitude = scaled.unsigned_abs();
        if let (Some(whole), Some(rest)) = (magnitude.checked_div(one), magnitude.checked_rem(one))
        {
            text.push_digits(whole, 1);
            if places > 0 {
                text.push(".");
                text.push_digits(rest, places);
            }
        }
    }
}

/// A decimal: exact if it is short, else rounded to about five digits. A precision sets the places.
impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = ConstText::new();
        self.write(f.precision().unwrap_or(self.natural_places() as usize), &mut text);
        let digits = text.as_str().trim_start_matches('-');
        f.pad_integral(digits.len() == text.as_str().len(), "", digits)
    }
}

/// Exact: a decimal where there is one, else a fraction in lowest terms.
impl fmt::Debug for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (numerator, denominator) = (self.reduced().numerator(), self.reduced().denominator());
        match (0..=MAX_PLACES).find(|&places| self.is_exact_at(places)) {
            Some(places) => write!(f, "{self:.*}", places as usize),
            None => write!(f, "{numerator}/{denominator}"),
        }
    }
}
