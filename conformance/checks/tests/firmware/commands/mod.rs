//! The judge of commands, the command types, programs and their drivers, on the real controllers.

mod driver;
mod judge;
mod types;
