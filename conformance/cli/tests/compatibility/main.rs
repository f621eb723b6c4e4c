//! What was promised at the first release. See docs/compatibility.md.
//!
//! `program.rs` and the files of `frozen/` stand for users' own. Never edit them to make a test pass.

mod built_in;
mod program;
mod shapes;
#[path = "../support/mod.rs"]
mod support;
