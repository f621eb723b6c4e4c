//! Turns the rows of a sheet into readings, whichever way the sheet is laid out.

pub(super) mod amount;
mod column;
pub(super) mod heading;
pub(super) mod labels;
mod long;
pub(super) mod outside;
pub(super) mod recorder;
mod sample_key;
pub(super) mod spare;
mod wide;

use super::catalog::Catalog;
use super::readings::Readings;
use crate::input::{Account, InputError};
use crate::sheet::{DecimalMark, Likeness, Row, Sheet, is_blank};
use outside::OutsideValues;
use recorder::Recorder;

pub(super) fn likeness(row: Row, catalog: &Catalog) -> Likeness {
    if long::is_header(row) {
        return Likeness::Certain;
    }
    wide::likeness(row, catalog).max(long::likeness_without_value(row))
}

/// Whether a row has the shape of those under `header`: most of its cells, and numbers for values.
pub(super) fn fits_under(row: Row, header: Row, catalog: &Catalog) -> bool {
    let mut has_value = false;
    for cell in row.cells().filter(|cell| !is_blank(cell.text)) {
        let heading = header.cell(cell.column());
        if long::heads_values(heading.text) || wide::is_parameter(heading, catalog) {
            if !amount::is_amount(cell) {
                return false;
            }
            has_value = true;
        }
    }
    has_value && 2 * row.cells().count() > header.cells().count()
}

/// The sorted readings of some sheets. Of several, one that names no sample is a sample itself.
pub(super) fn readings<'a>(
    catalog: &'a Catalog,
    sheets: &[&'a Sheet],
    decimal: Option<DecimalMark>,
    outside: &mut OutsideValues,
    account: &mut Account,
    notes: &mut Vec<String>,
) -> Result<Readings<'a>, InputError> {
    let mut recorder = Recorder::new(catalog);
    for (number, sheet) in (0..).zip(sheets) {
        let unnamed = sheet.name.as_deref().filter(|_| sheets.len() > 1).unwrap_or("");
        let read = if long::is_header(sheet.header()) { long::read } else { wide::read };
        recorder.sheet = number;
        read(sheet, unnamed, decimal, &mut recorder, outside, account)?;
    }
    Ok(recorder.finish(notes))
}
