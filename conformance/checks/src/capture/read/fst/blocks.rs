//! The outer structure of an FST file. `fst-reader` allocates and seeks by whatever sizes it
//! finds, so they are checked first.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

use flate2::read::GzDecoder;

use super::damaged;
use crate::capture::read::spool;
use crate::input::InputError;

/// The first byte of a plain file.
pub(in crate::capture::read) const HEADER: u8 = 0;
/// The first byte of a file that is compressed as a whole.
pub(in crate::capture::read) const WRAPPER: u8 = 254;

/// The most bytes that a table of one block may take, unpacked.
const MOST_BYTES: u64 = 1 << 30;
/// The most signals or times in one block.
const MOST_ITEMS: u64 = 1 << 27;

/// Unpacks a wrapped file to disk; the library would do so in memory.
pub(in crate::capture::read) fn unwrap(mut input: impl Read) -> Result<File, InputError> {
    input.read_exact(&mut [0; 17]).map_err(damaged)?;
    spool(GzDecoder::new(input))
}

pub(super) fn check(input: &mut (impl Read + Seek)) -> Result<(), InputError> {
    let size = input.seek(SeekFrom::End(0)).map_err(damaged)?;
    let (mut start, mut has_names) = (0, false);
    while start < size {
        let mut kind = [0];
        input
            .seek(SeekFrom::Start(start))
            .and_then(|_| input.read_exact(&mut kind))
            .map_err(damaged)?;
        let length = number(input).unwrap_or(0);
        if length < 8 || length >= size - start {
            break;
        }
        let end = start + 1 + length;
        if !sizes_fit(input, kind[0], start, end).map_err(damaged)? {
            return Err(damaged(format!(
                "the block at byte {start} claims more than 1 GiB or 2^27 entries"
            )));
        }
        has_names |= matches!(kind[0], 4 | 6 | 7);
        start = end;
    }
    if start < size || !has_names {
        return Err(InputError::new(
            "the FST file is cut off or was never closed, and the names of its signals come last, so none of it can be checked",
        ));
    }
    input.rewind().map_err(damaged)
}

/// `input` stands after the length of the block.
fn sizes_fit(input: &mut (impl Read + Seek), kind: u8, start: u64, end: u64) -> io::Result<bool> {
    let length = end - start;
    Ok(match kind {
        // Blackouts, geometry, and the three kinds of hierarchy.
        2 => varint(input)? <= length,
        3 => length > 24 && number(input)? <= MOST_BYTES && number(input)? <= MOST_ITEMS,
        4 | 6 => length > 16 && number(input)? <= MOST_BYTES,
        7 => length > 26 && number(input)? <= MOST_BYTES && varint(input)? <= MOST_BYTES,
        // Value changes: first values at the front, the table of times and the index at the back.
        1 | 5 | 8 => {
            input.seek_relative(24)?;
            let (unpacked, packed, _) = (varint(input)?, varint(input)?, varint(input)?);
            if unpacked > MOST_BYTES || packed > length || length < 64 {
                return Ok(false);
            }
            input.seek_relative(packed as i64)?;
            let signals = varint(input)?;
            input.seek(SeekFrom::Start(end - 24))?;
            let (unpacked, packed, times) = (number(input)?, number(input)?, number(input)?);
            if unpacked > MOST_BYTES || packed > length - 32 || signals.max(times) > MOST_ITEMS {
                return Ok(false);
            }
            input.seek(SeekFrom::Start(end - 32 - packed))?;
            number(input)? <= length
        }
        _ => true,
    })
}

fn number(input: &mut impl Read) -> io::Result<u64> {
    let mut bytes = [0; 8];
    input.read_exact(&mut bytes)?;
    Ok(u64::from_be_bytes(bytes))
}

/// Seven bits a byte, lowest first. One that is too long is given as the largest number.
fn varint(input: &mut impl Read) -> io::Result<u64> {
    let mut value = 0;
    for shift in (0..63).step_by(7) {
        let mut byte = [0];
        input.read_exact(&mut byte)?;
        value |= u64::from(byte[0] & 0x7F) << shift;
        if byte[0] < 0x80 {
            return Ok(value);
        }
    }
    Ok(u64::MAX)
}
