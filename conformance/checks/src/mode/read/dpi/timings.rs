//! `dpi_timings` and `hdmi_timings`, which the firmware reads.

use std::collections::BTreeMap;

use panelspec_core::{Hertz, Mode, Polarity};

use super::Source;
use super::sections::Setting;
use crate::input::InputError;
use crate::mode::file::{NamedMode, axis, both_fields};
use crate::mode::read::words::Line;
use crate::mode::unread::Size;

const FIELDS: [&str; 17] = [
    "h_active_pixels",
    "h_sync_polarity",
    "h_front_porch",
    "h_sync_pulse",
    "h_back_porch",
    "v_active_lines",
    "v_sync_polarity",
    "v_front_porch",
    "v_sync_pulse",
    "v_back_porch",
    "v_sync_offset_a",
    "v_sync_offset_b",
    "pixel_rep",
    "frame_rate",
    "interlaced",
    "pixel_freq",
    "aspect_ratio",
];

/// The bits of `dpi_output_format` that invert horizontal and vertical sync.
const INVERTING_BITS: [u32; 2] = [1 << 16, 1 << 17];

/// The index of the keyword, which may name a port (`hdmi_timings:1`) or follow `vcgencmd`.
pub(super) fn keyword(line: &Line) -> Option<usize> {
    let index = usize::from(line.starts_with(&["vcgencmd"]));
    let name = line.words.get(index)?.text.split(':').next()?;
    matches!(name.to_ascii_lowercase().as_str(), "dpi_timings" | "hdmi_timings").then_some(index)
}

/// The last line of each keyword, with the `dpi_output_format` that applies to it.
pub(super) fn sources<'a>(settings: &[&'a Setting<'a>]) -> Vec<Source<'a>> {
    let format = settings.iter().copied().rfind(|it| it.line.starts_with(&["dpi_output_format"]));
    let keyed = settings
        .iter()
        .filter_map(|&it| Some((it.line.words[keyword(&it.line)?].text.to_ascii_lowercase(), it)));
    let last: BTreeMap<_, _> = keyed.collect();
    // The firmware drives DPI from `hdmi_timings` only where there is no `dpi_timings`.
    let has_dpi = last.keys().any(|key| key.starts_with("dpi"));
    let source = |(key, setting): (String, _)| {
        std::iter::once(setting)
            .chain(format.filter(|_| key.starts_with("dpi") || !has_dpi))
            .collect()
    };
    last.into_iter().map(source).collect()
}

/// All but the aspect ratio, which is often left out and which no signal depends on. If another
/// value is left out, the clock lands on `interlaced` and is refused there.
fn values(line: &Line, at: usize) -> Result<[u32; 16], InputError> {
    let [needed @ .., aspect_ratio] = FIELDS;
    let values = line.counts(at + 1, needed)?;
    line.words.get(at + FIELDS.len()).map(|word| word.count(aspect_ratio)).transpose()?;
    line.ends_at(at + 1 + FIELDS.len()).map(|()| values)
}

pub(super) fn size(line: &Line, at: usize) -> Size {
    let width = line.counts(at + 1, ["width"]).ok().map(|[width]| width);
    // Only with every value there is the sixth surely the height.
    let is_whole = line.words.len() == at + 1 + FIELDS.len();
    [width, line.counts(at + 6, ["height"]).ok().filter(|_| is_whole).map(|[height]| height)]
}

pub(super) fn mode(name: &str, source: &Source, at: usize) -> Result<NamedMode, InputError> {
    let (line, format) = (&source[0].line, source.get(1));
    let [output_format] = format.map_or(Ok([0]), |it| it.line.counts(1, ["output format"]))?;
    let values = values(line, at)?;
    let [width, _, h_front, h_sync, h_back, height, _, v_front, v_sync, v_back, rest @ ..] = values;
    let [offset_a, offset_b, repetition, _, _, clock] = rest;
    let flag = |index: usize| match values[index] {
        value @ (0 | 1) => Ok(value == 1),
        _ => Err(line.words[at + 1 + index].error(format!("the {} must be 0 or 1", FIELDS[index]))),
    };
    let level = |inverted: bool, bit: u32| match inverted != (output_format & bit != 0) {
        true => Polarity::Negative,
        false => Polarity::Positive,
    };
    let (clock, across) = (Hertz::from_hz(clock), axis([width, h_front, h_sync, h_back]));
    let interlaced = flag(14)?;
    let mode = if interlaced {
        Mode::interlaced(clock, across, both_fields(axis([height / 2, v_front, v_sync, v_back])))
    } else {
        Mode::progressive(clock, across, axis([height, v_front, v_sync, v_back]))
    };
    let mode =
        mode.with_sync(level(flag(1)?, INVERTING_BITS[0]), level(flag(6)?, INVERTING_BITS[1]));
    let mut named = NamedMode::new(name, mode).map_err(|error| error.at_line(line.number))?;
    if INVERTING_BITS.iter().any(|bit| output_format & bit != 0) {
        named.notes.push("the sync polarities are as `dpi_output_format` inverts them".to_owned());
    }
    if interlaced {
        let message =
            "is undocumented; the porches are read as those of one field, plus half a line";
        named.warn("interlaced", message);
    }
    if offset_a != 0 || offset_b != 0 || repetition != 0 {
        named.warn("sync offsets and pixel_rep", "are undocumented unless 0, and are read as 0");
    }
    Ok(named)
}
