//! Reads tables as spreadsheets save them, into rows of text that know their place.

mod delimited;
mod formulas;
mod number;
mod row;
mod xlsx;

pub use number::DecimalMark;
pub(crate) use number::{Notation, is_blank};
pub(crate) use row::{Cell, Row};

use crate::input::{self, InputError};

/// The largest file that is read, in bytes.
pub(crate) const LIMIT: u64 = 256 << 20;

/// How far down a header is looked for.
const HEADER_WITHIN: usize = 200;

/// How much a row looks like the header that a check expects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    Unlike,
    /// It is taken if no row is more like a header, so that its faults can be named.
    Possible,
    Certain,
}

/// How a cell was stored. Only a workbook has other kinds than text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Text,
    /// A number, written here with a decimal point whatever the locale.
    Number,
    Date,
    /// A formula whose result the file does not hold.
    Uncalculated,
}

/// The rows of one table that have something in them.
#[derive(Debug, Default)]
pub(crate) struct Sheet {
    /// The name of the worksheet, if the workbook has several.
    pub(crate) name: Option<String>,
    /// What separates the cells of a text file.
    delimiter: Option<u8>,
    /// The text of all cells, end to end.
    text: String,
    /// Where each cell ends in `text`.
    cells: Vec<(usize, Kind)>,
    /// The number of each row, and where it ends in `cells`.
    rows: Vec<(usize, usize)>,
}

/// The sheets of a file that have a header, and the names of those that were passed over.
#[derive(Debug, Default)]
pub(crate) struct Book {
    pub(crate) sheets: Vec<Sheet>,
    pub(crate) skipped: Vec<(String, &'static str)>,
}

/// Reads a CSV file or a workbook. Each sheet starts at its header: what is above it is dropped.
/// `expected` describes a header, for a file that has none.
pub(crate) fn read(
    bytes: &[u8],
    likeness: &dyn Fn(Row) -> Likeness,
    expected: &str,
) -> Result<Book, InputError> {
    input::check_size(bytes, LIMIT)?;
    let mut book = match bytes {
        [b'P', b'K', 3, 4, ..] => xlsx::read(bytes)?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(InputError::new(
                "this is an .xls or encrypted workbook; save it as plain .xlsx or as CSV",
            ));
        }
        _ => {
            let sheet = delimited::read(&input::text(bytes, LIMIT)?, likeness)?;
            Book { sheets: vec![sheet], skipped: Vec::new() }
        }
    };
    for mut sheet in std::mem::take(&mut book.sheets) {
        match sheet.header_index(likeness) {
            Some((index, _)) => {
                sheet.start_at(index);
                sheet.check_widths()?;
                sheet.header().check_calculated(0..sheet.header().len())?;
                book.sheets.push(sheet);
            }
            None => book.skipped.extend(sheet.name.map(|name| (name, "no header was found"))),
        }
    }
    if book.sheets.is_empty() {
        return Err(InputError::new(format!("no header row was found; expected {expected}")));
    }
    Ok(book)
}

/// A name with its letter case, spacing and punctuation taken out: `V_IH` is `vih`.
pub(crate) fn folded(name: &str) -> String {
    let mut name = name.to_lowercase();
    name.retain(char::is_alphanumeric);
    name
}

impl Sheet {
    pub(crate) fn header(&self) -> Row<'_> {
        Row { sheet: self, index: 1 }
    }

    /// The rows under the header, less comments and repeats of the header.
    pub(crate) fn body(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        let header = self.header();
        let repeats =
            move |row: Row| header.cells().all(|cell| row.cell(cell.column()).text == cell.text);
        self.all_rows().skip(1).filter(move |&row| !row.is_comment() && !repeats(row))
    }

    /// Row 0 is a stand-in that marks where the first real row starts.
    fn all_rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        (1..self.rows.len()).map(|index| Row { sheet: self, index })
    }

    fn push_cell(&mut self, text: &str, kind: Kind) {
        let is_padding =
            |char: char| char.is_whitespace() || matches!(char, '\u{200B}' | '\u{FEFF}' | '\u{1A}');
        self.text.push_str(text.trim_matches(is_padding));
        self.cells.push((self.text.len(), kind));
    }

    /// Ends the row of the cells pushed since the last one, and drops it if they are all empty.
    fn end_row(&mut self, number: usize) {
        if self.rows.is_empty() {
            self.rows.push((0, 0));
        }
        let first = self.rows.last().map_or(0, |row| row.1);
        if self.start_of(first) == self.text.len() {
            self.cells.truncate(first);
        } else {
            self.rows.push((number, self.cells.len()));
        }
    }

    fn start_of(&self, cell: usize) -> usize {
        cell.checked_sub(1).map_or(0, |before| self.cells[before].0)
    }

    /// The first of the rows that are most like a header.
    fn header_index(&self, likeness: &dyn Fn(Row) -> Likeness) -> Option<(usize, Likeness)> {
        let rated = self.all_rows().take(HEADER_WITHIN).map(|row| (row.index, likeness(row)));
        let candidates = rated.filter(|(_, likeness)| *likeness > Likeness::Unlike);
        candidates.min_by_key(|&(_, likeness)| std::cmp::Reverse(likeness))
    }

    fn start_at(&mut self, index: usize) {
        self.rows.drain(..index - 1);
    }

    /// A cell with no heading has slipped sideways, and so may those before it.
    fn check_widths(&self) -> Result<(), InputError> {
        if self.delimiter.is_none() {
            return Ok(());
        }
        let width = self.header().len();
        let is_ragged = self.body().any(|row| row.len() == width);
        for row in self.body().filter(|row| row.len() > width) {
            let is_digits = |column| row.cell(column).text.parse::<i64>().is_ok();
            let is_split = self.delimiter == Some(b',')
                && (1..row.len()).any(|column| is_digits(column - 1) && is_digits(column));
            if row.cells().any(|cell| cell.column() >= width) || (is_ragged && is_split) {
                let hint = if is_split { "; a number with a comma in it needs quotes" } else { "" };
                let cause =
                    format!("this row has {} cells and the header {width}{hint}", row.len());
                return Err(row.cell(width).blame(InputError::new(cause)));
            }
        }
        Ok(())
    }
}
