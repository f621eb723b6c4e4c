//! Turns the YAML transcription of an LCD datasheet into tables and code.
//!
//! The stages are: read, resolve, lint, emit.

pub mod diff;
pub mod lint;
#[doc(hidden)]
pub mod reference;

mod as_printed;
mod controllers;
mod diagnostics;
mod emit;
mod features;
mod generate;
mod mark;
mod math;
mod output;
mod read;
mod readings;
mod resolve;
mod rule;
mod spec;
mod written;

#[doc(hidden)]
pub use as_printed::AsPrinted;
pub use diagnostics::{Diagnostics, Problem};
pub use emit::Part;
#[doc(hidden)]
pub use emit::rust::spelling::{rust_command, rust_module};
pub use generate::{build, generate, generate_parts, generate_repository};
pub use output::{Action, Change, Output};
#[doc(hidden)]
pub use read::{WrittenKey, YamlFile, YamlValue, written_maps};
pub use spec::{Draft, Spec};
pub use written::schema;
