//! A driver for the serial interface of any panel, on embedded-hal.
//!
//! A [`Setup`] is what a panel must be sent for one video mode, worked out at compile time.
//! [`Driver`] or [`AsyncDriver`] sends it, and then writes single registers.
//!
//! Nothing here allocates, and nothing panics but the functions meant for a `const`. A firmware
//! holds the words of its setup, not the tables that they came from.

mod bus;
mod drivers;
mod misfit;
mod plan;
mod script;
mod sequences;
mod setup;
mod shadow;
mod wire;

pub use bus::{SpiSettings, max_clock, spi_mode};
pub use drivers::{AsyncDriver, Driver};
pub use misfit::Misfit;
pub use plan::Plan;
pub use setup::Setup;
