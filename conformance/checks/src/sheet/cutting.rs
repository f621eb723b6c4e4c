//! Copies a part of a sheet into a sheet of its own. Each cell keeps its row and its column.

use std::ops::Range;

use super::table::{CellType, Row, Sheet};
use crate::input::InputError;

impl Sheet {
    /// An empty sheet of the same name and kind.
    pub(crate) fn piece(&self) -> Self {
        let mut piece = Self::default();
        piece.name.clone_from(&self.name);
        piece.delimiter = self.delimiter;
        piece
    }

    /// Adds `row`, with the cells outside `columns` left empty.
    pub(crate) fn push_row(&mut self, row: Row, columns: Range<usize>) -> Result<(), InputError> {
        for column in 0..row.len().min(columns.end) {
            let cell = row.cell(column);
            match columns.contains(&column) {
                true => self.push_cell(cell.text, cell.stored_as)?,
                false => self.push_cell("", CellType::Text)?,
            }
        }
        self.end_row(row.number())
    }

    /// Adds the header, as the row of this `number`. The rows before it are outside the table.
    pub(crate) fn push_header(
        &mut self,
        number: usize,
        headings: &[String],
    ) -> Result<(), InputError> {
        self.header = self.row_count();
        for heading in headings {
            self.push_cell(heading, CellType::Text)?;
        }
        self.end_row(number)
    }
}
