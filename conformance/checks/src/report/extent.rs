//! How far the values go that one entry stands for.

use panelspec_core::{Interval, Ratio};

/// What is sure of some values, each of which may be known only to a range.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent {
    /// One of them is this low, or lower.
    pub(crate) down_to: Ratio,
    /// One of them is this high, or higher.
    pub(crate) up_to: Ratio,
}

impl Extent {
    /// That of one value, which is somewhere in `range`.
    pub(crate) fn of(range: Interval) -> Self {
        Self { down_to: range.high, up_to: range.low }
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self { down_to: self.down_to.min(other.down_to), up_to: self.up_to.max(other.up_to) }
    }
}
