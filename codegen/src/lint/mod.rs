//! Finds a datasheet's own mistakes, from its numbers as printed.
//!
//! Every [`Finding`] must be answered by an erratum on an item that it involves, or the spec is
//! refused. An erratum that answers a finding that has gone is refused as stale.

mod answers;
mod conflicts;
mod equations;
mod fields;
mod geometry;
mod lines;
mod loads;
mod pins;
mod ranges;
mod ratings;
mod reach;
mod registers;
mod revisions;
mod sequences;
mod typicals;

use panelspec_core::tables::Erratum;

pub use crate::rule::Rule;
pub(crate) use answers::review;

use crate::resolve::Resolved;

/// A contradiction in a datasheet.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The rule that found it.
    pub rule: Rule,
    /// The id of the item that it is about.
    pub item: String,
    /// The line of that item in the spec, from 1.
    pub line: usize,
    /// What is wrong, in one sentence.
    pub message: String,
    /// The erratum that answers it.
    pub erratum: Option<Erratum>,
}

/// What a rule reports about one reading of a spec.
struct Fault {
    rule: Rule,
    /// The ids of the items that an erratum may stand on. The fault is shown at the first.
    items: Vec<String>,
    message: String,
    /// Whether code generated from this reading would be wrong, so that words are no answer.
    is_fatal: bool,
}

#[derive(Default)]
struct Faults(Vec<Fault>);

impl Faults {
    fn add(&mut self, rule: Rule, items: impl IntoIterator<Item: ToString>, message: String) {
        let items = items.into_iter().map(|item| item.to_string()).collect();
        self.0.push(Fault { rule, items, message, is_fatal: false });
    }

    fn add_fatal(&mut self, rule: Rule, items: impl IntoIterator<Item: ToString>, message: String) {
        let items = items.into_iter().map(|item| item.to_string()).collect();
        self.0.push(Fault { rule, items, message, is_fatal: true });
    }
}

fn faults(reading: &Resolved) -> Vec<Fault> {
    let checks = [
        revisions::check,
        ranges::check,
        ratings::check,
        conflicts::check,
        equations::check,
        geometry::check,
        loads::check,
        typicals::check,
        reach::check,
        lines::check,
        pins::check,
        registers::check,
        fields::check,
        sequences::check,
    ];
    let mut faults = Faults::default();
    checks.iter().for_each(|check| check(reading, &mut faults));
    faults.0
}
