//! What the checks of start-up code and of captures share of a controller's commands.

mod entries;
mod explain;
mod log;

pub(crate) use entries::entry_of;
pub(crate) use explain::{hexadecimal, state};
pub(crate) use log::{CommandLog, Record};
