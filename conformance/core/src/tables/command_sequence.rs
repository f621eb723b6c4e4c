//! The sequences of commands that a datasheet recommends.

use super::{Erratum, Purpose, Signal};
use crate::Quantity;

/// One step of a sequence of commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CommandStep {
    /// Send a command of the datasheet.
    Command {
        /// Its place in [`Commands::rows`](super::Commands::rows).
        index: u16,
        /// Its opcode, with any data in it.
        opcode: u8,
        /// The bytes that follow.
        params: &'static [u8],
    },
    /// Send bytes that the datasheet prints and does not explain.
    Raw {
        /// The first byte.
        opcode: u8,
        /// The bytes that follow.
        params: &'static [u8],
    },
    /// Drive a pin.
    Pin {
        /// Its name.
        name: &'static str,
        /// What it carries.
        signal: Option<Signal>,
        /// Whether it goes high.
        high: bool,
    },
    /// Wait for at least this long.
    Wait(Quantity),
}

table! {
    /// A sequence of commands, pin levels and waits.
    pub struct CommandSequence {
        /// The key in the spec.
        pub name: &'static str = "",
        /// What it does, in a few words.
        pub about: &'static str = "",
        /// What it is for.
        pub purpose: Purpose = Purpose::PowerOn,
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF.
        pub page: Option<u16> = None,
        /// The steps.
        pub steps: &'static [CommandStep] = &[],
        /// The evidence for whatever in it the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to this sequence.
        pub errata: &'static [Erratum] = &[],
    }
}
