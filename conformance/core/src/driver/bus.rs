//! The SPI bus as a panel wants it.

use embedded_hal::spi::{MODE_0, MODE_1, Mode};

use crate::tables::{Edge, Frame, LongFrame, Measure, Serial};
use crate::{Device, Hertz, Panel, Quantity, Ratio, Unit};

/// How to set up the SPI bus for a panel. Every [`Device`] has these constants.
///
/// Words are sent as bytes, highest bit first, and chip select is active low.
pub trait SpiSettings: Device + Sized {
    /// The [fastest legal clock](max_clock), in hertz.
    const MAX_CLOCK_HZ: u32 = match max_clock(Self::PANEL) {
        Some(clock) if clock.ratio().floor() > u32::MAX as i64 => u32::MAX,
        Some(clock) => clock.ratio().floor() as u32,
        None => panic!("the datasheet of this panel prints no limit for the serial clock"),
    };

    /// The [SPI mode](spi_mode).
    const SPI_MODE: Mode = spi_mode(serial::<Self>());
}

impl<D: Device> SpiSettings for D {}

/// The fastest serial clock of even duty whose halves keep the pulse widths and the setup and
/// hold times of the data. `None` if the datasheet prints none of them.
pub const fn max_clock(panel: &Panel) -> Option<Hertz> {
    let mut half = Ratio::ZERO;
    let measures = [Measure::SclLow, Measure::SclHigh, Measure::SdaSetup, Measure::SdaHold];
    each!(measure in measures.as_slice() => {
        if let Some(time) = safe_minimum(panel, *measure) {
            half = larger(half, some!(time.in_unit(Unit::Second)));
        }
    });
    Some(Hertz::from_ratio(some!(Ratio::over(1, 2).checked_div(half))))
}

/// The SPI mode that samples on the panel's edge, with the clock idle low.
pub const fn spi_mode(serial: &Serial) -> Mode {
    match serial.edge {
        Edge::Rising => MODE_0,
        Edge::Falling => MODE_1,
    }
}

const fn larger(a: Ratio, b: Ratio) -> Ratio {
    if a.compare(b).is_ge() { a } else { b }
}

/// The minimum of the row that measures `measure`, or else its typical value. Of the two readings
/// of an open erratum it takes the larger, which keeps both.
pub(super) const fn safe_minimum(panel: &Panel, measure: Measure) -> Option<Quantity> {
    let row = some!(panel.row_measuring(measure));
    let mut least = if let Some(min) = row.min() { min } else { some!(row.typ()) };
    if let Some(other) = row.other_reading
        && let Some(min) = &other.min
        && let Some(min) = min.constant()
    {
        least.value = larger(least.value, min);
    }
    Some(least)
}

/// For `const` items only: at run time it would bring the tables into the firmware.
pub(super) const fn serial<D: Device>() -> &'static Serial {
    D::PANEL.serial.expect("a device has a serial interface")
}

/// How words go over a bus that sends whole bytes.
#[derive(Clone, Copy)]
pub(super) struct Wire {
    pub frame: Frame,
    pub gap_ns: u32,
    len: usize,
    /// The bits of padding after the word. Any others go before it.
    padding: u32,
    /// The bytes of a read that come before the data, if the data starts on a byte.
    pub header: Option<usize>,
}

impl Wire {
    pub(super) const fn of<D: Device>() -> Self {
        let serial = serial::<D>();
        let frame = serial.frame;
        let len = frame.bits.div_ceil(8) as usize;
        let spare = len as u32 * 8 - frame.bits as u32;
        assert!(serial.takes_bytes(), "the words of this panel cannot be sent as bytes");
        let padding = if matches!(serial.long_frame, LongFrame::First) { spare } else { 0 };
        let data = (frame.word(0, u32::MAX, false) ^ frame.word(0, 0, false)) << padding;
        let data_bytes = data.trailing_ones() as usize / 8;
        let starts_on_a_byte = data.count_ones() as usize == data_bytes * 8;
        let gap_ns = match safe_minimum(D::PANEL, Measure::CsGap) {
            Some(gap) => saturated(gap.in_unit(Unit::Nanosecond).expect("a gap is a time").ceil()),
            None => 0,
        };
        let header = if starts_on_a_byte { Some(len - data_bytes) } else { None };
        Self { frame, gap_ns, len, padding, header }
    }

    /// Puts `word` into `buffer`, and returns the part to send.
    #[inline]
    pub(super) fn pack<'a>(&self, word: u32, buffer: &'a mut [u8; 4]) -> &'a mut [u8] {
        *buffer = word.unbounded_shl(self.padding).to_be_bytes();
        buffer.get_mut(4_usize.saturating_sub(self.len)..).unwrap_or_default()
    }

    #[inline]
    pub(super) fn unpack(&self, buffer: [u8; 4]) -> u32 {
        u32::from_be_bytes(buffer).unbounded_shr(self.padding)
    }
}

pub(super) const fn saturated(count: i64) -> u32 {
    match count {
        ..0 => 0,
        0..=0xFFFF_FFFF => count as u32,
        _ => u32::MAX,
    }
}
