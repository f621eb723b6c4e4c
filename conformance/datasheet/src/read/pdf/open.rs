//! Opens a PDF, unless it is damaged, locked or too long.

use hayro_interpret::hayro_syntax::object::{Dict, FromBytes, ObjectIdentifier};
use hayro_interpret::hayro_syntax::{DecryptionError, LoadPdfError, Pdf};
use panelspec_conformance::report::InputError;

use crate::read::MAX_PAGES;

/// The bit of an encrypted file's permissions that allows its text to be taken out.
const MAY_COPY: i64 = 1 << 4;

pub(super) fn damaged() -> InputError {
    InputError::new("the PDF is damaged")
}

pub(super) fn open(bytes: &[u8]) -> Result<Pdf, InputError> {
    let pdf = match Pdf::new(bytes.to_vec()) {
        Ok(pdf) => pdf,
        Err(LoadPdfError::Decryption(DecryptionError::PasswordProtected)) => {
            return Err(InputError::new("the PDF needs a password"));
        }
        Err(LoadPdfError::Decryption(_)) => {
            return Err(InputError::new("the PDF is encrypted in a way that cannot be read"));
        }
        Err(LoadPdfError::Invalid) => return Err(damaged()),
    };
    if permissions(&pdf, bytes).is_some_and(|bits| bits & MAY_COPY == 0) {
        return Err(InputError::new(
            "the PDF forbids copying its text; ask its maker for one that allows it",
        ));
    }
    // What is left of a download that was cut off may still open, with pages missing.
    if memchr::memmem::rfind(&bytes[bytes.len().saturating_sub(4096)..], b"%%EOF").is_none() {
        return Err(InputError::new("the PDF is damaged: its end is missing"));
    }
    match pdf.pages().len() {
        0 => Err(damaged()),
        1..=MAX_PAGES => Ok(pdf),
        count => {
            Err(InputError::new(format!("{count} pages are more than the limit of {MAX_PAGES}")))
        }
    }
}

/// The library keeps the trailer to itself, so its dictionary, or the reference to it, is looked up
/// in the bytes.
fn permissions(pdf: &Pdf, bytes: &[u8]) -> Option<i64> {
    const KEY: &[u8] = b"/Encrypt";
    memchr::memmem::rfind_iter(bytes, KEY).take(16).find_map(|at| {
        let after = bytes[at + KEY.len()..].trim_ascii_start();
        if after.starts_with(b"<<") {
            return Dict::from_bytes(after)?.get::<i64>(b"P");
        }
        let after = String::from_utf8_lossy(&after[..after.len().min(32)]);
        let mut numbers = after.split_ascii_whitespace().map(str::parse::<u32>);
        let id =
            ObjectIdentifier::new(numbers.next()?.ok()?, numbers.next()?.ok()?.try_into().ok()?);
        pdf.xref().get::<Dict<'_>>(id)?.get::<i64>(b"P")
    })
}
