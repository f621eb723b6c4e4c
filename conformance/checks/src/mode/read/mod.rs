//! Reads the modes of a file, whatever its format.

mod decimal;
mod detect;
mod devicetree;
mod dpi;
mod edid;
mod fbmodes;
pub(super) mod initialiser;
mod listed;
mod modeline;
mod named;
mod preprocessed;
mod rust;
mod stray;
mod verilog;
mod words;
mod xrandr;

use panelspec_core::Panel;

use super::compatible::Parts;
use super::file::ModeFile;
pub use crate::c::ReadOptions;
use crate::input::{self, InputError};
use detect::TextFormat;

/// The size of the largest file that is read.
pub const MAX_BYTES: u64 = 4 << 20;

/// Reads the modes of a file, telling its format from its content. It follows no includes.
/// A bad mode among good ones is no error yet: see [`ModeFile::ensure_read`].
pub fn read(bytes: &[u8]) -> Result<ModeFile, InputError> {
    read_with(bytes, &ReadOptions::default())
}

/// [`read`], following the includes that can be found.
pub fn read_with(bytes: &[u8], options: &ReadOptions) -> Result<ModeFile, InputError> {
    usable(read_any(bytes, options, Parts::default())?)
}

/// [`read_with`], for a check against `panel`. If a device tree names its panel by a `compatible`,
/// the error or the report says whether that is `panel`, one of the `others`, or neither.
pub fn read_for(
    panel: &Panel,
    others: &[&Panel],
    bytes: &[u8],
    options: &ReadOptions,
) -> Result<ModeFile, InputError> {
    usable(read_any(bytes, options, Parts { checked: Some(panel), others })?)
}

fn usable(file: ModeFile) -> Result<ModeFile, InputError> {
    if let ([], [first, ..]) = (&file.modes[..], &file.unread[..]) {
        return Err(first.error.clone());
    }
    if file.count() == 0 {
        let error = InputError::new(format!("this looks like {}, but has no mode", file.format));
        return Err(stray::with_doubts(error, &file.account));
    }
    Ok(file)
}

fn read_any(bytes: &[u8], options: &ReadOptions, parts: Parts) -> Result<ModeFile, InputError> {
    input::check_size(bytes, MAX_BYTES)?;
    if bytes.starts_with(&devicetree::MAGIC) {
        return devicetree::read_binary(bytes, parts);
    }
    if edid::is_binary(bytes) {
        return edid::read_binary(bytes);
    }
    let text = input::text(bytes, MAX_BYTES)?;
    match detect::format(&text)? {
        TextFormat::C => {
            let mut file = initialiser::read(&text, options)?;
            named::c_source::add_modes(&text, options, &mut file)?;
            Ok(file)
        }
        TextFormat::CubeMx => named::cubemx::read(&text),
        TextFormat::Embassy => named::embassy::read(&text),
        TextFormat::EspHome => named::esphome::read(&text, options),
        TextFormat::LibraryC => named::c_source::read(&text, options),
        TextFormat::PlatformIo => named::platformio::read(&text, options),
        TextFormat::UBoot => named::u_boot::read(&text),
        TextFormat::DeviceTree => devicetree::read_source(&text, options, parts),
        TextFormat::Dpi => dpi::read(&text),
        TextFormat::Edid => edid::read_text(&text),
        TextFormat::FbModes => fbmodes::read(&text),
        TextFormat::Modeline => modeline::read(&text),
        TextFormat::Rust => rust::read(&text),
        TextFormat::Verilog => verilog::read(&text),
        TextFormat::Xrandr => xrandr::read(&text),
    }
}

/// Reads one X modeline, in which the word `Modeline` and the name are optional.
pub fn read_modeline(text: &str) -> Result<ModeFile, InputError> {
    usable(modeline::read(&input::text(text.as_bytes(), MAX_BYTES)?)?)
}

/// The modes that a driver's table has for `compatible`; `None` if the file is not C.
pub(super) fn of_driver_table(
    bytes: &[u8],
    options: &ReadOptions,
    compatible: &str,
) -> Result<Option<ModeFile>, InputError> {
    let Ok(text) = input::text(bytes, MAX_BYTES) else { return Ok(None) };
    if !matches!(detect::format(&text), Ok(TextFormat::C)) {
        return Ok(None);
    }
    Ok(Some(initialiser::read_match(&text, options, compatible)?.1))
}
