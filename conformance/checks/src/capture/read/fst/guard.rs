//! `fst-reader` asserts what a damaged file breaks. This turns its panics into errors.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::damaged;
use crate::input::InputError;

thread_local! {
    static IN_LIBRARY: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn guarded<T>(call: impl FnOnce() -> T) -> Result<T, InputError> {
    static QUIETEN: Once = Once::new();
    QUIETEN.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IN_LIBRARY.get() {
                report(info);
            }
        }));
    });
    IN_LIBRARY.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(call));
    match (outcome, IN_LIBRARY.replace(false)) {
        (Ok(value), _) => Ok(value),
        (Err(_), true) => Err(damaged("its tables contradict each other")),
        (Err(panic), false) => panic::resume_unwind(panic),
    }
}

/// For our own code, called back by the library: a panic there is not the file's fault.
#[inline]
pub(super) fn unguarded<T>(call: impl FnOnce() -> T) -> T {
    IN_LIBRARY.set(false);
    let value = call();
    IN_LIBRARY.set(true);
    value
}
