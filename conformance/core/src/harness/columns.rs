//! A table of text that is filled a row at a time.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::layout;

/// A table that leaves out the columns that no row fills.
pub(super) struct Columns {
    headings: Vec<&'static str>,
    rows: Vec<Vec<String>>,
}

/// The cells of a row, from anything that displays.
macro_rules! cells {
    ($($cell:expr),* $(,)?) => {
        ::alloc::vec![$(::alloc::string::ToString::to_string(&$cell)),*]
    };
}
pub(super) use cells;

pub(super) fn joined(items: impl IntoIterator<Item = impl ToString>) -> String {
    crate::describe::phrases::list(items)
}

impl Columns {
    /// `headings` are separated by `|`.
    pub(super) fn new(headings: &'static str) -> Self {
        Self { headings: headings.split('|').collect(), rows: Vec::new() }
    }

    pub(super) fn row(&mut self, cells: Vec<String>) {
        self.rows.push(cells);
    }

    /// Appends the table and a blank line, or nothing if it has no rows.
    pub(super) fn write(&self, text: &mut String) {
        if self.rows.is_empty() {
            return;
        }
        let mut headings = self.headings.clone();
        let mut lines = self.rows.clone();
        layout::drop_empty_columns(&mut headings, &mut lines);
        lines.insert(0, headings.into_iter().map(String::from).collect());
        text.push_str(&layout::aligned(&lines, ""));
        text.push('\n');
    }
}
