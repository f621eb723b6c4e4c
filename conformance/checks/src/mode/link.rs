//! What a file says of the link to the panel: how the pixels travel, and the waits around them.

use std::fmt;

use panelspec_core::tables::{Citation, Signal};
use panelspec_core::{Panel, Verdict};

use crate::input::quoted;
use crate::report::{Entry, Place};

/// One setting of the link, as the file has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct LinkSetting {
    /// What the file calls it: `data-mapping`, `.bpc`.
    pub(super) name: String,
    pub(super) line: Option<usize>,
    pub(super) value: LinkValue,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum LinkValue {
    Format(BusFormat),
    /// The number of data lines of a parallel bus.
    Width(u32),
    /// The number of data pairs of a port.
    Lanes(u32),
    BitsPerColour(u32),
    Delay {
        stage: Stage,
        milliseconds: u32,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum BusFormat {
    /// Red, green and blue side by side, in that order, with so many bits of each.
    Rgb([u32; 3]),
    Lvds {
        mapping: LvdsMapping,
        bits_per_colour: u32,
    },
    /// Any other, as the file names it.
    Other(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LvdsMapping {
    Jeida,
    Vesa,
}

/// The step of Linux's `drm_panel` that a wait belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stage {
    /// From power to video.
    Prepare,
    /// From video to the backlight.
    Enable,
    /// From the backlight going off to the video stopping.
    Disable,
    /// From power going off to its coming back.
    Unprepare,
}

const JEIDA_18: BusFormat = BusFormat::Lvds { mapping: LvdsMapping::Jeida, bits_per_colour: 6 };
const JEIDA_24: BusFormat = BusFormat::Lvds { mapping: LvdsMapping::Jeida, bits_per_colour: 8 };
const VESA_24: BusFormat = BusFormat::Lvds { mapping: LvdsMapping::Vesa, bits_per_colour: 8 };

/// The formats of Linux's media-bus-format.h that are told apart here, with their codes.
const MEDIA_BUS_FORMATS: [(&str, u32, BusFormat); 8] = [
    ("MEDIA_BUS_FMT_RGB565_1X16", 0x1017, BusFormat::Rgb([5, 6, 5])),
    ("MEDIA_BUS_FMT_RGB565_1X24_CPADHI", 0x1022, BusFormat::Rgb([5, 6, 5])),
    ("MEDIA_BUS_FMT_RGB666_1X18", 0x1009, BusFormat::Rgb([6; 3])),
    ("MEDIA_BUS_FMT_RGB666_1X24_CPADHI", 0x1015, BusFormat::Rgb([6; 3])),
    ("MEDIA_BUS_FMT_RGB888_1X24", 0x100A, BusFormat::Rgb([8; 3])),
    ("MEDIA_BUS_FMT_RGB666_1X7X3_SPWG", 0x1010, JEIDA_18),
    ("MEDIA_BUS_FMT_RGB888_1X7X4_SPWG", 0x1011, VESA_24),
    ("MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA", 0x1012, JEIDA_24),
];

impl BusFormat {
    /// From a name of media-bus-format.h, a `data-mapping` or a parameter of an overlay.
    pub(super) fn from_name(name: &str) -> Self {
        match name {
            "jeida-18" => JEIDA_18,
            "jeida-24" => JEIDA_24,
            "vesa-24" => VESA_24,
            "rgb565" | "rgb565-padhi" => Self::Rgb([5, 6, 5]),
            "rgb666" | "rgb666-padhi" => Self::Rgb([6; 3]),
            "rgb888" | "rgb24" => Self::Rgb([8; 3]),
            _ => match MEDIA_BUS_FORMATS.into_iter().find(|(own, ..)| *own == name) {
                Some((.., format)) => format,
                None => Self::Other(quoted(name)),
            },
        }
    }

    /// From a code of media-bus-format.h.
    pub(super) fn from_code(code: u32) -> Self {
        match MEDIA_BUS_FORMATS.into_iter().find(|(_, own, _)| *own == code) {
            Some((.., format)) => format,
            None => Self::Other(format!("the format {code:#06x}")),
        }
    }
}

impl Stage {
    pub(super) const ALL: [Self; 4] = [Self::Prepare, Self::Enable, Self::Disable, Self::Unprepare];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Prepare => "prepare",
            Self::Enable => "enable",
            Self::Disable => "disable",
            Self::Unprepare => "unprepare",
        }
    }
}

impl fmt::Display for LinkValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Format(BusFormat::Rgb([red, green, blue])) => write!(f, "RGB{red}{green}{blue}"),
            Self::Format(BusFormat::Lvds { mapping, bits_per_colour }) => {
                let name = if *mapping == LvdsMapping::Jeida { "jeida" } else { "vesa" };
                write!(f, "LVDS as {name}-{}", 3 * bits_per_colour)
            }
            Self::Format(BusFormat::Other(name)) => f.write_str(name),
            Self::Width(lines) => write!(f, "{lines} data lines"),
            Self::Lanes(pairs) => write!(f, "{pairs} data lanes"),
            Self::BitsPerColour(bits) => write!(f, "{bits} bits to a colour"),
            Self::Delay { stage, milliseconds } => {
                write!(f, "a wait of {milliseconds} ms to {}", stage.name())
            }
        }
    }
}

/// The data pins of a panel with a parallel bus.
struct DataPins {
    /// Of red, green and blue.
    colours: [u32; 3],
    all: u32,
    source: Citation,
}

impl DataPins {
    fn of(panel: &Panel) -> Option<Self> {
        for connector in panel.connectors {
            let count = |signal| {
                connector.pins.iter().filter(|pin| pin.signal == Some(signal)).count() as u32
            };
            let colours = [Signal::Red, Signal::Green, Signal::Blue].map(count);
            let all = colours.iter().sum::<u32>() + count(Signal::Data);
            if all > 0 {
                return Some(Self { colours, all, source: connector.citation() });
            }
        }
        None
    }

    /// Whether `value` is just what these pins carry; `None` if pins do not tell.
    fn carry(&self, value: &LinkValue) -> Option<bool> {
        match *value {
            LinkValue::Width(lines) => Some(lines == self.all),
            _ if self.colours == [0; 3] => None,
            LinkValue::Format(BusFormat::Rgb(bits)) => Some(bits == self.colours),
            LinkValue::BitsPerColour(bits) => Some([bits; 3] == self.colours),
            _ => None,
        }
    }
}

/// A bus of another width than the panel's is no failure, since boards drop or repeat low bits.
pub(super) fn judge(panel: &Panel, setting: &LinkSetting) -> Entry {
    let LinkSetting { name, line, value } = setting;
    let pins = DataPins::of(panel);
    let entry = match pins.and_then(|pins| Some((pins.carry(value)?, pins))) {
        Some((true, pins)) => {
            let message = format!("{value}, as the panel's data pins are");
            Entry::new(Verdict::Pass, name, message).citing(pins.source)
        }
        Some((false, pins)) => {
            let message = format!("{value} on {} data pins: it depends on the wiring", pins.all);
            Entry::new(Verdict::Unknown, name, message).citing(pins.source)
        }
        None => Entry::new(Verdict::Unknown, name, format!("the file gives {value}: not judged")),
    };
    entry.at(Place { file_line: *line, ..Place::default() })
}
