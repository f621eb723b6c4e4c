//! A stand-in for a board. The optimiser cannot see through any of it, as with real hardware.

#![no_std]

use core::hint::black_box;

use embedded_hal::spi::{ErrorKind, ErrorType, Operation};
use embedded_hal::{digital, i2c};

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

/// An SPI device, an I2C bus and a pin that can fail, and a delay.
pub struct Board;

impl ErrorType for Board {
    type Error = ErrorKind;
}

impl<Word: Copy + 'static> embedded_hal::spi::SpiDevice<Word> for Board {
    fn transaction(&mut self, operations: &mut [Operation<'_, Word>]) -> Result<(), ErrorKind> {
        black_box(operations);
        black_box(Ok(()))
    }
}

impl<Word: Copy + 'static> embedded_hal_async::spi::SpiDevice<Word> for Board {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, Word>],
    ) -> Result<(), ErrorKind> {
        embedded_hal::spi::SpiDevice::transaction(self, operations)
    }
}

impl i2c::ErrorType for Board {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Board {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), i2c::ErrorKind> {
        black_box((address, operations));
        black_box(Ok(()))
    }
}

impl embedded_hal_async::i2c::I2c for Board {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), i2c::ErrorKind> {
        i2c::I2c::transaction(self, address, operations)
    }
}

impl digital::ErrorType for Board {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Board {
    fn set_low(&mut self) -> Result<(), digital::ErrorKind> {
        black_box(Ok(()))
    }

    fn set_high(&mut self) -> Result<(), digital::ErrorKind> {
        black_box(Ok(()))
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
