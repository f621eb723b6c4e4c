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
    let mut lead = String::new();
    for block in &document.blocks {
        if let Block::Line(line) = block {
            let text = clean(&line.text);
            let lead = std::mem::replace(&mut lead, text.clone());
            passages.push(Passage { cells: vec![text], lead, is_row: false, place: line.place });
        }
    }
    passages
}
