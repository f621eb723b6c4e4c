//! Where a file states a mode and its numbers, so that a finding can point at a line.

use panelspec_core::Verdict;

use super::convention::Aspect;
use crate::report::{Entry, Origin};

#[derive(Clone, Debug, Default)]
pub(super) struct Origins {
    /// Where the mode starts. A binary file has no such line.
    pub(super) of_mode: Option<Origin>,
    /// For a format that gives each number a line.
    of_aspects: Vec<(Aspect, Origin)>,
}

impl Origins {
    /// A later statement of a number replaces an earlier one.
    pub(super) fn add(&mut self, aspect: impl Into<Aspect>, origin: Origin) {
        self.of_aspects.push((aspect.into(), origin));
    }

    fn of(&self, aspect: Option<Aspect>) -> Option<Origin> {
        let stated = self.of_aspects.iter().rfind(|(own, _)| Some(*own) == aspect);
        stated.map(|(_, origin)| origin).or(self.of_mode.as_ref()).cloned()
    }

    /// `entry`, which has no row, pointed at `aspect`.
    pub(super) fn pointing(&self, mut entry: Entry, aspect: Aspect) -> Entry {
        if entry.verdict != Verdict::Pass {
            entry.origin = self.of(Some(aspect));
        }
        entry
    }

    /// Points each finding at the number to change, or else at the mode.
    pub(super) fn point(&self, entries: &mut [Entry]) {
        for entry in entries {
            let is_placed = entry.place.file_line.is_some() || entry.origin.is_some();
            if entry.verdict != Verdict::Pass && !is_placed {
                let measure = entry.finding.and_then(|finding| finding.row.measures);
                entry.origin = self.of(measure.and_then(Aspect::behind));
            }
        }
    }
}
