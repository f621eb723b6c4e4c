//! Binds each row of limits to a printed row, or else to a passage.

use std::collections::HashSet;

use panelspec_core::tables::Row;
use panelspec_core::{Panel, Ratio};

use super::binding::{Agreement, Binding, Found};
use super::mentioned;
use super::mentions::{Mention, Used};
use super::pairs::{Candidate, Pair, pairs};
use super::tables::Fit;
use super::value;
use crate::printed::{LimitRow, Printed, cells};

pub(crate) struct Limits {
    pub(crate) bindings: Vec<Binding>,
    /// The printed rows that the spec has, by their index among the candidates.
    pub(super) taken: HashSet<usize>,
    /// Each row of the spec with the candidate that confirms it.
    pub(super) printed_as: Vec<(&'static Row, usize)>,
    pub(super) used: Used,
}

/// The rows of a spec that cite one section.
struct Source {
    rows: Vec<&'static Row>,
    fit: Fit,
    chosen: Vec<Pair>,
}

pub(super) fn bind(
    panel: &'static Panel,
    printed: &Printed,
    candidates: &[Candidate],
    mentions: &[Mention],
) -> Limits {
    let mut sources = Vec::new();
    let mut taken = HashSet::new();
    for rows in tables_of(panel) {
        let mut pairs = pairs(&rows, candidates);
        // The longest time that a chip takes is the shortest that a host waits.
        pairs.retain(|pair| pair.has_symbol || pair.has_shape || !is_wait(panel, rows[pair.ours]));
        let fit = Fit::of(&rows, pairs, printed, &taken);
        let chosen = fit.choose(&rows);
        taken.extend(chosen.iter().map(|pair| pair.theirs));
        sources.push(Source { rows, fit, chosen });
    }
    release_rows_of_others(&mut sources, candidates);

    let mut bindings = Vec::new();
    let mut printed_as = Vec::new();
    taken.clear();
    for source in &sources {
        let first = bindings.len();
        bindings.extend(source.rows.iter().map(|&row| Binding { row, found: None }));
        for pair in &source.chosen {
            let candidate = &candidates[pair.theirs];
            bindings[first + pair.ours].found = Some(Found {
                place: candidate.row.place,
                text: candidate.text(),
                agreement: pair.agreement.clone(),
                table: Some(pair.table),
                is_sure: is_sure(source, pair, &sources, candidates),
            });
            if pair.agreement == Agreement::Same {
                printed_as.push((source.rows[pair.ours], pair.theirs));
            }
            taken.extend(source.fit.with_twins(pair, candidates));
        }
    }
    let used = mentioned::bind(panel, &mut bindings, mentions);
    for &(mention, _) in &used {
        let passage = &mentions[mention].passage;
        let is_quoted = |candidate: &Candidate| {
            let LimitRow { place, merged, .. } = &candidate.row;
            *place == passage.place
                && !merged.is_empty()
                && passage.cells.contains(&cells::plain(merged))
        };
        taken.extend((0..candidates.len()).filter(|&theirs| is_quoted(&candidates[theirs])));
    }
    Limits { bindings, taken, printed_as, used }
}

pub(super) fn is_wait(panel: &Panel, row: &Row) -> bool {
    panel.waits.iter().any(|wait| wait.row.id == row.id)
}

/// The rows of each table of the spec that have cells. A row that cites another section is in a
/// table of its own.
pub(super) fn tables_of(panel: &Panel) -> Vec<Vec<&'static Row>> {
    let mut whole = Vec::from_iter(panel.tables.iter().map(|table| table.rows.to_vec()));
    whole.extend(panel.timings.iter().map(|timing| timing.rows.to_vec()));
    for bus in panel.buses {
        whole.push(bus.rows.iter().map(|line| line.row).collect());
    }
    // A wait that is only an order has a minimum of ours.
    let is_order = |row: &&Row| {
        row.limits.max.is_none()
            && row.min().is_some_and(|min| min.value == Ratio::ZERO)
            && row.symbol == row.name
    };
    whole.push(panel.waits.iter().map(|wait| wait.row).filter(|row| !is_order(row)).collect());

    let mut tables = Vec::new();
    for mut rows in whole {
        rows.retain(|row| row.limits.bounds().next().is_some() && !row.own_rule);
        while let Some(first) = rows.first().copied() {
            let (own, others) = rows.iter().partition(|row| row.source == first.source);
            tables.push(own);
            rows = others;
        }
    }
    tables
}

/// A printed row that confirms a row of another section is not held against one that does not
/// cite it: its own table may be missing or unreadable.
fn release_rows_of_others(sources: &mut [Source], candidates: &[Candidate]) {
    let mut confirmed = Vec::new();
    for source in sources.iter() {
        for pair in
            source.chosen.iter().filter(|it| it.is_evident() && source.fit.is_best(it.table))
        {
            let printed = source.fit.with_twins(pair, candidates);
            confirmed.extend(printed.into_iter().map(|theirs| (theirs, source.rows[pair.ours])));
        }
    }
    for Source { rows, fit, chosen } in sources {
        let is_of_another = |pair: &Pair| {
            let row = rows[pair.ours];
            let is_owner = |&(theirs, other): &(usize, &Row)| {
                theirs == pair.theirs && (other.source != row.source || other.page != row.page)
            };
            pair.agreement != Agreement::Same && !pair.is_cited && confirmed.iter().any(is_owner)
        };
        if chosen.iter().any(is_of_another) {
            fit.pairs.retain(|pair| !is_of_another(pair));
            *chosen = fit.choose(rows);
        }
    }
}

/// Whether the two name each other, and neither could be meant by another row.
fn is_sure(source: &Source, pair: &Pair, sources: &[Source], candidates: &[Candidate]) -> bool {
    let row = source.rows[pair.ours];
    let is_named = |it: &Pair| if pair.has_symbol { it.has_symbol } else { it.name == 100 };
    if !is_named(pair) || !matches!(pair.agreement, Agreement::Differs(_)) {
        return false;
    }
    let mut confirming = HashSet::new();
    for other in sources {
        for chosen in &other.chosen {
            let cells = value::written(other.rows[chosen.ours]);
            let printed = other.fit.with_twins(chosen, candidates);
            if printed.contains(&pair.theirs) && cells != value::written(row) {
                return false;
            }
            if chosen.agreement == Agreement::Same {
                confirming.extend(printed);
            }
        }
    }
    let is_rival = |other: &Pair| {
        other.ours == pair.ours
            && other.agreement != pair.agreement
            && is_named(other)
            && !confirming.contains(&other.theirs)
    };
    let is_neighbour = |other: &Pair| other.table == pair.table && other.is_evident();
    (pair.is_cited || source.chosen.iter().any(is_neighbour))
        && !source.fit.pairs.iter().any(is_rival)
}
