//! The rows of a table of limits.

use std::ops::Range;

use super::headings::{Column, Headings};
use crate::document::{Cell, Place, Row};

/// A row of limits, as it is printed. A cell that is empty is an empty text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LimitRow {
    /// The cells that name it, from the widest group to the row itself.
    pub names: Vec<String>,
    /// Whether its first column is empty, as in the later rows of a group in a text.
    pub is_indented: bool,
    /// Its symbol.
    pub symbol: String,
    /// Its condition.
    pub condition: String,
    /// Its minimum.
    pub min: String,
    /// Its typical value.
    pub typ: String,
    /// Its maximum.
    pub max: String,
    /// A value that is merged across those columns, in place of them.
    pub merged: String,
    /// Its unit.
    pub unit: String,
    /// Its note or description.
    pub note: String,
    /// Which of several sets of limit columns it is from, counted from 0.
    pub set: usize,
    /// Where it is.
    pub place: Place,
}

/// The columns of one minimum, typical value and maximum.
type LimitColumns = [Option<Range<usize>>; 3];

pub(super) fn rows(headings: &Headings, body: &[Row], unplaced: &mut Vec<Row>) -> Vec<LimitRow> {
    let sets = limit_columns(headings);
    let first_limit =
        sets.iter().flatten().flatten().map(|columns| columns.start).min().unwrap_or(0);
    let mut rows = Vec::new();
    for row in body {
        let row = &without_frame(row);
        let before = rows.len();
        // A cell from the names into the limits is a title or a note.
        let is_title =
            row.cells.iter().any(|cell| cell.columns.start == 0 && cell.columns.end > first_limit);
        for (set, columns) in sets.iter().enumerate().filter(|_| !is_title) {
            let Some([min, typ, max, merged]) = limits(row, columns) else { continue };
            let notes =
                [Column::Note, Column::Description].map(|column| headings.text(row, column));
            rows.push(LimitRow {
                names: names(headings, row, first_limit),
                is_indented: row.under(0..1).next().is_none(),
                symbol: headings.text(row, Column::Symbol),
                condition: headings.text(row, Column::Condition),
                min,
                typ,
                max,
                merged,
                unit: headings.text(row, Column::Unit),
                note: notes.join(" ").trim().to_owned(),
                set,
                place: row.place,
            });
        }
        if rows.len() == before {
            unplaced.push(row.clone());
        }
    }
    rows
}

/// A cell with others inside it is the frame of a figure that the table stands in.
fn without_frame(row: &Row) -> Row {
    let mut row = row.clone();
    if row.cells.first().is_some_and(|first| row.under(first.columns.clone()).count() > 2) {
        row.cells.remove(0);
    }
    row
}

fn limit_columns(headings: &Headings) -> Vec<LimitColumns> {
    if headings.are_of_values() {
        let sets = headings.all(Column::Value);
        return sets.map(|it| [Some(it.clone()), Some(it.clone()), Some(it)]).collect();
    }
    let mut each = [Column::Min, Column::Typ, Column::Max].map(|column| headings.all(column));
    let mut sets = Vec::new();
    loop {
        let set = each.each_mut().map(Iterator::next);
        if set.iter().all(Option::is_none) {
            return sets;
        }
        sets.push(set);
    }
}

/// The minimum, typical, maximum and merged value; `None` if the row has no cell there.
fn limits(row: &Row, columns: &LimitColumns) -> Option<[String; 4]> {
    let mut texts = [const { String::new() }; 4];
    for cell in &row.cells {
        let overlaps =
            |range: &Range<usize>| cell.columns.start < range.end && range.start < cell.columns.end;
        let under =
            Vec::from_iter((0..3).filter(|&index| columns[index].as_ref().is_some_and(overlaps)));
        let text = match under[..] {
            [] => continue,
            [index] => &mut texts[index],
            _ => &mut texts[3],
        };
        text.extend([if text.is_empty() { "" } else { " " }, &cell.text]);
    }
    texts.iter().any(|text| !text.is_empty()).then_some(texts)
}

/// Whatever stands before the limits, and is not under another heading.
fn names(headings: &Headings, row: &Row, first_limit: usize) -> Vec<String> {
    let is_other = |cell: &Cell| {
        let mut others = [Column::Symbol, Column::Condition, Column::Unit, Column::Pin]
            .into_iter()
            .flat_map(|column| headings.all(column));
        others.any(|columns| columns.contains(&cell.columns.start))
    };
    let cells = row.under(0..first_limit).filter(|cell| !is_other(cell));
    cells.map(|cell| cell.text.replace('\n', " ")).collect()
}
