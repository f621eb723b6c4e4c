//! A panel's conversion from YCbCr to RGB.

use super::{Rgb, clip};
use crate::tables::YCbCr;
use crate::{Panel, Ratio};

/// Two neighbouring pixels of YCbCr 4:2:2, which share their chroma.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Pair {
    /// The luma of the first and of the second pixel.
    pub luma: [u8; 2],
    /// Blue-difference chroma.
    pub cb: u8,
    /// Red-difference chroma.
    pub cr: u8,
}

/// Coefficients are held in billionths, so those that datasheets print are exact.
const ONE: i64 = 1_000_000_000;

/// The conversion that a datasheet prints, ready to run on every pixel.
///
/// Datasheets do not say how the result is rounded. Here it goes to the nearest level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Converter {
    luma: i64,
    black: i64,
    red_cr: i64,
    green_cr: i64,
    green_cb: i64,
    blue_cb: i64,
    averages_luma: bool,
}

/// `None` beyond a million, which keeps every sum below inside 64 bits.
const fn billionths(value: Ratio) -> Option<i64> {
    let scaled = some!(value.checked_mul(Ratio::whole(ONE))).floor();
    if scaled.unsigned_abs() <= 1_000_000 * ONE as u64 { Some(scaled) } else { None }
}

impl Converter {
    /// The conversion of `panel`; `None` if its datasheet prints none.
    pub const fn of(panel: &Panel) -> Option<Self> {
        let table: &YCbCr = some!(panel.ycbcr.as_ref());
        Some(Self {
            luma: some!(billionths(table.luma_gain)),
            black: some!(billionths(some!(table.luma_gain.checked_mul(table.luma_offset)))),
            red_cr: some!(billionths(table.red_cr)),
            green_cr: some!(billionths(table.green_cr)),
            green_cb: some!(billionths(table.green_cb)),
            blue_cb: some!(billionths(table.blue_cb)),
            averages_luma: table.averages_luma,
        })
    }

    /// The colours of both pixels. They are equal on a panel that averages their luma.
    pub const fn convert(&self, pair: Pair) -> [Rgb; 2] {
        let (first, second) = (pair.luma[0] as i64, pair.luma[1] as i64);
        if self.averages_luma {
            [self.pixel(first + second, pair); 2]
        } else {
            [self.pixel(2 * first, pair), self.pixel(2 * second, pair)]
        }
    }

    /// Works in halves, so that the mean of two luma samples is exact.
    const fn pixel(&self, twice_luma: i64, pair: Pair) -> Rgb {
        let (cb, cr) = (2 * (pair.cb as i64 - 128), 2 * (pair.cr as i64 - 128));
        let grey = self.luma * twice_luma - 2 * self.black + ONE;
        [
            clip((grey + self.red_cr * cr) / (2 * ONE)),
            clip((grey + self.green_cr * cr + self.green_cb * cb) / (2 * ONE)),
            clip((grey + self.blue_cb * cb) / (2 * ONE)),
        ]
    }
}
