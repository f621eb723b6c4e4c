//! What a mode is asked to meet.

use panelspec_core::tables::Row;

/// A row of the datasheet, or a part of the [`Request`](super::Request).
#[derive(Clone, Copy, Debug, Eq)]
#[non_exhaustive]
pub enum Condition {
    /// A row.
    Row(&'static Row),
    /// The clocks that the host can make.
    Clock,
    /// The refresh rate, with its tolerance.
    Refresh,
    /// Progressive or interlaced.
    Scan,
    /// The largest horizontal porch.
    MaxHPorch,
    /// The largest vertical porch.
    MaxVPorch,
    /// The widest horizontal sync.
    MaxHSync,
    /// The widest vertical sync.
    MaxVSync,
    /// The alignment.
    Align,
    /// The smallest horizontal porch.
    MinHPorch,
    /// The smallest vertical porch.
    MinVPorch,
}

/// Rows are the same if their ids are.
impl PartialEq for Condition {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Row(mine), Self::Row(theirs)) => mine.id == theirs.id,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}
