//! The outer structure of an FST file: a row of blocks, each with its kind and its length.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::ops::Range;

use flate2::read::GzDecoder;

use super::bytes::{byte, number};
use super::{damaged, unreadable};
use crate::capture::read::fst_marks::HEADER;
use crate::capture::read::spool;
use crate::input::{Account, InputError};

const MOST_BLOCKS: usize = 1 << 22;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum BlockType {
    Summary,
    /// Value changes, with an index of unsigned numbers.
    Changes,
    /// Value changes, with the later index of signed numbers.
    SignedChanges,
    Blackouts,
    /// The width of each signal.
    Geometry,
    Names(NamesPacking),
    /// One that its writer did not finish.
    Unfinished,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum NamesPacking {
    Gzip,
    Lz4,
    Lz4Twice,
}

impl BlockType {
    fn from_mark(mark: u8) -> Option<Self> {
        Some(match mark {
            HEADER => Self::Summary,
            1 | 5 => Self::Changes,
            8 => Self::SignedChanges,
            2 => Self::Blackouts,
            3 => Self::Geometry,
            4 => Self::Names(NamesPacking::Gzip),
            6 => Self::Names(NamesPacking::Lz4),
            7 => Self::Names(NamesPacking::Lz4Twice),
            255 => Self::Unfinished,
            _ => return None,
        })
    }

    fn may_repeat(self) -> bool {
        matches!(self, Self::Changes | Self::SignedChanges | Self::Unfinished)
    }
}

pub(super) struct Block {
    pub kind: BlockType,
    /// What follows the kind and the length.
    pub place: Range<u64>,
}

/// Unpacks a wrapped file to disk.
pub(in crate::capture::read) fn unwrap(mut input: impl Read) -> Result<File, InputError> {
    input.read_exact(&mut [0; 17]).map_err(unreadable)?;
    spool(GzDecoder::new(input))
}

pub(super) fn list(
    input: &mut (impl Read + Seek),
    account: &mut Account,
) -> Result<Vec<Block>, InputError> {
    let size = input.seek(SeekFrom::End(0)).map_err(unreadable)?;
    let mut blocks: Vec<Block> = Vec::new();
    let mut start = 0;
    while start < size {
        let mark = input.seek(SeekFrom::Start(start)).and_then(|_| byte(input));
        let mark = mark.map_err(unreadable)?;
        let length = number(input).unwrap_or(0);
        if length < 8 || length >= size - start {
            break;
        }
        // A block that is passed over might hold the one change that is wrong.
        let kind = BlockType::from_mark(mark)
            .filter(|&kind| kind.may_repeat() || blocks.iter().all(|block| block.kind != kind))
            .ok_or_else(|| damaged(format!("the block at byte {start} is of no expected type")))?;
        if kind == BlockType::Unfinished {
            account.unjudged("unfinished block", "the writer left it, and it cannot be read");
        }
        if blocks.len() == MOST_BLOCKS {
            return Err(InputError::new("the FST file is past the limit of 2^22 blocks"));
        }
        blocks.push(Block { kind, place: start + 9..start + 1 + length });
        start += 1 + length;
    }
    if start < size || !blocks.iter().any(|block| matches!(block.kind, BlockType::Names(_))) {
        return Err(InputError::new(
            "the FST file is cut off or was never closed, and the names of its signals come last, so none of it can be checked",
        ));
    }
    Ok(blocks)
}
