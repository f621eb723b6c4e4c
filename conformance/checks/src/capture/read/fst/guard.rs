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
    IN_LIBRARY.set(false);
    outcome.map_err(|_| damaged("its tables contradict each other"))
}
