//! The amounts of sentences and lists that no row of the spec claims.

use std::collections::BTreeSet;

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Panel, Quantity, Ratio, Unit};

use super::amounts::{self, Amount};
use super::binding::{Binding, Found};
use super::lacking::{Lacking, sets_no_limits};
use super::limits::Limits;
use super::mentions::{Mention, Used};
use super::passages::Passage;
use super::value;
use super::words::Label;
use crate::document::Place;

/// How far apart the lines of one note or list stand in a text.
const NEAR_LINES: usize = 4;

/// The amounts that stand beside those of the spec's rows, in a list or a sentence.
pub(super) fn amounts(panel: &Panel, mentions: &[Mention], limits: &Limits) -> Vec<Lacking> {
    let mut lacking = Vec::new();
    for (index, mention) in mentions.iter().enumerate() {
        if sets_no_limits(&mention.passage.section) {
            continue;
        }
        let is_lacking = |amount: &&Amount| !is_in_spec(panel, limits, mention, amount);
        let is_nowhere = |amount: &&Amount| !is_limit_in_spec(panel, limits, mention, amount);
        let amount = open_amounts(mentions, index, &limits.used)
            .into_iter()
            .find(is_lacking)
            .or_else(|| open_limits(mentions, index, &limits.used).into_iter().find(is_nowhere));
        lacking.extend(amount.map(|amount| lacking_amount(mention, amount)));
    }
    let half = half_of_resolution(mentions, limits);
    let half = half.filter(|half| lacking.iter().all(|it| it.text != half.text));
    lacking.extend(half);
    lacking
}

fn lacking_amount(mention: &Mention, amount: &Amount) -> Lacking {
    let text = format!("{:?}` in `{}", amount.number, mention.quote());
    Lacking { subject: mention.passage.section.clone(), text, place: mention.passage.place }
}

/// The other factors of an item that the spec has a part of, or the value of an item beside one.
fn open_amounts<'a>(mentions: &'a [Mention], index: usize, used: &Used) -> Vec<&'a Amount> {
    let Mention { passage, amounts, is_item, .. } = &mentions[index];
    let mut open = Vec::new();
    if !is_item {
        return open;
    }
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

/// The limits of a sentence, in or beside one that the spec has a value of.
fn open_limits<'a>(mentions: &'a [Mention], index: usize, used: &Used) -> Vec<&'a Amount> {
    let Mention { passage, amounts, .. } = &mentions[index];
    let beside = used.range((index.saturating_sub(1), 0)..(index + 2, 0));
    let is_near = |other: &Passage| match (passage.place, other.place) {
        (Place::Line(ours), Place::Line(theirs)) => ours.abs_diff(theirs) <= NEAR_LINES,
        (ours, theirs) => ours == theirs,
    };
    let mut beside = beside.map(|&(other, _)| &mentions[other].passage);
    if !beside.any(|other| other.table == passage.table && is_near(other)) {
        return Vec::new();
    }
    // Neither the conditions of a table nor a tolerance or a range in the next row are its limits.
    let text = passage.text();
    let is_condition = text.starts_with('(') && text.ends_with(')') && text.contains('=');
    if is_condition || text.contains('±') || passage.table.is_some() && text.contains('~') {
        return Vec::new();
    }
    let mut open = Vec::new();
    for (at, amount) in amounts.iter().enumerate() {
        let is_value =
            (amount.unit.is_some() || passage.table.is_some()) && amount.number != Ratio::ZERO;
        if amount.part.is_some() && is_value && !used.contains(&(index, at)) {
            open.push(amount);
        }
    }
    open
}

/// The other number of `240 x 320`, if the spec has only its columns or only its rows.
fn half_of_resolution(mentions: &[Mention], limits: &Limits) -> Option<Lacking> {
    let is_half = |it: &&Binding| matches!(it.row.measures, Some(Measure::Columns | Measure::Rows));
    let [half] = Vec::from_iter(limits.bindings.iter().filter(is_half))[..] else { return None };
    let ours = half.row.typ()?.value;
    let label = Label::of(half.row);
    for mention in mentions.iter().filter(|it| label.named_by(&it.words) > 0) {
        let factors = Vec::from_iter(mention.amounts.iter().filter(|it| it.is_factor));
        match factors[..] {
            [own, other] | [other, own] if own.number == ours => {
                return Some(lacking_amount(mention, other));
            }
            _ => {}
        }
    }
    None
}

fn is_same(ours: Quantity, amount: &Amount) -> bool {
    amount.unit.is_none_or(|printed| value::counts(printed) == value::counts(ours.unit))
        && value::same_amount(ours, amount.number, amount.unit)
}

fn has_cell(row: &Row, amount: &Amount) -> bool {
    [row.min(), row.typ(), row.max()].into_iter().flatten().any(|cell| is_same(cell, amount))
}

/// Whether the spec has it in a condition, a product or a fact.
fn is_in_words(panel: &Panel, limits: &Limits, amount: &Amount) -> bool {
    let digits = format!("{:?}", amount.number);
    let is_in = |text: &str, unit: Unit| {
        let is_it =
            |it: &Amount| is_same(Quantity::new(it.number, it.unit.unwrap_or(unit)), amount);
        text.contains(&digits) && amounts::in_text(text, None).iter().any(is_it)
    };
    for Binding { row, .. } in &limits.bindings {
        let mut products = value::written(row).into_iter().filter(|text| text.contains('*'));
        if is_in(row.when, Unit::One) || products.any(|it| is_in(it, row.unit)) {
            return true;
        }
    }
    panel.tables.iter().any(|table| {
        is_in(table.when, Unit::One) || table.facts.iter().any(|fact| is_in(fact.text, Unit::One))
    })
}

/// Whether the spec has it in words, in a row that the passage names, or in one that was not found.
fn is_limit_in_spec(panel: &Panel, limits: &Limits, mention: &Mention, amount: &Amount) -> bool {
    // A table of features repeats limits under other names.
    let is_repeat = mention.passage.table.is_some() && amount.unit.is_some();
    let is_meant = |Binding { row, found }: &Binding| {
        has_cell(row, amount)
            && (is_repeat || found.is_none() || Label::of(row).named_by(&mention.with_lead) > 50)
    };
    limits.bindings.iter().any(is_meant) || is_in_words(panel, limits, amount)
}

/// Whether the spec has it in words, or in a row that is printed elsewhere too.
fn is_in_spec(panel: &Panel, limits: &Limits, mention: &Mention, amount: &Amount) -> bool {
    let Passage { place, table, .. } = mention.passage;
    let mut found = limits.bindings.iter().filter_map(|binding| binding.found.as_ref());
    let is_partly_used = found.any(|found| found.place == place && found.text == mention.quote());
    // A size with no unit may be given again, as that of a memory.
    let is_repeatable = amount.is_factor && amount.unit.is_none() && !is_partly_used;
    let is_from_here =
        |it: &Found| !is_repeatable && it.table == table && (table.is_some() || it.place == place);
    let is_elsewhere = |Binding { row, found }: &Binding| {
        // A timing's active size does not answer for the resolution.
        let is_of_timing =
            || panel.timings.iter().any(|it| it.rows.iter().any(|it| it.id == row.id));
        has_cell(row, amount)
            && !found.as_ref().is_some_and(is_from_here)
            && !(amount.is_factor && is_partly_used && is_of_timing())
    };
    limits.bindings.iter().any(is_elsewhere) || is_in_words(panel, limits, amount)
}
