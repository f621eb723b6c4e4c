//! A panel's serial interface as its datasheet describes it, to test a driver without a panel.
//!
//! [`Model`] is an SPI device and a clock: hand it to any driver, then ask for its
//! [`faults`](Model::faults). [`Controller`] is the logic inside it, for frames that come from
//! elsewhere, such as a capture.

mod audit;
mod bus;
mod controller;
mod fault;
mod faults;
mod simulation;
mod state;
mod values;
mod wording;

pub use controller::Controller;
pub use fault::{Fault, Problem};
pub use faults::Faults;
pub use simulation::Model;

/// The most registers that a panel may have for the model and the driver.
pub const MAX_REGISTERS: usize = 256;
