//! A stand-in for a board, which records what it is sent. As with real hardware, the optimiser
//! cannot tell that it never fails.

use core::hint::black_box;

use embedded_hal::spi::{ErrorKind, ErrorType, Operation};
use embedded_hal::{digital, i2c};

use crate::{Event, record, record_number};

/// An SPI device, an I2C bus and a delay.
pub struct Board;

/// An output pin, and what its changes are recorded as.
pub struct Pin(pub Event);

fn outcome<E>(error: E) -> Result<(), E> {
    if black_box(true) { Ok(()) } else { Err(error) }
}

impl ErrorType for Board {
    type Error = ErrorKind;
}

impl embedded_hal::spi::SpiDevice for Board {
    /// What is read is what the buffer held.
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        for operation in operations {
            match operation {
                Operation::Write(bytes) | Operation::Transfer(_, bytes) => {
                    record(Event::Spi, bytes)
                }
                Operation::Read(bytes) | Operation::TransferInPlace(bytes) => {
                    record(Event::Spi, black_box(bytes));
                }
                Operation::DelayNs(ns) => record_number(Event::Wait, *ns),
            }
        }
        outcome(ErrorKind::Other)
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), ErrorKind> {
        record(Event::Spi, bytes);
        outcome(ErrorKind::Other)
    }
}

impl embedded_hal::spi::SpiDevice<u16> for Board {
    fn transaction(&mut self, operations: &mut [Operation<'_, u16>]) -> Result<(), ErrorKind> {
        for operation in operations {
            let Operation::Write(words) = operation else { return Err(ErrorKind::Other) };
            for word in *words {
                record(Event::Spi, &word.to_be_bytes());
            }
        }
        outcome(ErrorKind::Other)
    }
}

impl<Word: Copy + 'static> embedded_hal_async::spi::SpiDevice<Word> for Board
where
    Self: embedded_hal::spi::SpiDevice<Word, Error = ErrorKind>,
{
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
        record(Event::I2c, &[address]);
        for operation in operations {
            let i2c::Operation::Write(bytes) = operation else { return Err(i2c::ErrorKind::Other) };
            record(Event::Data, bytes);
        }
        outcome(i2c::ErrorKind::Other)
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

impl digital::ErrorType for Pin {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), digital::ErrorKind> {
        record_number(self.0, 0);
        outcome(digital::ErrorKind::Other)
    }

    fn set_high(&mut self) -> Result<(), digital::ErrorKind> {
        record_number(self.0, 1);
        outcome(digital::ErrorKind::Other)
    }
}

impl embedded_hal::delay::DelayNs for Board {
    fn delay_ns(&mut self, ns: u32) {
        record_number(Event::Wait, ns);
    }
}

impl embedded_hal_async::delay::DelayNs for Board {
    async fn delay_ns(&mut self, ns: u32) {
        record_number(Event::Wait, ns);
    }
}
