//! What a row of the spec and a printed row have in common.

use panelspec_core::tables::Row;

use super::binding::Agreement;
use super::compare::Cells;
use super::value::{self, Value};
use super::words::{Label, Words, symbol_key, symbol_keys};
use crate::document::Place;
use crate::printed::{LimitRow, Printed, Rows, cells};

/// What each kind of evidence adds to a pair of rows, when it is whole.
const SYMBOL: u32 = 600;
const NAME: u32 = 300;
const CONDITION: u32 = 150;
const SAME_CELLS: u32 = 300;
const SHARED_CELLS: u32 = 200;

/// A printed row, ready to be compared.
pub(super) struct Candidate<'a> {
    pub(super) table: usize,
    pub(super) row: &'a LimitRow,
    pub(super) cells: Cells,
    pub(super) symbol: String,
    /// Whatever else in it may be a symbol.
    keys: Vec<String>,
    /// The number of its section.
    section: &'a str,
    names: Words,
    all_words: Words,
}

/// A row of the spec and a printed row that have something in common.
pub(super) struct Pair {
    pub(super) ours: usize,
    pub(super) theirs: usize,
    pub(super) has_symbol: bool,
    /// In percent.
    pub(super) name: u32,
    shared: usize,
    given: usize,
    /// Whether both fill the same columns.
    pub(super) has_shape: bool,
    /// Whether they have the same values in other columns.
    pub(super) is_moved: bool,
    pub(super) agreement: Agreement,
    pub(super) score: u32,
}

pub(super) fn candidates(printed: &Printed) -> Vec<Candidate<'_>> {
    let mut candidates = Vec::new();
    for (index, table) in printed.tables.iter().enumerate() {
        let Rows::Limits(rows) = &table.rows else { continue };
        for row in rows.iter().filter(|row| !holds_several(&row.merged)) {
            let label = format!("{} {}", row.names.join(" "), row.symbol);
            let mut keys = symbol_keys(&label);
            keys.extend(row.names.iter().map(|name| symbol_key(name)));
            candidates.push(Candidate {
                table: index,
                row,
                cells: Cells::of(row),
                symbol: symbol_key(&row.symbol),
                keys,
                section: &table.section.number,
                names: Words::of(&format!("{label} {}", row.condition)).with_synonyms(),
                all_words: Words::of(&format!("{label} {} {}", row.condition, row.note))
                    .with_synonyms(),
            });
        }
    }
    candidates
}

/// Whether a cell is like `120 x 75`, and so a passage for several rows.
fn holds_several(cell: &str) -> bool {
    let cell = cells::cell(cell);
    let numbers = cell.split(|char: char| !char.is_ascii_digit() && char != '.');
    numbers.filter(|part| part.contains(char::is_numeric)).count() > 1
        && !cell.contains('~')
        && (!cell.contains('±') || cell.contains(['x', 'X', '*']))
}

pub(super) fn pairs(rows: &[&Row], candidates: &[Candidate]) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for (ours, row) in rows.iter().enumerate() {
        let label = Label::of(row);
        let values = value::written(row).map(Value::of);
        let given = values.iter().filter(|value| **value != Value::Blank).count();
        for (theirs, candidate) in candidates.iter().enumerate() {
            let symbol = match &label.symbol {
                symbol if symbol.is_empty() => 0,
                symbol if *symbol == candidate.symbol => SYMBOL,
                symbol if candidate.keys.contains(symbol) => SYMBOL * 5 / 6,
                _ => 0,
            };
            let name = label.named_by(&candidate.names);
            let comparison = candidate.cells.compare(row, &values);
            if symbol == 0 && name == 0 && comparison.shared == 0 {
                continue;
            }
            let mut score = symbol + NAME * name / 100;
            score += CONDITION * label.when.share_in(&candidate.all_words) / 100;
            score += SHARED_CELLS * comparison.shared as u32 / given.max(1) as u32;
            score += if comparison.agreement == Agreement::Same { SAME_CELLS } else { 0 };
            let has_shape = candidate.cells.has_shape_of(&values);
            let is_cited = row.page.map(Place::Page) == Some(candidate.row.place)
                || row.source.split(' ').next() == Some(candidate.section);
            pairs.push(Pair {
                ours,
                theirs,
                has_symbol: symbol > 0,
                name,
                shared: comparison.shared,
                given,
                has_shape,
                is_moved: comparison.shared == given && candidate.cells.count() == given,
                agreement: match comparison.agreement {
                    // A symbol alone does not make two rows one, if nothing else of them is alike.
                    Agreement::Differs(_) if !has_shape && comparison.shared == 0 && !is_cited => {
                        Agreement::Unclear
                    }
                    agreement => agreement,
                },
                score,
            });
        }
    }
    pairs
}

impl Pair {
    /// Whether the two are one row, wherever the printed one stands.
    pub(super) fn is_evident(&self) -> bool {
        self.agreement == Agreement::Same
            && (self.has_symbol || self.name >= 50 || self.name > 0 && self.shared > 1)
    }

    /// Whether they are, if the printed one is in the spec table's own.
    pub(super) fn is_likely(&self, is_in_order: bool) -> bool {
        let is_close = self.shared + 1 >= self.given;
        match self.agreement {
            Agreement::Same => self.is_evident() || self.name > 0 || self.shared > 1 || is_in_order,
            _ if self.has_symbol => true,
            _ if !self.has_shape => {
                self.is_moved
                    && (self.name > 50 || self.given > 1 && (is_in_order || self.name > 0))
            }
            _ if is_in_order => self.shared > 0 && is_close || self.name >= 50,
            _ => self.name == 100 && is_close || self.name >= 50 && self.shared > 0 && is_close,
        }
    }
}
