//! What a team adds to a datasheet in its project file: waivers, limits of its own, and which
//! start-up code serves which mode. The command line reads that file.

mod bounds;
mod limits;
mod rows;
mod together;
mod waivers;

pub use bounds::{Bounds, End};
pub use limits::{TeamLimit, mark_limits, with_limits};
pub use rows::{NoRow, RowName};
pub use together::{Served, add_other_mode, drop_repeats, serve_with_code, serve_with_words};
pub use waivers::{Waiver, stale_waivers};
