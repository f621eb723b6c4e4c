//! Compares two revisions of a spec by what they mean.
//!
//! The order of rows, the unit that a value is written in and the spelling of a number make no
//! difference.

mod api;
mod compare;
mod items;
mod render;
mod serial_items;
mod witness;

use panelspec_core::{Finding, Mode, Panel, Verdict};

use crate::{Draft, Spec};

/// One side of a comparison: a [`Spec`], a [`Draft`] or the tables of a generated panel.
#[derive(Clone, Copy, Debug)]
pub struct Version {
    panel: &'static Panel,
    /// Whether code can be generated from it.
    is_sound: bool,
}

impl From<&'static Panel> for Version {
    fn from(panel: &'static Panel) -> Self {
        Self { panel, is_sound: true }
    }
}

impl From<&Spec> for Version {
    fn from(spec: &Spec) -> Self {
        spec.panel().into()
    }
}

impl From<&Draft> for Version {
    fn from(draft: &Draft) -> Self {
        Self { panel: draft.panel(), is_sound: draft.is_sound }
    }
}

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

/// A mode that a timing accepted, and now rejects.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LostMode {
    /// The name of the timing now.
    pub timing: &'static str,
    /// The mode.
    pub mode: Mode,
    /// What it got before: a pass, unless only modes with a warning were lost.
    pub before: Verdict,
    /// The row that it fails now.
    pub now: Finding,
}

/// Everything that differs between two revisions. It displays as plain text.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diff {
    /// The tables before.
    pub old: &'static Panel,
    /// The tables after.
    pub new: &'static Panel,
    /// What differs in the tables, with errata applied.
    pub differences: Vec<Difference>,
    /// A lost mode for each timing whose accepted region shrank.
    pub lost_modes: Vec<LostMode>,
    /// What differs in the generated Rust; `None` if lint finds that a side cannot be generated.
    pub api: Option<Vec<Difference>>,
}

impl Diff {
    /// Compares `new` with `old`.
    pub fn between(old: impl Into<Version>, new: impl Into<Version>) -> Self {
        let (old, new) = (old.into(), new.into());
        let lost_modes = old.panel.timings.iter().filter_map(|before| {
            let id = compare::current_id(&format!("timings.{}", before.name), new.panel.renamed);
            witness::lost_mode(before, new.panel.timing(id.strip_prefix("timings.")?)?)
        });
        Self {
            old: old.panel,
            new: new.panel,
            differences: compare::items(
                items::of(old.panel),
                items::of(new.panel),
                new.panel.renamed,
            ),
            lost_modes: lost_modes.collect(),
            api: (old.is_sound && new.is_sound).then(|| api::differences(old, new)),
        }
    }

    /// Whether the two mean the same, whatever their words.
    pub fn is_same_in_meaning(&self) -> bool {
        let mut all = self.differences.iter().chain(self.api.iter().flatten());
        self.lost_modes.is_empty() && all.all(|difference| difference.kind == Kind::Reworded)
    }
}
