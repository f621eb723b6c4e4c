//! The fields of registers and of commands, to and from the words that people use.

mod text;
mod value;

pub(crate) use text::{facts, meaning, setting};
pub(crate) use value::{assignment, normalised, resolve};
