//! The settings of config.txt that concern a display's timing.

use crate::mode::read::words::Line;

pub(super) const OVERLAY: &str = "vc4-kms-dpi-generic";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    DpiTimings,
    HdmiTimings,
    OutputFormat,
    EnableDpi,
    DpiGroup,
    DpiMode,
    HdmiGroup,
    HdmiMode,
    Overlay,
    Parameter,
}

pub(super) const KEYS: [(&str, Key); 12] = [
    ("dpi_timings", Key::DpiTimings),
    ("hdmi_timings", Key::HdmiTimings),
    ("dpi_output_format", Key::OutputFormat),
    ("enable_dpi_lcd", Key::EnableDpi),
    ("dpi_group", Key::DpiGroup),
    ("dpi_mode", Key::DpiMode),
    ("hdmi_group", Key::HdmiGroup),
    ("hdmi_mode", Key::HdmiMode),
    ("dtoverlay", Key::Overlay),
    ("device_tree_overlay", Key::Overlay),
    ("dtparam", Key::Parameter),
    ("device_tree_param", Key::Parameter),
];

impl Key {
    pub(super) fn of(line: &Line) -> Option<Self> {
        let name = line.words.get(position(line))?.text.split(':').next()?;
        KEYS.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|&(_, key)| key)
    }

    pub(super) fn name(self) -> &'static str {
        KEYS.iter().find(|(_, key)| *key == self).map_or("", |(name, _)| name)
    }

    pub(super) fn is_timings(self) -> bool {
        matches!(self, Self::DpiTimings | Self::HdmiTimings)
    }
}

/// The index of the keyword, which may follow `vcgencmd`.
pub(super) fn position(line: &Line) -> usize {
    usize::from(line.starts_with(&["vcgencmd"]))
}

/// The HDMI port that the keyword names, as in `hdmi_timings:1`.
pub(super) fn port<'a>(line: &Line<'a>) -> &'a str {
    line.words[position(line)].text.split_once(':').map_or("0", |(_, port)| port)
}

/// The name of the overlay that the line loads.
pub(super) fn overlay<'a>(line: &Line<'a>) -> Option<&'a str> {
    let name = line.words.get(1)?.text.split([',', ':']).next();
    name.filter(|_| Key::of(line) == Some(Key::Overlay))
}
