//! Holds what people already have against a datasheet: video modes, register writes, captures,
//! lab results and wiring. Every check takes a [`Panel`](panelspec_core::Panel) and gives a report.

pub mod capture;
pub mod conditions;
pub mod lab;
pub mod mode;
#[doc(hidden)]
pub mod project;
pub mod report;
pub mod solve;
pub mod start_up;
pub mod wiring;
pub mod writes;

mod c;
mod commands;
mod fields;
mod input;
mod registers;
mod sheet;
mod signal_names;

/// The Rust examples of the manual.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../../README.md")]
    struct Readme;
    #[doc = include_str!("../../../docs/controllers.md")]
    struct Controllers;
    #[doc = include_str!("../../../docs/firmware.md")]
    struct Firmware;
    #[doc = include_str!("../../../docs/generated-code.md")]
    struct GeneratedCode;
    #[doc = include_str!("../../../docs/modes.md")]
    struct Modes;
    #[doc = include_str!("../../../docs/solve.md")]
    struct Solve;
}
