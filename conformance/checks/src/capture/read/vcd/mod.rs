//! Value change dumps, as IEEE 1364 section 18 defines them.

mod body;
mod codes;
mod header;

pub(super) use header::{Vcd, sampling_of_writer};
