//! A panel's serial interface as its datasheet describes it, to test a driver without a panel.
//!
//! [`Model`] is an SPI device and a clock: hand it to any driver, then ask for its
//! [`faults`](Model::faults). [`Controller`] is the logic inside it, for frames that come from
//! elsewhere, such as a capture.

mod audit;
mod bank;
mod close_calls;
mod controller;
mod event;
mod fault;
mod faults;
mod judge;
mod meaning;
mod simulation;
mod spi;
mod stand_in;
mod values;
mod word;
mod wording;

pub use controller::Controller;
#[doc(hidden)]
pub use event::{Control, Event, Transfer};
pub use fault::{Fault, Problem};
pub use faults::Faults;
pub use judge::{CommandFinding, Observed};
#[doc(hidden)]
pub use judge::{CommandJudge, Expected, Sent};
#[doc(hidden)]
pub use simulation::Simulation;
pub use stand_in::Model;

/// The most registers that a panel may have for the model and the driver.
pub const MAX_REGISTERS: usize = crate::register_state::MAX_REGISTERS;
