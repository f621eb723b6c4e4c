//! [`Model`] as embedded-hal sees it: a driver's calls become events.

use core::convert::Infallible;
use core::time::Duration;

use embedded_hal::spi::{ErrorType, Operation};

use super::event::{Control, Event};
use super::stand_in::Model;
use crate::tables::{Bits, LongFrame};

/// The bytes that the host sends, and how many bytes it clocks. It sends zeros for the rest.
fn sent<'a>(operation: &'a Operation<u8>) -> (&'a [u8], usize) {
    match operation {
        Operation::Write(bytes) => (bytes, bytes.len()),
        Operation::TransferInPlace(bytes) => (bytes, bytes.len()),
        Operation::Transfer(read, bytes) => (bytes, bytes.len().max(read.len())),
        Operation::Read(read) => (&[], read.len()),
        Operation::DelayNs(_) => (&[], 0),
    }
}

impl Model {
    fn wait(&self, nanoseconds: u32) {
        self.apply(Event::Wait(Duration::from_nanos(nanoseconds.into())));
    }

    fn run(&self, operations: &mut [Operation<u8>]) {
        self.apply(Event::Assert(Control::ChipSelect));
        for operation in operations.iter() {
            if let Operation::DelayNs(nanoseconds) = operation {
                self.wait(*nanoseconds);
            }
        }
        let clocks: usize = operations.iter().map(|operation| sent(operation).1 * 8).sum();
        if clocks > 0 {
            self.exchange(operations, clocks);
        }
        self.apply(Event::Release(Control::ChipSelect));
    }

    fn exchange(&self, operations: &mut [Operation<u8>], clocks: usize) {
        let bytes = operations.iter().map(sent).flat_map(|(bytes, clocked)| {
            (0..clocked).map(|index| bytes.get(index).copied().unwrap_or(0))
        });
        let bits = bytes.flat_map(|byte| (0..8).rev().map(move |place| byte >> place & 1 == 1));
        let word = self.apply(Event::Write(bits.collect()));

        let simulation = self.simulation.borrow();
        let serial = simulation.state().serial;
        let frame = &serial.frame;
        let read = word.filter(|&word| serial.readable && frame.is_read(word));
        let value = read.and_then(|word| simulation.state().value(frame.address_of(word)));
        let end = if serial.long_frame == LongFrame::Last { clocks } else { frame.bits.into() };
        answer(operations, Bits::scatter(frame.data, value.unwrap_or(0)), end);
    }
}

/// Fills what the host reads with `word`, whose last bit is at clock `end`, and zeros around it.
fn answer(operations: &mut [Operation<u8>], word: u32, end: usize) {
    let bit_at = |clock: usize| {
        let place = end.checked_sub(clock + 1).and_then(|place| u32::try_from(place).ok());
        place.is_some_and(|place| word.unbounded_shr(place) & 1 == 1)
    };
    let mut start = 0;
    for operation in operations {
        let clocked = sent(operation).1;
        if let Operation::Read(read)
        | Operation::Transfer(read, _)
        | Operation::TransferInPlace(read) = operation
        {
            for (byte, first) in read.iter_mut().zip((start..).step_by(8)) {
                *byte = (first..first + 8).fold(0, |byte, at| byte << 1 | u8::from(bit_at(at)));
            }
        }
        start += clocked * 8;
    }
}

macro_rules! device {
    ($hal:ident, $model:ty $(, $async:ident)?) => {
        impl $hal::spi::SpiDevice for $model {
            $($async)? fn transaction(
                &mut self,
                operations: &mut [Operation<'_, u8>],
            ) -> Result<(), Infallible> {
                self.run(operations);
                Ok(())
            }
        }

        impl $hal::delay::DelayNs for $model {
            $($async)? fn delay_ns(&mut self, ns: u32) {
                self.wait(ns);
            }
        }
    };
}

impl ErrorType for Model {
    type Error = Infallible;
}

impl ErrorType for &Model {
    type Error = Infallible;
}

device!(embedded_hal, Model);
device!(embedded_hal, &Model);
device!(embedded_hal_async, Model, async);
device!(embedded_hal_async, &Model, async);
