//! A sheet, and its rows and cells.

use super::limits::{LONGEST_CELL, MOST_COLUMNS, Size, more_than};
use super::plain_text::plain;
use crate::input::{InputError, InputPart, Location, quoted};

/// How a cell was stored. Only a workbook has other types than text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CellType {
    Text,
    /// A number, written here with a decimal point whatever the locale.
    Number,
    Date,
    /// A formula whose result the file does not hold.
    Uncalculated,
}

/// The sheets that have something in them.
#[derive(Default)]
pub(super) struct Sheets {
    pub(super) visible: Vec<Sheet>,
    pub(super) hidden: Vec<Sheet>,
}

/// The rows of one table that have something in them.
#[derive(Debug, Default)]
pub(crate) struct Sheet {
    /// The name of the worksheet, if the workbook has several.
    pub(crate) name: Option<String>,
    /// What separates the cells of a text file.
    pub(super) delimiter: Option<u8>,
    /// The index of the row that is the header.
    pub(super) header: usize,
    /// The text of all cells, end to end.
    text: String,
    /// Where each cell ends in `text`.
    cell_ends: Vec<u32>,
    cell_types: Vec<CellType>,
    rows: Vec<RowEnd>,
    /// What the earlier sheets of the file hold.
    earlier: Size,
}

#[derive(Clone, Copy, Debug)]
struct RowEnd {
    number: u32,
    /// Where the row ends in `cell_ends`.
    cell: u32,
    is_before_a_gap: bool,
}

/// A name with its letter case, spacing and punctuation taken out: `V_IH` is `vih`.
pub(crate) fn folded(name: &str) -> String {
    let mut name = name.to_lowercase();
    name.retain(char::is_alphanumeric);
    name
}

impl Sheet {
    /// An empty sheet that shares the limits of size with the `earlier` ones.
    pub(super) fn after(earlier: Size) -> Self {
        Self { earlier, ..Self::default() }
    }

    /// What this sheet and the earlier ones hold.
    pub(super) fn size_so_far(&self) -> Size {
        Size {
            text: self.earlier.text + self.text.len(),
            cells: self.earlier.cells + self.cell_ends.len(),
            rows: self.earlier.rows + self.rows.len(),
        }
    }

    pub(super) fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.cell_ends.len()
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        (0..self.rows.len()).map(|index| Row { sheet: self, index })
    }

    pub(crate) fn header(&self) -> Row<'_> {
        Row { sheet: self, index: self.header }
    }

    pub(super) fn push_cell(&mut self, text: &str, stored_as: CellType) -> Result<(), InputError> {
        let is_padding =
            |char: char| char.is_whitespace() || matches!(char, '\u{200B}' | '\u{FEFF}' | '\u{1A}');
        let text = text.trim_matches(is_padding);
        if text.len() > LONGEST_CELL && text.chars().count() > LONGEST_CELL {
            return Err(more_than(LONGEST_CELL, "characters in a cell"));
        }
        if self.cell_ends.len() - self.first_cell(self.rows.len()) >= MOST_COLUMNS {
            return Err(more_than(MOST_COLUMNS, "columns"));
        }
        self.text.push_str(&plain(text));
        self.cell_ends.push(self.text.len() as u32);
        self.cell_types.push(stored_as);
        self.size_so_far().check()
    }

    /// Ends the row of the cells pushed since the last one, and drops it if they are all empty.
    pub(super) fn end_row(&mut self, number: usize) -> Result<(), InputError> {
        let first = self.first_cell(self.rows.len());
        if self.start_of(first) == self.text.len() {
            self.cell_ends.truncate(first);
            self.cell_types.truncate(first);
            self.leave_a_gap();
        } else {
            let cell = self.cell_ends.len() as u32;
            self.rows.push(RowEnd { number: number as u32, cell, is_before_a_gap: false });
        }
        self.size_so_far().check()
    }

    /// Notes that an empty row follows the last one.
    pub(super) fn leave_a_gap(&mut self) {
        if let Some(last) = self.rows.last_mut() {
            last.is_before_a_gap = true;
        }
    }

    /// Gives back the room that growing has left unused.
    pub(super) fn shrink(&mut self) {
        self.text.shrink_to_fit();
        self.cell_ends.shrink_to_fit();
        self.cell_types.shrink_to_fit();
        self.rows.shrink_to_fit();
    }

    fn first_cell(&self, row: usize) -> usize {
        if row == 0 { 0 } else { self.rows[row - 1].cell as usize }
    }

    fn start_of(&self, cell: usize) -> usize {
        if cell == 0 { 0 } else { self.cell_ends[cell - 1] as usize }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    pub(crate) sheet: &'a Sheet,
    pub(super) index: usize,
}

