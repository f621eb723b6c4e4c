//! What the checks of modes, writes and captures share of a panel's registers.

mod checker;
mod entries;
pub(crate) mod start_up;

use panelspec_core::tables::Serial;

pub(crate) use checker::Checker;
pub(crate) use entries::{entry_of, with_evidence};

/// How many hexadecimal digits a word has.
pub(crate) fn word_digits(serial: &Serial) -> usize {
    serial.frame.bits.div_ceil(4).into()
}
