//! `dpi_timings` and `hdmi_timings` in the config.txt of a Raspberry Pi.

use panelspec_core::{Hertz, Mode, Polarity};

use super::words::{self, Line};
use crate::input::InputError;
use crate::mode::file::{ModeFile, NamedMode, axis, both_fields};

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
fn keyword(line: &Line) -> Option<usize> {
    let index = usize::from(line.starts_with(&["vcgencmd"]));
    let name = line.words.get(index)?.text.split(':').next()?;
    matches!(name.to_ascii_lowercase().as_str(), "dpi_timings" | "hdmi_timings").then_some(index)
}

pub(super) fn is_timings(line: &Line) -> bool {
    keyword(line).is_some()
}

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let mut output_format = 0;
    for line in words::lines(text).filter(|line| line.starts_with(&["dpi_output_format"])) {
        [output_format] = line.counts(1, ["output format"])?;
    }
    let mut lines: Vec<_> =
        words::lines(text).filter_map(|line| Some((keyword(&line)?, line))).collect();
    // The firmware drives DPI from `hdmi_timings` only where there is no `dpi_timings`.
    let is_dpi = |(at, line): &(usize, Line)| line.words[*at].text.starts_with(['d', 'D']);
    let has_dpi = lines.iter().any(is_dpi);
    let modes = lines.drain(..).map(|entry| {
        let output_format = if is_dpi(&entry) || !has_dpi { output_format } else { 0 };
        mode(&entry.1, entry.0, output_format)
    });
    Ok(ModeFile::new("Raspberry Pi config.txt", modes.collect::<Result<_, _>>()?))
}

fn mode(line: &Line, at: usize, output_format: u32) -> Result<NamedMode, InputError> {
    let values = line.counts(at + 1, FIELDS)?;
    line.ends_at(at + 1 + FIELDS.len())?;
    let [width, _, h_front, h_sync, h_back, height, _, v_front, v_sync, v_back, rest @ ..] = values;
    let [offset_a, offset_b, repetition, _, _, clock, _] = rest;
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
    let name = format!("{}, line {}", line.words[at].text, line.number);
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
