//! A panel's serial interface as its datasheet describes it, to test a driver without a panel.
//!
//! [`Model`] is an SPI device and a clock: hand it to any driver, then ask for its
//! [`faults`](Model::faults). [`Controller`] is the logic inside it, for frames that come from
//! elsewhere, such as a capture. [`CommandModel`] stands in for a controller that takes commands.

mod audit;
mod bank;
mod close_calls;
mod command_model;
mod controller;
mod event;
mod fault;
mod faults;
mod framing;
mod judge;
mod meaning;
mod screen;
mod simulation;
mod spi;
mod stand_in;
mod values;
mod word;
mod wording;

pub use command_model::{CommandModel, ModelDelay, ModelI2c, ModelPin, ModelSpi, ModelSpi9Bit};
pub use controller::Controller;
#[doc(hidden)]
pub use event::{Control, Event, Transfer};
pub use fault::{Fault, Problem};
pub use faults::{CommandFaults, Faults};
#[doc(hidden)]
pub use framing::{I2cWrite, byte_event};
pub use judge::CommandFinding;
pub(crate) use judge::selects_page;
#[doc(hidden)]
pub use judge::{CommandJudge, Expected, Observed, Sent};
pub use screen::Picture;
#[doc(hidden)]
pub use screen::Screen;
#[doc(hidden)]
pub use simulation::Simulation;
pub use stand_in::Model;

/// The most registers that a panel may have for the model and the driver.
pub const MAX_REGISTERS: usize = crate::register_state::MAX_REGISTERS;
