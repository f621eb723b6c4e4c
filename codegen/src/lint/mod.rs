//! Finds a datasheet's own mistakes, from its numbers as printed.
//!
//! A contradiction must be answered by an erratum on an item that it involves, or the spec is
//! refused. [Advice](Rule::is_advice) needs no erratum and stops nothing. An erratum that answers a
//! finding that has gone is refused as stale.

#[macro_use]
mod fault;

mod advice;
mod answers;
mod cases;
mod contradictions;
mod numbers;
mod phrases;
mod review;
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
