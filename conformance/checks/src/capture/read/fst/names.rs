//! The scopes and signals of an FST file.

use std::io::{self, BufRead, Read, Seek};

use flate2::bufread::GzDecoder;

use super::blocks::{Block, BlockType, NamesPacking};
use super::bytes::{Packing, byte, invalid, number, stretch, varint};
use super::unreadable;
use crate::capture::read::Signals;
use crate::capture::read::chunks::text;
use crate::input::InputError;

/// The most bytes that the names and their attributes may take, packed or not.
const MOST_BYTES: u64 = 256 << 20;

/// The marks of the entries that are no signal. A signal is marked by its type.
const ATTRIBUTE: u8 = 252;
const ATTRIBUTE_END: u8 = 253;
const SCOPE: u8 = 254;
const SCOPE_END: u8 = 255;

const LAST_TYPE: u8 = 29;
/// A port of an extended VCD, which takes three characters a bit and two spaces.
const PORT: u8 = 18;
/// Events, parameters, real numbers and strings.
const TYPES_WITHOUT_LEVELS: [u8; 7] = [0, 2, 3, 4, 20, 21, 29];

enum NameEntry<'a> {
    Scope(&'a [u8]),
    ScopeEnd,
    /// An `alias` of 0 makes a new signal, and another names that one, counted from 1.
    Signal {
        name: &'a [u8],
        width: u32,
        alias: u32,
    },
    Attribute,
}

pub(super) fn read(
    input: &mut (impl BufRead + Seek),
    blocks: &[Block],
) -> Result<Signals, InputError> {
    let mut bytes = Vec::new();
    for block in blocks {
        if let BlockType::Names(packing) = block.kind {
            bytes = unpack(input, block, packing).map_err(unreadable)?;
        }
    }
    let mut rest = &bytes[..];
    let mut signals = Signals::default();
    let mut count = 0;
    while !rest.is_empty() {
        match entry(&mut rest).map_err(unreadable)? {
            NameEntry::Scope(name) => signals.enter(&text(name))?,
            NameEntry::ScopeEnd => signals.leave(),
            NameEntry::Signal { name, width, alias } => {
                count += u32::from(alias == 0);
                let number = if alias == 0 { count } else { alias };
                signals.declare(&text(name), width, number - 1)?;
            }
            NameEntry::Attribute => {}
        }
    }
    Ok(signals)
}

fn unpack(
    input: &mut (impl BufRead + Seek),
    block: &Block,
    packing: NamesPacking,
) -> io::Result<Vec<u8>> {
    let mut stored = stretch(input, block.place.clone())?;
    let size = number(&mut stored)?;
    let halfway = if packing == NamesPacking::Lz4Twice { varint(&mut stored)? } else { 0 };
    if size.max(halfway).max(stored.limit()) > MOST_BYTES {
        return Err(invalid("its names are past the limit of 256 MiB"));
    }
    let mut bytes = Vec::new();
    if packing == NamesPacking::Gzip {
        // Not every writer ends the stream with its checksum, so no more than the names is read.
        GzDecoder::new(stored).take(size).read_to_end(&mut bytes)?;
        let is_whole = bytes.len() as u64 == size;
        return if is_whole { Ok(bytes) } else { Err(io::ErrorKind::UnexpectedEof.into()) };
    }
    stored.read_to_end(&mut bytes)?;
    if packing == NamesPacking::Lz4Twice {
        bytes = Packing::Lz4.expand(&bytes, halfway)?;
    }
    Packing::Lz4.expand(&bytes, size)
}

fn entry<'a>(rest: &mut &'a [u8]) -> io::Result<NameEntry<'a>> {
    match byte(rest)? {
        SCOPE => {
            let _type = byte(rest)?;
            let name = until_zero(rest)?;
            let _component = until_zero(rest)?;
            Ok(NameEntry::Scope(name))
        }
        SCOPE_END => Ok(NameEntry::ScopeEnd),
        ATTRIBUTE => {
            // A place in the source has a number where the others have a name.
            if matches!([byte(rest)?, byte(rest)?], [0, 4 | 5]) {
                varint(rest)?;
            }
            until_zero(rest)?;
            varint(rest)?;
            Ok(NameEntry::Attribute)
        }
        ATTRIBUTE_END => Ok(NameEntry::Attribute),
        signal_type @ ..=LAST_TYPE => {
            let _direction = byte(rest)?;
            let name = until_zero(rest)?;
            let length = small_number(rest)?;
            let width = match signal_type {
                PORT => length.saturating_sub(2) / 3,
                _ if TYPES_WITHOUT_LEVELS.contains(&signal_type) => 0,
                _ => length,
            };
            Ok(NameEntry::Signal { name, width, alias: small_number(rest)? })
        }
        _ => Err(invalid("its names hold an entry of no known type")),
    }
}

fn until_zero<'a>(rest: &mut &'a [u8]) -> io::Result<&'a [u8]> {
    let end = memchr::memchr(0, rest).ok_or(io::ErrorKind::UnexpectedEof)?;
    let name = &rest[..end];
    *rest = &rest[end + 1..];
    Ok(name)
}

fn small_number(rest: &mut &[u8]) -> io::Result<u32> {
    u32::try_from(varint(rest)?).map_err(|_| invalid("a number is too long"))
}
