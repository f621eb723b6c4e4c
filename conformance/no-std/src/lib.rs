//! A stand-in for a board. The optimiser cannot see through any of it, as with real hardware.

#![no_std]

use core::hint::black_box;

use embedded_hal::spi::{ErrorKind, ErrorType, Operation};

// The C library brings the start-up code and `memcpy`, as a microcontroller's runtime would.
#[link(name = "c")]
unsafe extern "C" {
    /// Defined nowhere, so a program links only if no path to a panic is left in it.
    safe fn a_path_to_a_panic_remains() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    a_path_to_a_panic_remains()
}

/// An SPI device that can fail, and a delay.
pub struct Board;

impl ErrorType for Board {
    type Error = ErrorKind;
}

impl embedded_hal::spi::SpiDevice for Board {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        black_box(operations);
        black_box(Ok(()))
    }
}

impl embedded_hal_async::spi::SpiDevice for Board {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        embedded_hal::spi::SpiDevice::transaction(self, operations)
    }
}

impl embedded_hal::delay::DelayNs for Board {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Board {
    async fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}
