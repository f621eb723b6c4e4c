//! Tables that stand side by side under the same headings, as pin tables often do.

use std::ops::Range;

use crate::document::{Cell, Row, Table};

/// Puts the parts of such a table one under the other, in the columns of the first.
pub(super) fn stack(table: &mut Table) {
    let Some((headings, body)) = table.rows.split_first() else { return };
    let Some(length) = repeated_length(&headings.cells) else { return };
    let first = &headings.cells[..length];
    let mut rows = vec![Row { cells: first.to_vec(), place: headings.place }];
    for part in headings.cells.chunks(length) {
        for row in body {
            let mut cells = Vec::new();
            for cell in row.under(part[0].columns.start..part[length - 1].columns.end) {
                let Some(columns) = columns_in(first, part, cell) else { return };
                cells.push(Cell { columns, ..cell.clone() });
            }
            if !cells.is_empty() {
                rows.push(Row { cells, place: row.place });
            }
        }
    }
    table.rows = rows;
}

/// How many headings repeat. Limits repeat for conditions too, but never from the first column.
fn repeated_length(headings: &[Cell]) -> Option<usize> {
    let is_word = |cell: &Cell| cell.text.chars().filter(|char| char.is_alphabetic()).count() > 1;
    let length = headings.iter().skip(1).position(|cell| cell.text == headings[0].text)? + 1;
    let is_repeat = |part: &[Cell]| {
        part.iter().map(|cell| &cell.text).eq(headings[..length].iter().map(|cell| &cell.text))
    };
    (length > 1 && is_word(&headings[0]) && headings.chunks(length).all(is_repeat))
        .then_some(length)
}

/// The columns of `first` whose headings are those over `cell` in `part`.
fn columns_in(first: &[Cell], part: &[Cell], cell: &Cell) -> Option<Range<usize>> {
    let start = part.iter().position(|heading| cell.columns.start < heading.columns.end)?;
    let end = part.iter().rposition(|heading| heading.columns.start < cell.columns.end)?;
    (start <= end).then(|| first[start].columns.start..first[end].columns.end)
}
