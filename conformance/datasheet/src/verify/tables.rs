//! Finds the printed tables that a table of the spec was copied from, and its rows in them.
//!
//! Within those tables the symbol, the name and the order weigh more than the values, so that a
//! slip still finds its own row.

use std::cmp::Reverse;
use std::collections::HashSet;

use panelspec_core::tables::Row;

use super::binding::Agreement;
use super::pairs::{Candidate, Pair};
use super::words::Words;
use crate::printed::{Printed, PrintedTable};

/// What the place of a printed row adds to the score of a pair.
const UNSHARED: u32 = 150;
const OWN_TABLE: u32 = 700;
const NEXT_IN_ORDER: u32 = 200;

/// A table is a spec table's own from this share of the best table's fit, in percent.
const OWN_FROM: u32 = 50;

pub(super) struct Fit {
    /// Those that may be chosen.
    pub(super) pairs: Vec<Pair>,
    /// How well each printed table fits, in percent of the best; 0 if it is not the rows' own.
    own: Vec<u32>,
}

impl Fit {
    /// `taken` has the printed rows of the spec's earlier tables.
    pub(super) fn of(
        rows: &[&Row],
        mut pairs: Vec<Pair>,
        printed: &Printed,
        taken: &HashSet<usize>,
    ) -> Self {
        let mut fits = fits(rows, &pairs, printed, taken);
        // A table may go on after a page's end, under its headings again.
        for index in 1..fits.len() {
            let is_continued = printed.tables[index].section == printed.tables[index - 1].section;
            if is_continued && fits[index].max(fits[index - 1]) == 100 {
                fits[index] = fits[index].max(OWN_FROM);
                fits[index - 1] = fits[index - 1].max(OWN_FROM);
            }
        }
        // A table that has none of the rows as they are, and is not where the spec says, is not theirs.
        let title = Words::long(rows[0].source);
        let mut own = vec![0; fits.len()];
        for pair in pairs.iter().filter(|pair| fits[pair.table] >= OWN_FROM) {
            let has_title =
                || title.share_in(&Words::of(&printed.tables[pair.table].section.title)) == 100;
            if pair.is_evident() || pair.is_likely(false) && (pair.is_cited || has_title()) {
                own[pair.table] = fits[pair.table];
            }
        }
        // A row that a table confirms is not held against one that fits worse.
        let mut confirming = vec![0; rows.len()];
        for pair in pairs.iter().filter(|pair| pair.is_evident()) {
            confirming[pair.ours] = confirming[pair.ours].max(fits[pair.table]);
        }
        pairs.retain(|pair| {
            pair.is_evident() || own[pair.table] > 0 && fits[pair.table] >= confirming[pair.ours]
        });
        let split = Vec::from_iter(pairs.iter().filter(|pair| is_split(pair, &pairs)).cloned());
        pairs.retain(|pair| {
            let is_beside =
                |own: &Pair| own.ours == pair.ours && own.theirs.abs_diff(pair.theirs) == 1;
            pair.agreement == Agreement::Same || !split.iter().any(is_beside)
        });
        Self { pairs, own }
    }

    pub(super) fn is_best(&self, table: usize) -> bool {
        self.own[table] == 100
    }

