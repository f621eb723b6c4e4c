//! The rows of limits that the document prints and the spec lacks.

use std::collections::BTreeSet;

use panelspec_core::Panel;

use super::binding::{Agreement, Binding};
use super::limits::Limits;
use super::pairs::Candidate;
use super::value::{self, Value};
use crate::document::Place;
use crate::printed::Printed;

/// So many rows in a run, each of which the spec has from elsewhere, are a table printed again.
const SHORTEST_REPRINT: usize = 3;

/// A timing with so many rows of a printed table is a copy of it.
const FEWEST_OF_A_COPY: usize = 3;

pub(super) struct Lacking {
    /// The title of its section.
    pub(super) subject: String,
    pub(super) text: String,
    pub(super) place: Place,
}

/// The rows of the tables of limits.
pub(super) fn rows(printed: &Printed, candidates: &[Candidate], limits: &Limits) -> Vec<Lacking> {
    let is_taken = |theirs: &usize| limits.taken.contains(theirs);
    let is_repeat = |theirs: usize| {
        let mut originals = limits.taken.iter().map(|&taken| &candidates[taken]);
        !is_taken(&theirs) && originals.any(|original| original.is_like(&candidates[theirs]))
    };
    let repeats = Vec::from_iter((0..candidates.len()).map(is_repeat));
    let mut lacking = Vec::new();
    for (theirs, candidate) in candidates.iter().enumerate() {
        let section = &printed.tables[candidate.table].section;
        if is_taken(&theirs) || !candidate.cells.has_number() || sets_no_limits(&section.title) {
            continue;
        }
        let is_in_run =
            |other: &usize| repeats[*other] && candidates[*other].table == candidate.table;
        let run = (0..theirs).rev().take_while(is_in_run).count()
            + (theirs..candidates.len()).take_while(is_in_run).count();
        let is_copied = limits.taken.iter().any(|&it| candidates[it].table == candidate.table);
        if repeats[theirs] && (run >= SHORTEST_REPRINT || !is_copied) {
            continue;
        }
        if limits.bindings.iter().any(|binding| is_meant_by(binding, candidate)) {
            continue;
        }
        let subject = format!("{} {}", section.number, section.title).trim().to_owned();
        lacking.push(Lacking { subject, text: candidate.text(), place: candidate.row.place });
    }
    lacking
}

/// The one row of a table that a timing lacks, though it has the others and another timing has all.
pub(super) fn of_timings(panel: &Panel, candidates: &[Candidate], limits: &Limits) -> Vec<Lacking> {
    let mut copies = Vec::new();
    for timing in panel.timings {
        let is_own = |id: &str| timing.rows.iter().any(|row| row.id == id);
        let own = limits.printed_as.iter().filter(|(row, _)| is_own(row.id));
        copies.push((timing, BTreeSet::from_iter(own.map(|&(_, theirs)| theirs))));
    }
    let all = BTreeSet::from_iter(copies.iter().flat_map(|(_, copy)| copy));
    let mut lacking = Vec::new();
    for (timing, copy) in &copies {
        for &&theirs in all.iter().filter(|theirs| !copy.contains(theirs)) {
            let candidate = &candidates[theirs];
            let is_in_table = |other: &usize| candidates[*other].table == candidate.table;
            let own = copy.iter().filter(|it| is_in_table(it)).count();
            let whole = all.iter().filter(|it| is_in_table(it)).count();
            if own >= FEWEST_OF_A_COPY && own + 1 == whole {
                let subject = format!("timings.{}", timing.name);
                lacking.push(Lacking {
                    subject,
                    text: candidate.text(),
                    place: candidate.row.place,
                });
            }
        }
    }
    lacking
}

/// Whether a row of the spec cites the page and has the values, though it found no row there.
fn is_meant_by(Binding { row, found }: &Binding, candidate: &Candidate) -> bool {
    let place = candidate.row.place;
    if row.page.map(Place::Page) != Some(place)
        || found.as_ref().is_some_and(|it| it.place == place)
    {
        return false;
    }
    let comparison = candidate.cells.compare(row, &value::written(row).map(Value::of));
    comparison.shared > 0 && matches!(comparison.agreement, Agreement::Same | Agreement::Unclear)
}

/// The conditions of a test limit nothing.
pub(super) fn sets_no_limits(title: &str) -> bool {
    let title = title.to_lowercase();
    ["test condition", "reliability"].iter().any(|words| title.contains(words))
}
