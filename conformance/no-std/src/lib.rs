//! What the programs run on: a Cortex-M0 under an emulator, or the host. On either they print a
//! line for all that they send and conclude, so the two can be compared.

#![cfg_attr(target_os = "none", no_std)]

mod board;
#[cfg_attr(target_os = "none", path = "cortex_m0.rs")]
#[cfg_attr(not(target_os = "none"), path = "host.rs")]
pub mod machine;
mod trace;

pub use board::{Board, Pin};
pub use trace::{Event, record, record_number};
