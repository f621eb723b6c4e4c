//! Numbers whose unit is part of their type.

use core::fmt;
use core::marker::PhantomData;

use super::{Quantity, Ratio, Unit};

/// A marker type for a dimension. Its [`Value`]s count in the dimension's base unit.
pub trait BaseUnit: Copy {
    /// The base unit.
    const UNIT: Unit;
}

/// An exact value whose unit is part of its type: see [`Volts`], [`Hertz`] and the other aliases.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value<U>(Ratio, PhantomData<U>);

impl<U: BaseUnit> Value<U> {
    /// A whole number of the unit.
    pub const fn new(value: i64) -> Self {
        Self::from_ratio(Ratio::whole(value))
    }

    /// Thousandths of the unit: `Volts::from_milli(3_300)` is 3.3 V.
    pub const fn from_milli(value: i64) -> Self {
        Self::from_ratio(Ratio::over(value, 1_000))
    }

    /// Millionths of the unit.
    pub const fn from_micro(value: i64) -> Self {
        Self::from_ratio(Ratio::over(value, 1_000_000))
    }

    /// Billionths of the unit.
    pub const fn from_nano(value: i64) -> Self {
        Self::from_ratio(Ratio::over(value, 1_000_000_000))
    }

    /// Any fraction of the unit.
    pub const fn from_ratio(value: Ratio) -> Self {
        Self(value, PhantomData)
    }

    /// The value of `quantity`; `None` for another dimension, or if it does not fit.
    pub const fn from_quantity(quantity: Quantity) -> Option<Self> {
        Some(Self::from_ratio(some!(quantity.in_unit(U::UNIT))))
    }

    /// How many of the unit this is.
    pub const fn ratio(self) -> Ratio {
        self.0
    }

    /// The same value with its unit as data.
    pub const fn quantity(self) -> Quantity {
        Quantity::new(self.0, U::UNIT)
    }
}

impl Hertz {
    /// A frequency in hertz.
    pub const fn from_hz(hz: u32) -> Self {
        Self::new(hz as i64)
    }

    /// A frequency in kilohertz.
    pub const fn from_khz(khz: u32) -> Self {
        Self::new(khz as i64 * 1_000)
    }

    /// A frequency in megahertz.
    pub const fn from_mhz(mhz: u32) -> Self {
        Self::new(mhz as i64 * 1_000_000)
    }
}

impl<U: BaseUnit> From<Value<U>> for Quantity {
    fn from(value: Value<U>) -> Self {
        value.quantity()
    }
}

impl<U: BaseUnit> fmt::Display for Value<U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.quantity().fmt(f)
    }
}

impl<U: BaseUnit> fmt::Debug for Value<U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} {}", self.0, U::UNIT)
    }
}

#[cfg(feature = "defmt")]
impl<U: BaseUnit> defmt::Format for Value<U> {
    fn format(&self, f: defmt::Formatter<'_>) {
        self.quantity().format(f);
    }
}

macro_rules! values {
    ($($(#[$doc:meta])* $alias:ident: $dimension:ident in $unit:ident;)*) => {
        /// The marker types of [`Value`] and [`Limit`](crate::Limit), one per dimension.
        pub mod dimension {
            $(
                #[doc = concat!("The marker of [`", stringify!($alias), "`](crate::", stringify!($alias), ").")]
                #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
                pub enum $dimension {}

                impl super::BaseUnit for $dimension {
                    const UNIT: super::Unit = super::Unit::$unit;
                }
            )*
        }

        $($(#[$doc])* pub type $alias = Value<dimension::$dimension>;)*

        impl super::Dimension {
            /// The unit that this dimension's [`Value`]s count in.
            #[inline]
            pub const fn base_unit(self) -> Unit {
                match self {
                    $(Self::$dimension => Unit::$unit,)*
                    Self::Polarity => Unit::Polarity,
                    Self::Scan => Unit::Scan,
                }
            }

            /// The name of this dimension's alias of [`Value`], for the generator.
            #[doc(hidden)]
            pub const fn value_alias(self) -> Option<&'static str> {
                match self {
                    $(Self::$dimension => Some(stringify!($alias)),)*
                    Self::Polarity | Self::Scan => None,
                }
            }
        }
    };
}

values! {
    /// A plain number: a gain, a count or a chromaticity coordinate.
    Number: Number in One;
    /// A share: `Percent::new(50)` is 50 %.
    Percent: Percentage in Percent;
    /// A voltage.
    Volts: Voltage in Volt;
    /// A current.
    Amperes: Current in Ampere;
    /// A power.
    Watts: Power in Watt;
    /// A resistance.
    Ohms: Resistance in Ohm;
    /// A capacitance.
    Picofarads: Capacitance in Picofarad;
    /// A time.
    Seconds: Time in Second;
    /// A frequency.
    Hertz: Frequency in Hertz;
    /// A count of bus clocks.
    Clocks: Clocks in Clock;
    /// A count of lines.
    Lines: Lines in Line;
    /// A count of frames, or of fields of an interlaced signal.
    Frames: Frames in Frame;
    /// A length.
    Millimetres: Length in Millimetre;
    /// A mass.
    Grams: Mass in Gram;
    /// A force.
    GramsForce: Force in GramForce;
    /// A temperature.
    Celsius: Temperature in Celsius;
    /// A relative humidity in percent.
    RelativeHumidity: Humidity in RelativeHumidity;
    /// An angle.
    Degrees: Angle in Degree;
    /// A luminance in cd/m².
    Nits: Luminance in Nit;
    /// A level.
    Decibels: Level in Decibel;
    /// An acceleration in multiples of standard gravity.
    Gravities: Acceleration in Gravity;
    /// A spectral density of random vibration in G²/Hz.
    VibrationDensity: Density in GravitySquaredPerHertz;
    /// A slope of a vibration spectrum.
    DecibelsPerOctave: Slope in DecibelPerOctave;
    /// A speed.
    MillimetresPerSecond: Speed in MillimetrePerSecond;
    /// A pencil hardness: `PencilHardness::new(3)` is 3H.
    PencilHardness: Hardness in Pencil;
    /// A bit rate.
    BitsPerSecond: BitRate in BitPerSecond;
    /// A count of unit intervals: the times of one bit on a lane.
    UnitIntervals: BitTimes in UnitInterval;
}
