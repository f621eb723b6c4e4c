//! Tells the format of a text from its content.

use super::named::{c_source, cubemx, embassy, esphome, platformio, u_boot};
use super::{dpi, edid, modeline, words};
use crate::c;
use crate::input::InputError;

pub(super) enum TextFormat {
    C,
    CubeMx,
    DeviceTree,
    Dpi,
    Edid,
    Embassy,
    EspHome,
    FbModes,
    /// C with none of the structures of DRM, but with those of some library.
    LibraryC,
    Modeline,
    PlatformIo,
    Rust,
    UBoot,
    Verilog,
    Xrandr,
}

const C_SIGNS: [&str; 7] = [
    ".hdisplay",
    ".hsync_start",
    ".hactive",
    ".pixelclock",
    "drm_display_mode",
    "display_timing ",
    "DRM_MODE(",
];

const DEVICE_TREE_SIGNS: [&str; 9] = [
    "/dts-v1/",
    "/plugin/",
    "/include/",
    ".dtsi\"",
    ".dtsi>",
    "display-timings",
    "panel-timing",
    "-porch",
    "compatible =",
];

pub(super) fn format(text: &str) -> Result<TextFormat, InputError> {
    let code = c::without_comments(text, is_hash_comment);
    let has = |signs: &[&str]| signs.iter().any(|sign| code.contains(sign));
    let any_line = |test: fn(&words::Line) -> bool| words::lines(&code).any(|line| test(&line));
    // Formats that others quote, or whose signs can stand in a path or a log, come later.
    Ok(if cubemx::is_project(text) {
        TextFormat::CubeMx
    } else if u_boot::is_configuration(text) {
        TextFormat::UBoot
    } else if platformio::is_board(text) {
        TextFormat::PlatformIo
    } else if esphome::is_configuration(text) {
        TextFormat::EspHome
    } else if any_line(|line| line.starts_with(&["h:", "width"])) {
        TextFormat::Xrandr
    } else if has(&["edid-decode (hex)", "Block 0, Base EDID"]) || any_line(edid::is_heading) {
        TextFormat::Edid
    } else if any_line(dpi::is_timings) {
        TextFormat::Dpi
    } else if has(&["Mode::progressive", "Mode::interlaced"]) {
        TextFormat::Rust
    } else if has(&[embassy::TYPE]) {
        TextFormat::Embassy
    } else if any_line(declares_parameter) && has(&["H_ACTIVE"]) {
        TextFormat::Verilog
    } else if has(&C_SIGNS) && !has(&["/dts-v1/"]) {
        TextFormat::C
    } else if c_source::is_used(text) {
        TextFormat::LibraryC
    } else if any_line(modeline::is_keyed) {
        TextFormat::Modeline
    } else if has(&DEVICE_TREE_SIGNS) || any_line(opens_node) {
        TextFormat::DeviceTree
    } else if any_line(|line| line.starts_with(&["mode"]) || line.starts_with(&["geometry"])) {
        TextFormat::FbModes
    } else if edid::is_hex(text) {
        TextFormat::Edid
    } else if words::lines(&code).next().is_some_and(|line| modeline::is_bare(&line)) {
        TextFormat::Modeline
    } else {
        return Err(unrecognised(text, &code));
    })
}

fn declares_parameter(line: &words::Line) -> bool {
    line.words.iter().any(|word| !word.is_quoted && matches!(word.text, "parameter" | "localparam"))
}

fn opens_node(line: &words::Line) -> bool {
    matches!(&line.words[..], [name, brace, ..]
        if (name.text == "/" || name.text.starts_with('&')) && brace.text.starts_with('{'))
}

fn unrecognised(text: &str, code: &str) -> InputError {
    if code.trim().is_empty() {
        return InputError::new("there is nothing here but comments");
    }
    if text.contains(" connected") {
        return InputError::new("this output of xrandr has no timings: run `xrandr --verbose`");
    }
    let line = code.lines().position(|line| !line.trim().is_empty()).unwrap_or(0) + 1;
    InputError::new(
        "no video mode found: expected a modeline, `xrandr --verbose`, a device tree, an EDID, \
         fb.modes, `dpi_timings`, a mode of Linux, ESP-IDF, STM32 or NXP in C, or the settings of \
         CubeMX, embassy, ESPHome, PlatformIO or U-Boot",
    )
    .at_line(line)
}

/// A comment of config.txt or xorg.conf, or a directive that tells nothing of the format.
fn is_hash_comment(hash: c::Hash) -> bool {
    hash.starts_line && !hash.after.starts_with("include")
}
