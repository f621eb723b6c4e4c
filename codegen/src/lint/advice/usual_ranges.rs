//! What display panels usually have, for each measure. These are panelspec's own bounds, set wide:
//! they are to catch a wrong unit, a lost decimal point or a doubled digit.

use panelspec_core::tables::{Measure, Row, Section};
use panelspec_core::{Dimension, Interval, Ratio, Unit};

use crate::lint::phrases::Column;
use crate::math::Side;

/// The range of the rate of a typical mode, in hertz.
pub(super) const TYPICAL_RATE: Usual = usual("40", "400", Unit::Hertz);

#[derive(Clone, Copy)]
pub(super) struct Usual {
    pub(super) values: Interval,
    pub(super) unit: Unit,
}

const fn usual(low: &str, high: &str, unit: Unit) -> Usual {
    match (Ratio::parse(low), Ratio::parse(high)) {
        (Ok(low), Ok(high)) => Usual { values: Interval::between(low, high), unit },
        _ => panic!("the end of a usual range is not a number"),
    }
}

/// A range whose numbers are checked at compile time.
macro_rules! usual {
    ($low:literal, $high:literal, $unit:ident) => {
        const { usual(stringify!($low), stringify!($high), Unit::$unit) }
    };
}

/// The usual range of one cell of a row.
pub(super) fn of(row: &Row, section: Option<Section>, column: Column) -> Option<Usual> {
    let dimension = row.unit.dimension();
    let usual = match row.measures {
        Some(measure) => of_measure(measure, dimension, column)?,
        None => of_section(section?, dimension)?,
    };
    (usual.unit.dimension() == dimension).then_some(usual)
}

fn of_section(section: Section, dimension: Dimension) -> Option<Usual> {
    Some(match (section, dimension) {
        (Section::Electrical, Dimension::Voltage) => usual!(-30, 60, Volt),
        (Section::Electrical | Section::Backlight, Dimension::Current) => usual!(-15, 15, Ampere),
        (Section::Optical, Dimension::Angle) => usual!(-180, 180, Degree),
        _ => return None,
    })
}

fn of_measure(measure: Measure, printed: Dimension, column: Column) -> Option<Usual> {
    use Measure::*;
    let side = match column {
        Column::End(side) => Some(side),
        Column::Typical => None,
    };
    Some(match measure {
        Clock => usual!(0.5, 1500, Megahertz),
        ClockPeriod => usual!(0.6, 2000, Nanosecond),
        HTotal | HActive => usual!(16, 12000, Clock),
        HBlanking | HFrontPorch | HSync | HBackPorch | HStart => usual!(0, 4096, Clock),
        VTotal | VActive | FrameLines => usual!(16, 8192, Line),
        VBlanking | VFrontPorch | VSync | VBackPorch | VStart => usual!(0, 2048, Line),
        LinePeriod => usual!(1, 500, Microsecond),
        LineRate => usual!(2, 1000, Kilohertz),
        FrameRate if side == Some(Side::Min) => usual!(1, 240, Hertz),
        FrameRate => usual!(20, 500, Hertz),
        ClockDuty => usual!(20, 80, Percent),
        ClockPulse => usual!(0.3, 1000, Nanosecond),
        DataSetup | DataHold | DeSetup | DeHold | HsyncSetup | HsyncHold | VsyncSetup
        | VsyncHold => usual!(0.1, 100, Nanosecond),
        // These leave room for I2C at 100 kHz.
        CsSetup | CsHold | SdaSetup | SdaHold | SclLow | SclHigh => usual!(1, 5000, Nanosecond),
        CsGap => usual!(0.001, 30, Microsecond),
        PowerToData | DataToBacklight | BacklightOffToDataOff | DataOffToPowerOff => {
            usual!(0.001, 10000, Millisecond)
        }
        PowerOffTime => usual!(1, 30000, Millisecond),
        WakeTime | SleepTime if printed == Dimension::Time => usual!(1, 2000, Millisecond),
        WakeTime | SleepTime => usual!(1, 60, Frame),
        RiseTime | FallTime | ResponseTime | Mprt => usual!(0.1, 500, Millisecond),
        Contrast => usual!(2, 10000000, One),
        Luminance | MeanLuminance => usual!(40, 3000, Nit),
        Uniformity => usual!(50, 100, Percent),
        CrossTalk => usual!(0.1, 10, Percent),
        Flicker => usual!(-80, -10, Decibel),
        Gamut => usual!(10, 150, Percent),
        RedX => usual!(0.45, 0.76, One),
        RedY => usual!(0.24, 0.42, One),
        GreenX => usual!(0.10, 0.43, One),
        GreenY => usual!(0.45, 0.85, One),
        BlueX => usual!(0.07, 0.23, One),
        BlueY => usual!(0, 0.23, One),
        WhiteX => usual!(0.20, 0.42, One),
        WhiteY => usual!(0.20, 0.45, One),
        OperatingTemperature | StorageTemperature => match side? {
            Side::Min => usual!(-65, 15, Celsius),
            Side::Max => usual!(35, 150, Celsius),
        },
        OperatingHumidity | StorageHumidity => match side? {
            Side::Min => usual!(0, 40, RelativeHumidity),
            Side::Max => usual!(50, 100, RelativeHumidity),
        },
        Columns | Rows => usual!(8, 24000, One),
        ActiveWidth | ActiveHeight => usual!(2, 3000, Millimetre),
        PitchX | PitchY => usual!(0.002, 2, Millimetre),
        Diagonal => usual!(0.1, 130, Inch),
        _ => return None,
    })
}
