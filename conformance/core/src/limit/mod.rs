//! Judges a value against a row.

mod evaluate;
mod finding;
mod typed;
mod typical;

pub(crate) use evaluate::Context;
pub use finding::{Cause, Finding, Verdict};
pub use typed::{Limit, RelativeLimit};
