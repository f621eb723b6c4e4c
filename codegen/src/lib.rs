//! Turns the YAML transcription of an LCD datasheet into tables and code.
//!
//! | To | Start with |
//! |---|---|
//! | Generate Rust from a build script | [`build`] |
//! | Generate a whole crate, C headers and a reference | [`generate()`] |
//! | Read a spec at run time, for the checks | [`Spec`] |
//! | Lint a spec, or compare two revisions | [`Draft`] and [`diff`] |
//! | Hold a spec against its datasheet | [`AsPrinted`] |
//!
//! These features are on by default. A build script needs none, and compiles faster with
//! `default-features = false`.
//!
//! | Feature | Gives |
//! |---|---|
//! | `parallel` | Work on several threads |
//! | `schema` | The function `schema` |
//! | `templates` | C headers and Markdown |

pub mod diff;
pub mod lint;
#[doc(hidden)]
pub mod reference;

mod as_printed;
mod controllers;
mod diagnostics;
mod emit;
#[cfg(feature = "schema")]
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
mod threads;
mod written;

pub use as_printed::AsPrinted;
pub use diagnostics::{Diagnostics, Problem};
pub use emit::Part;
#[doc(hidden)]
pub use emit::rust::spelling::{rust_command, rust_module};
#[cfg(feature = "schema")]
pub use generate::generate_repository;
pub use generate::{build, generate, generate_parts};
pub use output::{Action, Change, Output};
#[doc(hidden)]
pub use read::{WrittenKey, YamlFile, YamlValue, written_maps};
pub use spec::{Draft, Spec};
#[cfg(feature = "schema")]
pub use written::schema::schema;
