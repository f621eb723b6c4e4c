//! EDID: its detailed timings, in the base block and in CTA-861, VTB and DisplayID extensions.

mod decoded;
mod descriptor;
mod hex;

use crate::input::{InputError, Location};
use crate::mode::file::{ModeFile, NamedMode, Standing};
pub(super) use decoded::is_heading;
use descriptor::{DETAILED_LENGTH, DISPLAY_ID_LENGTH};

const HEADER: [u8; 8] = [0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x00];
const BLOCK_LENGTH: usize = 128;
const CHECKSUM: usize = 127;
const EXTENSION_COUNT: usize = 126;
const BASE_DESCRIPTORS: usize = 54;

const CTA: u8 = 0x02;
const VTB: u8 = 0x10;
const DISPLAY_ID: u8 = 0x70;
const TYPE_I: u8 = 0x03;
const TYPE_VII: u8 = 0x22;

/// Even if it is cut off inside its header.
pub(super) fn is_binary(bytes: &[u8]) -> bool {
    bytes.starts_with(&HEADER[..4])
}

pub(super) fn is_hex(text: &str) -> bool {
    !hex::dumps(text).is_empty()
}

pub(super) fn read_binary(bytes: &[u8]) -> Result<ModeFile, InputError> {
    let mut file = ModeFile::new("EDID", Vec::new());
    add(&mut file, bytes, "")?;
    finish(file)
}

pub(super) fn read_text(text: &str) -> Result<ModeFile, InputError> {
    let dumps = hex::dumps(text);
    if dumps.is_empty() {
        return finish(decoded::read(text));
    }
    let mut file = ModeFile::new("EDID in hex", Vec::new());
    for dump in &dumps {
        let prefix = match dumps.len() {
            1 => String::new(),
            _ => format!("EDID at line {}, ", dump.first_line),
        };
        add(&mut file, &dump.bytes, &prefix).map_err(|error| dump.blame(error))?;
    }
    finish(file)
}

fn finish(mut file: ModeFile) -> Result<ModeFile, InputError> {
    if file.modes.is_empty() && file.unread.is_empty() {
        let error = InputError::new("the EDID has no usable detailed timing");
        return Err(file.warnings.iter().take(3).fold(error, |error, warning| {
            error.adding(&format!("{}: {}", warning.subject, warning.message))
        }));
    }
    file.notes
        .push("only detailed timings are read, not those that an EDID names by a code".into());
    Ok(file)
}

fn add(file: &mut ModeFile, bytes: &[u8], prefix: &str) -> Result<(), InputError> {
    let (blocks, rest) = bytes.as_chunks::<BLOCK_LENGTH>();
    let (Some(base), []) = (blocks.first(), rest) else {
        let (block, length) = (blocks.len(), rest.len());
        let cause =
            format!("the EDID is cut off: block {block} has {length} of its {BLOCK_LENGTH} bytes");
        return Err(InputError::new(cause).at(Location::Byte(bytes.len() as u64)));
    };
    if !base.starts_with(&HEADER) {
        return Err(InputError::new("the header of the EDID is damaged").at(Location::Byte(0)));
    }
    let (announced, found) = (usize::from(base[EXTENSION_COUNT]), blocks.len() - 1);
    if found < announced {
        let message = format!("{announced} announced, but {found} here: timings may be missing");
        file.warn(&format!("{prefix}extension blocks"), message);
    }
    let mut number = 0;
    for (index, block) in blocks.iter().enumerate() {
        // Dumps often go on past the end, with padding or with the base block once more.
        if index > announced && ![CTA, VTB, DISPLAY_ID].contains(&block[0]) {
            continue;
        }
        let right = block[..CHECKSUM].iter().fold(0_u8, |sum, &byte| sum.wrapping_sub(byte));
        if right != block[CHECKSUM] {
            let message = format!("is {:#04x}, but should be {right:#04x}", block[CHECKSUM]);
            file.warn(&format!("{prefix}checksum of block {index}"), message);
        }
        for timing in timings(block, index == 0) {
            number += 1;
            let name = format!("{prefix}detailed timing {number}, block {index}");
            match timing.and_then(|mode| NamedMode::new(&name, mode)) {
                Ok(named) if number == 1 => {
                    file.modes.push(NamedMode { standing: Standing::Preferred, ..named });
                }
                Ok(named) => file.modes.push(named),
                Err(error) => file.warn(&name, format!("is left out: {}", error.cause())),
            }
        }
    }
    Ok(())
}

fn timings(block: &[u8; BLOCK_LENGTH], is_base: bool) -> Vec<descriptor::Decoded> {
    let body = &block[..CHECKSUM];
    let from = |start: usize| body.get(start..).unwrap_or_default();
    let detailed = |start| from(start).as_chunks::<DETAILED_LENGTH>().0.iter();
    let third = usize::from(block[2]);
    match block[0] {
        _ if is_base => detailed(BASE_DESCRIPTORS).filter_map(descriptor::detailed).collect(),
        CTA if third >= 4 => {
            let mut timings = cta_data_blocks(body.get(4..third).unwrap_or_default());
            timings.extend(detailed(third).filter_map(descriptor::detailed));
            timings
        }
        VTB => detailed(5).take(third).filter_map(descriptor::detailed).collect(),
        DISPLAY_ID => display_id_blocks(from(5).get(..third).unwrap_or(from(5))),
        _ => Vec::new(),
    }
}

/// The DisplayID timings that CTA-861 wraps in data blocks with an extended tag.
fn cta_data_blocks(mut bytes: &[u8]) -> Vec<descriptor::Decoded> {
    let mut timings = Vec::new();
    while let [header, rest @ ..] = bytes
        && let Some((payload, rest)) = rest.split_at_checked(usize::from(header & 0x1F))
    {
        if let (7, [TYPE_VII, _, timing @ ..]) = (header >> 5, payload) {
            timings.extend(timing.first_chunk().map(|timing| descriptor::display_id(timing, 1)));
        }
        bytes = rest;
    }
    timings
}

fn display_id_blocks(mut bytes: &[u8]) -> Vec<descriptor::Decoded> {
    let mut timings = Vec::new();
    while let [tag, revision, length, rest @ ..] = bytes
        && let Some((payload, rest)) = rest.split_at_checked(usize::from(*length))
    {
        let layout = match *tag {
            TYPE_I => Some((10, 0)),
            TYPE_VII => Some((1, usize::from(revision >> 4 & 7))),
            _ => None,
        };
        if let Some((kilohertz, extra)) = layout {
            let each = payload.chunks(DISPLAY_ID_LENGTH + extra).filter_map(<[u8]>::first_chunk);
            timings.extend(each.map(|timing| descriptor::display_id(timing, kilohertz)));
        }
        bytes = rest;
    }
    timings
}
