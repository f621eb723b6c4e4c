//! Binds each row of limits to a printed one.
//!
//! A table of the spec first finds the printed tables that it was copied from. Within those, the
//! symbol and the name weigh more than the values, so that a slip still finds its own row.

use std::cmp::Reverse;
use std::collections::HashSet;

use panelspec_core::tables::Row;
use panelspec_core::{Panel, Ratio};

use super::binding::{Agreement, Binding, Found};
use super::mentions;
use super::pairs::{Candidate, Pair, candidates, pairs};
use super::passages::Passage;
use super::words::Words;
use crate::document::Place;
use crate::printed::{LimitRow, Printed, PrintedTable, cells};

/// What the place of a printed row adds to the score of a pair.
const UNSHARED: u32 = 150;
const OWN_TABLE: u32 = 700;
const NEXT_IN_ORDER: u32 = 200;

/// A table is a spec table's own from this share of the best table's fit, in percent.
const OWN_FROM: u32 = 50;

pub(super) struct Limits<'a> {
    pub(super) bindings: Vec<Binding>,
    /// The printed rows that no row of the spec is bound to.
    pub(super) left: Vec<Left<'a>>,
}

pub(super) struct Left<'a> {
    pub(super) table: &'a PrintedTable,
    pub(super) rows: Vec<&'a LimitRow>,
}

pub(super) fn bind<'a>(
    panel: &'static Panel,
    printed: &'a Printed,
    passages: &[Passage],
) -> Limits<'a> {
    let candidates = candidates(printed);
    let mut bindings = Vec::new();
    let mut taken = HashSet::new();
    for (rows, are_waits) in tables_of(panel) {
        let first = bindings.len();
        bindings.extend(rows.iter().map(|&row| Binding { row, found: None }));
        for pair in bind_table(&rows, &candidates, printed) {
            taken.insert(pair.theirs);
            // The longest time that a chip takes is the shortest that a host waits.
            let is_turned = are_waits && pair.is_moved && !pair.has_shape && !pair.has_symbol;
            let row = candidates[pair.theirs].row;
            let found = Found { place: row.place, text: text_of(row), agreement: pair.agreement };
            bindings[first + pair.ours].found = Some(found).filter(|_| !is_turned);
        }
    }
    mentions::bind(&mut bindings, passages);
    for found in bindings.iter().filter_map(|binding| binding.found.as_ref()) {
        let is_quoted = |row: &LimitRow| {
            row.place == found.place
                && !row.merged.is_empty()
                && found.text.contains(&format!("| {}", cells::plain(&row.merged)))
        };
        taken.extend((0..candidates.len()).filter(|&theirs| is_quoted(candidates[theirs].row)));
    }
    Limits { left: left(printed, &candidates, &taken), bindings }
}

/// The rows of each table of the spec that have cells, and whether they are waits. A row that
/// cites another section is in a table of its own.
fn tables_of(panel: &Panel) -> Vec<(Vec<&'static Row>, bool)> {
    let mut whole = Vec::from_iter(panel.tables.iter().map(|table| (table.rows.to_vec(), false)));
    whole.extend(panel.timings.iter().map(|timing| (timing.rows.to_vec(), false)));
    for bus in panel.buses {
        whole.push((bus.rows.iter().map(|line| line.row).collect(), false));
    }
    whole.push((panel.waits.iter().map(|wait| wait.row).collect(), true));

    let mut tables = Vec::new();
    for (mut rows, are_waits) in whole {
        // A wait that is only an order has a minimum of ours.
        let is_order = |row: &Row| {
            are_waits
                && row.limits.max.is_none()
                && row.min().is_some_and(|min| min.value == Ratio::ZERO)
                && row.symbol == row.name
        };
        rows.retain(|row| row.limits.bounds().next().is_some() && !row.own_rule && !is_order(row));
        while let Some(first) = rows.first().copied() {
            let (own, others) = rows.iter().partition(|row| row.source == first.source);
            tables.push((own, are_waits));
            rows = others;
        }
    }
    tables
}

/// How well each printed table fits the rows, in percent of the best.
fn fits(rows: &[&Row], pairs: &[Pair], candidates: &[Candidate], printed: &Printed) -> Vec<u32> {
    let mut best = vec![vec![0; rows.len()]; printed.tables.len()];
    for pair in pairs.iter().filter(|pair| {
        pair.is_evident() || pair.is_likely(false) && pair.agreement != Agreement::Same
    }) {
        let score = &mut best[candidates[pair.theirs].table][pair.ours];
        *score = pair.score.max(*score);
    }
    let source = rows[0].source;
    let title = Words::long(source);
    let mut fits = Vec::new();
    for (table, scores) in printed.tables.iter().zip(best) {
        let section = &table.section;
        let heading =
            format!("{} {} {}", section.title, section.within.join(" "), table.line_above);
        let mut weight = 100 + title.share_in(&Words::of(&heading)) / 2;
        if !section.number.is_empty() && source.split(' ').next() == Some(&section.number) {
            weight += 50;
        }
        if rows.iter().any(|row| row.page.map(Place::Page) == Some(table.place)) {
            weight += 50;
        }
        fits.push(scores.iter().map(|&score| u64::from(score)).sum::<u64>() * u64::from(weight));
    }
    let most = fits.iter().copied().max().unwrap_or(0).max(1);
    fits.iter().map(|fit| (fit * 100 / most) as u32).collect()
}

