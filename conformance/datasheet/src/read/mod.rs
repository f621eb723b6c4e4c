//! The one reader: a PDF with a text layer, plain text or Markdown, into a [`Document`].

mod aligned;
mod halves;
mod pdf;
mod text;

use panelspec_conformance::report::InputError;

use crate::document::{Block, Document};

/// The size of the largest file that is read.
pub const MAX_BYTES: u64 = 64 << 20;

/// The most pages that a PDF may have.
pub const MAX_PAGES: usize = 2_000;

/// Reads a datasheet, telling its format from its content.
pub fn read(bytes: &[u8]) -> Result<Document, InputError> {
    if bytes.len() as u64 > MAX_BYTES {
        return Err(InputError::too_large(MAX_BYTES));
    }
    let mut document = if pdf::is_one(bytes) { pdf::read(bytes)? } else { text::read(bytes)? };
    for block in &mut document.blocks {
        if let Block::Table(table) = block {
            halves::stack(table);
        }
    }
    Ok(document)
}
