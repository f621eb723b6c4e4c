//! The rows and cells of a sheet.

use super::{Kind, Sheet, folded};
use crate::input::{InputError, Location, quoted};

#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    pub(super) sheet: &'a Sheet,
    pub(super) index: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    /// The text, with no white space around it.
    pub(crate) text: &'a str,
    pub(crate) kind: Kind,
    row: Row<'a>,
    column: usize,
}

impl<'a> Row<'a> {
    /// The row of the spreadsheet or the line of the file, from 1.
    pub(crate) fn number(self) -> usize {
        self.sheet.rows[self.index].0
    }

    pub(crate) fn len(self) -> usize {
        self.sheet.rows[self.index].1 - self.sheet.rows[self.index - 1].1
    }

    /// The cell in a column, from 0. It is empty past the end of the row.
    pub(crate) fn cell(self, column: usize) -> Cell<'a> {
        if column >= self.len() {
            return Cell { text: "", kind: Kind::Text, row: self, column };
        }
        let index = self.sheet.rows[self.index - 1].1 + column;
        let (end, kind) = self.sheet.cells[index];
        Cell { text: &self.sheet.text[self.sheet.start_of(index)..end], kind, row: self, column }
    }

    /// The text in a column that the table may not have.
    pub(crate) fn text(self, column: Option<usize>) -> &'a str {
        column.map_or("", |column| self.cell(column).text)
    }

    /// The cells that are not empty.
    pub(crate) fn cells(self) -> impl Iterator<Item = Cell<'a>> {
        (0..self.len()).map(move |column| self.cell(column)).filter(|cell| !cell.text.is_empty())
    }

    /// The column headed by the first of `names`, which are folded, that this row has.
    pub(crate) fn column(self, names: &[&str]) -> Option<usize> {
        let find = |name: &&str| self.cells().find(|cell| folded(cell.text) == *name);
        names.iter().find_map(find).map(|cell| cell.column)
    }

    /// As `column`, but two columns of that heading are an error.
    pub(crate) fn sole_column(self, names: &[&str]) -> Result<Option<usize>, InputError> {
        let Some(column) = self.column(names) else { return Ok(None) };
        let name = folded(self.cell(column).text);
        match self.cells().find(|cell| cell.column != column && folded(cell.text) == name) {
            Some(twin) => Err(twin.error(format!("two columns are headed {}", quoted(twin.text)))),
            None => Ok(Some(column)),
        }
    }

    /// An error if one of the `columns` that are to be read has a formula with no result.
    pub(crate) fn check_calculated(
        self,
        columns: impl IntoIterator<Item = usize>,
    ) -> Result<(), InputError> {
        let mut cells = columns.into_iter().map(|column| self.cell(column));
        cells.find(|cell| cell.kind == Kind::Uncalculated).map_or(Ok(()), |cell| {
            Err(cell.error("this formula was never calculated; open the workbook in a spreadsheet, recalculate it and save it"))
        })
    }

    /// Whether this is a line of a text file with no delimiter in it, such as a footer.
    pub(crate) fn is_lone_line(self) -> bool {
        self.sheet.delimiter.is_some() && self.len() == 1
    }

    pub(super) fn is_comment(self) -> bool {
        let first = self.cell(0).text;
        first.starts_with('#') && (first.starts_with("# ") || self.cells().count() == 1)
    }
}

impl Cell<'_> {
    pub(crate) fn column(self) -> usize {
        self.column
    }

    /// An error in this cell.
    pub(crate) fn error(self, cause: impl Into<String>) -> InputError {
        self.blame(InputError::new(cause))
    }

    /// `error`, placed in this cell.
    pub(crate) fn blame(self, error: InputError) -> InputError {
        let error = match &self.row.sheet.name {
            Some(name) => InputError::new(format!("on sheet {}, {}", quoted(name), error.cause())),
            None => error,
        };
        error.at(Location::Cell { row: self.row.number(), column: Some(self.column + 1) })
    }
}
