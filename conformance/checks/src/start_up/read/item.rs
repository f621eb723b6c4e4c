//! A number of start-up code, before its place tells what it is.

use crate::input::quoted;
use crate::start_up::sequence::{Byte, Origin};

#[derive(Clone, Debug)]
pub(super) struct Item {
    pub(super) value: Option<i64>,
    /// Where there is no value: what it is as an opcode, if a name in it ends in a command's.
    pub(super) as_opcode: Option<u8>,
    /// Likewise as a count, if a name in it is that of the flag for a wait.
    pub(super) as_count: Option<u8>,
    /// As it is written. Empty for a plain number.
    pub(super) text: String,
    pub(super) origin: Origin,
}

impl Item {
    pub(super) fn number(value: impl Into<i64>, origin: Origin) -> Self {
        Self {
            value: Some(value.into()),
            as_opcode: None,
            as_count: None,
            text: String::new(),
            origin,
        }
    }

    pub(super) fn unknown(text: &str, origin: Origin) -> Self {
        Self { value: None, as_opcode: None, as_count: None, text: text.to_owned(), origin }
    }

    /// Its value, if that is known and fits a byte.
    pub(super) fn byte(&self) -> Option<u8> {
        u8::try_from(self.value?).ok()
    }

    pub(super) fn opcode(&self) -> Option<u8> {
        self.byte().or(self.as_opcode)
    }

    /// A number of milliseconds in microseconds.
    pub(super) fn milliseconds(&self) -> Option<u64> {
        u64::try_from(self.value?).ok()?.checked_mul(1_000)
    }

    pub(super) fn to_byte(&self) -> Byte {
        match (self.byte(), self.value) {
            (Some(byte), _) => Byte::Known(byte),
            (None, Some(value)) => Byte::Unknown(format!("{value:#X}, which is no byte")),
            (None, None) => Byte::Unknown(quoted(&self.text)),
        }
    }
}
