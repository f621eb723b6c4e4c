//! Rows whose names share a cell, because the rule between them is missing.

use super::headings::{Column, Headings};
use crate::document::{Cell, Row};

/// Where a symbol's cell has a line for each of its rows, each row gets its own line of it, and of
/// the names that stand beside it in the same way.
pub(super) fn apart(headings: &Headings, body: &[Row]) -> Vec<Row> {
    let mut rows = body.to_vec();
    let Some(symbols) = headings.all(Column::Symbol).next() else { return rows };
    for (index, row) in body.iter().enumerate() {
        let is_stacked = |cell: &Cell| {
            // A lone letter is a symbol whose subscript fell to the next line.
            let are_whole = cell.text.lines().all(|line| line.chars().count() > 1);
            let count = cell.text.lines().count();
            !cell.is_continued && count > 1 && are_whole && count == height(cell, &body[index..])
        };
        let Some(symbol) = row.under(symbols.clone()).find(|cell| is_stacked(cell)) else {
            continue;
        };
        let count = symbol.text.lines().count();
        // Each row must have a unit of its own, or they may be one row under several conditions.
        let units = body[index..index + count].iter().map(|row| headings.text(row, Column::Unit));
        let units = Vec::from_iter(units);
        if units.windows(2).any(|pair| pair[0] == pair[1]) {
            continue;
        }
        for cell in row.under(0..symbols.end) {
            if !is_stacked(cell) || cell.text.lines().count() != count {
                continue;
            }
            for (below, line) in rows[index..].iter_mut().zip(cell.text.lines()) {
                for own in below.cells.iter_mut().filter(|own| own.columns == cell.columns) {
                    line.clone_into(&mut own.text);
                    own.is_continued = false;
                }
            }
        }
    }
    rows
}

/// How many of `rows` a cell of the first is in.
fn height(cell: &Cell, rows: &[Row]) -> usize {
    let goes_on =
        |row: &&Row| row.cells.iter().any(|own| own.is_continued && own.columns == cell.columns);
    1 + rows[1..].iter().take_while(goes_on).count()
}
