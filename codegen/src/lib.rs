//! Turns the YAML transcription of an LCD datasheet into tables and code.
//!
//! The stages are: read, resolve, lint, emit.

pub mod diff;
pub mod lint;

mod diagnostics;
mod emit;
mod model;
mod output;
mod read;
mod resolve;
mod spec;

pub use diagnostics::Diagnostics;
pub use spec::Spec;
