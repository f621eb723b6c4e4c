//! The lines that a program prints. No routine of the compiler's, such as `memcpy` or a division,
//! is used here: one that a program needs then counts towards that program's size.

use core::hint::black_box;

use crate::machine::print;

/// What a line is about.
#[derive(Clone, Copy)]
pub enum Event {
    Spi,
    I2c,
    Reset,
    Dc,
    Strobe,
    Data,
    Wait,
    Value,
    Verdict,
}

impl Event {
    fn name(self) -> &'static str {
        match self {
            Self::Spi => "spi",
            Self::I2c => "i2c",
            Self::Reset => "reset",
            Self::Dc => "dc",
            Self::Strobe => "strobe",
            Self::Data => "data",
            Self::Wait => "wait",
            Self::Value => "value",
            Self::Verdict => "verdict",
        }
    }
}

pub(crate) fn hex(byte: u8) -> [u8; 2] {
    let digits = b"0123456789abcdef";
    [digits[usize::from(byte >> 4)], digits[usize::from(byte & 15)]]
}

/// Prints a line. The optimiser sees nothing of it, so it is the same code in every program.
#[inline(never)]
pub fn record(event: Event, bytes: &[u8]) {
    print(black_box(event).name().as_bytes());
    print(b" ");
    for byte in black_box(bytes) {
        print(&hex(*byte));
    }
    print(b"\n");
}

/// Prints a line with one number.
#[inline(never)]
pub fn record_number(event: Event, number: u32) {
    record(black_box(event), &black_box(number).to_be_bytes());
}
