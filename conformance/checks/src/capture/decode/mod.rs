//! Finds the words, lines and frames in the steps of the pins, and hands each to `judge`.

pub(crate) mod analyser;
pub(crate) mod host;
mod lookahead;
pub(crate) mod serial;
pub(crate) mod video;