#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    /// The text, with no white space around it.
    pub(crate) text: &'a str,
    pub(super) stored_as: CellType,
    row: Row<'a>,
    column: usize,
}

impl<'a> Row<'a> {
    /// The row of the spreadsheet or the line of the file, from 1.
    pub(crate) fn number(self) -> usize {
        self.sheet.rows[self.index].number as usize
    }

    /// Whether an empty row stands above it.
    pub(crate) fn follows_a_gap(self) -> bool {
        self.index > 0 && self.sheet.rows[self.index - 1].is_before_a_gap
    }

    pub(crate) fn len(self) -> usize {
        self.sheet.first_cell(self.index + 1) - self.sheet.first_cell(self.index)
    }

    /// The cell in a column, from 0. It is empty past the end of the row.
    pub(crate) fn cell(self, column: usize) -> Cell<'a> {
        if column >= self.len() {
            return Cell { text: "", stored_as: CellType::Text, row: self, column };
        }
        let sheet = self.sheet;
        let index = sheet.first_cell(self.index) + column;
        let text = &sheet.text[sheet.start_of(index)..sheet.cell_ends[index] as usize];
        Cell { text, stored_as: sheet.cell_types[index], row: self, column }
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
        cells.find(|cell| cell.stored_as == CellType::Uncalculated).map_or(Ok(()), |cell| {
            Err(cell.error("this formula was never calculated; open the workbook in a spreadsheet, recalculate it and save it"))
        })
    }

    /// Whether this is a line of a text file with no delimiter in it, such as a footer.
    pub(crate) fn is_lone_line(self) -> bool {
        self.sheet.delimiter.is_some() && self.len() == 1
    }

    /// The cells at whose end a bare comma may have cut a number in two.
    pub(crate) fn split_numbers(self) -> impl Iterator<Item = Cell<'a>> {
        self.cells().filter(|cell| cell.possible_fraction().is_some())
    }

    /// `# 1` before other cells numbers a sample or a pin, and starts no comment.
    pub(crate) fn is_comment(self) -> bool {
        let Some(rest) = self.cell(0).text.strip_prefix('#') else { return false };
        let is_number = rest.trim_start().bytes().all(|byte| byte.is_ascii_digit());
        (rest.starts_with(' ') && !is_number) || self.cells().count() == 1
    }

    /// The words that name the sheet, if the workbook has several.
    pub(crate) fn of_sheet(self) -> String {
        match &self.sheet.name {
            Some(name) => format!(" of sheet {}", quoted(name)),
            None => String::new(),
        }
    }
}

impl InputPart for Row<'_> {
    fn name(&self) -> String {
        let first = self.cells().next().map_or("", |cell| cell.text);
        format!("row {}{}", quoted(first), self.of_sheet())
    }

    fn line(&self) -> Option<usize> {
        Some(self.number())
    }
}

impl<'a> Cell<'a> {
    pub(crate) fn row(self) -> Row<'a> {
        self.row
    }

    pub(crate) fn is_date(self) -> bool {
        self.stored_as == CellType::Date
    }

    pub(crate) fn column(self) -> usize {
        self.column
    }

    /// The next cell, if a bare decimal comma may have cut it off this one, as in `3,9`.
    pub(crate) fn possible_fraction(self) -> Option<&'a str> {
        let starts_with_digit = |text: &str| text.starts_with(|char: char| char.is_ascii_digit());
        let whole = self.text.trim_start_matches(['+', '-', '−']);
        let fraction = self.row.cell(self.column + 1).text;
        let may_be = self.row.sheet.delimiter == Some(b',')
            && starts_with_digit(whole)
            && whole.bytes().all(|byte| byte.is_ascii_digit())
            && starts_with_digit(fraction)
            && !fraction.contains(['.', ',']);
        may_be.then_some(fraction)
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
