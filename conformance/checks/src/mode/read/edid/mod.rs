//! EDID: its detailed timings, in the base block and in CTA-861, VTB and DisplayID extensions.

mod decoded;
mod descriptor;
mod hex;
mod layout;

use super::{stray, words};
use crate::input::{Account, Fate, InputError, InputPart, Location};
use crate::mode::file::{ModeFile, NamedMode, Standing};
pub(super) use decoded::is_heading;
use descriptor::{DETAILED_LENGTH, DISPLAY_ID_LENGTH, Decoded};
pub(super) use layout::is_binary;
use layout::{BLOCK_LENGTH, HEADER};

const CHECKSUM: usize = 127;
const EXTENSION_COUNT: usize = 126;
const BASE_DESCRIPTORS: usize = 54;

const CTA: u8 = 0x02;
const VTB: u8 = 0x10;
const DISPLAY_ID: u8 = 0x70;
const TYPE_I: u8 = 0x03;
const TYPE_VII: u8 = 0x22;
/// Types II and VI, which are detailed timings too.
const UNREAD_TYPES: [u8; 2] = [0x04, 0x13];

struct Block<'a> {
    /// Which of several EDIDs it belongs to.
    prefix: &'a str,
    index: usize,
    bytes: &'a [u8; BLOCK_LENGTH],
}

impl InputPart for Block<'_> {
    fn name(&self) -> String {
        format!("{}block {}", self.prefix, self.index)
    }

    fn line(&self) -> Option<usize> {
        None
    }
}

pub(super) fn is_hex(text: &str) -> bool {
    !hex::dumps(text).is_empty()
}

pub(super) fn read_binary(bytes: &[u8]) -> Result<ModeFile, InputError> {
    let mut file = ModeFile::new("EDID");
    add(&mut file, bytes, "")?;
    finish(file)
}

pub(super) fn read_text(text: &str) -> Result<ModeFile, InputError> {
    let dumps = hex::dumps(text);
    if dumps.is_empty() {
        return finish(decoded::read(text)?);
    }
    let mut file = ModeFile::new("EDID in hex");
    for dump in &dumps {
        let prefix = match dumps.len() {
            1 => String::new(),
            _ => format!("EDID at line {}, ", dump.first_line),
        };
        add(&mut file, &dump.bytes, &prefix).map_err(|error| dump.blame(error))?;
    }
    // What edid-decode prints below the hex only repeats it.
    let is_decoded = text.contains("Block 0");
    let outside = words::lines(text).filter(|line| !hex::is_within(&dumps, line.number));
    file.account.each(outside, |line, _| {
        Ok::<_, InputError>(if hex::is_full_row(line) && !is_decoded {
            Fate::Unjudged("this hex follows no header of an EDID".to_owned())
        } else if is_decoded {
            Fate::PassedOver("the hex is read in its place".to_owned())
        } else {
            stray::fate(line)
        })
    })?;
    finish(file)
}

fn finish(mut file: ModeFile) -> Result<ModeFile, InputError> {
    if file.count() == 0 {
        let error = InputError::new("the EDID has no usable detailed timing");
        return Err(stray::with_doubts(error, &file.account));
    }
    let reason = "only detailed timings are read, not those that an EDID names by a code";
    file.account.pass_over("rest of the EDID", reason);
    Ok(file)
}

fn add(file: &mut ModeFile, bytes: &[u8], prefix: &str) -> Result<(), InputError> {
    let (blocks, rest) = bytes.as_chunks::<BLOCK_LENGTH>();
    let (Some(base), []) = (blocks.first(), rest) else {
        let block = blocks.len();
        let length = rest.len();
        let cause =
            format!("the EDID is cut off: block {block} has {length} of its {BLOCK_LENGTH} bytes");
        return Err(InputError::new(cause).at(Location::Byte(bytes.len() as u64)));
    };
    if !base.starts_with(&HEADER) {
        return Err(InputError::new("the header of the EDID is damaged").at(Location::Byte(0)));
    }
    let announced = usize::from(base[EXTENSION_COUNT]);
    let found = blocks.len() - 1;
    let mut account = Account::default();
    if found < announced {
        let message = format!("{announced} announced, but {found} here: timings may be missing");
        account.doubt(format!("{prefix}extension blocks"), message);
    }
    let mut number = 0;
    let blocks = blocks.iter().enumerate().map(|(index, bytes)| Block { prefix, index, bytes });
    account.each(blocks, |&Block { index, bytes: block, .. }, account| {
        let has_timings = index == 0 || [CTA, VTB, DISPLAY_ID].contains(&block[0]);
        if !has_timings && block.starts_with(&HEADER) && block != base {
            return Ok(Fate::Unjudged("another EDID starts here, and is not read".to_owned()));
        }
        // Dumps often go on past the end, with padding or with the base block once more.
        if !has_timings && index > announced {
            return Ok(Fate::PassedOver("it is past the end of the EDID".to_owned()));
        }
        let right = block[..CHECKSUM].iter().fold(0_u8, |sum, &byte| sum.wrapping_sub(byte));
        if right != block[CHECKSUM] {
            let message = format!("is {:#04x}, but should be {right:#04x}", block[CHECKSUM]);
            account.doubt(format!("{prefix}checksum of block {index}"), message);
        }
        for timing in timings(block, index == 0) {
            number += 1;
            let name = format!("{prefix}detailed timing {number}, block {index}");
            match timing.and_then(|mode| NamedMode::new(&name, mode)) {
                Ok(named) if number == 1 => {
                    file.push(NamedMode { standing: Standing::Preferred, ..named })?;
                }
                Ok(named) => file.push(named)?,
                Err(error) => {
                    account.doubt(name, format!("is left out: {}", error.cause()));
                }
            }
        }
        Ok::<_, InputError>(match has_timings {
            true => Fate::Read,
            false => Fate::PassedOver("its type has no timings that are read".to_owned()),
        })
    })?;
    file.account.merge(&account);
    Ok(())
}

fn timings(block: &[u8; BLOCK_LENGTH], is_base: bool) -> Vec<Decoded> {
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
fn cta_data_blocks(mut bytes: &[u8]) -> Vec<Decoded> {
    let mut timings = Vec::new();
    while let [header, rest @ ..] = bytes
        && let Some((payload, rest)) = rest.split_at_checked(usize::from(header & 0x1F))
    {
        if let (7, [TYPE_VII, _, timing @ ..]) = (header >> 5, payload) {
            timings.push(display_id(timing, 1));
        }
        bytes = rest;
    }
    if bytes.first().is_some_and(|header| header >> 5 == 7) && bytes.get(1) == Some(&TYPE_VII) {
        timings.push(cut_off());
    }
    timings
}

fn cut_off() -> Decoded {
    Err(InputError::new("its data block is cut off"))
}

fn display_id_blocks(mut bytes: &[u8]) -> Vec<Decoded> {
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
            let each = payload.chunks(DISPLAY_ID_LENGTH + extra);
            timings.extend(each.map(|timing| display_id(timing, kilohertz)));
        } else if UNREAD_TYPES.contains(tag) {
            timings.push(Err(InputError::new("DisplayID types II and VI are not read")));
        }
        bytes = rest;
    }
    if matches!(bytes.first(), Some(&(TYPE_I | TYPE_VII))) {
        timings.push(cut_off());
    }
    timings
}

fn display_id(bytes: &[u8], kilohertz: u32) -> Decoded {
    bytes.first_chunk().map_or_else(cut_off, |timing| descriptor::display_id(timing, kilohertz))
}
