//! Tells the rows under a table that are no part of it: signatures, remarks and conclusions.

use super::heads::Kind;
use crate::lab::catalog::Catalog;
use crate::lab::read::amount::is_amount;
use crate::lab::read::heading::is_parameter;
use crate::lab::read::labels::{self, RowRole, SAMPLE};
use crate::lab::read::marks::Mark;
use crate::lab::read::{limits, long};
use crate::sheet::{Cell, Row, is_blank};

/// The rows under a header.
#[derive(Default)]
pub(super) struct Sorted<'a> {
    pub(super) body: Vec<Row<'a>>,
    pub(super) outside: Vec<Row<'a>>,
}

pub(super) fn sorted<'a>(
    rows: &[Row<'a>],
    kind: Kind,
    header: Row,
    catalog: &Catalog,
) -> Sorted<'a> {
    let mut sorted = Sorted::default();
    let mut has_ended = false;
    for (index, &row) in rows.iter().enumerate() {
        let is_set_apart = row.follows_a_gap() || index > 0 && rows[index - 1].cells().count() == 1;
        if let Some(&last) = sorted.body.last().filter(|_| is_set_apart && !has_ended) {
            has_ended = heads_another_table(row, last, kind, header, catalog);
        }
        match has_ended || is_footer(row, kind, header, catalog) {
            true => sorted.outside.push(row),
            false => sorted.body.push(row),
        }
    }
    sorted
}

/// Whether `row` heads a table of something else, such as defects, whose numbers must not be taken
/// for those of the columns above. `last` is the last row of this table.
fn heads_another_table(row: Row, last: Row, kind: Kind, header: Row, catalog: &Catalog) -> bool {
    let is_word = |cell: Cell| {
        cell.text.starts_with(char::is_alphabetic)
            && !is_blank(cell.text)
            && Mark::of(cell.text).is_none()
    };
    let label = row.cells().next().map_or("", |cell| cell.text);
    let is_repeat = row.cells().all(|cell| cell.text == header.cell(cell.column()).text);
    let is_of_words = row.cells().count() > 1 && row.cells().all(is_word);
    if !is_of_words || is_repeat || RowRole::of(label, RowRole::Sample) != RowRole::Sample {
        return false;
    }
    match kind {
        Kind::Wide => row.cells().skip(1).any(|cell| is_amount(last.cell(cell.column()))),
        Kind::Long | Kind::Across => !row.cells().any(|cell| is_parameter(cell, catalog)),
        Kind::Log => false,
    }
}

/// A footer is read as any row outside a table is, so a number in it is still judged or unknown.
fn is_footer(row: Row, kind: Kind, header: Row, catalog: &Catalog) -> bool {
    let Some(first) = row.cells().next() else { return false };
    let is_alone = row.cells().nth(1).is_none();
    let label = first.text;
    let is_numbered = label.ends_with(|char: char| char.is_ascii_digit());
    if kind == Kind::Log || row.is_comment() || is_numbered && !is_alone {
        return false;
    }
    // The readers of plain tables know these lines.
    if row.is_lone_line() && kind == Kind::Wide && header.column(SAMPLE).is_some() {
        return false;
    }
    match kind {
        Kind::Long => {
            let name = row.text(header.column(long::PARAMETER));
            if name.is_empty() && !row.cells().any(is_amount) && is_alone || catalog.knows(name) {
                return false;
            }
        }
        Kind::Across if row.cells().any(|cell| is_parameter(cell, catalog)) => {
            return false;
        }
        Kind::Across | Kind::Wide | Kind::Log => {}
    }
    if labels::heads_judgement(label) {
        // One mark is the verdict on the lot, and several are a row of the table.
        let marks = row.cells().filter(|cell| Mark::of(cell.text).is_some());
        return marks.count() < 2 && !row.cells().any(is_amount);
    }
    let has_numbers = row.cells().any(|cell| is_amount(cell) || limits::is_in_words(cell.text));
    let is_sentence = label.split_whitespace().count() > if is_numbered { 3 } else { 1 };
    let has_no_digit = !label.contains(|char: char| char.is_ascii_digit());
    if RowRole::of(label, RowRole::Sample) != RowRole::Sample {
        return false;
    }
    labels::signs_off(label)
        || !has_numbers && label.contains(':')
        || !has_numbers && row.follows_a_gap() && has_no_digit
        || !has_numbers && is_alone && (is_sentence || kind == Kind::Across)
}
