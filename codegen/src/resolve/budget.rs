//! Limits on what a spec may grow to. A few bytes can stand for many pins, rules or ids.

use std::collections::{HashMap, HashSet};

use panelspec_core::tables::Pin;

use super::pins::PinRun;
use crate::diagnostics::{Diagnostic, Span};

#[derive(Clone, Copy)]
pub(super) enum Cost {
    Pins,
    /// Each timing has a rule for each row that binds it, and AC rows bind them all.
    Rules,
    /// An id repeats the name of what holds its item.
    IdBytes,
}

impl Cost {
    fn limit(self) -> (usize, &'static str) {
        match self {
            Self::Pins => (10_000_000, "a spec may have at most 10,000,000 pins"),
            Self::Rules => (
                1_000_000,
                "at most 1,000,000 rows may bind the timings, each counted for every timing",
            ),
            Self::IdBytes => (64 << 20, "the ids of a spec may have at most 64 MiB together"),
        }
    }
}

/// What the readings of one spec have made, and share.
#[derive(Default)]
pub(crate) struct Budget {
    spent: [usize; 3],
    exceeded: Option<Diagnostic>,
    /// Like connectors share their pins, as do the readings of one.
    pub(super) pins: HashMap<Vec<PinRun>, &'static [Pin]>,
    /// The connectors whose pins have been counted, each with those pins.
    pub(super) counted: HashSet<(&'static str, *const Pin)>,
}

impl Budget {
    /// Pins are shared between readings, so their count goes on.
    pub(super) fn start_reading(&mut self) {
        self.spent[Cost::Rules as usize] = 0;
        self.spent[Cost::IdBytes as usize] = 0;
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
