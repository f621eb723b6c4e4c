//! Text in columns and in lines of a given width: for reports, listings and comments alike.

mod narrow;
mod prose;

use alloc::string::String;
use alloc::vec::Vec;
use core::iter::repeat_n;

use unicode_width::UnicodeWidthStr;

pub use narrow::narrow_table;
pub use prose::{fill, fitted, paragraph, shortened};

/// The columns of a terminal that the command line fills at most.
pub const PAGE_WIDTH: usize = 100;

/// A wider cell overruns its column, so that it does not push every other line off the screen.
const WIDEST_COLUMN: usize = 56;

/// In [`table`], a longer cell goes on over several lines, unless it is the last of its row.
const WIDEST_WRAPPED: usize = 40;

/// The columns that a terminal gives `text`.
pub fn width_of(text: &str) -> usize {
    text.width()
}

/// Fills lines of at most `width` with `words` and a space between each two. A word that is
/// longer than that has a line to itself.
pub fn wrap(words: impl IntoIterator<Item: AsRef<str>>, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut filled = 0;
    for word in words {
        let word = word.as_ref();
        match lines.last_mut() {
            Some(line) if filled + 1 + word.width() <= width => {
                line.extend([" ", word]);
                filled += 1 + word.width();
            }
            _ => {
                lines.push(word.into());
                filled = word.width();
            }
        }
    }
    lines
}

/// How the cells of one column are placed.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    width: usize,
    /// The spaces before it. The first column starts with none.
    pub gap: usize,
    /// Whether its cells end at its right edge, as numbers do.
    pub is_right_aligned: bool,
}

/// The columns that some rows of cells need.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// From left to right.
    pub columns: Vec<Column>,
}

impl Layout {
    /// Makes room for the cells of one more line.
    pub fn fit(&mut self, cells: &[impl AsRef<str>]) {
        for (index, cell) in cells.iter().enumerate() {
            if index == self.columns.len() {
                let gap = if index == 0 { 0 } else { 2 };
                self.columns.push(Column { width: 0, gap, is_right_aligned: false });
            }
            let width = cell.as_ref().width();
            if width <= WIDEST_COLUMN {
                self.columns[index].width = self.columns[index].width.max(width);
            }
        }
    }

    /// The columns of a terminal that its first `count` columns take, with their gaps.
    pub fn width_up_to(&self, count: usize) -> usize {
        self.columns.iter().take(count).map(|column| column.gap + column.width).sum()
    }

    /// Appends a line of cells that have been [fitted](Self::fit).
    pub fn write(&self, indent: &str, cells: &[impl AsRef<str>], text: &mut String) {
        self.write_with(indent, cells, text, |_, cell, text| text.push_str(cell));
    }

    /// Like `write`, but `put` appends each cell, given its column, and may colour it.
    pub fn write_with(
        &self,
        indent: &str,
        cells: &[impl AsRef<str>],
        text: &mut String,
        put: impl Fn(usize, &str, &mut String),
    ) {
        text.push_str(indent);
        for (index, (cell, column)) in cells.iter().zip(&self.columns).enumerate() {
            let spare = column.width.saturating_sub(cell.as_ref().width());
            let before = if column.is_right_aligned { spare } else { 0 };
            text.extend(repeat_n(' ', column.gap + before));
            put(index, cell.as_ref(), text);
            text.extend(repeat_n(' ', spare - before));
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
}

/// Lines of cells, aligned.
pub fn aligned(lines: &[Vec<String>], indent: &str) -> String {
    let mut layout = Layout::default();
    for line in lines {
        layout.fit(line);
    }
    let mut text = String::new();
    for line in lines {
        layout.write(indent, line, &mut text);
    }
    text
}

/// The rows under their headings, with long cells wrapped; nothing if there are no rows.
pub fn table(headings: &[&str], rows: &[Vec<String>], indent: &str) -> String {
    if rows.is_empty() {
        return String::new();
    }
    let headings: Vec<String> = headings.iter().copied().map(String::from).collect();
    let mut lines: Vec<Vec<String>> = Vec::new();
    for row in [&headings].into_iter().chain(rows) {
        let mut cells = Vec::new();
        for (column, cell) in row.iter().enumerate() {
            let is_last = column + 1 == row.len();
            cells.push(if is_last { Vec::from([cell.clone()]) } else { wrap_cell(cell) });
        }
        lines.extend(side_by_side(cells));
    }
    aligned(&lines, indent)
}

/// Turns the lines of each cell of a row into the cells of each of its lines.
fn side_by_side(cells: Vec<Vec<String>>) -> Vec<Vec<String>> {
    let height = cells.iter().map(Vec::len).max().unwrap_or(0);
    let mut lines = alloc::vec![alloc::vec![String::new(); cells.len()]; height];
    for (column, cell) in cells.into_iter().enumerate() {
        for (line, part) in lines.iter_mut().zip(cell) {
            line[column] = part;
        }
    }
    lines
}

/// Breaks at commas where that is enough, so that a list keeps each entry whole.
fn wrap_cell(cell: &str) -> Vec<String> {
    let is_list = cell.split(", ").all(|entry| entry.width() < WIDEST_WRAPPED);
    let pieces = cell.split_inclusive(if is_list { ", " } else { " " });
    wrap(pieces.map(str::trim_end), WIDEST_WRAPPED)
}

/// Takes out the columns that no row fills.
pub fn drop_empty_columns(headings: &mut Vec<&str>, rows: &mut [Vec<String>]) {
    let mut is_filled = alloc::vec![false; headings.len()];
    for row in rows.iter() {
        for (is_filled, cell) in is_filled.iter_mut().zip(row) {
            *is_filled |= !cell.is_empty();
        }
    }
    keep(headings, &is_filled);
    for row in rows {
        keep(row, &is_filled);
    }
}

fn keep<T>(cells: &mut Vec<T>, is_kept: &[bool]) {
    let mut is_kept = is_kept.iter();
    cells.retain(|_| is_kept.next() == Some(&true));
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row(cells: &[&str]) -> Vec<String> {
        cells.iter().copied().map(String::from).collect()
    }

    #[test]
    fn a_line_is_filled_to_its_width_and_a_long_word_stays_whole() {
        assert_eq!(wrap(["ab", "°C", "c", "lengthy", "d"], 5), ["ab °C", "c", "lengthy", "d"]);
    }

    #[test]
    fn columns_are_as_wide_as_a_terminal_shows_them() {
        assert_eq!(aligned(&[row(&["電圧", "1"]), row(&["V", ""])], " "), " 電圧  1\n V\n");
        assert_eq!(aligned(&[row(&["電圧", "1"]), row(&["V", "2"])], ""), "電圧  1\nV     2\n");
    }

    #[test]
    fn an_overlong_cell_moves_no_other_line() {
        let text = aligned(&[row(&["a", "1"]), row(&[&"x".repeat(57), "2"])], "");
        assert_eq!(text.lines().next(), Some("a  1"));
    }

    #[test]
    fn a_list_wraps_between_its_entries() {
        let codes = "00 = the first of the codes, 01 = the second of the codes";
        let expected = "codes                         n\n\
                        00 = the first of the codes,  1\n\
                        01 = the second of the codes\n";
        assert_eq!(table(&["codes", "n"], &[row(&[codes, "1"])], ""), expected);
    }
}
