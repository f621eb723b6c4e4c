//! The tables of a spec: as printed, and as its errata make them.

use std::collections::HashSet;

use crate::controllers::Controllers;
use crate::diagnostics::{Diagnostic, MOST_SHOWN, Span};
use crate::read::{Reading, Tree};
use crate::resolve::{Budget, Goal, Resolved, resolve};

/// Resolves one tree in the ways that it can be read. Each gives `None` if the spec is too broken
/// to have tables.
pub(crate) struct Readings<'a> {
    tree: Tree,
    budget: Budget,
    controllers: &'a mut Controllers,
}

impl<'a> Readings<'a> {
    pub(crate) fn of(tree: Tree, controllers: &'a mut Controllers) -> Self {
        Self { tree, budget: Budget::default(), controllers }
    }

    /// The tables with no erratum applied, if any erratum changes a value.
    pub(crate) fn printed(&mut self, errors: &mut Vec<Diagnostic>) -> Option<Resolved> {
        if !self.tree.has_corrections() {
            return None;
        }
        self.uncorrected(errors)
    }

    /// The tables with no erratum applied.
    pub(crate) fn uncorrected(&mut self, errors: &mut Vec<Diagnostic>) -> Option<Resolved> {
        self.resolve(Reading::Printed, Goal::Inspection, &HashSet::new(), errors)
    }

    /// The tables with every erratum applied but those at `withdrawn`. A row with an open erratum
    /// also holds the cells of its other reading.
    pub(crate) fn used(
        &mut self,
        withdrawn: &HashSet<Span>,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<Resolved> {
        let mut other = None;
        if self.tree.has_open_corrections() {
            other = self.resolve(Reading::Other, Goal::Inspection, withdrawn, errors);
        }
        let goal = Goal::Use { other: other.map(|other| other.panel) };
        self.resolve(Reading::Used, goal, withdrawn, errors)
    }

    fn resolve(
        &mut self,
        reading: Reading,
        goal: Goal,
        withdrawn: &HashSet<Span>,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<Resolved> {
        // Another reading would only repeat the errors of the last.
        let is_hopeless =
            errors.iter().filter(|error| error.code.is_none()).count() > MOST_SHOWN * 100;
        if is_hopeless || self.budget.exceeded().is_some() {
            return None;
        }
        let document = self.tree.document(reading, withdrawn, errors)?;
        let mut find = |name: &_| self.controllers.find(name);
        let resolved = resolve(&document, goal, &mut self.budget, &mut find, errors);
        if let Some(limit) = self.budget.exceeded() {
            *errors = vec![limit.clone()];
            return None;
        }
        Some(resolved)
    }
}
