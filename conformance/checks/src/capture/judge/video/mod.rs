//! Holds the clock, the lines and the frames against every timing that they may be of.

pub(crate) mod agreement;
pub(crate) mod canvas;
pub(crate) mod choice;
pub(crate) mod edges;
pub(crate) mod line_starts;
pub(crate) mod measures;
pub(crate) mod observer;
pub(crate) mod shapes;
pub(crate) mod standard_lines;
pub(crate) mod sync_watch;
