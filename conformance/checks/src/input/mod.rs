//! What every reader of users' files shares: the account, the error, text decoding and size limits.

mod account;
mod error;
mod printable;
mod suggest;

pub(crate) use account::{Account, Fate, InputPart, Parts, Remark, Weight};
pub use error::{InputError, Location};
pub use printable::printable;
pub(crate) use suggest::nearest;

/// Refuses input of more than `limit` bytes.
pub(crate) fn check_size(bytes: &[u8], limit: u64) -> Result<(), InputError> {
    if bytes.len() as u64 > limit { Err(InputError::too_large(limit)) } else { Ok(()) }
}

/// The text of a file of at most `limit` bytes, however it was saved, with `\n` line ends.
/// A file with nothing but white space in it is an error.
pub(crate) fn text(bytes: &[u8], limit: u64) -> Result<String, InputError> {
    check_size(bytes, limit)?;
    let text: String = panelspec_core::text::decode(bytes)
        .map_err(|error| InputError::new(error.to_string()).at_line(error.line))?
        .collect();
    if text.trim().is_empty() { Err(InputError::new("the input is empty")) } else { Ok(text) }
}

/// A piece of the user's text for a message: in backticks, and cut if it is long.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("`{}...`", &text[..end]),
        None => format!("`{text}`"),
    }
}
