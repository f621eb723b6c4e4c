//! Reads a datasheet into tables of cells, offline and with no OCR.
//!
//! [`read`] gives a [`Document`]. From that, [`transcribe`] writes a first spec, [`verify()`] holds a
//! spec against it, and [`update`] brings a spec's cells up to it. [`transcribe_driver`] writes a
//! spec from a Linux driver instead. A spec is read with [`panelspec_codegen::AsPrinted`].
//!
//! ```
//! let text = "3 DC Characteristics\n\
//!             | Symbol | Min | Typ | Max | Unit |\n\
//!             | VDD    | 3.0 | 3.3 | 3.6 | V    |\n";
//! let document = panelspec_datasheet::read(text.as_bytes())?;
//! let first = panelspec_datasheet::transcribe(&document, "kx2440", &[])?;
//! assert!(first.yaml.contains("{symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}"));
//! # Ok::<(), panelspec_conformance::report::InputError>(())
//! ```
//!
//! The hidden modules are for this repository's tests, and may change in any release.

#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod printed;
#[doc(hidden)]
pub mod verify;

mod linux;
mod read;
mod recover;
mod transcribe;
mod update;

pub use document::Document;
pub use linux::transcribe_driver;
pub use read::{MAX_BYTES, read};
pub use transcribe::{Transcription, transcribe};
pub use update::{Update, update};
pub use verify::verify;
