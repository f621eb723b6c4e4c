//! One thing that differs between two revisions.

use std::fmt;

/// What became of an item, or of one of its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A limit allows less.
    Tightened,
    /// A limit allows more.
    Relaxed,
    /// It has another value.
    Changed,
    /// It is gone.
    Removed,
    /// It is new.
    Added,
    /// It has another id, which the spec declares under `renamed`.
    Renamed,
    /// Only words differ: a description, or the section of the datasheet.
    Reworded,
}

impl Kind {
    /// The name in text and in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tightened => "tightened",
            Self::Relaxed => "relaxed",
            Self::Changed => "changed",
            Self::Removed => "removed",
            Self::Added => "added",
            Self::Renamed => "renamed",
            Self::Reworded => "reworded",
        }
    }
}

/// One thing that differs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// What became of it.
    pub kind: Kind,
    /// The id of the item, or its path in the generated module.
    pub item: String,
    /// The key that differs; empty if it is the whole item.
    pub key: String,
    /// What it was; empty if it was not there.
    pub old: String,
    /// What it is; empty if it is not there.
    pub new: String,
}

impl Difference {
    /// A difference in an item as a whole.
    pub(super) fn whole(kind: Kind, item: &str, old: &str, new: &str) -> Self {
        Self { kind, item: item.into(), key: String::new(), old: old.into(), new: new.into() }
    }
}

/// `tightened  electrical.VCC min: 4.7 V -> 4.75 V`.
impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:9}  {}", self.kind.name(), self.item)?;
        if !self.key.is_empty() {
            write!(f, " {}", self.key)?;
        }
        let [old, new] =
            [&self.old, &self.new].map(|text| if text.is_empty() { "none" } else { text });
        match self.kind {
            Kind::Added | Kind::Removed if self.old == self.new => Ok(()),
            Kind::Added => write!(f, ": {new}"),
            Kind::Removed => write!(f, ": {old}"),
            Kind::Renamed => write!(f, ": was {old}"),
            _ => write!(f, ": {old} -> {new}"),
        }
    }
}
