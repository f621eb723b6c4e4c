//! The serial buses and the delay of a [`CommandModel`](super::CommandModel). Reads give zeros.

use core::convert::Infallible;
use core::time::Duration;

use embedded_hal::i2c::{self, NoAcknowledgeSource};
use embedded_hal::spi::{self, Operation};

use super::Wired;
use crate::model::event::Event;
use crate::model::framing::I2cWrite;

/// The SPI device of a [`CommandModel`](super::CommandModel), with a D/C pin.
#[derive(Clone, Copy)]
pub struct ModelSpi<'a>(pub(super) &'a dyn Wired);

/// The SPI device of a [`CommandModel`](super::CommandModel), with nine bits a byte.
#[derive(Clone, Copy)]
pub struct ModelSpi9Bit<'a>(pub(super) &'a dyn Wired);

/// The I2C bus of a [`CommandModel`](super::CommandModel).
#[derive(Clone, Copy)]
pub struct ModelI2c<'a> {
    pub(super) model: &'a dyn Wired,
    pub(super) addresses: &'static [u8],
}

/// The clock of a [`CommandModel`](super::CommandModel).
#[derive(Clone, Copy)]
pub struct ModelDelay<'a>(pub(super) &'a dyn Wired);

fn wait(model: &dyn Wired, nanoseconds: u32) {
    model.apply(Event::Wait(Duration::from_nanos(nanoseconds.into())));
}

/// Hands `send` each word that the host writes.
fn run<W: Copy + Default>(
    model: &dyn Wired,
    operations: &mut [Operation<W>],
    mut send: impl FnMut(W),
) {
    for operation in operations {
        match operation {
            Operation::Write(words) => words.iter().copied().for_each(&mut send),
            Operation::Transfer(read, words) => {
                words.iter().copied().for_each(&mut send);
                read.fill(W::default());
            }
            Operation::TransferInPlace(words) => {
                words.iter().copied().for_each(&mut send);
                words.fill(W::default());
            }
            Operation::Read(read) => read.fill(W::default()),
            Operation::DelayNs(nanoseconds) => wait(model, *nanoseconds),
        }
    }
}

impl ModelSpi<'_> {
    fn bytes(&self, operations: &mut [Operation<u8>]) {
        let is_data = self.0.levels().get().is_data;
        run(self.0, operations, |byte| self.0.transfer(is_data, byte, None));
    }

    fn words(&self, operations: &mut [Operation<u16>]) {
        let is_data = self.0.levels().get().is_data;
        run(self.0, operations, |word| {
            for byte in word.to_be_bytes() {
                self.0.transfer(is_data, byte, None);
            }
        });
    }
}

impl ModelSpi9Bit<'_> {
    fn word(&self, word: u16) {
        self.0.transfer(Some(word >> 8 & 1 == 1), word as u8, None);
    }

    fn words(&self, operations: &mut [Operation<u16>]) {
        run(self.0, operations, |word| self.word(word));
    }

    /// Bits that are left over when chip select ends are dropped, as the controller drops them.
    fn bytes(&self, operations: &mut [Operation<u8>]) {
        let mut bits = 0_u32;
        let mut count = 0;
        run(self.0, operations, |byte| {
            bits = bits << 8 | u32::from(byte);
            count += 8;
            if count >= 9 {
                count -= 9;
                self.word((bits >> count) as u16);
            }
        });
    }
}

impl ModelI2c<'_> {
    fn run(&self, address: u8, operations: &mut [i2c::Operation]) -> Result<(), i2c::ErrorKind> {
        if !self.addresses.contains(&address) {
            return Err(i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
        }
        // Adjacent writes are one on the wire. After a read, the address is sent again.
        let mut write = I2cWrite::default();
        for operation in operations {
            match operation {
                i2c::Operation::Write(bytes) => {
                    for event in bytes.iter().filter_map(|&byte| write.byte(byte)) {
                        self.model.apply(event);
                    }
                }
                i2c::Operation::Read(read) => {
                    read.fill(0);
                    write = I2cWrite::default();
                }
            }
        }
        Ok(())
    }
}

impl spi::ErrorType for ModelSpi<'_> {
    type Error = Infallible;
}

impl spi::ErrorType for ModelSpi9Bit<'_> {
    type Error = Infallible;
}

impl i2c::ErrorType for ModelI2c<'_> {
    type Error = i2c::ErrorKind;
}

macro_rules! spi_device {
    ($hal:ident, $bus:ident, $word:ty, $run:ident $(, $async:ident)?) => {
        impl $hal::spi::SpiDevice<$word> for $bus<'_> {
            $($async)? fn transaction(
                &mut self,
                operations: &mut [Operation<'_, $word>],
            ) -> Result<(), Infallible> {
                self.$run(operations);
                Ok(())
            }
        }
    };
}

macro_rules! buses {
    ($hal:ident $(, $async:ident)?) => {
        spi_device!($hal, ModelSpi, u8, bytes $(, $async)?);
        spi_device!($hal, ModelSpi, u16, words $(, $async)?);
        spi_device!($hal, ModelSpi9Bit, u8, bytes $(, $async)?);
        spi_device!($hal, ModelSpi9Bit, u16, words $(, $async)?);

        impl $hal::i2c::I2c for ModelI2c<'_> {
            $($async)? fn transaction(
                &mut self,
                address: u8,
                operations: &mut [i2c::Operation<'_>],
            ) -> Result<(), i2c::ErrorKind> {
                self.run(address, operations)
            }
        }

        impl $hal::delay::DelayNs for ModelDelay<'_> {
            $($async)? fn delay_ns(&mut self, ns: u32) {
                wait(self.0, ns);
            }
        }
    };
}

buses!(embedded_hal);
buses!(embedded_hal_async, async);
