//! What a file says of the link to the panel: how the pixels travel, and the waits around them.

use std::fmt;

use panelspec_core::Named;
use panelspec_core::tables::{LinkKind, LvdsMapping, Measure};

use crate::input::quoted;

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
    Kind(LinkKind),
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
    Lvds(LvdsMapping),
    /// Any other, as the file names it.
    Other(String),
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

/// The formats of Linux's media-bus-format.h that are told apart here, with their codes.
const MEDIA_BUS_FORMATS: [(&str, u32, BusFormat); 10] = [
    ("MEDIA_BUS_FMT_RGB565_1X16", 0x1017, BusFormat::Rgb([5, 6, 5])),
    ("MEDIA_BUS_FMT_RGB565_1X24_CPADHI", 0x1022, BusFormat::Rgb([5, 6, 5])),
    ("MEDIA_BUS_FMT_RGB666_1X18", 0x1009, BusFormat::Rgb([6; 3])),
    ("MEDIA_BUS_FMT_RGB666_1X24_CPADHI", 0x1015, BusFormat::Rgb([6; 3])),
    ("MEDIA_BUS_FMT_RGB888_1X24", 0x100A, BusFormat::Rgb([8; 3])),
    ("MEDIA_BUS_FMT_RGB666_1X7X3_SPWG", 0x1010, BusFormat::Lvds(LvdsMapping::Jeida18)),
    ("MEDIA_BUS_FMT_RGB888_1X7X4_SPWG", 0x1011, BusFormat::Lvds(LvdsMapping::Vesa24)),
    ("MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA", 0x1012, BusFormat::Lvds(LvdsMapping::Jeida24)),
    ("MEDIA_BUS_FMT_RGB101010_1X7X5_SPWG", 0x1025, BusFormat::Lvds(LvdsMapping::Vesa30)),
    ("MEDIA_BUS_FMT_RGB101010_1X7X5_JEIDA", 0x1026, BusFormat::Lvds(LvdsMapping::Jeida30)),
];

impl BusFormat {
    /// From a name of media-bus-format.h, a `data-mapping` or a parameter of an overlay.
    pub(super) fn from_name(name: &str) -> Self {
        if let Some(mapping) = LvdsMapping::from_name(name) {
            return Self::Lvds(mapping);
        }
        match name {
            "rgb565" | "rgb565-padhi" | "MIPI_DSI_FMT_RGB565" => Self::Rgb([5, 6, 5]),
            "rgb666" | "rgb666-padhi" => Self::Rgb([6; 3]),
            "MIPI_DSI_FMT_RGB666_PACKED" => Self::Rgb([6; 3]),
            "rgb888" | "rgb24" | "MIPI_DSI_FMT_RGB888" => Self::Rgb([8; 3]),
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

/// The connector types of Linux's drm_mode.h that a panel can have, with their codes.
const CONNECTOR_TYPES: [(&str, u32, LinkKind); 4] = [
    ("DRM_MODE_CONNECTOR_LVDS", 7, LinkKind::Lvds),
    ("DRM_MODE_CONNECTOR_eDP", 14, LinkKind::Edp),
    ("DRM_MODE_CONNECTOR_DSI", 16, LinkKind::Dsi),
    ("DRM_MODE_CONNECTOR_DPI", 17, LinkKind::Rgb),
];

impl LinkValue {
    /// The connector type of drm_mode.h that has this name or this code.
    pub(super) fn from_connector_type(name: &str, code: Option<u32>) -> Option<Self> {
        let mut types = CONNECTOR_TYPES.into_iter();
        let (.., kind) = types.find(|&(own, own_code, _)| own == name || Some(own_code) == code)?;
        Some(Self::Kind(kind))
    }

    /// Whether only a link of this kind, or one like it, has such a setting.
    pub(super) fn implies(&self, kind: LinkKind) -> bool {
        match self {
            Self::Kind(stated) => *stated == kind,
            Self::Format(BusFormat::Lvds(_)) => kind == LinkKind::Lvds,
            Self::Lanes(_) => kind != LinkKind::Rgb,
            _ => false,
        }
    }

    /// The data lanes of a port, if it tells.
    pub(super) fn lanes(&self) -> Option<u32> {
        match *self {
            Self::Lanes(lanes) => Some(lanes),
            Self::Format(BusFormat::Lvds(mapping)) => Some(mapping.lanes().into()),
            _ => None,
        }
    }

    /// The bits of a colour, if it tells and all colours have as many.
    pub(super) fn bits(&self) -> Option<u32> {
        match *self {
            Self::BitsPerColour(bits) => Some(bits),
            Self::Width(lines) => lines.is_multiple_of(3).then_some(lines / 3),
            Self::Format(BusFormat::Lvds(mapping)) => Some(mapping.bits().into()),
            Self::Format(BusFormat::Rgb(bits)) => (bits == [bits[0]; 3]).then_some(bits[0]),
            _ => None,
        }
    }
}

impl Stage {
    pub(super) const ALL: [Self; 4] = [Self::Prepare, Self::Enable, Self::Disable, Self::Unprepare];

    pub(super) fn measure(self) -> Measure {
        match self {
            Self::Prepare => Measure::PowerToData,
            Self::Enable => Measure::DataToBacklight,
            Self::Disable => Measure::BacklightOffToDataOff,
            Self::Unprepare => Measure::PowerOffTime,
        }
    }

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
            Self::Format(BusFormat::Lvds(mapping)) => write!(f, "LVDS as {mapping}"),
            Self::Kind(kind) => write!(f, "a connector for {}", kind.title()),
            Self::Format(BusFormat::Other(name)) => f.write_str(name),
            Self::Width(lines) => write!(f, "{lines} data lines"),
            Self::Lanes(1) => f.write_str("1 data lane"),
            Self::Lanes(pairs) => write!(f, "{pairs} data lanes"),
            Self::BitsPerColour(bits) => write!(f, "{bits} bits to a colour"),
            Self::Delay { stage, milliseconds } => {
                write!(f, "a wait of {milliseconds} ms to {}", stage.name())
            }
        }
    }
}
