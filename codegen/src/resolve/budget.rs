//! Limits on what a spec may grow to. A few bytes can stand for many pins, rules or ids.

use std::collections::{HashMap, HashSet};

use panelspec_core::Panel;
use panelspec_core::tables::Pin;

use super::pin_run::PinRun;
use crate::diagnostics::{Diagnostic, Span};

#[derive(Clone, Copy)]
pub(super) enum Cost {
    Pins,
    /// Each timing has a rule for each row that binds it, and AC rows bind them all.
    Rules,
    /// An id repeats the name of what holds its item.
    IdBytes,
    /// Lint holds some items against every one of some others.
    Pairs,
}

impl Cost {
    fn limit(self) -> (usize, &'static str) {
        match self {
            Self::Pins => (10_000_000, "a spec may have at most 10,000,000 pins"),
            Self::Rules => (
                1_000_000,
                "at most 1,000,000 rows may bind the timings, each counted for every timing",
            ),
            Self::Pairs => {
                (100_000_000, "lint would have to compare over 100,000,000 pairs of items")
            }
            Self::IdBytes => (64 << 20, "the ids of a spec may have at most 64 MiB together"),
        }
    }
}

/// Each follower meets the rows of its timing, and each sequence that names timings meets their
/// settings and those of every format.
pub(super) fn pairs(panel: &Panel) -> usize {
    let mut pairs = 0_usize;
    let mut settings = HashMap::new();
    for timing in panel.timings {
        pairs = pairs.saturating_add(timing.followers.len().saturating_mul(timing.rows.len()));
        settings.insert(timing.name, timing.advised.len() + timing.conflicts.len());
    }
    let Some(serial) = panel.serial else { return pairs };
    let of_formats: usize =
        serial.formats.iter().map(|format| 1 + format.when.len() + format.timings.len()).sum();
    for sequence in serial.sequences.iter().filter(|sequence| !sequence.timings.is_empty()) {
        let of_timings = sequence.timings.iter().filter_map(|name| settings.get(name));
        pairs = of_timings
            .fold(pairs.saturating_add(of_formats), |sum, more| sum.saturating_add(*more));
    }
    pairs
}

/// What the readings of one spec have made, and share.
#[derive(Default)]
pub(crate) struct Budget {
    spent: [usize; 4],
    exceeded: Option<Diagnostic>,
    /// Like connectors share their pins, as do the readings of one.
    pub(super) pins: HashMap<Vec<PinRun>, &'static [Pin]>,
    /// The connectors whose pins have been counted, each with those pins.
    pub(super) counted: HashSet<(&'static str, *const Pin)>,
}

impl Budget {
    /// Pins are shared between readings, so their count goes on.
    pub(super) fn start_reading(&mut self) {
        for cost in [Cost::Rules, Cost::IdBytes, Cost::Pairs] {
            self.spent[cost as usize] = 0;
        }
    }

    /// Whether the item at `span` may be made. After the first no, nothing may.
    pub(super) fn allows(&mut self, cost: Cost, amount: usize, span: Span) -> bool {
        let (most, message) = cost.limit();
        let spent = &mut self.spent[cost as usize];
        *spent = spent.saturating_add(amount);
        if *spent > most && self.exceeded.is_none() {
            self.exceeded = Some(Diagnostic::at(span, message));
        }
        self.exceeded.is_none()
    }

    /// The first limit that the spec is past. Any other error may only follow from it.
    pub(crate) fn exceeded(&self) -> Option<&Diagnostic> {
        self.exceeded.as_ref()
    }
}
