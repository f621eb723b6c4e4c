//! Judges a value against a row.

mod alternatives;
mod evaluate;
mod finding;
mod typed;
mod typical;

pub(crate) use alternatives::Trial;
pub(crate) use evaluate::Context;
pub use finding::{Cause, Finding, Verdict};
pub use typed::{Limit, RelativeLimit};
