//! Reads a datasheet into tables of cells, offline and with no OCR.

pub mod document;

mod read;

pub use read::{MAX_BYTES, MAX_PAGES, read};
