//! Look-up tables that set no limit: gamma voltages, colour codes, grey levels.

use super::Erratum;
use crate::{Ratio, Unit};

/// One cell of a [`Grid`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cell {
    /// Nothing is printed.
    Blank,
    /// A number, in the unit of the grid.
    Number(Ratio),
    /// Anything else.
    Text(&'static str),
}

table! {
    /// One row of a [`Grid`].
    pub struct GridRow {
        /// The path in the spec.
        pub id: &'static str = "",
        /// The label at the left.
        pub name: &'static str = "",
        /// One cell per column.
        pub cells: &'static [Cell] = &[],
        /// Corrections to this row.
        pub errata: &'static [Erratum] = &[],
    }
}

table! {
    /// A look-up table with labelled rows and columns.
    pub struct Grid {
        /// The key in the spec.
        pub name: &'static str = "",
        /// What it lists.
        pub about: &'static str = "",
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// The unit of its numbers.
        pub unit: Unit = Unit::One,
        /// The column headings.
        pub columns: &'static [&'static str] = &[],
        /// The rows.
        pub rows: &'static [GridRow] = &[],
        /// Corrections to the table as a whole.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Grid {
    /// The cell in the first row of this name, under this heading.
    pub fn cell(&self, row: &str, column: &str) -> Option<Cell> {
        let column = self.columns.iter().position(|heading| *heading == column)?;
        self.rows.iter().find(|candidate| candidate.name == row)?.cells.get(column).copied()
    }
}
