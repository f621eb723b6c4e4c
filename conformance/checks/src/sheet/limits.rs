//! The limits of size. Together they keep any file that is read within 2 GiB of memory.

use crate::input::InputError;

/// The largest file, and the most text that its cells may hold as UTF-8, in bytes.
pub(crate) const LIMIT: u64 = 256 << 20;

const MOST_CELLS: usize = 32_000_000;
const MOST_ROWS: usize = 8_000_000;
pub(super) const MOST_SHEETS: usize = 4096;

/// These two are Excel's.
pub(super) const MOST_COLUMNS: usize = 16_384;
pub(super) const LONGEST_CELL: usize = 32_767;

/// The error for a file with more than `most` of something.
pub(crate) fn more_than(most: usize, things: &str) -> InputError {
    InputError::new(format!("the file has more than the limit of {most} {things}"))
}

pub(super) fn too_much_text() -> InputError {
    more_than((LIMIT >> 20) as usize, "MiB of text, counted as UTF-8")
}

/// How much some sheets hold.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Size {
    pub(super) text: usize,
    pub(super) cells: usize,
    pub(super) rows: usize,
}

impl Size {
    pub(super) fn check(self) -> Result<(), InputError> {
        if self.text as u64 > LIMIT {
            Err(too_much_text())
        } else if self.cells > MOST_CELLS {
            Err(more_than(MOST_CELLS, "cells"))
        } else if self.rows > MOST_ROWS {
            Err(more_than(MOST_ROWS, "rows"))
        } else {
            Ok(())
        }
    }
}
