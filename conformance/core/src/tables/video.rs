//! What a timing's bus carries, and the registers that depend on the mode.

use super::{Erratum, Field, Measure, Setting};
use crate::{Quantity, Ratio, Unit};

named! {
    /// How the panel finds the picture in the signal.
    #[non_exhaustive]
    pub enum Sync {
        /// By data enable alone.
        De = "de",
        /// By counting from the horizontal and vertical sync pulses.
        Hv = "hv",
        /// By the timing codes of BT.656 in the data.
        Embedded = "embedded",
    }
}

named! {
    /// How the bus carries colour.
    #[non_exhaustive]
    pub enum Pixels {
        /// Red, green and blue side by side.
        Parallel = "parallel",
        /// One dot of the panel per clock, in the order of its colour filter.
        Dots = "dots",
        /// Red, green and blue in turn, which the panel scales to its own dots.
        SerialRgb = "serial_rgb",
        /// YCbCr 4:2:2, one byte per clock.
        Ycbcr = "ycbcr",
    }
}

named! {
    /// What one byte of an 8-bit format carries.
    #[non_exhaustive]
    pub enum Byte {
        /// Red.
        Red = "R",
        /// Green.
        Green = "G",
        /// Blue.
        Blue = "B",
        /// Nothing.
        Dummy = "dummy",
        /// Luma.
        Luma = "Y",
        /// Blue-difference chroma.
        Cb = "Cb",
        /// Red-difference chroma.
        Cr = "Cr",
    }
}

table! {
    /// Lines of a BT.656 frame that share their F and V bits.
    pub struct LineRange {
        /// The first line, from 1.
        pub first: u16 = 0,
        /// The last line.
        pub last: u16 = 0,
        /// F: whether they belong to the second field.
        pub second_field: bool = false,
        /// V: whether they are in the vertical blanking.
        pub blanking: bool = false,
        /// Corrections to this range.
        pub errata: &'static [Erratum] = &[],
    }
}

table! {
    /// A panel's conversion from YCbCr: each colour is `luma_gain * (Y - luma_offset)` plus
    /// multiples of `Cb - 128` and `Cr - 128`.
    pub struct YCbCr {
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// The multiplier of luma.
        pub luma_gain: Ratio = Ratio::ONE,
        /// The luma of black.
        pub luma_offset: Ratio = Ratio::ZERO,
        /// Whether the two luma samples that share their chroma are averaged first.
        pub averages_luma: bool = false,
        /// The multiplier of Cr in red.
        pub red_cr: Ratio = Ratio::ZERO,
        /// The multiplier of Cr in green.
        pub green_cr: Ratio = Ratio::ZERO,
        /// The multiplier of Cb in green.
        pub green_cb: Ratio = Ratio::ZERO,
        /// The multiplier of Cb in blue.
        pub blue_cb: Ratio = Ratio::ZERO,
    }
}

table! {
    /// A field that must follow the mode: the panel expects `measures` to be `base` plus the
    /// physical value of the field. Vertical measures are those of the odd field.
    pub struct Follower {
        /// The name of the field.
        pub field: &'static str = "",
        /// The address of its register.
        pub address: u32 = 0,
        /// What it follows.
        pub measures: Measure = Measure::HStart,
        /// What the panel adds to the field, in the unit of the field.
        pub base: Ratio = Ratio::ZERO,
        /// The settings that the field has an effect under.
        pub when: &'static [Setting] = &[],
        /// What the panel expects while those settings do not hold.
        pub otherwise: Option<Ratio> = None,
        /// The evidence for whatever in this the datasheet does not print.
        pub inferred: &'static str = "",
    }
}

impl Follower {
    /// The code of `field`, which is this follower's, that makes the panel expect `wanted`. The
    /// error is the physical value that no code has.
    #[doc(hidden)]
    pub const fn code_for(&self, field: &Field, wanted: Ratio) -> Result<u32, Quantity> {
        let unit = if let Some(unit) = field.unit { unit } else { Unit::One };
        let Some(share) = wanted.checked_sub(self.base) else {
            return Err(Quantity::new(wanted, unit));
        };
        let value = Quantity::new(share, unit);
        match field.code_of(value) {
            Some(code) if code <= field.max_code() => Ok(code),
            _ => Err(value),
        }
    }
}

table! {
    /// Settings that move the start of the picture in each field, on top of any [`Follower`].
    pub struct StartShift {
        /// The settings.
        pub when: &'static [Setting] = &[],
        /// How many lines later the odd field starts.
        pub odd: Ratio = Ratio::ZERO,
        /// How many lines later the even field starts.
        pub even: Ratio = Ratio::ZERO,
        /// The evidence for whatever in this the datasheet does not print.
        pub inferred: &'static str = "",
    }
}
