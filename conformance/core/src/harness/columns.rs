//! Aligned columns of text.

use super::alloc::string::{String, ToString};
use super::alloc::vec::Vec;

/// A table that leaves out the columns that no row fills.
pub(super) struct Columns {
    rows: Vec<Vec<String>>,
}

/// The cells of a row, from anything that displays.
macro_rules! cells {
    ($($cell:expr),* $(,)?) => {
        $crate::harness::alloc::vec![$($crate::harness::alloc::string::ToString::to_string(&$cell)),*]
    };
}
pub(super) use cells;

/// The value, or an empty cell.
pub(super) fn or_blank(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

pub(super) fn joined(items: impl IntoIterator<Item = impl ToString>) -> String {
    let items = items.into_iter().map(|item| item.to_string());
    items.filter(|item| !item.is_empty()).collect::<Vec<_>>().join(", ")
}

impl Columns {
    /// `headings` are separated by `|`.
    pub(super) fn new(headings: &str) -> Self {
        Self { rows: Vec::from([headings.split('|').map(String::from).collect()]) }
    }

    pub(super) fn row(&mut self, cells: Vec<String>) {
        self.rows.push(cells);
    }

    /// Appends the table and a blank line, or nothing if it has no rows.
    pub(super) fn write(&self, text: &mut String) {
        if self.rows.len() == 1 {
            return;
        }
        let cell_width = |row: &Vec<String>, column: usize| {
            row.get(column).map_or(0, |cell| cell.chars().count())
        };
        let width = |column| match self.rows[1..].iter().map(|row| cell_width(row, column)).max() {
            Some(0) | None => None,
            Some(widest) => Some((column, widest.max(cell_width(&self.rows[0], column)))),
        };
        let widths: Vec<_> =
            (0..self.rows.iter().map(Vec::len).max().unwrap_or(0)).filter_map(width).collect();
        for row in &self.rows {
            let mut line = String::new();
            for &(column, width) in &widths {
                line.push_str(row.get(column).map_or("", String::as_str));
                line.extend(core::iter::repeat_n(' ', width + 2 - cell_width(row, column)));
            }
            text.extend([line.trim_end(), "\n"]);
        }
        text.push('\n');
    }
}
