//! Drivers for the serial interface of any panel and the commands of any controller, on embedded-hal.
//!
//! A [`Setup`] is what a panel must be sent for one video mode, worked out at compile time.
//! [`Driver`] or [`AsyncDriver`] sends it, and then writes single registers.
//!
//! For a controller that takes commands, a [`Program`] is a sequence that the compiler has held
//! against the datasheet. [`CommandDriver`] or [`AsyncCommandDriver`] plays it over a [`CommandBus`].
//!
//! Nothing here allocates, and nothing panics but the functions meant for a `const`. A firmware
//! holds the words of its setup, not the tables that they came from.

mod bus;
mod commands;
mod drivers;
mod misfit;
mod packed;
mod plan;
mod script;
mod sequences;
mod setup;
mod shadow;
mod wire;

pub use bus::{SpiSettings, max_clock, spi_mode};
pub use commands::{
    AsyncCommandBus, AsyncCommandDriver, BusError, CommandBus, CommandDriver, CommandError, I2cBus,
    Instruction, NoPin, ParallelBus, Program, Spi9BitBus, SpiDcBus,
};
pub use drivers::{AsyncDriver, Driver};
pub use misfit::Misfit;
pub use plan::Plan;
pub use setup::Setup;
