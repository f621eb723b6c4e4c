//! Connectors and their pins.

use super::{Erratum, Strap};

named! {
    /// The electrical kind of a pin, seen from the panel.
    #[non_exhaustive]
    pub enum Io {
        /// The board drives it.
        Input = "input",
        /// The panel drives it.
        Output = "output",
        /// Either side drives it.
        Bidirectional = "bidirectional",
        /// A supply, or an end of the backlight.
        Power = "power",
        /// Ground.
        Ground = "ground",
        /// It takes a capacitor and must not be driven.
        Capacitor = "capacitor",
        /// Not to be connected.
        Nc = "nc",
        /// The datasheet does not say.
        Unknown = "unknown",
    }
}

named! {
    /// What a pin carries, in terms that are the same for every maker.
    #[non_exhaustive]
    pub enum Signal {
        /// The video clock.
        Clock = "clock",
        /// Data enable.
        De = "de",
        /// Horizontal sync.
        Hsync = "hsync",
        /// Vertical sync.
        Vsync = "vsync",
        /// A bit of a bus that carries the colours in turn.
        Data = "data",
        /// A bit of red.
        Red = "red",
        /// A bit of green.
        Green = "green",
        /// A bit of blue.
        Blue = "blue",
        /// Chip select of the serial interface.
        Cs = "cs",
        /// Clock of the serial interface.
        Scl = "scl",
        /// Data of the serial interface.
        Sda = "sda",
        /// Hardware reset.
        Reset = "reset",
        /// Standby control: while it is high, the panel runs whatever its registers say.
        Display = "display",
        /// The positive half of a differential pair.
        PairPlus = "pair_plus",
        /// The negative half of a differential pair.
        PairMinus = "pair_minus",
        /// Anode of the backlight.
        LedAnode = "led_anode",
        /// Cathode of the backlight.
        LedCathode = "led_cathode",
        /// An electrode of the touch screen.
        Touch = "touch",
        /// Tells a command, while low, from its parameters.
        Dc = "dc",
        /// Tells the host when the frame memory is not being shown.
        Tearing = "tearing",
        /// Tells the host that the panel is there.
        HotPlug = "hot_plug",
        /// Dims the backlight.
        Pwm = "pwm",
        /// Turns the backlight on.
        Enable = "enable",
        /// Write strobe of a parallel command bus.
        Wr = "wr",
        /// Read strobe of a parallel command bus.
        Rd = "rd",
        /// Serial data from the panel.
        Sdo = "sdo",
    }
}

impl Signal {
    /// The kind of a pin that carries it, for a pin table that has no I/O column.
    #[doc(hidden)]
    pub const fn usual_io(self) -> Io {
        match self {
            Self::Clock | Self::De | Self::Hsync | Self::Vsync => Io::Input,
            Self::Data | Self::Red | Self::Green | Self::Blue => Io::Input,
            Self::Cs | Self::Scl | Self::Reset | Self::Display => Io::Input,
            Self::PairPlus | Self::PairMinus => Io::Input,
            Self::Dc | Self::Wr | Self::Rd | Self::Pwm | Self::Enable => Io::Input,
            Self::Tearing | Self::HotPlug | Self::Sdo => Io::Output,
            Self::Sda | Self::Touch => Io::Bidirectional,
            Self::LedAnode | Self::LedCathode => Io::Power,
        }
    }

    /// Whether this is one bit of a bus.
    pub const fn is_bus(self) -> bool {
        matches!(self, Self::Data | Self::Red | Self::Green | Self::Blue)
    }
}

table! {
    /// One pin of a connector.
    pub struct Pin {
        /// The number on the connector, or its place in the list if that is not numbered.
        pub number: u16 = 0,
        /// The name as printed.
        pub name: &'static str = "",
        /// Its electrical kind.
        pub io: Io = Io::Nc,
        /// What it carries, if a check knows that.
        pub signal: Option<Signal> = None,
        /// Which bit of its bus it is.
        pub bit: Option<u8> = None,
        /// The id of the row that limits its voltage.
        pub supply: Option<&'static str> = None,
        /// Whether the datasheet allows leaving this input open.
        pub may_float: bool = false,
        /// What its level chooses, if the board is to hold it at one.
        pub strap: Option<&'static Strap> = None,
        /// What it is for.
        pub about: &'static str = "",
        /// Corrections to this pin.
        pub errata: &'static [Erratum] = &[],
    }
}

table! {
    /// A connector or flexible cable of the panel.
    pub struct Connector {
        /// The key in the spec.
        pub name: &'static str = "",
        /// What it is for.
        pub about: &'static str = "",
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// The part on the panel.
        pub part: &'static str = "",
        /// The part that mates with it.
        pub mate: &'static str = "",
        /// Whether the datasheet numbers the pins. The pads of a bare chip go by name.
        pub numbered: bool = true,
        /// The pins, in the order of the datasheet.
        pub pins: &'static [Pin] = &[],
        /// Corrections to the connector as a whole.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Connector {
    /// The pin of this number.
    pub const fn pin(&self, number: u16) -> Option<&'static Pin> {
        each!(pin in self.pins => {
            if pin.number == number {
                return Some(pin);
            }
        });
        None
    }

    /// The pins of this name, in any letter case. Supplies and grounds have several.
    pub fn pins_named(&self, name: &str) -> impl Iterator<Item = &'static Pin> {
        self.pins.iter().filter(move |pin| pin.name.eq_ignore_ascii_case(name))
    }
}
