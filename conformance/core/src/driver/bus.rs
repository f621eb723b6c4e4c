//! The SPI bus as a panel wants it.

use embedded_hal::spi::{MODE_0, MODE_1, Mode};

use crate::tables::{Edge, Measure, Row, Serial};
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

    /// How long chip select must be low before the first clock, in nanoseconds; 0 if the datasheet
    /// does not say. The `SpiDevice` must keep it, since the driver has no hold on the pin.
    const CS_SETUP_NS: u32 = nanoseconds(Self::PANEL, Measure::CsSetup);

    /// How long chip select must stay low after the last clock, likewise.
    const CS_HOLD_NS: u32 = nanoseconds(Self::PANEL, Measure::CsHold);
}

impl<D: Device> SpiSettings for D {}

/// The fastest serial clock of even duty that keeps its period, and whose halves keep the pulse
/// widths and the setup and hold times of the data. `None` if the datasheet prints none of them.
pub const fn max_clock(panel: &Panel) -> Option<Hertz> {
    let mut half = Ratio::ZERO;
    let measures = [Measure::SclLow, Measure::SclHigh, Measure::SdaSetup, Measure::SdaHold];
    each!(measure in measures.as_slice() => {
        if let Some(time) = safe_minimum(panel, *measure) {
            half = larger(half, some!(time.in_unit(Unit::Second)));
        }
    });
    if let Some(period) = safe_minimum(panel, Measure::SclPeriod) {
        let period = some!(period.in_unit(Unit::Second));
        half = larger(half, some!(period.checked_mul(Ratio::over(1, 2))));
    }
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
/// of an open erratum it takes the larger, which keeps both, and so of rows for different conditions.
pub(super) const fn safe_minimum(panel: &Panel, measure: Measure) -> Option<Quantity> {
    let row = some!(panel.row_measuring(measure));
    let mut least = some!(minimum_of(row));
    each!(other in row.alternatives() => {
        if let Some(theirs) = minimum_of(other) {
            least.value = larger(least.value, some!(theirs.in_unit(least.unit)));
        }
    });
    Some(least)
}

const fn minimum_of(row: &Row) -> Option<Quantity> {
    let mut least = if let Some(min) = row.min() { min } else { some!(row.typ()) };
    if let Some(other) = row.other_reading
        && let Some(min) = &other.min
        && let Some(min) = min.constant()
    {
        least.value = larger(least.value, min);
    }
    Some(least)
}

/// The [`safe_minimum`] of a time, rounded up; 0 if there is none.
pub(super) const fn nanoseconds(panel: &Panel, measure: Measure) -> u32 {
    match safe_minimum(panel, measure) {
        Some(time) => saturated(time.in_unit(Unit::Nanosecond).expect("it is a time").ceil()),
        None => 0,
    }
}

/// For `const` items only: at run time it would bring the tables into the firmware.
pub(super) const fn serial<D: Device>() -> &'static Serial {
    D::PANEL.serial.expect("a device has a serial interface")
}

pub(super) const fn saturated(count: i64) -> u32 {
    match count {
        ..0 => 0,
        0..=0xFFFF_FFFF => count as u32,
        _ => u32::MAX,
    }
}
