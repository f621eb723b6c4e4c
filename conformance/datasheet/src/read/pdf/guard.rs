//! Keeps the PDF library within bounds on a damaged file.

use std::cell::Cell;
use std::io::{self, Read};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use flate2::bufread::ZlibDecoder;
use memchr::memmem;
use panelspec_conformance::report::InputError;

/// The most that the compressed streams of a file may come to, pictures aside.
const MAX_INFLATED: u64 = 256 << 20;
/// How far before a stream its dictionary is looked at.
const LONGEST_DICTIONARY: usize = 512;

thread_local! {
    static IS_QUIET: Cell<bool> = const { Cell::new(false) };
}

/// Catches a panic of `work` and keeps it off standard error. Any other is printed as before.
pub(super) fn quietly<T>(work: impl FnOnce() -> T) -> std::thread::Result<T> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let earlier = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_QUIET.get() {
                earlier(info);
            }
        }));
    });
    let was_quiet = IS_QUIET.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    IS_QUIET.set(was_quiet);
    result
}

/// The library inflates a stream whole, however large, so this measures them first.
pub(super) fn check_inflated_size(bytes: &[u8]) -> Result<(), InputError> {
    const START: &[u8] = b"stream";
    let mut left = MAX_INFLATED;
    let mut done = 0;
    for at in memmem::find_iter(bytes, START) {
        let before = &bytes[at.saturating_sub(LONGEST_DICTIONARY)..at];
        let dictionary = &before[memmem::rfind(before, b"obj").unwrap_or(0)..];
        let data = bytes[at + START.len()..].trim_ascii_start();
        let is_picture = memmem::find(dictionary, b"/Height").is_some();
        if at < done || is_picture || !data.starts_with(&[0x78]) {
            continue;
        }
        let mut decoder = ZlibDecoder::new(data);
        // What is wrong with a stream is for the library to judge.
        let _ = io::copy(&mut decoder.by_ref().take(left + 1), &mut io::sink());
        done = at + decoder.total_in() as usize;
        left = left.checked_sub(decoder.total_out()).ok_or_else(|| {
            InputError::new(format!("the PDF unpacks to more than {} MiB", MAX_INFLATED >> 20))
        })?;
    }
    Ok(())
}
