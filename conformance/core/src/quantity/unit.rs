//! Units, their dimensions, and the ways people spell them.

use core::fmt;
use core::str::FromStr;

use super::{ParseError, Ratio};

named! {
    /// What a unit measures. Only quantities of one dimension can be compared.
    #[non_exhaustive]
    pub enum Dimension {
        /// A plain number: a gain, a count or a chromaticity coordinate.
        Number = "number",
        /// A share in percent. It is kept apart from a plain number, so 50 cannot be read as 0.5.
        Percentage = "percentage",
        /// Voltage.
        Voltage = "voltage",
        /// Electric current.
        Current = "current",
        /// Power.
        Power = "power",
        /// Resistance.
        Resistance = "resistance",
        /// Capacitance.
        Capacitance = "capacitance",
        /// Time.
        Time = "time",
        /// Frequency.
        Frequency = "frequency",
        /// A count of bus clocks.
        Clocks = "clocks",
        /// A count of lines.
        Lines = "lines",
        /// A count of vertical periods: frames, or fields of an interlaced signal.
        Frames = "frames",
        /// Length.
        Length = "length",
        /// Mass.
        Mass = "mass",
        /// Force.
        Force = "force",
        /// Temperature.
        Temperature = "temperature",
        /// Relative humidity.
        Humidity = "humidity",
        /// Angle.
        Angle = "angle",
        /// Luminance.
        Luminance = "luminance",
        /// A level in decibels.
        Level = "level",
        /// Acceleration.
        Acceleration = "acceleration",
        /// Spectral density of random vibration.
        Density = "density",
        /// Slope of a vibration spectrum.
        Slope = "slope",
        /// Speed.
        Speed = "speed",
        /// Pencil hardness.
        Hardness = "hardness",
        /// The polarity of a signal.
        Polarity = "polarity",
        /// Progressive or interlaced.
        Scan = "scan",
        /// Bits per second.
        BitRate = "bit rate",
        /// A count of unit intervals: the times of one bit on a lane.
        BitTimes = "bit times",
    }
}

named! {
    /// How the size of an alternating value is taken.
    #[non_exhaustive]
    pub enum Amplitude {
        /// Root mean square.
        Rms = "rms",
        /// From zero to the peak.
        Peak = "peak",
        /// From the lowest value to the highest.
        PeakToPeak = "peak_to_peak",
    }
}

macro_rules! units {
    ($($unit:ident: $dimension:ident $top:literal / $bottom:literal, $symbol:literal $($alias:literal)*;)*) => {
        /// A unit that datasheets print.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[non_exhaustive]
        pub enum Unit {
            $(#[doc = concat!("\"", $symbol, "\", of [`Dimension::", stringify!($dimension), "`].")] $unit,)*
        }

        impl Unit {
            /// Every unit.
            pub const ALL: &'static [Self] = &[$(Self::$unit),*];

            /// The usual symbol.
            pub const fn symbol(self) -> &'static str {
                match self { $(Self::$unit => $symbol,)* }
            }

            /// What this unit measures.
            #[inline]
            pub const fn dimension(self) -> Dimension {
                match self { $(Self::$unit => Dimension::$dimension,)* }
            }

            /// This unit in the base unit of its dimension.
            #[inline]
            pub const fn factor(self) -> Ratio {
                match self { $(Self::$unit => Ratio::over($top, $bottom),)* }
            }

            /// The symbol, then every other spelling that is read as this unit.
            pub const fn spellings(self) -> &'static [&'static str] {
                match self { $(Self::$unit => &[$symbol $(, $alias)*],)* }
            }

            fn spelt(text: &str) -> Option<Self> {
                match text {
                    $($symbol $(| $alias)* => Some(Self::$unit),)*
                    _ => None,
                }
            }
        }
    };
}

