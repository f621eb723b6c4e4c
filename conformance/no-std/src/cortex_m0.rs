//! A Cortex-M0, which talks to its emulator by semihosting.

use core::hint::black_box;

pub use cortex_m_rt::entry;
use cortex_m_rt::{STACK_PAINT_VALUE, heap_start};
use cortex_m_semihosting::{debug, hio};

use crate::trace::hex;

/// Makes a `fn() -> Option<()>` the program. It fails if that returns `None`.
#[macro_export]
macro_rules! main {
    ($run:path) => {
        #[$crate::machine::entry]
        fn main() -> ! {
            $crate::machine::exit($run().is_some())
        }
    };
}

unsafe extern "C" {
    /// Defined nowhere, so a program links only if no path to a panic is left in it.
    safe fn a_path_to_a_panic_remains() -> !;
    /// The top of RAM, from the linker script.
    static _stack_start: u32;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    a_path_to_a_panic_remains()
}

#[inline(never)]
pub(crate) fn print(text: &[u8]) {
    if let Ok(mut output) = hio::hstdout() {
        let _ = output.write_all(black_box(text));
    }
}

/// The most bytes that the stack has held. The runtime painted it before `main`.
fn deepest_stack() -> usize {
    let top = (&raw const _stack_start).addr();
    let mut word = heap_start();
    // SAFETY: from the end of the statics to the top of the stack, all is RAM and is initialised.
    while word.addr() < top && unsafe { word.read_volatile() } == STACK_PAINT_VALUE {
        word = word.wrapping_add(1);
    }
    top - word.addr()
}

/// Prints the depth of the stack to the standard error, in hexadecimal, and stops the emulator.
#[inline(never)]
pub fn exit(has_succeeded: bool) -> ! {
    let depth = deepest_stack() as u16;
    if let Ok(mut errors) = hio::hstderr() {
        for byte in depth.to_be_bytes() {
            let _ = errors.write_all(&hex(byte));
        }
    }
    debug::exit(if black_box(has_succeeded) { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    loop {
        core::hint::spin_loop();
    }
}
