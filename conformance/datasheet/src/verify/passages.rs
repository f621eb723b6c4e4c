//! The sentences of a document, and the rows of its tables that have no columns of limits.

use super::value::without_markup;
use crate::document::{Block, Document, Place, Row};
use crate::printed::{Printed, Rows, cells};

pub(super) struct Passage {
    /// Its cells, or a line as one cell.
    pub(super) cells: Vec<String>,
    /// What leads up to it: the lines before, or the first row of its table.
    pub(super) lead: String,
    pub(super) is_row: bool,
    pub(super) place: Place,
}

impl Passage {
    pub(super) fn text(&self) -> String {
        self.cells.join(" | ")
    }
}

fn clean(text: &str) -> String {
    without_markup(&cells::plain(text))
}

fn cells_of(row: &Row) -> Vec<String> {
    row.cells.iter().map(|cell| clean(&cell.text)).collect()
}

pub(super) fn of(document: &Document, printed: &Printed) -> Vec<Passage> {
    let mut passages = Vec::new();
    for table in &printed.tables {
        if let Rows::Limits(rows) = &table.rows {
            for row in rows.iter().filter(|row| !row.merged.is_empty()) {
                let name = row.names.iter().filter(|name| name.parse::<u8>().is_err()).cloned();
                let texts = [
                    Vec::from_iter(name).join(" "),
                    row.symbol.clone(),
                    row.merged.clone(),
                    row.unit.clone(),
                ];
                let cells =
                    texts.iter().filter(|text| !text.is_empty()).map(|text| clean(text)).collect();
                let lead = table.section.title.clone();
                passages.push(Passage { cells, lead, is_row: true, place: row.place });
            }
        }
        let rows = match &table.rows {
            Rows::Other(rows) => rows,
            _ => &table.unplaced,
        };
        let heading = rows.first().map(cells_of).unwrap_or_default().join(" ");
        for row in rows {
            let lead = format!("{} {heading}", table.section.title);
            passages.push(Passage { cells: cells_of(row), lead, is_row: true, place: row.place });
        }
    }
    let mut before: Vec<String> = Vec::new();
    for block in &document.blocks {
        let Block::Line(line) = block else { continue };
        let text = clean(&line.text);
        // A table that lost its layout has its names on the lines before its numbers.
        let is_bare = !text.contains(char::is_alphabetic);
        let lead = before[before.len().saturating_sub(if is_bare { 3 } else { 1 })..].join(" ");
        if !is_bare {
            before.push(text.clone());
        }
        passages.push(Passage { cells: vec![text], lead, is_row: false, place: line.place });
    }
    passages
}
