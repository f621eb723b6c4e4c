//! The rows of a table of pins.

use super::headings::{Column, Headings};
use crate::document::{Place, Row};

/// A pin, or a run of pins, as it is printed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PinRow {
    /// Such as `7` or `5~12`. It is empty for the pads of a bare chip.
    pub numbers: String,
    /// Such as `GND` or `R0~R7`.
    pub names: String,
    /// Its I/O column. It is empty if there is none.
    pub direction: String,
    /// What it is for.
    pub description: String,
    /// Where it is.
    pub place: Place,
}

pub(super) fn rows(headings: &Headings, body: &[Row], unplaced: &mut Vec<Row>) -> Vec<PinRow> {
    let mut rows = Vec::new();
    for row in body {
        // The rows of a table inside a description repeat the pin beside it.
        let own = [Column::Pin, Column::Symbol, Column::Signal].map(|column| headings.all(column));
        let mut own = own.into_iter().flatten().flat_map(|columns| row.under(columns)).peekable();
        if own.peek().is_some() && own.all(|cell| cell.is_continued) {
            continue;
        }
        let numbers = headings.text(row, Column::Pin);
        let column = if headings.has(Column::Symbol) { Column::Symbol } else { Column::Signal };
        let names = headings.text(row, column);
        let is_placed = match headings.has(Column::Pin) {
            true => numbers.starts_with(|char: char| char.is_ascii_digit()),
            // A lone cell is a title.
            false => row.cells.len() > 1,
        };
        if !is_placed || names.is_empty() {
            unplaced.push(row.clone());
            continue;
        }
        // In a table of pins, "type" is the direction, unless another column is.
        let columns = headings.all(Column::Direction).chain(headings.all(Column::Typ)).next();
        let cell = columns.and_then(|columns| row.under(columns).next());
        let direction = cell.map(|cell| cell.text.clone()).unwrap_or_default();
        let has_description = headings.has(Column::Description);
        let column = if has_description { Column::Description } else { Column::Note };
        let description = headings.text(row, column);
        rows.push(PinRow { numbers, names, direction, description, place: row.place });
    }
    rows
}
