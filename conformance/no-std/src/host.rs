//! The host, whose output the microcontroller's must match.

use std::io::Write;

/// Makes a `fn() -> Option<()>` the program. It fails if that returns `None`.
#[macro_export]
macro_rules! main {
    ($run:path) => {
        fn main() {
            $run().expect("the program went wrong")
        }
    };
}

pub(crate) fn print(text: &[u8]) {
    std::io::stdout().write_all(text).expect("the output is open");
}
