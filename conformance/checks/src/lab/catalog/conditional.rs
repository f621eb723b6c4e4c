//! Which of several rows for one quantity a value is for.

use panelspec_core::Choice;
use panelspec_core::tables::{Row, Standing};

use super::Catalog;
use crate::lab::{choices, condition};

impl Catalog {
    /// What is chosen for a value of `row` that was taken under `condition`.
    pub(in crate::lab) fn choices(&self, row: &Row, condition: &str) -> Vec<Choice> {
        choices::made_by(condition, row, self.defaults)
    }

    /// The item that judges a value of `item`'s quantity: itself, an alternative that `condition`
    /// picks, or one that leaves the choice open.
    pub(in crate::lab) fn under(&self, item: usize, condition: &str) -> usize {
        let row = self.item(item).row;
        if row.case.is_none() {
            return item;
        }
        let at = self.choices(row, condition);
        let in_force = row.in_force(&at).unwrap_or(row);
        let item = self.items().iter().position(|it| it.row.id == in_force.id).unwrap_or(item);
        match in_force.standing(&at) {
            Standing::Holds => item,
            Standing::Open | Standing::RuledOut => self.item(item).undecided.unwrap_or(item),
        }
    }

    /// Whether the items are all cases of one quantity.
    pub(super) fn are_alternatives(&self, items: &[usize]) -> bool {
        let Some((&first, rest)) = items.split_first() else { return false };
        let others = self.item(first).row.alternatives();
        let is_other =
            |&item: &usize| others.iter().any(|other| other.id == self.item(item).row.id);
        !rest.is_empty() && rest.iter().all(is_other)
    }

    /// The one of `candidates` whose `when` is `condition`, signs and all: `Ta = 40 °C` is not
    /// `Ta < 40 °C`.
    pub(super) fn quoting(&self, candidates: &[usize], condition: &str) -> Option<usize> {
        let squeezed = |text: &str| text.replace([' ', '°'], "").to_lowercase();
        let condition = squeezed(condition);
        let mut same =
            candidates.iter().filter(|&&item| squeezed(self.item(item).row.when) == condition);
        same.next().copied().filter(|_| same.next().is_none())
    }

    /// The one of `candidates` whose `when` overlaps `condition`.
    pub(super) fn overlapping(&self, candidates: &[usize], condition: &str) -> Option<usize> {
        let mut fitting = candidates
            .iter()
            .filter(|&&item| condition::overlap(condition, self.item(item).row.when));
        let first = *fitting.next()?;
        fitting.next().is_none().then_some(first)
    }

    /// The one of `candidates` that a choice for the whole file picks by its words.
    pub(super) fn by_default(&self, candidates: &[usize]) -> Option<usize> {
        self.defaults.iter().find_map(|choice| self.overlapping(candidates, &choice.to_string()))
    }

    /// Whether `condition` picks one of the rows that share some symbol.
    pub(in crate::lab) fn is_told_apart_by(&self, condition: &str) -> bool {
        self.names.values().any(|meanings| {
            let symbols = meanings.candidates.iter().map(|&item| self.item(item).row.symbol);
            let is_one_symbol = symbols.clone().min() == symbols.max();
            let is_shared = meanings.candidates.len() > 1 && is_one_symbol;
            is_shared && self.overlapping(&meanings.candidates, condition).is_some()
        })
    }
}
