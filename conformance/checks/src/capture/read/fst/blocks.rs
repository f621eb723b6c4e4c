//! The outer structure of an FST file: a row of blocks, each with its kind and its length.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;

use flate2::read::GzDecoder;

use super::bytes::{MOST_BYTES, byte, number, varint};
use super::{damaged, unreadable};
use crate::capture::read::spool;
use crate::input::InputError;

/// The first byte of a plain file.
pub(in crate::capture::read) const HEADER: u8 = 0;
/// The first byte of a file that is compressed as a whole.
pub(in crate::capture::read) const WRAPPER: u8 = 254;

const MOST_SIGNALS: u64 = 1 << 27;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum BlockType {
    /// Value changes, with an index of unsigned numbers.
    Changes,
    /// Value changes, with the later index of signed numbers.
    SignedChanges,
    Blackouts,
    /// The width of each signal.
    Geometry,
    Names,
    /// Names that are compressed twice over.
    TwicePackedNames,
    Other,
}

impl BlockType {
    fn from_mark(mark: u8) -> Self {
        match mark {
            1 | 5 => Self::Changes,
            8 => Self::SignedChanges,
            2 => Self::Blackouts,
            3 => Self::Geometry,
            4 | 6 => Self::Names,
            7 => Self::TwicePackedNames,
            _ => Self::Other,
        }
    }
}

pub(super) struct Block {
    pub kind: BlockType,
    /// What follows the kind and the length.
    pub place: Range<u64>,
}

/// Unpacks a wrapped file to disk; the library would do so in memory.
pub(in crate::capture::read) fn unwrap(mut input: impl Read) -> Result<File, InputError> {
    input.read_exact(&mut [0; 17]).map_err(unreadable)?;
    spool(GzDecoder::new(input))
}

pub(super) fn list(input: &mut (impl Read + Seek)) -> Result<Vec<Block>, InputError> {
    let size = input.seek(SeekFrom::End(0)).map_err(unreadable)?;
    let (mut start, mut blocks) = (0, Vec::new());
    while start < size {
        let mark = input.seek(SeekFrom::Start(start)).and_then(|_| byte(input));
        let (kind, length) =
            (BlockType::from_mark(mark.map_err(unreadable)?), number(input).unwrap_or(0));
        if length < 8 || length >= size - start {
            break;
        }
        if !sizes_fit(input, kind, length).map_err(unreadable)? {
            return Err(damaged(format!(
                "the block at byte {start} claims more than 1 GiB or 2^27 entries"
            )));
        }
        blocks.push(Block { kind, place: start + 9..start + 1 + length });
        start += 1 + length;
    }
    let has_names =
        |block: &Block| matches!(block.kind, BlockType::Names | BlockType::TwicePackedNames);
    if start < size || !blocks.iter().any(has_names) {
        return Err(InputError::new(
            "the FST file is cut off or was never closed, and the names of its signals come last, so none of it can be checked",
        ));
    }
    input.rewind().map_err(unreadable)?;
    Ok(blocks)
}

/// `fst-reader` allocates by whatever sizes it finds. `input` stands after the length of the block.
fn sizes_fit(input: &mut impl Read, kind: BlockType, length: u64) -> io::Result<bool> {
    Ok(match kind {
        BlockType::Blackouts => varint(input)? <= length,
        BlockType::Geometry => {
            length >= 24 && number(input)? <= MOST_BYTES && number(input)? <= MOST_SIGNALS
        }
        BlockType::Names => length >= 16 && number(input)? <= MOST_BYTES,
        BlockType::TwicePackedNames => {
            length >= 26 && number(input)? <= MOST_BYTES && varint(input)? <= MOST_BYTES
        }
        BlockType::Changes | BlockType::SignedChanges => length >= 64,
        BlockType::Other => true,
    })
}
