//! Reads a datasheet into tables of cells, offline and with no OCR.

#[doc(hidden)]
pub mod document;
#[doc(hidden)]
pub mod printed;
#[doc(hidden)]
pub mod verify;

mod linux;
mod read;
mod transcribe;
mod update;

pub use linux::{DriverSpec, transcribe_driver};
pub use read::{MAX_BYTES, MAX_PAGES, read};
pub use transcribe::{Transcription, transcribe};
pub use update::{Update, update};
pub use verify::verify;
