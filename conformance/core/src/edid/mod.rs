//! The blocks of an EDID, and the detailed timings in the base block and in CTA-861, VTB and
//! DisplayID extensions. Lint reads a datasheet's EDID with it, and `check mode` a user's.

mod descriptor;

use core::fmt;

use crate::Mode;
use descriptor::{DETAILED_LENGTH, DISPLAY_ID_LENGTH};

/// What the base block starts with.
pub const HEADER: [u8; 8] = [0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x00];
/// The bytes of a block.
pub const BLOCK_LENGTH: usize = 128;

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

/// Why a detailed timing makes no mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// Its front porch and sync are longer than its blanking.
    SyncAfterBlanking,
    /// It has too few bytes.
    CutOff,
    /// It is of a type that is not read.
    UnreadType,
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::SyncAfterBlanking => "its sync pulse ends after its blanking",
            Self::CutOff => "its data block is cut off",
            Self::UnreadType => "DisplayID types II and VI are not read",
        })
    }
}

/// A detailed timing.
pub type Decoded = Result<Mode, Flaw>;

/// One block of an EDID.
#[derive(Clone, Copy, Debug)]
pub struct Block<'a> {
    /// Its place, from 0 for the base block.
    pub index: usize,
    /// Its bytes.
    pub bytes: &'a [u8; BLOCK_LENGTH],
}

/// The whole blocks of `bytes`.
pub fn blocks(bytes: &[u8]) -> impl Iterator<Item = Block<'_>> {
    bytes.as_chunks().0.iter().enumerate().map(|(index, bytes)| Block { index, bytes })
}

impl Block<'_> {
    /// The checksum that it has.
    pub fn checksum(self) -> u8 {
        self.bytes[CHECKSUM]
    }

    /// The checksum that its other bytes call for.
    pub fn right_checksum(self) -> u8 {
        self.bytes[..CHECKSUM].iter().fold(0, |sum, &byte| sum.wrapping_sub(byte))
    }

    /// How many extensions a base block announces.
    pub fn extensions(self) -> usize {
        self.bytes[EXTENSION_COUNT].into()
    }

    /// Whether it is of a type whose timings are read.
    pub fn has_timings(self) -> bool {
        self.index == 0 || [CTA, VTB, DISPLAY_ID].contains(&self.bytes[0])
    }

    /// Hands over its detailed timings, in order.
    pub fn timings(self, each: &mut dyn FnMut(Decoded)) {
        let body = &self.bytes[..CHECKSUM];
        let from = |start: usize| body.get(start..).unwrap_or_default();
        let detailed = |start| from(start).as_chunks::<DETAILED_LENGTH>().0.iter();
        let third = usize::from(body[2]);
        match body[0] {
            _ if self.index == 0 => {
                detailed(BASE_DESCRIPTORS).filter_map(descriptor::detailed).for_each(each);
            }
            CTA if third >= 4 => {
                cta_data_blocks(body.get(4..third).unwrap_or_default(), each);
                detailed(third).filter_map(descriptor::detailed).for_each(each);
            }
            VTB => detailed(5).take(third).filter_map(descriptor::detailed).for_each(each),
            DISPLAY_ID => display_id_blocks(from(5).get(..third).unwrap_or(from(5)), each),
            _ => {}
        }
    }
}

/// The DisplayID timings that CTA-861 wraps in data blocks with an extended tag.
fn cta_data_blocks(mut bytes: &[u8], each: &mut dyn FnMut(Decoded)) {
    while let [header, rest @ ..] = bytes
        && let Some((payload, rest)) = rest.split_at_checked(usize::from(header & 0x1F))
    {
        if let (7, [TYPE_VII, _, timing @ ..]) = (header >> 5, payload) {
            each(display_id(timing, 1));
        }
        bytes = rest;
    }
    if bytes.first().is_some_and(|header| header >> 5 == 7) && bytes.get(1) == Some(&TYPE_VII) {
        each(Err(Flaw::CutOff));
    }
}

fn display_id_blocks(mut bytes: &[u8], each: &mut dyn FnMut(Decoded)) {
    while let [tag, revision, length, rest @ ..] = bytes
        && let Some((payload, rest)) = rest.split_at_checked(usize::from(*length))
    {
        let layout = match *tag {
            TYPE_I => Some((10, 0)),
            TYPE_VII => Some((1, usize::from(revision >> 4 & 7))),
            _ => None,
        };
        if let Some((kilohertz, extra)) = layout {
            for timing in payload.chunks(DISPLAY_ID_LENGTH + extra) {
                each(display_id(timing, kilohertz));
            }
        } else if UNREAD_TYPES.contains(tag) {
            each(Err(Flaw::UnreadType));
        }
        bytes = rest;
    }
    if matches!(bytes.first(), Some(&(TYPE_I | TYPE_VII))) {
        each(Err(Flaw::CutOff));
    }
}

fn display_id(bytes: &[u8], kilohertz: u32) -> Decoded {
    descriptor::display_id(bytes.first_chunk().ok_or(Flaw::CutOff)?, kilohertz)
}
