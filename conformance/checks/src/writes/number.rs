//! Numbers as lists spell them.

use panelspec_core::digits::{Digits, DigitsError, Notation, Radix};
use panelspec_core::tables::Serial;

use super::word_digits;
use crate::input::{InputError, quoted};

#[derive(Clone, Copy, Debug)]
pub(super) struct Number {
    pub value: u32,
    /// Whether it is written with more digits than a byte has.
    pub is_wide: bool,
    /// Whether it is written with as many digits as a word has.
    pub is_full: bool,
    pub line: Option<usize>,
    /// The microseconds that the list waits after it.
    pub wait: u64,
}

impl Number {
    pub(super) fn plain(value: u32) -> Self {
        Self { value, is_wide: value > 0xFF, is_full: false, line: None, wait: 0 }
    }

    /// The address of the register of this name.
    pub(super) fn register(serial: &Serial, name: &str, line: usize) -> Option<Self> {
        let register = serial.registers.iter().find(|it| it.name.eq_ignore_ascii_case(name))?;
        Some(Self { line: Some(line), ..Self::plain(register.address) })
    }

    /// `0A1E`, `0x0A1E` or `0A1Eh`. `0b` starts a binary number only if the token is too long for
    /// a word, since `0B01` is one.
    pub(super) fn hexadecimal(
        serial: &Serial,
        token: &str,
        line: Option<usize>,
    ) -> Result<Self, InputError> {
        let is_word_sized = token.replace('_', "").len() <= word_digits(serial);
        let digits = match Digits::marked(token, Notation::Datasheet) {
            Some(digits) if digits.radix == Radix::Hexadecimal => digits,
            Some(bits) if !is_word_sized && bits.value::<u64>().is_ok() => bits,
            _ => Digits::new(token, Radix::Hexadecimal),
        };
        let cause = match digits.value() {
            Ok(value) => return Ok(Self::written(serial, value, digits.written_bits(), line)),
            Err(DigitsError::TooLarge) => format!("has more than {} bits", serial.frame.bits),
            Err(DigitsError::NotDigits) => "is not a hexadecimal number".to_owned(),
        };
        Err(error_at(line, format!("{} {cause}", quoted(token))))
    }

    /// A value whose digits spell out `bits` bits, if its radix tells.
    pub(super) fn written(
        serial: &Serial,
        value: u32,
        bits: Option<usize>,
        line: Option<usize>,
    ) -> Self {
        let bits = bits.unwrap_or(0);
        let is_full = bits >= serial.frame.bits.into();
        Self { value, is_wide: value > 0xFF || bits > 8, is_full, line, wait: 0 }
    }

    pub(super) fn error(&self, cause: String) -> InputError {
        error_at(self.line, cause)
    }
}

fn error_at(line: Option<usize>, cause: String) -> InputError {
    line.into_iter().fold(InputError::new(cause), InputError::at_line)
}
