//! Finds a datasheet's own mistakes, from its numbers as printed.
//!
//! A contradiction must be answered by an erratum on an item that it involves, or the spec is
//! refused. [Advice](Rule::is_advice) needs no erratum and stops nothing. An erratum that answers a
//! finding that has gone is refused as stale.

#[macro_use]
mod fault;

mod advice;
mod answers;
mod contradictions;
mod numbers;
mod phrases;
mod review;
mod sequences;
mod subject;

use panelspec_core::Ratio;
use panelspec_core::tables::Erratum;

pub(crate) use review::{Completeness, Review, has_fatal_fault};

pub use crate::rule::Rule;

/// A contradiction in a datasheet, or a piece of advice on it.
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
    /// The numbers by which an erratum may cite it.
    pub numbers: Vec<Ratio>,
    /// The erratum that answers it.
    pub erratum: Option<Erratum>,
    /// What to do about it, unless an erratum has dealt with it.
    pub help: Option<String>,
}

/// What `sequences` reports, with the ids of its items.
#[derive(Default)]
struct Faults(Vec<(Vec<String>, String)>);

impl Faults {
    fn add(&mut self, _: Rule, items: impl Iterator<Item = String>, message: String) {
        self.0.push((items.collect(), message));
    }
}

fault! {
    #[rule(Sequence)]
    #[message("{message}")]
    struct OfSequence { message: String }
}

fn check_sequences(subject: &subject::Subject, faults: &mut fault::Faults) {
    let mut found = Faults::default();
    sequences::check(subject.resolved, &mut found);
    for (items, message) in found.0 {
        faults.add(items, OfSequence { message });
    }
}
