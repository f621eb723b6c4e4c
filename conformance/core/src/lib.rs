//! The part of panelspec that runs everywhere: at compile time, on a microcontroller and in the
//! command line. It is `no_std` and needs no allocator.
//!
//! Firmware usually imports the `panelspec` crate, which re-exports this one beside the panels.
//!
//! | To | Start with |
//! |---|---|
//! | Check a video mode | [`Timing`] and [`Mode`] |
//! | Check a value, such as a supply voltage | [`Limit`], which gives a [`Finding`] |
//! | Start a panel that has serial registers | [`driver::Setup`] and [`driver::Driver`] |
//! | Start a controller that takes commands | [`program!`] and [`driver::CommandDriver`] |
//! | Test a driver with no panel | [`model::Model`] or [`model::CommandModel`] |
//! | Read a datasheet as data | [`Panel`] and its [`tables`] |

#![no_std]

// Cargo's first resolver hands the generator's features on to the firmware that it builds for,
// which has no allocator.
#[cfg(any(feature = "harness", all(feature = "describe", not(target_os = "none"))))]
extern crate alloc;

#[macro_use]
mod macros;

mod command_literal;
mod const_text;
mod limit;
mod quantity;
mod register_view;
mod timing;
mod typed_register;

#[cfg(any(feature = "harness", all(feature = "describe", not(target_os = "none"))))]
#[doc(hidden)]
pub mod describe;
#[doc(hidden)]
pub mod digits;
pub mod driver;
#[doc(hidden)]
pub mod edid;
#[cfg(feature = "harness")]
#[doc(hidden)]
pub mod harness;
#[cfg(any(feature = "harness", all(feature = "describe", not(target_os = "none"))))]
#[doc(hidden)]
pub mod layout;
#[doc(hidden)]
pub mod literal;
pub mod model;
pub mod pixels;
#[doc(hidden)]
pub mod register_state;
pub mod tables;
pub mod text;
#[doc(hidden)]
pub mod typed_command;
#[doc(hidden)]
pub mod when;

pub use limit::{Cause, Finding, Limit, RelativeLimit, Verdict};
pub use macros::Named;
#[doc(hidden)]
pub use quantity::Interval;
pub use quantity::value::*;
pub use quantity::{Amplitude, Dimension, ParseError, Quantity, Ratio, Unit};
#[doc(hidden)]
pub use register_view::RegisterView;
pub use tables::{Choice, Panel};
#[doc(hidden)]
pub use timing::geometry;
pub use timing::{Assessment, Axis, BusMode, Counting, Mode, Polarity, Rule, Scan, Timing};
#[doc(inline)]
pub use typed_command::{CommandDevice, TypedCommand};
pub use typed_register::{Device, TypedRegister, UndefinedCode, Writable};

#[cfg(feature = "defmt")]
#[doc(hidden)]
pub use defmt;
