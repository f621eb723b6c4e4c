//! The words on the bus, kept for one frame so that it can be drawn.

use super::shapes::Extent;
use crate::capture::judge::device::Registers;
use crate::capture::read::pins::{DATA, Pins};

/// Marks on a sample, above its data.
pub(crate) const UNDEFINED: u64 = 1 << 63;
pub(crate) const RACED: u64 = 1 << 62;

/// These bound the memory whatever the signal does.
const MOST_SAMPLES: usize = 1 << 16;
const MOST_ROWS: usize = 8192;
const MOST_BYTES: usize = 12 << 20;

/// The samples of one frame, line by line.
#[derive(Default)]
pub(crate) struct Raster {
    /// Bytes per sample.
    pub depth: usize,
    /// Whether rows were left out for want of room.
    pub is_cut: bool,
    bytes: Vec<u8>,
    /// Where each row ends in `bytes`.
    ends: Vec<usize>,
}

impl Raster {
    /// A row; empty if there is none.
    pub(crate) fn row(&self, index: usize) -> &[u8] {
        let start =
            index.checked_sub(1).and_then(|above| self.ends.get(above)).copied().unwrap_or(0);
        self.ends.get(index).map_or(&[], |&end| &self.bytes[start..end])
    }
}

/// A frame to draw.
pub(crate) struct Kept {
    pub raster: Raster,
    pub number: u64,
    pub is_whole: bool,
    pub registers: Option<Registers>,
}

pub(crate) struct Canvas {
    /// The samples of the line under way.
    line: Vec<u64>,
    /// `None` if no picture is wanted.
    frame: Option<Raster>,
    pub kept: Option<Kept>,
}

impl Canvas {
    pub(crate) fn new(is_wanted: bool, captured: Pins) -> Self {
        let depth =
            [1, 3, 6].into_iter().find(|depth| (captured & DATA) >> (8 * depth) == 0).unwrap_or(6);
        let frame =
            (is_wanted && captured & DATA != 0).then(|| Raster { depth, ..Raster::default() });
        Self { line: Vec::with_capacity(MOST_SAMPLES), frame, kept: None }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, sample: u64) {
        if self.line.len() < MOST_SAMPLES {
            self.line.push(sample);
        }
    }

    pub(crate) fn samples(&self) -> &[u64] {
        &self.line
    }

    pub(crate) fn drop_line(&mut self) {
        self.line.clear();
    }

    /// Makes the samples so far a row of the frame.
    pub(crate) fn end_line(&mut self) {
        if let Some(frame) = &mut self.frame
            && frame.ends.len() < MOST_ROWS
            && frame.bytes.len() < MOST_BYTES
        {
            for sample in &self.line {
                frame.bytes.extend_from_slice(&sample.to_le_bytes()[..frame.depth]);
            }
            frame.ends.push(frame.bytes.len());
        } else if let Some(frame) = &mut self.frame {
            frame.is_cut = true;
        }
        self.line.clear();
    }

    /// Starts the frame afresh.
    pub(crate) fn clear(&mut self) {
        if let Some(frame) = &mut self.frame {
            frame.bytes.clear();
            frame.ends.clear();
            frame.is_cut = false;
        }
    }

    /// Keeps the frame, unless the one before is whole or was shown and this one is not.
    pub(crate) fn keep(&mut self, is_whole: bool, number: u64, registers: Option<Registers>) {
        let Some(frame) = self.frame.as_mut().filter(|frame| !frame.bytes.is_empty()) else {
            return;
        };
        let worth = |is_whole, registers: &Option<Registers>| {
            (is_whole, registers.as_ref().is_none_or(|it| it.is_awake))
        };
        if self
            .kept
            .as_ref()
            .is_none_or(|kept| worth(is_whole, &registers) >= worth(kept.is_whole, &kept.registers))
        {
            let spare = self.kept.take().map_or_else(
                || Raster { depth: frame.depth, ..Raster::default() },
                |kept| kept.raster,
            );
            self.kept =
                Some(Kept { raster: std::mem::replace(frame, spare), number, is_whole, registers });
        }
        self.clear();
    }
}

/// The part of a line that is surely not blanking. The blanking may be any one word, two in turn
/// as in YCbCr, or the last pixel held, so it is told by not changing.
pub(crate) fn content(samples: &[u64], is_raced: bool) -> Option<Extent> {
    let differs = |three: &[u64]| (three[0] ^ three[2]) & !RACED != 0;
    let first = samples.windows(3).position(differs)? as i64 + 2;
    let end = samples.windows(3).rposition(differs)? as i64 + 1;
    let slack =
        i64::from(is_raced || samples.iter().fold(0, |marks, sample| marks | sample) & RACED != 0);
    let first = first + slack;
    let end = end - slack;
    (first < end).then_some(Extent { first, end, is_marked: false })
}
