//! The sections of limits. To add one, add a line to the list here.

/// Hands the list of sections to the macro `$then`. Each is its variant, its key in a spec, its
/// heading, whether the C header has its limits, and what it holds.
#[doc(hidden)]
#[macro_export]
macro_rules! with_sections {
    ($then:ident) => {
        $then! {
            Physical = physical, "Physical data", c_header: false,
                "Size, weight and resolution.";
            Absolute = absolute, "Absolute maximum ratings", c_header: false,
                "Absolute maximum ratings.";
            Electrical = electrical, "Electrical characteristics", c_header: false,
                "Supplies, logic levels and currents.";
            Backlight = backlight, "Backlight", c_header: false,
                "LEDs or lamps.";
            Inverter = inverter, "Inverter", c_header: false,
                "A built-in lamp inverter.";
            Ac = ac, "Video AC characteristics", c_header: true,
                "AC characteristics of the video input. Rows that measure a mode bind every timing.";
            SerialAc = serial_ac, "Serial AC characteristics", c_header: true,
                "AC characteristics of the serial interface.";
            PowerSequence = power_sequence, "Power sequence", c_header: true,
                "Delays at power on and power off.";
            Optical = optical, "Optical characteristics", c_header: false,
                "Optical characteristics.";
            Touch = touch, "Touch screen", c_header: false,
                "The touch screen.";
            Packing = packing, "Packing", c_header: false,
                "Boxes and pallets.";
        }
    };
}

macro_rules! define_section {
    ($($variant:ident = $key:ident, $title:literal, c_header: $in_c:literal, $about:literal;)*) => {
        named! {
            /// A kind of table of limits. Each is a key of the spec and a module of the generated code.
            #[non_exhaustive]
            pub enum Section {
                $(#[doc = $about] $variant = stringify!($key),)*
            }
        }

        impl Section {
            /// The heading of its chapter.
            #[doc(hidden)]
            pub const fn title(self) -> &'static str {
                match self {
                    $(Self::$variant => $title,)*
                }
            }

            /// What it holds.
            #[doc(hidden)]
            pub const fn about(self) -> &'static str {
                match self {
                    $(Self::$variant => $about,)*
                }
            }

            /// Whether the C header has macros for its limits on time.
            #[doc(hidden)]
            pub const fn is_in_c_header(self) -> bool {
                match self {
                    $(Self::$variant => $in_c,)*
                }
            }
        }
    };
}

with_sections!(define_section);
