//! How far the values go that one entry stands for.

use panelspec_core::{Interval, Ratio};

use super::Entry;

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

impl Entry {
    /// `None` if it has no value, or shows only the first of several.
    pub(crate) fn known_extent(&self) -> Option<Extent> {
        let own = self.range.or(self.finding?.measured.map(Interval::point));
        self.extent.or(own.filter(|_| self.count <= 1).map(Extent::of))
    }
}
