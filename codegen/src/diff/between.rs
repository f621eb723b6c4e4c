//! The comparison as a whole: the tables, the modes and the generated Rust.

use std::collections::HashMap;

use panelspec_core::Panel;
use panelspec_core::describe::timing_id;

use super::difference::{Difference, Kind};
use super::renames::Renames;
use super::witness::{self, LostMode};
use super::{api, compare};
use crate::spec::{Draft, Spec};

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
        let old: Version = old.into();
        let new: Version = new.into();
        let renames = Renames::of(new.panel);
        let is_sound = old.is_sound && new.is_sound;
        Self {
            old: old.panel,
            new: new.panel,
            differences: compare::panels(old.panel, new.panel, &renames),
            lost_modes: lost_modes(old.panel, new.panel, &renames),
            api: is_sound.then(|| api::differences(old.panel, new.panel)),
        }
    }

    /// Whether the two mean the same, whatever their words.
    pub fn is_same_in_meaning(&self) -> bool {
        let mut all = self.differences.iter().chain(self.api.iter().flatten());
        self.lost_modes.is_empty() && all.all(|difference| difference.kind == Kind::Reworded)
    }
}

fn lost_modes(old: &Panel, new: &Panel, renames: &Renames) -> Vec<LostMode> {
    let now: HashMap<_, _> = new.timings.iter().map(|timing| (timing_id(timing), timing)).collect();
    let mut lost = Vec::new();
    for before in old.timings {
        if let Some(after) = now.get(&renames.follow(&timing_id(before)).id) {
            lost.extend(witness::lost_mode(before, after));
        }
    }
    lost
}
