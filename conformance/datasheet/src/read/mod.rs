//! The one reader: a PDF with a text layer, plain text or Markdown, into a [`Document`].

mod aligned;
mod halves;
mod markup;
mod pdf;
mod text;

use panelspec_conformance::report::InputError;

use crate::document::{Block, Document};

/// The size of the largest file that is read.
pub const MAX_BYTES: u64 = 64 << 20;

/// The most pages that a PDF may have.
const MAX_PAGES: usize = 2_000;

/// Reads a PDF with a text layer, plain text or Markdown, telling which from its content.
///
/// # Errors
///
/// The file is damaged, needs a password, forbids copying, has only pictures, or is past a limit.
/// A panic of the PDF library on a damaged file is caught and becomes such an error, but the
/// program's panic hook still sees it.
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
