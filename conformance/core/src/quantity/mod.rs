//! Exact numbers with units.

mod display;
mod interval;
mod parse;
mod ratio;
mod unit;
pub(crate) mod value;
pub(crate) mod wide;

use core::fmt;

pub use interval::Interval;
pub use parse::ParseError;
pub use ratio::Ratio;
pub use unit::{Amplitude, Dimension, Unit};

use crate::const_text::ConstText;

/// A number with a unit chosen at run time. 0.4 us equals 400 ns.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Quantity {
    /// How many of the unit.
    pub value: Ratio,
    /// The unit.
    pub unit: Unit,
}

impl Quantity {
    /// `value` of `unit`.
    #[inline]
    pub const fn new(value: Ratio, unit: Unit) -> Self {
        Self { value, unit }
    }

    /// How many of `unit` this is; `None` for another dimension, or if the result does not fit.
    #[inline]
    pub const fn in_unit(self, unit: Unit) -> Option<Ratio> {
        if self.unit as u8 == unit as u8 {
            Some(self.value)
        } else if self.unit.dimension() as u8 == unit.dimension() as u8 {
            self.value.checked_mul(some!(self.unit.factor().checked_div(unit.factor())))
        } else {
            None
        }
    }

    /// The word that this stands for, if its unit is a choice between words.
    pub const fn word(self) -> Option<&'static str> {
        let (words, index) = (self.unit.words(), some!(self.value.to_whole()));
        if index >= 0 && (index as usize) < words.len() {
            Some(words[index as usize])
        } else {
            None
        }
    }

    pub(crate) const fn write(self, places: usize, text: &mut ConstText) {
        if let Some(word) = self.word() {
            return text.push(word);
        }
        self.value.write(places, text);
        match self.unit {
            Unit::One => {}
            Unit::Line if self.value.compare(Ratio::ONE).is_eq() => text.push(" line"),
            Unit::Frame if self.value.compare(Ratio::ONE).is_eq() => text.push(" frame"),
            unit => {
                text.push(" ");
                text.push(unit.symbol());
            }
        }
    }
}

impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        self.in_unit(other.unit) == Some(other.value)
            || other.in_unit(self.unit) == Some(self.value)
    }
}

impl Eq for Quantity {}

/// `3.3 V`. A precision sets the decimal places.
impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = ConstText::new();
        self.write(f.precision().unwrap_or(self.value.natural_places() as usize), &mut text);
        match f.precision() {
            Some(_) => f.write_str(text.as_str()),
            None => f.pad(text.as_str()),
        }
    }
}
