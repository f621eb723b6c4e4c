//! `check mode` and `solve`, and what all commands share, through the binary.

mod check;
mod shared;
mod solve;
#[path = "../support/mod.rs"]
mod support;

const GOOD: &str = "9.2 480 488 529 533 272 276 286 288";
const SLOW: &str = "8 480 488 492 535 272 280 284 296";
