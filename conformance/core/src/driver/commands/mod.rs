//! Programs of commands, the buses that carry them, and the drivers that play them.

mod buses;
mod check;
mod drivers;
mod instruction;
mod program;
mod terms;

pub use buses::{AsyncCommandBus, BusError, CommandBus, I2cBus, ParallelBus, Spi9BitBus, SpiDcBus};
pub use drivers::{AsyncCommandDriver, CommandDriver, CommandError, NoPin};
pub use instruction::Instruction;
pub use program::Program;