// No spelling may differ from another unit's by letter case alone, except where case is the
// meaning: mV and MV, g and G, h and H.
units! {
    One: Number 1/1, "" "-" "--" "times" "pcs" "px" "dots" "dot" "Dot" "Dots" "Pixel" "Pixels" "pixel" "pixels";
    Percent: Percentage 1/1, "%" "percent";
    Volt: Voltage 1/1, "V" "v" "Volt" "volt" "volts" "VDC" "Vdc";
    VoltRms: Voltage 1/1, "Vrms";
    VoltPeakToPeak: Voltage 1/1, "Vp-p" "Vpp";
    Millivolt: Voltage 1/1_000, "mV" "mv";
    MillivoltRms: Voltage 1/1_000, "mVrms";
    MillivoltPeakToPeak: Voltage 1/1_000, "mVp-p" "mVpp";
    Microvolt: Voltage 1/1_000_000, "uV" "µV" "μV";
    Kilovolt: Voltage 1_000/1, "kV" "KV" "kv";
    Ampere: Current 1/1, "A";
    AmpereRms: Current 1/1, "Arms";
    AmperePeak: Current 1/1, "Apeak";
    Milliampere: Current 1/1_000, "mA" "ma";
    MilliampereRms: Current 1/1_000, "mArms";
    MilliamperePeak: Current 1/1_000, "mApeak";
    Microampere: Current 1/1_000_000, "uA" "µA" "μA" "ua";
    Nanoampere: Current 1/1_000_000_000, "nA";
    Watt: Power 1/1, "W" "Watt" "watt";
    Milliwatt: Power 1/1_000, "mW";
    Microwatt: Power 1/1_000_000, "uW" "µW" "μW";
    Ohm: Resistance 1/1, "ohm" "Ohm" "ohms" "\u{3A9}" "\u{2126}";
    Kilohm: Resistance 1_000/1, "kohm" "kOhm" "Kohm" "k\u{3A9}" "k\u{2126}" "K\u{3A9}" "K\u{2126}";
    Megohm: Resistance 1_000_000/1, "Mohm" "MOhm" "M\u{3A9}" "M\u{2126}";
    Picofarad: Capacitance 1/1, "pF";
    Nanofarad: Capacitance 1_000/1, "nF";
    Microfarad: Capacitance 1_000_000/1, "uF" "µF" "μF";
    Second: Time 1/1, "s" "sec" "second" "seconds";
    Millisecond: Time 1/1_000, "ms" "msec" "mS";
    Microsecond: Time 1/1_000_000, "us" "µs" "μs" "usec" "uS" "µS" "μS";
    Nanosecond: Time 1/1_000_000_000, "ns" "nsec" "nS";
    Picosecond: Time 1/1_000_000_000_000, "ps";
    Minute: Time 60/1, "min" "mins" "minute" "minutes";
    Hour: Time 3_600/1, "h" "hr" "hrs" "Hr" "Hrs" "hour" "hours" "Hour" "Hours";
    Hertz: Frequency 1/1, "Hz" "hz" "HZ";
    Kilohertz: Frequency 1_000/1, "kHz" "KHz" "khz" "Khz" "KHZ";
    Megahertz: Frequency 1_000_000/1, "MHz" "Mhz" "mhz" "MHZ";
    Gigahertz: Frequency 1_000_000_000/1, "GHz";
    Clock: Clocks 1/1, "clk" "Clk" "clock" "clocks" "Clock" "Clocks" "CLK" "DCLK" "DOTCLK" "PCLK" "Tc";
    Line: Lines 1/1, "lines" "line" "Line" "Lines" "TH" "HSYNC";
    Frame: Frames 1/1, "frames" "frame" "fields" "field" "Frame" "Frames" "VSYNC";
    Millimetre: Length 1/1, "mm";
    Micrometre: Length 1/1_000, "um" "µm" "μm";
    Centimetre: Length 10/1, "cm";
    Metre: Length 1_000/1, "m";
    Inch: Length 254/10, "inch" "in";
    Foot: Length 3_048/10, "ft";
    Gram: Mass 1/1, "g" "grams";
    Kilogram: Mass 1_000/1, "kg" "Kg";
    GramForce: Force 1/1, "gf";
    Newton: Force 100_000_000/980_665, "N";
    Celsius: Temperature 1/1, "°C" "℃" "ºC" "degC" "C" "⁰C" "oC";
    RelativeHumidity: Humidity 1/1, "%RH" "% RH" "%rh";
    Degree: Angle 1/1, "deg" "°" "deg." "Deg" "Deg." "⁰" "Degree" "degree" "degrees";
    Nit: Luminance 1/1, "cd/m2" "cd/m²" "cd/m^2" "Cd/m2" "Cd/m²" "nit" "nits" "nt";
    Decibel: Level 1/1, "dB" "db";
    Gravity: Acceleration 1/1, "G";
    GravitySquaredPerHertz: Density 1/1, "G2/Hz" "G²/Hz";
    DecibelPerOctave: Slope 1/1, "dB/octave" "dB/oct";
    MillimetrePerSecond: Speed 1/1, "mm/s";
    Pencil: Hardness 1/1, "H";
    Polarity: Polarity 1/1, "polarity";
    Scan: Scan 1/1, "scan";
    PartsPerMillion: Percentage 1/10_000, "ppm";
    BitPerSecond: BitRate 1/1, "bps" "bit/s";
    KilobitPerSecond: BitRate 1_000/1, "kbps" "Kbps" "kbit/s";
    MegabitPerSecond: BitRate 1_000_000/1, "Mbps" "Mbit/s" "Mb/s" "Mbps/Lane" "Mbps/lane";
    GigabitPerSecond: BitRate 1_000_000_000/1, "Gbps" "Gbit/s" "Gb/s" "Gbps/Lane" "Gbps/lane";
    UnitInterval: BitTimes 1/1, "UI";
    KilogramForce: Force 1_000/1, "kgf" "Kgf";
}

impl Unit {
    /// How the value is taken, if the unit says so.
    pub const fn amplitude(self) -> Option<Amplitude> {
        match self {
            Self::VoltRms | Self::MillivoltRms | Self::AmpereRms | Self::MilliampereRms => {
                Some(Amplitude::Rms)
            }
            Self::AmperePeak | Self::MilliamperePeak => Some(Amplitude::Peak),
            Self::VoltPeakToPeak | Self::MillivoltPeakToPeak => Some(Amplitude::PeakToPeak),
            _ => None,
        }
    }

    /// Whether the two state different amplitudes. No factor converts those, since it depends on
    /// the waveform.
    pub const fn contradicts(self, other: Self) -> bool {
        matches!((self.amplitude(), other.amplitude()), (Some(a), Some(b)) if a as u8 != b as u8)
    }

    /// For a unit that is a choice between words, the words: the value is the index of one.
    pub const fn words(self) -> &'static [&'static str] {
        match self {
            Self::Polarity => &["negative", "positive"],
            Self::Scan => &["progressive", "interlaced"],
            _ => &[],
        }
    }
}

impl FromStr for Unit {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::spelt(text.trim()).ok_or(ParseError::UnknownUnit)
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.symbol())
    }
}
