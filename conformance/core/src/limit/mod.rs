//! Judges a value against a row.

mod alternatives;
mod evaluate;
mod finding;
mod gauge;
mod typed;
mod typical;

pub(crate) use alternatives::Trial;
pub(crate) use evaluate::Context;
pub use finding::{Cause, Finding, Verdict};
pub use gauge::Gauge;
pub use typed::{Limit, RelativeLimit};
