//! `dpi_timings` and `hdmi_timings`, which the firmware reads.

use std::collections::BTreeMap;

use panelspec_core::tables::Signal;
use panelspec_core::{Hertz, Mode, Verdict};

use super::keys::{self, Key};
use super::output_format;
use super::sections::{Setting, Source};
use crate::input::InputError;
use crate::mode::file::{NamedMode, SignalTrouble, Size, axis, from_one_field};
use crate::mode::read::words::Line;
use crate::report::{Entry, Place};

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

/// What must be set for the firmware to send the timings on each output.
const FOR_DPI: [(Key, u32); 3] = [(Key::EnableDpi, 1), (Key::DpiGroup, 2), (Key::DpiMode, 87)];
const FOR_HDMI: [(Key, u32); 2] = [(Key::HdmiGroup, 2), (Key::HdmiMode, 87)];

/// The overlays that take the display away from the firmware.
const FULL_KMS: [&str; 3] = ["vc4-kms-v3d", "vc4-kms-v3d-pi4", "vc4-kms-v3d-pi5"];

/// The last timings of each output, with the settings that apply to them. `has_overlay` says
/// that the KMS overlay has the DPI port, so that timings for that port are left over.
pub(super) fn sources<'a>(settings: &[&'a Setting<'a>], has_overlay: bool) -> Vec<Source<'a>> {
    let last = |key, port| {
        settings.iter().copied().rfind(|it| it.key == Some(key) && keys::port(&it.line) == port)
    };
    let mut timings = BTreeMap::new();
    for &setting in settings.iter().filter(|it| it.key.is_some_and(Key::is_timings)) {
        timings.insert((setting.key == Some(Key::DpiTimings), keys::port(&setting.line)), setting);
    }
    let of_dpi = [Key::EnableDpi, Key::DpiGroup, Key::DpiMode, Key::OutputFormat];
    let of_dpi = of_dpi.map(|key| last(key, "0"));
    let is_dpi_off = of_dpi[0].is_some_and(|enable| enable.number() == Ok(0));
    // The firmware drives DPI from `hdmi_timings` only where there is no `dpi_timings`.
    let lends_timings = !timings.keys().any(|&(is_dpi, _)| is_dpi)
        && of_dpi.iter().any(Option::is_some)
        && !(is_dpi_off && last(Key::HdmiMode, "0").is_some());
    let is_kms = |it: &&Setting| keys::overlay(&it.line).is_some_and(|it| FULL_KMS.contains(&it));
    let kms = settings.iter().copied().find(is_kms);
    let mut sources = Vec::new();
    for ((is_dpi, port), setting) in timings {
        let mut source = vec![setting];
        if is_dpi || lends_timings && port == "0" {
            if has_overlay && (kms.is_some() || is_dpi_off) {
                continue;
            }
            source.extend(of_dpi.into_iter().flatten().chain(kms));
        } else if matches!(port, "0" | "1") {
            source.extend(FOR_HDMI.iter().filter_map(|&(key, _)| last(key, port)));
        }
        sources.push(source);
    }
    sources
}

/// A file with none of the settings that select the timings is taken for an excerpt.
fn judge_selection(source: &Source, named: &mut NamedMode) -> Result<(), InputError> {
    let find = |key| source.iter().find(|setting| setting.key == Some(key));
    for needed in [&FOR_DPI[..], &FOR_HDMI] {
        if !needed.iter().any(|&(key, _)| find(key).is_some()) {
            continue;
        }
        for &(key, right) in needed {
            let name = key.name();
            let Some(setting) = find(key) else {
                let reason = format!("is not set, and the timings are sent only if it is {right}");
                named.account.doubt(name, reason);
                continue;
            };
            let value = setting.number()?;
            if value != right {
                let message =
                    format!("with `{name}={value}` the firmware does not send these timings");
                let place = Place { file_line: Some(setting.line.number), ..Place::default() };
                let entry = Entry::new(Verdict::Fail, name, message).at(place);
                named.obstacles.push(entry.advising(format!("set `{name}={right}`")));
            }
        }
    }
    if let Some(overlay) = find(Key::Overlay) {
        let reason = "the KMS driver takes the display over, and does not use these timings";
        named.account.doubt(FULL_KMS[0], reason).at_line(overlay.line.number);
    }
    Ok(())
}

/// All but the aspect ratio, which is often left out and which no signal depends on. If another
/// value is left out, the clock lands on `interlaced` and is refused there.
fn values(line: &Line, at: usize) -> Result<[u32; 16], InputError> {
    let [needed @ .., aspect_ratio] = FIELDS;
    let values = line.counts(at + 1, needed)?;
    line.words.get(at + FIELDS.len()).map(|word| word.count(aspect_ratio)).transpose()?;
    line.ends_at(at + 1 + FIELDS.len()).map(|()| values)
}

pub(super) fn size(line: &Line) -> Size {
    let at = keys::position(line);
    let width = line.counts(at + 1, ["width"]).ok().map(|[width]| width);
    // Only with every value there is the sixth surely the height.
    let is_whole = line.words.len() == at + 1 + FIELDS.len();
    [width, line.counts(at + 6, ["height"]).ok().filter(|_| is_whole).map(|[height]| height)]
}

pub(super) fn mode(name: &str, source: &Source) -> Result<NamedMode, InputError> {
    let line = &source[0].line;
    let at = keys::position(line);
    let values = values(line, at)?;
    let [width, _, h_front, h_sync, h_back, height, _, v_front, v_sync, v_back, rest @ ..] = values;
    let [offset_a, offset_b, repetition, _, interlaced, clock] = rest;
    for index in [14, 1, 6] {
        if values[index] > 1 {
            let cause = format!("the {} must be 0 or 1", FIELDS[index]);
            return Err(line.words[at + 1 + index].error(cause));
        }
    }
    let clock = Hertz::from_hz(clock);
    let across = axis([width, h_front, h_sync, h_back]);
    let mode = match interlaced {
        0 => Ok(Mode::progressive(clock, across, axis([height, v_front, v_sync, v_back]))),
        _ => from_one_field(clock, across, axis([height / 2, v_front, v_sync, v_back])),
    };
    let named = mode.and_then(|mode| NamedMode::new(name, mode));
    let mut named = named.map_err(|error| error.at_line(line.number))?;
    named.signal_troubles.push(SignalTrouble {
        signals: &[Signal::Hsync, Signal::Vsync],
        verdict: Verdict::Unknown,
        subject: "sync polarity".to_owned(),
        message: "the manual says that 1 inverts a sync pulse, but not from which level",
    });
    named.account.pass_over("frame_rate", "the rate that is judged follows from the clock");
    if interlaced != 0 {
        let message =
            "is undocumented; the porches are read as those of one field, plus half a line";
        named.account.doubt("interlaced", message);
    }
    if offset_a != 0 || offset_b != 0 || repetition != 0 {
        let message = "are undocumented unless 0, and are read as 0";
        named.account.doubt("sync offsets and pixel_rep", message);
    }
    if let Some(setting) = source.iter().find(|it| it.key == Some(Key::OutputFormat)) {
        output_format::apply(setting, &mut named)?;
    }
    judge_selection(source, &mut named)?;
    Ok(named)
}
