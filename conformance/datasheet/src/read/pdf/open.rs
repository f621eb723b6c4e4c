//! Opens a PDF, unless it is damaged, locked or too long.

use hayro_interpret::hayro_syntax::object::{Dict, ObjectIdentifier};
use hayro_interpret::hayro_syntax::{DecryptionError, LoadPdfError, Pdf};
use panelspec_conformance::report::InputError;

use crate::read::MAX_PAGES;

/// The bit of an encrypted file's permissions that allows its text to be taken out.
const MAY_COPY: i64 = 1 << 4;

pub(super) fn open(bytes: &[u8]) -> Result<Pdf, InputError> {
    let damaged = || InputError::new("the PDF is damaged");
    let pdf = match std::panic::catch_unwind(|| Pdf::new(bytes.to_vec())) {
        Ok(Ok(pdf)) => pdf,
        Ok(Err(LoadPdfError::Decryption(DecryptionError::PasswordProtected))) => {
            return Err(InputError::new("the PDF needs a password"));
        }
        Ok(Err(LoadPdfError::Decryption(_))) => {
            return Err(InputError::new("the PDF is encrypted in a way that cannot be read"));
        }
        Ok(Err(LoadPdfError::Invalid)) | Err(_) => return Err(damaged()),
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

/// The library keeps the trailer to itself, so the reference in it is looked up in the bytes.
fn permissions(pdf: &Pdf, bytes: &[u8]) -> Option<i64> {
    const KEY: &[u8] = b"/Encrypt";
    memchr::memmem::rfind_iter(bytes, KEY).take(16).find_map(|at| {
        let after = &bytes[at + KEY.len()..];
        let after = String::from_utf8_lossy(&after[..after.len().min(32)]);
        let mut numbers = after.split_ascii_whitespace().map(str::parse::<u32>);
        let id =
            ObjectIdentifier::new(numbers.next()?.ok()?, numbers.next()?.ok()?.try_into().ok()?);
        pdf.xref().get::<Dict<'_>>(id)?.get::<i64>(b"P")
    })
}
