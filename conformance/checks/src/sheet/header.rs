//! Finds the header of a sheet, and gives the rows under it.

use super::table::{Row, Sheet};
use crate::input::{Account, Fate, InputError};

/// How far down a header is looked for.
pub(super) const HEADER_WITHIN: usize = 200;

/// How much a row looks like the header that a check expects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Likeness {
    Unlike,
    /// It is taken if no row is more like a header, so that its faults can be named.
    Possible,
    Certain,
}

/// The first of the rows that are most like a header.
pub(super) fn find<'a>(
    sheet: &'a Sheet,
    likeness: &dyn Fn(Row) -> Likeness,
) -> Option<(Row<'a>, Likeness)> {
    let mut possible = None;
    for row in sheet.rows().take(HEADER_WITHIN) {
        match likeness(row) {
            Likeness::Unlike => {}
            Likeness::Possible => possible = possible.or(Some((row, Likeness::Possible))),
            Likeness::Certain => return Some((row, Likeness::Certain)),
        }
    }
    possible
}

/// Hands `reader` each of `rows` that is no comment, and notes what it made of it.
pub(super) fn account_for<'a>(
    rows: impl Iterator<Item = Row<'a>>,
    account: &mut Account,
    mut reader: impl FnMut(Row<'a>, &mut Account) -> Result<Fate, InputError>,
) -> Result<(), InputError> {
    account.each(rows, |&row, account| match row.is_comment() {
        true => Ok(Fate::PassedOver("it is a comment".to_owned())),
        false => reader(row, account),
    })
}

impl Sheet {
    /// Has `reader` say what it makes of each row of the [`body`](Self::body).
    pub(crate) fn each_row<'a>(
        &'a self,
        account: &mut Account,
        reader: impl FnMut(Row<'a>, &mut Account) -> Result<Fate, InputError>,
    ) -> Result<(), InputError> {
        account_for(self.under_header(), account, reader)
    }

    /// The rows under the header, less comments and repeats of the header. This is for looking
    /// ahead; [`each_row`](Self::each_row) reads them.
    pub(crate) fn body(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        self.under_header().filter(|row| !row.is_comment())
    }

    fn under_header(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        let header = self.header();
        let width = header.cells().last().map_or(0, |cell| cell.column() + 1);
        let repeats = move |row: Row| {
            let is_same = |column| row.cell(column).text == header.cell(column).text;
            row.len() >= width && (0..row.len()).all(is_same)
        };
        self.rows().skip(self.header + 1).filter(move |&row| !repeats(row))
    }

    /// A cell with no heading has slipped sideways, and so may those before it.
    pub(super) fn check_widths(&self) -> Result<(), InputError> {
        if self.delimiter.is_none() {
            return Ok(());
        }
        let width = self.header().len();
        let is_ragged = self.body().any(|row| row.len() == width);
        for row in self.body().filter(|row| row.len() > width) {
            let is_split = row.split_numbers().next().is_some();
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
