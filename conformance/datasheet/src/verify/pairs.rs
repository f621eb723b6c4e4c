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
pub(super) struct Candidate {
    pub(super) table: usize,
    pub(super) row: LimitRow,
    pub(super) cells: Cells,
    pub(super) symbol: String,
    /// Whatever else in it may be a symbol.
    keys: Vec<String>,
    /// The number of its section.
    section: String,
    names: Words,
    all_words: Words,
}

/// A row of the spec and a printed row that have something in common.
#[derive(Clone)]
pub(super) struct Pair {
    pub(super) ours: usize,
    pub(super) theirs: usize,
    pub(super) table: usize,
    /// Whether the printed row is on the page that the spec gives, or else in its section.
    pub(super) is_cited: bool,
    pub(super) has_symbol: bool,
    /// In percent.
    pub(super) name: u32,
    pub(super) shared: usize,
    given: usize,
    /// Whether both fill the same columns.
    pub(super) has_shape: bool,
    /// Whether they have the same values in other columns.
    is_moved: bool,
    pub(super) agreement: Agreement,
    pub(super) score: u32,
}

pub(super) fn candidates(printed: &Printed) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    for (index, table) in printed.tables.iter().enumerate() {
        let Rows::Limits(rows) = &table.rows else { continue };
        let mut unit_above = None;
        for row in rows.iter().filter(|row| !holds_several(&row.merged)) {
            let cells = Cells::of(row, &table.section, unit_above);
            unit_above = value::unit(&row.unit).or(unit_above);
            let label = format!("{} {}", row.names.join(" "), row.symbol);
            let mut keys = symbol_keys(&label);
            keys.extend(row.names.iter().map(|name| symbol_key(name)));
            // A symbol may have a remark after it, as in `I PVDD (Pin 19)`.
            keys.extend(row.symbol.split_once('(').map(|(symbol, _)| symbol_key(symbol)));
            keys.extend(row.max.split_once('=').map(|(sum, _)| symbol_key(sum)));
            candidates.push(Candidate {
                table: index,
                row: row.clone(),
                cells,
                symbol: symbol_key(&row.symbol),
                keys,
                section: table.section.number.clone(),
                names: Words::of(&format!("{label} {}", row.condition)).with_synonyms(),
                all_words: Words::of(&format!("{label} {} {}", row.condition, row.note))
                    .with_synonyms(),
            });
        }
    }
    candidates
}

impl Candidate {
    /// Whether the two print one row twice.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        let is_named_alike = match self.symbol.is_empty() {
            true => self.row.names == other.row.names,
            false => self.symbol == other.symbol,
        };
        is_named_alike && self.cells.is_same_as(&other.cells)
    }

    /// `Supply VDD: min 3.0, max 3.6, unit V`.
    pub(super) fn text(&self) -> String {
        let LimitRow { names, symbol, min, typ, max, merged, unit, .. } = &self.row;
        let parts = [("min", min), ("typ", typ), ("max", max), ("value", merged), ("unit", unit)];
        let mut shown = Vec::new();
        for (name, text) in parts.into_iter().filter(|(_, text)| !cells::cell(text).is_empty()) {
            shown.push(format!("{name} {text}"));
        }
        cells::plain(&format!("{} {symbol}: {}", names.join(" "), shown.join(", ")))
    }
}

/// Whether a cell is like `120 x 75`, and so a passage for several rows.
fn holds_several(cell: &str) -> bool {
    let cell = cells::cell(cell);
    let numbers = cell.split(|char: char| !char.is_ascii_digit() && char != '.');
    numbers.filter(|part| part.contains(char::is_numeric)).count() > 1
        && !cell.contains('~')
        && !cell.contains(" to ")
        && (!cell.contains('±') || cell.contains(['x', 'X', '*']))
}

pub(super) fn pairs(rows: &[&Row], candidates: &[Candidate]) -> Vec<Pair> {
    let labels = Vec::from_iter(rows.iter().map(|row| Label::of(row)));
    let is_of_a_row = |candidate: &Candidate| {
        labels.iter().any(|label| label.symbols.first() == Some(&candidate.symbol))
    };
    let is_claimed = Vec::from_iter(candidates.iter().map(is_of_a_row));
    let mut pairs = Vec::new();
    for (ours, (row, label)) in rows.iter().zip(&labels).enumerate() {
        let values = value::written(row).map(Value::of);
        let given = values.iter().filter(|value| **value != Value::Blank).count();
        for (theirs, candidate) in candidates.iter().enumerate() {
            let symbol = match label.symbols.first() {
                Some(symbol) if *symbol == candidate.symbol => SYMBOL,
                _ if label.symbols.iter().any(|it| candidate.keys.contains(it)) => SYMBOL * 5 / 6,
                _ => 0,
            };
            // The row of one symbol says nothing of another, however alike their names are.
            if symbol == 0 && is_claimed[theirs] && label.has_own_symbol {
                continue;
            }
            let name = label.named_by(&candidate.names);
            let comparison = candidate.cells.compare(row, &values);
            let is_unclear = comparison.agreement == Agreement::Unclear;
            if symbol == 0 && comparison.shared == 0 && (name == 0 || is_unclear && name < 100) {
                continue;
            }
            let mut score = symbol + NAME * name / 100;
            score += CONDITION * label.when.share_in(&candidate.all_words) / 100;
            score += SHARED_CELLS * comparison.shared as u32 / given.max(1) as u32;
            score += if comparison.agreement == Agreement::Same { SAME_CELLS } else { 0 };
            let has_shape = candidate.cells.has_shape_of(&values);
            let is_cited = match (row.page, candidate.row.place) {
                (Some(cited), Place::Page(page)) => cited == page,
                _ => row.source.split(' ').next() == Some(&candidate.section),
            };
            pairs.push(Pair {
                ours,
                theirs,
                table: candidate.table,
                is_cited,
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
            Agreement::Doubtful(_) => self.name >= 50 || is_in_order,
            _ if !self.has_shape => {
                self.is_moved && (self.name >= 50 || is_in_order || self.given > 1 && self.name > 0)
            }
            _ if is_in_order => self.shared > 0 && is_close || self.name >= 50,
            _ => self.name == 100 && is_close || self.name >= 50 && self.shared > 0 && is_close,
        }
    }
}
