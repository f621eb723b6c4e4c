//! The stress tests that a panel is specified to survive.

use super::Erratum;
use crate::{Dimension, Quantity};

named! {
    /// A kind of reliability test, in terms that are the same for every maker.
    #[non_exhaustive]
    pub enum TestKind {
        /// A long time at a high temperature.
        Heat = "heat",
        /// A long time at a low temperature.
        Cold = "cold",
        /// A long time at a high temperature and humidity.
        DampHeat = "damp_heat",
        /// Cycles between two temperatures.
        ThermalCycling = "thermal_cycling",
        /// Electrostatic discharge.
        Esd = "esd",
        /// Sine or random vibration.
        Vibration = "vibration",
        /// Mechanical shock.
        Shock = "shock",
        /// A drop.
        Drop = "drop",
        /// Low air pressure.
        Altitude = "altitude",
        /// Switching on and off.
        PowerCycling = "power_cycling",
        /// A still picture for a long time.
        ImageSticking = "image_sticking",
        /// Repeated touches.
        Wear = "wear",
    }
}

macro_rules! stresses {
    ($($(#[$doc:meta])* $stress:ident = $name:literal in $dimension:ident, $harsher:expr;)*) => {
        named! {
            /// One condition of a reliability test.
            #[non_exhaustive]
            pub enum Stress {
                $($(#[$doc])* $stress = $name,)*
            }
        }

        impl Stress {
            /// The dimension of its value.
            pub const fn dimension(self) -> Dimension {
                match self {
                    $(Self::$stress => Dimension::$dimension,)*
                }
            }

            /// How a harsher value compares with the required one; `None` if it only describes
            /// the set-up, so that neither more nor less is harsher.
            pub const fn harsher(self) -> Option<core::cmp::Ordering> {
                use core::cmp::Ordering::{Greater, Less};
                match self {
                    $(Self::$stress => $harsher,)*
                }
            }
        }
    };
}

stresses! {
    /// The highest temperature.
    HighTemperature = "high_temperature" in Temperature, Some(Greater);
    /// The lowest temperature.
    LowTemperature = "low_temperature" in Temperature, Some(Less);
    /// The relative humidity.
    Humidity = "humidity" in Humidity, Some(Greater);
    /// How long it lasts; per axis, if it has axes.
    Duration = "duration" in Time, Some(Greater);
    /// How many cycles it has.
    Cycles = "cycles" in Number, Some(Greater);
    /// How long one cycle or sweep takes.
    CycleTime = "cycle_time" in Time, None;
    /// How long it stays at each extreme.
    Dwell = "dwell" in Time, Some(Greater);
    /// How long it takes from one extreme to the other.
    Transfer = "transfer" in Time, Some(Less);
    /// The discharge voltage, of either sign.
    Voltage = "voltage" in Voltage, Some(Greater);
    /// The discharge capacitor.
    Capacitance = "capacitance" in Capacitance, Some(Greater);
    /// The discharge resistor.
    Resistance = "resistance" in Resistance, Some(Less);
    /// The time between two discharges or touches.
    Interval = "interval" in Time, None;
    /// At how many points it is applied.
    Points = "points" in Number, Some(Greater);
    /// How often it is applied at each point or in each direction.
    Repeats = "repeats" in Number, Some(Greater);
    /// Along how many axes or directions it is applied.
    Directions = "directions" in Number, Some(Greater);
    /// The peak acceleration.
    Acceleration = "acceleration" in Acceleration, Some(Greater);
    /// The length of a shock pulse.
    Pulse = "pulse" in Time, Some(Greater);
    /// The lowest frequency.
    LowFrequency = "low_frequency" in Frequency, Some(Less);
    /// The frequency at which the profile changes.
    CornerFrequency = "corner_frequency" in Frequency, None;
    /// The highest frequency.
    HighFrequency = "high_frequency" in Frequency, Some(Greater);
    /// The travel of a vibration.
    Stroke = "stroke" in Length, Some(Greater);
    /// The spectral density of a random vibration.
    Density = "density" in Density, Some(Greater);
    /// The slope of its spectrum above the corner frequency.
    Slope = "slope" in Slope, Some(Greater);
    /// The height of a drop, or an altitude.
    Height = "height" in Length, Some(Greater);
    /// On how many corners it is dropped.
    Corners = "corners" in Number, Some(Greater);
    /// On how many edges it is dropped.
    Edges = "edges" in Number, Some(Greater);
    /// On how many faces it is dropped.
    Faces = "faces" in Number, Some(Greater);
    /// The force of a touch.
    Force = "force" in Force, Some(Greater);
    /// The radius of the tip that touches.
    TipRadius = "tip_radius" in Length, None;
    /// The speed of a stroke.
    Speed = "speed" in Speed, None;
    /// How many touches there are per second.
    Rate = "rate" in Frequency, None;
}

/// A condition of a test with its required value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    /// Which condition.
    pub stress: Stress,
    /// The required value.
    pub value: Quantity,
}

table! {
    /// One reliability test.
    pub struct ReliabilityTest {
        /// The path in the spec, unique in the panel: `reliability.heat_shock`.
        pub id: &'static str = "",
        /// The number that the datasheet gives it.
        pub number: Option<u16> = None,
        /// The name.
        pub name: &'static str = "",
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// Its kind.
        pub kind: TestKind = TestKind::Heat,
        /// Whether the panel is powered, if the datasheet says.
        pub powered: Option<bool> = None,
        /// The conditions.
        pub conditions: &'static [Condition] = &[],
        /// What else the datasheet says: the standard, the set-up, how the result is judged.
        pub about: &'static str = "",
        /// Corrections to this test.
        pub errata: &'static [Erratum] = &[],
    }
}

impl ReliabilityTest {
    /// The last part of the id.
    pub fn key(&self) -> &'static str {
        self.id.rsplit('.').next().unwrap_or(self.id)
    }

    /// The required value of a condition.
    pub fn condition(&self, stress: Stress) -> Option<Quantity> {
        let condition = self.conditions.iter().find(|condition| condition.stress == stress)?;
        Some(condition.value)
    }
}
