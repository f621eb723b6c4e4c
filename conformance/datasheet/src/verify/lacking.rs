//! What the document prints and the spec lacks.

use std::collections::BTreeSet;

use panelspec_core::{Panel, Quantity, Unit};

use super::amounts::{self, Amount};
use super::binding::{Agreement, Binding, Found};
use super::limits::Limits;
use super::mentions::{Mention, Used};
use super::pairs::Candidate;
use super::passages::Passage;
use super::value::{self, Value};
use crate::document::Place;
use crate::printed::Printed;

/// So many rows in a run, each of which the spec has from elsewhere, are a table printed again.
const SHORTEST_REPRINT: usize = 3;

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
fn sets_no_limits(title: &str) -> bool {
    let title = title.to_lowercase();
    ["test condition", "reliability"].iter().any(|words| title.contains(words))
}

/// The amounts that stand beside those of the spec's rows, in a list of items and values.
pub(super) fn amounts(panel: &Panel, mentions: &[Mention], limits: &Limits) -> Vec<Lacking> {
    let mut lacking = Vec::new();
    for (index, mention) in mentions.iter().enumerate().filter(|(_, it)| it.is_item) {
        if sets_no_limits(&mention.passage.section) {
            continue;
        }
        let mut open = open_amounts(mentions, index, &limits.used).into_iter();
        if let Some(amount) = open.find(|amount| !is_in_spec(panel, limits, mention, amount)) {
            let text = format!("{:?}` in `{}", amount.number, mention.quote());
            let subject = mention.passage.section.clone();
            lacking.push(Lacking { subject, text, place: mention.passage.place });
        }
    }
    lacking
}

/// The other factors of an item that the spec has a part of, or the value of an item beside one.
fn open_amounts<'a>(mentions: &'a [Mention], index: usize, used: &Used) -> Vec<&'a Amount> {
    let Mention { passage, amounts, .. } = &mentions[index];
    let mut open = Vec::new();
    if used.range((index, 0)..(index + 1, 0)).next().is_some() {
        for (at, amount) in amounts.iter().enumerate() {
            if amount.is_factor && !used.contains(&(index, at)) {
                open.push(amount);
            }
        }
        return open;
    }
    let is_beside = |&(other, _): &(usize, usize)| match passage.table {
        Some(_) => mentions[other].passage.table == passage.table,
        None => other.abs_diff(index) <= 1,
    };
    let neighbours = BTreeSet::from_iter(used.iter().filter(|it| is_beside(it)).map(|it| it.0));
    let fewest = if passage.table.is_some() { 2 } else { 1 };
    let is_value = |first: &&Amount| first.unit.is_some() || first.is_factor || amounts.len() == 3;
    if neighbours.len() >= fewest {
        open.extend(amounts.first().filter(is_value));
    }
    open
}

/// Whether the spec has it in words, or in a row that is printed elsewhere too.
fn is_in_spec(panel: &Panel, limits: &Limits, mention: &Mention, amount: &Amount) -> bool {
    let is_same = |ours: Quantity| {
        amount.unit.is_none_or(|printed| value::counts(printed) == value::counts(ours.unit))
            && value::same_amount(ours, amount.number, amount.unit)
    };
    let digits = format!("{:?}", amount.number);
    let is_in = |text: &str, unit: Unit| {
        let as_ours = |it: &Amount| Quantity::new(it.number, it.unit.unwrap_or(unit));
        text.contains(&digits) && amounts::in_text(text, None).iter().map(as_ours).any(is_same)
    };
    let Passage { place, table, .. } = mention.passage;
    let mut found = limits.bindings.iter().filter_map(|binding| binding.found.as_ref());
    let is_partly_used = found.any(|found| found.place == place && found.text == mention.quote());
    for Binding { row, found } in &limits.bindings {
        let is_from_here = |it: &Found| it.table == table && (table.is_some() || it.place == place);
        // A timing's active size does not answer for the resolution.
        let is_of_timing =
            || panel.timings.iter().any(|it| it.rows.iter().any(|it| it.id == row.id));
        let mut cells = [row.min(), row.typ(), row.max()].into_iter().flatten();
        let is_elsewhere = cells.any(is_same)
            && !found.as_ref().is_some_and(is_from_here)
            && !(amount.is_factor && is_partly_used && is_of_timing());
        let mut products = value::written(row).into_iter().filter(|text| text.contains('*'));
        if is_elsewhere || is_in(row.when, Unit::One) || products.any(|it| is_in(it, row.unit)) {
            return true;
        }
    }
    panel.tables.iter().any(|table| {
        is_in(table.when, Unit::One) || table.facts.iter().any(|fact| is_in(fact.text, Unit::One))
    })
}
