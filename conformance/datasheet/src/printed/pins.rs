//! The rows of a table of pins.

use super::headings::{Column, Headings};
use crate::document::{Place, Row};

/// A pin, or a run of pins, as it is printed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PinRow {
    /// Such as `7` or `5~12`.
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
        let numbers = headings.text(row, Column::Pin);
        let names = headings.text(row, Column::Symbol);
        if !numbers.starts_with(|char: char| char.is_ascii_digit()) || names.is_empty() {
            unplaced.push(row.clone());
            continue;
        }
        // In a table of pins, "type" is the direction.
        let direction =
            [Column::Direction, Column::Typ].map(|column| headings.text(row, column)).concat();
        let description = headings.text(row, Column::Description);
        rows.push(PinRow { numbers, names, direction, description, place: row.place });
    }
    rows
}
