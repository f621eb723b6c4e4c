//! A document as its lines, tables and pictures, in the order that one reads them.

use std::fmt;
use std::ops::Range;

/// A datasheet that has been [`read`](crate::read), as lines and tables of cells, each with its
/// page or line. `Display` prints them for a person, in no fixed form.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Document {
    /// Its content. A table that runs over several pages is one block.
    #[doc(hidden)]
    pub blocks: Vec<Block>,
    /// The text that heads or ends most pages, each once.
    #[doc(hidden)]
    pub margins: Vec<String>,
}

/// One part of a document.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Block {
    /// A line of text outside any table.
    Line(Line),
    /// A table.
    Table(Table),
    /// A picture that is large enough to be a table, or a page that could not be read.
    Picture(Place),
}

/// Where something stands. Both count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Place {
    /// The page of a PDF, whatever number is printed on it.
    Page(u16),
    /// The line of a text.
    Line(usize),
}

/// A line of text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Line {
    /// Its words. A subscript is joined to its word, and a superscript follows a `^`.
    pub text: String,
    /// Where it is.
    pub place: Place,
}

/// A table. It has no headings of its own: they are its first rows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Table {
    /// Its rows, from the top.
    pub rows: Vec<Row>,
}

/// A row of a table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The cells that are not empty, from the left. One that is merged down is in each of its rows.
    pub cells: Vec<Cell>,
    /// Where it is.
    pub place: Place,
}

/// A cell of a table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// Its text, as a [`Line`] has it, with `\n` between its lines.
    pub text: String,
    /// The columns that it covers.
    pub columns: Range<usize>,
    /// Whether it is merged with the cell above, and so began in an earlier row.
    pub is_continued: bool,
}

impl Table {
    /// How many columns it has.
    pub fn width(&self) -> usize {
        let last_cells = self.rows.iter().filter_map(|row| row.cells.last());
        last_cells.map(|cell| cell.columns.end).max().unwrap_or(0)
    }
}

impl Row {
    /// The cells that cover any of `columns`, such as those under a heading.
    pub fn under(&self, columns: Range<usize>) -> impl Iterator<Item = &Cell> {
        let overlaps = move |cell: &&Cell| {
            cell.columns.start < columns.end && columns.start < cell.columns.end
        };
        self.cells.iter().filter(overlaps)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Page(page) => write!(f, "page {page}"),
            Self::Line(line) => write!(f, "line {line}"),
        }
    }
}

/// A line for each line, row and picture, with its place. A cell shows the columns that it covers.
impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for block in &self.blocks {
            match block {
                Block::Line(line) => writeln!(f, "{}: {}", line.place, line.text)?,
                Block::Picture(place) => writeln!(f, "{place}: (picture)")?,
                Block::Table(table) => {
                    table.rows.iter().try_for_each(|row| writeln!(f, "{row}"))?;
                    writeln!(f)?;
                }
            }
        }
        Ok(())
    }
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:", self.place)?;
        for Cell { text, columns, is_continued } in &self.cells {
            write!(f, " |{}", columns.start)?;
            if columns.len() > 1 {
                write!(f, "-{}", columns.end - 1)?;
            }
            write!(f, "{} {}", if *is_continued { "\"" } else { "" }, text.replace('\n', " / "))?;
        }
        Ok(())
    }
}
