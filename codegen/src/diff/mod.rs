//! Compares two revisions of a spec by what they mean.
//!
//! The order of rows, the unit that a value is written in and the spelling of a number make no
//! difference.

mod api;
mod between;
mod compare;
mod difference;
mod items;
mod renames;
mod render;
mod witness;

pub use between::{Diff, Version};
pub use difference::{Difference, Kind};
pub use witness::LostMode;
