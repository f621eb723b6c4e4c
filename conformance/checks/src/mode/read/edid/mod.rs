//! EDID: its detailed timings, from its bytes, from hex, or from what edid-decode prints.

mod decoded;
mod hex;

use std::collections::HashSet;

use panelspec_core::edid::{self, BLOCK_LENGTH, Block, HEADER};

use super::{stray, words};
use crate::input::{Account, Fate, InputError, InputPart, Location};
use crate::mode::file::{ModeFile, NamedMode, Standing};
pub(super) use decoded::is_heading;
pub(super) use hex::is_binary;

struct NamedBlock<'a> {
    /// Which of several EDIDs it belongs to.
    prefix: &'a str,
    block: Block<'a>,
}

impl InputPart for NamedBlock<'_> {
    fn name(&self) -> String {
        format!("{}block {}", self.prefix, self.block.index)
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
    let mut seen = HashSet::new();
    let (distinct, repeats): (Vec<_>, Vec<_>) = dumps.iter().partition(|it| seen.insert(&it.bytes));
    for dump in repeats {
        file.account.pass_over("EDID", "it repeats an earlier one").at_line(dump.first_line);
    }
    for dump in &distinct {
        let prefix = match distinct.len() {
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

/// The blocks of one EDID, if `bytes` are several copies of them.
fn first_copy(bytes: &[u8]) -> &[u8] {
    let mut starts = (BLOCK_LENGTH..bytes.len()).step_by(BLOCK_LENGTH);
    let Some(length) = starts.find(|&start| bytes[start..].starts_with(&HEADER)) else {
        return bytes;
    };
    let first = &bytes[..length];
    if bytes.chunks(length).all(|copy| copy == first) { first } else { bytes }
}

fn add(file: &mut ModeFile, bytes: &[u8], prefix: &str) -> Result<(), InputError> {
    let once = first_copy(bytes);
    if once.len() < bytes.len() {
        file.account.pass_over(format!("{prefix}further blocks"), "they repeat the EDID");
    }
    let bytes = once;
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
    let announced = Block { index: 0, bytes: base }.extensions();
    let found = blocks.len() - 1;
    let mut account = Account::default();
    if found < announced {
        let message = format!("{announced} announced, but {found} here: timings may be missing");
        account.doubt(format!("{prefix}extension blocks"), message);
    }
    let mut number = 0;
    let blocks = edid::blocks(bytes).map(|block| NamedBlock { prefix, block });
    account.each(blocks, |&NamedBlock { block, .. }, account| {
        let index = block.index;
        let has_timings = block.has_timings();
        if !has_timings && block.bytes.starts_with(&HEADER) && block.bytes != base {
            return Ok(Fate::Unjudged("another EDID starts here, and is not read".to_owned()));
        }
        // Dumps often go on past the end, with padding or with the base block once more.
        if !has_timings && index > announced {
            return Ok(Fate::PassedOver("it is past the end of the EDID".to_owned()));
        }
        let right = block.right_checksum();
        if right != block.checksum() {
            let message = format!("is {:#04x}, but should be {right:#04x}", block.checksum());
            account.doubt(format!("{prefix}checksum of block {index}"), message);
        }
        let mut timings = Vec::new();
        block.timings(&mut |timing| timings.push(timing));
        for timing in timings {
            number += 1;
            let name = format!("{prefix}detailed timing {number}, block {index}");
            let timing = timing.map_err(|flaw| InputError::new(flaw.to_string()));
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