    /// At most one pair for each row, taking the best first.
    pub(super) fn choose(&self, rows: &[&Row]) -> Vec<Pair> {
        let mut open = Vec::from_iter(&self.pairs);
        let mut bound: Vec<Option<usize>> = vec![None; rows.len()];
        let mut chosen: Vec<Pair> = Vec::new();
        loop {
            let mut best = None;
            for &pair in &open {
                let before = pair.ours.checked_sub(1).and_then(|ours| bound[ours]);
                let after = bound.get(pair.ours + 1).copied().flatten();
                let is_in_order = before.is_some_and(|theirs| theirs + 1 == pair.theirs)
                    || after == Some(pair.theirs + 1);
                let holder = chosen.iter().find(|other| other.theirs == pair.theirs);
                // One printed row may limit two signals, or a value and a sum.
                let is_free = holder.is_none_or(|other| {
                    pair.has_symbol
                        && other.has_symbol
                        && (rows[other.ours].measures != rows[pair.ours].measures
                            || rows[other.ours].symbol != rows[pair.ours].symbol)
                        && (pair.is_evident() || is_in_order || other.ours.abs_diff(pair.ours) == 1)
                });
                if !is_free || !pair.is_likely(is_in_order) {
                    continue;
                }
                let mut score = pair.score + OWN_TABLE * self.own[pair.table] / 100;
                score += if is_in_order { NEXT_IN_ORDER } else { 0 };
                score += if holder.is_none() { UNSHARED } else { 0 };
                let rank = (score, Reverse(pair.ours), Reverse(pair.theirs));
                if best.is_none_or(|(best, _)| rank > best) {
                    best = Some((rank, pair));
                }
            }
            let Some((_, pair)) = best else { break };
            open.retain(|other| other.ours != pair.ours);
            bound[pair.ours] = Some(pair.theirs);
            chosen.push(pair.clone());
        }
        // Two rows of a spec may be one printed row, as when it names two supplies.
        open.retain(|pair| pair.is_evident() && (pair.has_symbol || pair.name == 100));
        open.dedup_by_key(|pair| pair.ours);
        chosen.extend(open.into_iter().cloned());
        chosen
    }

    /// The printed row of `pair`, and the one next to it if the spec has both as one, like `PWDH/PWDL`.
    pub(super) fn with_twins(&self, pair: &Pair, candidates: &[Candidate]) -> Vec<usize> {
        let is_twin = |other: &&Pair| {
            other.ours == pair.ours
                && other.theirs.abs_diff(pair.theirs) == 1
                && other.has_symbol
                && other.agreement == pair.agreement
                && candidates[other.theirs].symbol != candidates[pair.theirs].symbol
        };
        self.pairs.iter().filter(is_twin).chain([pair]).map(|it| it.theirs).collect()
    }
}

/// Whether a printed row has all the values of a row and of no other, but not its symbol. OCR may
/// put the symbol of a merged cell in the row beside it.
fn is_split(pair: &Pair, pairs: &[Pair]) -> bool {
    let is_same = |it: &Pair| it.agreement == Agreement::Same;
    let is_rival =
        |other: &Pair| other.theirs == pair.theirs && other.ours != pair.ours && is_same(other);
    is_same(pair) && pair.shared > 1 && !pair.has_symbol && !pairs.iter().any(is_rival)
}

/// How well each printed table fits the rows, in percent of the best.
fn fits(rows: &[&Row], pairs: &[Pair], printed: &Printed, taken: &HashSet<usize>) -> Vec<u32> {
    let mut best = vec![Vec::new(); printed.tables.len()];
    let mut is_cited = vec![false; printed.tables.len()];
    for pair in pairs {
        let mut score = match pair.agreement {
            Agreement::Same if pair.is_evident() => pair.score,
            Agreement::Same => continue,
            _ if pair.is_likely(false) => pair.score * 2 / 3,
            _ => continue,
        };
        if taken.contains(&pair.theirs) && !pair.is_cited {
            score = score * 4 / 5;
        }
        best[pair.table].resize(rows.len(), 0);
        best[pair.table][pair.ours] = score.max(best[pair.table][pair.ours]);
        is_cited[pair.table] |= pair.is_cited;
    }
    let mut fits = Vec::new();
    for (index, scores) in best.iter().enumerate() {
        let mut fit: u64 = scores.iter().copied().map(u64::from).sum();
        if fit > 0 {
            let weight = if is_cited[index] { 200 } else { 100 };
            fit *= weight + heading_weight(rows[0].source, &printed.tables[index]);
        }
        fits.push(fit);
    }
    let most = fits.iter().copied().max().unwrap_or(0).max(1);
    fits.iter().map(|fit| (fit * 100 / most) as u32).collect()
}

/// Up to 50 for the words of `source`, and 50 if its number starts the line above the table.
fn heading_weight(source: &str, table: &PrintedTable) -> u64 {
    let section = &table.section;
    let heading = format!("{} {} {}", section.title, section.within.join(" "), table.line_above);
    let (number, title) = source.split_once(' ').unwrap_or((source, ""));
    let above = table.line_above.split(' ').next().unwrap_or_default();
    let has_number = above.len() > 2 && above.contains('.') && number.ends_with(above);
    u64::from(Words::of(title).share_in(&Words::of(&heading)) / 2) + if has_number { 50 } else { 0 }
}
