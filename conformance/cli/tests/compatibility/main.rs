//! What each release has promised. See docs/compatibility.md.
//!
//! `program.rs`, `second_*.rs` and the files of `frozen/` stand for users' own. Never edit them to
//! make a test pass: a release adds files of its own.

mod built_in;
mod program;
mod second_program;
mod second_specs;
mod shapes;
#[path = "../support/mod.rs"]
mod support;
