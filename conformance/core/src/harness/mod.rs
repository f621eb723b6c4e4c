//! Support for the tests that the generator emits. It allocates, and it panics on a mismatch, as
//! tests do.

extern crate alloc;

mod cases;
mod columns;
mod commands;
mod link;
mod listing;
mod modes;
mod registers;
mod sequences;
mod sheet;
mod waits;

pub use crate::describe::Page;
pub use commands::{gives, sends};
pub use registers::*;
pub use sheet::Sheet;
pub use waits::wait;

/// What a generated module of tests imports.
pub mod prelude {
    pub use super::modes::{interlaced, progressive};
    pub use super::{Page, Sheet};
    pub use crate::Polarity::{Negative, Positive};
    pub use crate::Verdict::{Fail, Pass, Unknown, Warn};
    pub use crate::harness;
    pub use crate::tables::Section;
}
