//! Shorthand for generated code, so that its tables read like the datasheet's.
//!
//! Generated code that users keep calls these, so they are only ever added to. Those that read
//! text are for constants: a bad number is a compile error.

use crate::tables::{Bits, Bound, Cell, Code, Frame, Input, Setting, Term};
use crate::{Quantity, Ratio, Unit};

/// The number that `text` spells.
pub const fn number(text: &str) -> Ratio {
    match Ratio::parse(text) {
        Ok(number) => number,
        Err(_) => panic!("not a number"),
    }
}

/// A quantity.
pub const fn amount(text: &str, unit: Unit) -> Quantity {
    Quantity::new(number(text), unit)
}

/// A cell of a row that is a plain number.
pub const fn at(text: &'static str) -> Option<Bound> {
    Some(Bound { text, offset: number(text), ..Bound::BLANK })
}

/// A multiple of an input.
pub const fn times(factor: &str, input: Input) -> Term {
    Term { factor: number(factor), input }
}

/// A cell of a grid that is a number.
pub const fn cell(text: &str) -> Cell {
    Cell::Number(number(text))
}

/// A run of bits.
pub const fn bits(high: u8, low: u8) -> Bits {
    Bits { high, low }
}

/// A code with a name.
pub const fn named(code: u32, name: &'static str) -> Code {
    Code { code, name, ..Code::BLANK }
}

/// A code with a physical value.
pub const fn valued(code: u32, name: &'static str) -> Code {
    Code { code, name, value: Some(number(name)), ..Code::BLANK }
}

/// A field at a code.
pub const fn setting(field: &'static str, address: u32, mask: u32, bits: u32) -> Setting {
    Setting { field, address, mask, bits, ..Setting::BLANK }
}

/// The word that writes a value that is known to fit.
#[inline]
pub const fn word(frame: &Frame, address: u32, value: u32) -> u32 {
    frame.word(address, value, false)
}
