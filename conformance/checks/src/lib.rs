//! Holds what people already have against a datasheet: video modes, register writes, captures,
//! lab results and wiring. Every check takes a [`Panel`](panelspec_core::Panel) and gives a report.

pub mod capture;
pub mod lab;
pub mod mode;
pub mod report;
pub mod solve;
pub mod wiring;
pub mod writes;

mod input;
mod sheet;