fn bind_table(rows: &[&Row], candidates: &[Candidate], printed: &Printed) -> Vec<Pair> {
    let mut pairs = pairs(rows, candidates);
    let mut fits = fits(rows, &pairs, candidates, printed);
    let table_of = |pair: &Pair| candidates[pair.theirs].table;

    // A table that holds none of the rows as they are, and is not where the spec says, is not theirs.
    let mut is_own = vec![false; fits.len()];
    for pair in &pairs {
        let row = rows[pair.ours];
        let place = candidates[pair.theirs].row.place;
        let is_cited = row.page.map(Place::Page) == Some(place)
            || Words::long(row.source)
                .share_in(&Words::of(&printed.tables[table_of(pair)].section.title))
                == 100;
        is_own[table_of(pair)] |= pair.is_evident() || is_cited && pair.is_likely(false);
    }
    // A table may go on after a page's end, under its headings again.
    for index in 1..fits.len() {
        let is_continued = printed.tables[index].section == printed.tables[index - 1].section;
        if is_continued && fits[index].max(fits[index - 1]) == 100 {
            fits[index] = fits[index].max(OWN_FROM);
            fits[index - 1] = fits[index - 1].max(OWN_FROM);
        }
    }
    let is_own = |pair: &Pair| is_own[table_of(pair)] && fits[table_of(pair)] >= OWN_FROM;
    pairs.retain(|pair| is_own(pair) || pair.is_evident());

    // A row that a table confirms is not held against one that fits worse.
    let mut confirming_fit = vec![0; rows.len()];
    for pair in pairs.iter().filter(|pair| pair.is_evident()) {
        confirming_fit[pair.ours] = confirming_fit[pair.ours].max(fits[table_of(pair)]);
    }
    pairs.retain(|pair| pair.is_evident() || fits[table_of(pair)] >= confirming_fit[pair.ours]);

    let mut bound: Vec<Option<usize>> = vec![None; rows.len()];
    let mut taken = HashSet::new();
    let mut chosen: Vec<Pair> = Vec::new();
    loop {
        let is_in_order = |pair: &Pair| {
            let before = pair.ours.checked_sub(1).and_then(|ours| bound[ours]);
            let after = bound.get(pair.ours + 1).copied().flatten();
            before.is_some_and(|theirs| theirs + 1 == pair.theirs) || after == Some(pair.theirs + 1)
        };
        let rank = |pair: &Pair| {
            let order = if is_in_order(pair) { NEXT_IN_ORDER } else { 0 };
            let table = if is_own(pair) { OWN_TABLE * fits[table_of(pair)] / 100 } else { 0 };
            let unshared = if taken.contains(&pair.theirs) { 0 } else { UNSHARED };
            (pair.score + order + table + unshared, Reverse(pair.ours), Reverse(pair.theirs))
        };
        let open = pairs.iter().enumerate().filter(|(_, pair)| {
            // One printed row may limit two signals.
            let is_shared = |other: &Pair| {
                other.theirs == pair.theirs
                    && other.agreement == Agreement::Same
                    && rows[other.ours].measures != rows[pair.ours].measures
            };
            let is_free = !taken.contains(&pair.theirs)
                || pair.has_symbol && pair.is_evident() && chosen.iter().any(is_shared);
            is_free && pair.is_likely(is_in_order(pair))
        });
        let Some((index, _)) = open.max_by_key(|(_, pair)| rank(pair)) else { break };
        let pair = pairs.swap_remove(index);
        pairs.retain(|other| other.ours != pair.ours);
        bound[pair.ours] = Some(pair.theirs);
        taken.insert(pair.theirs);
        chosen.push(pair);
    }
    // Two rows of a spec may be one printed row, as when it names two supplies.
    pairs.retain(|pair| pair.is_evident() && (pair.has_symbol || pair.name == 100));
    pairs.dedup_by_key(|pair| pair.ours);
    chosen.extend(pairs);
    chosen
}

fn left<'a>(
    printed: &'a Printed,
    candidates: &[Candidate<'a>],
    taken: &HashSet<usize>,
) -> Vec<Left<'a>> {
    let mut left = Vec::new();
    for (index, table) in printed.tables.iter().enumerate() {
        let mut rows = Vec::new();
        for (theirs, candidate) in candidates.iter().enumerate() {
            let is_reprint = |other: &usize| {
                let other = &candidates[*other];
                other.table != index
                    && other.row.names == candidate.row.names
                    && other.symbol == candidate.symbol
                    && other.cells.is_same_as(&candidate.cells)
                    && !taken.iter().any(|taken| candidates[*taken].table == index)
            };
            let is_left = candidate.table == index
                && !taken.contains(&theirs)
                && candidate.cells.has_number();
            if is_left && !taken.iter().any(is_reprint) {
                rows.push(candidate.row);
            }
        }
        if !rows.is_empty() {
            left.push(Left { table, rows });
        }
    }
    left
}

/// `Supply VDD: min 3.0, max 3.6, unit V`.
pub(super) fn text_of(row: &LimitRow) -> String {
    let parts = [
        ("min", &row.min),
        ("typ", &row.typ),
        ("max", &row.max),
        ("value", &row.merged),
        ("unit", &row.unit),
    ];
    let mut shown = Vec::new();
    for (name, text) in parts.into_iter().filter(|(_, text)| !cells::cell(text).is_empty()) {
        shown.push(format!("{name} {text}"));
    }
    cells::plain(&format!("{} {}: {}", row.names.join(" "), row.symbol, shown.join(", ")))
}
