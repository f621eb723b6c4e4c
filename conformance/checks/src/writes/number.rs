//! Numbers as lists and C spell them.

use std::num::IntErrorKind;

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
}

impl Number {
    pub(super) fn plain(value: u32) -> Self {
        Self { value, is_wide: value > 0xFF, is_full: false, line: None }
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
        let lower = token.to_ascii_lowercase().replace('_', "");
        let (digits, radix) = match (lower.strip_prefix("0x"), lower.strip_prefix("0b")) {
            (Some(digits), _) => (digits, 16),
            (_, Some(digits)) if lower.len() > word_digits(serial) && is_in(digits, 2) => {
                (digits, 2)
            }
            _ => (lower.strip_suffix('h').unwrap_or(&lower), 16),
        };
        Self::parse(serial, token, digits, radix, line, "a hexadecimal number")
    }

    /// An integer literal of C, or of Rust or Python.
    pub(super) fn literal(serial: &Serial, token: &str, line: usize) -> Result<Self, InputError> {
        // All ones in any type, which marks the end of an array.
        if token == "-1" {
            return Ok(Self { line: Some(line), ..Self::plain(u32::MAX) });
        }
        let lower = token.to_ascii_lowercase().replace('_', "");
        let typed = ["u8", "u16", "u32"].iter().find_map(|suffix| lower.strip_suffix(suffix));
        let bare = typed.unwrap_or_else(|| lower.trim_end_matches(['u', 'l']));
        let (digits, radix) = match bare.split_at_checked(2) {
            Some(("0x", digits)) => (digits, 16),
            Some(("0b", digits)) => (digits, 2),
            // Octal in C, decimal in Rust, and most likely hexadecimal that lost its prefix.
            Some(_) if bare.starts_with('0') && !is_in(bare, 1) => {
                let cause = format!("{} has a leading zero but no `0x`", quoted(token));
                return Err(InputError::new(cause).at_line(line));
            }
            _ => (bare, 10),
        };
        let kind = "a plain number, or a macro that this file defines as one";
        Self::parse(serial, token, digits, radix, Some(line), kind)
    }

    fn parse(
        serial: &Serial,
        token: &str,
        digits: &str,
        radix: u32,
        line: Option<usize>,
        kind: &str,
    ) -> Result<Self, InputError> {
        let value = match u32::from_str_radix(digits, radix) {
            Ok(value) if is_in(digits, radix) => value,
            Err(error) if *error.kind() == IntErrorKind::PosOverflow => {
                let cause = format!("{} has more than {} bits", quoted(token), serial.frame.bits);
                return Err(error_at(line, cause));
            }
            _ => return Err(error_at(line, format!("{} is not {kind}", quoted(token)))),
        };
        let bits = if radix == 10 { 0 } else { digits.len() * radix.ilog2() as usize };
        let is_full = bits >= serial.frame.bits.into();
        Ok(Self { value, is_wide: value > 0xFF || bits > 8, is_full, line })
    }

    pub(super) fn error(&self, cause: String) -> InputError {
        error_at(self.line, cause)
    }
}

/// Whether `digits` are all below `radix`.
fn is_in(digits: &str, radix: u32) -> bool {
    digits.chars().all(|digit| digit.to_digit(16).is_some_and(|digit| digit < radix))
}

fn error_at(line: Option<usize>, cause: String) -> InputError {
    line.into_iter().fold(InputError::new(cause), InputError::at_line)
}
