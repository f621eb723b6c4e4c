//! Turns the rows of a sheet into readings, whichever way the sheet is laid out.

mod across;
pub(super) mod amount;
mod claims;
mod column;
mod coordinates;
pub(super) mod heading;
pub(super) mod labels;
pub(super) mod layout;
mod limits;
mod long;
mod marks;
pub(super) mod outside;
pub(super) mod recorder;
mod sample_key;
pub(super) mod spare;
mod values;
mod wide;
mod wide_header;
mod wide_likeness;

use super::catalog::Catalog;
use super::readings::Readings;
use super::units::unit_named;
use crate::input::{Account, InputError};
use crate::sheet::{DecimalMark, Likeness, Row, Sheet, is_blank};
use layout::{Plan, Shape};
use outside::OutsideValues;
use recorder::Recorder;

/// A table, with all that its reader is told of it.
#[derive(Clone, Copy)]
struct Table<'a> {
    sheet: &'a Sheet,
    plan: &'a Plan,
    /// The sample of a sheet that names none.
    unnamed: &'a str,
    decimal: Option<DecimalMark>,
}

pub(super) fn likeness(row: Row, catalog: &Catalog) -> Likeness {
    if long::is_header(row) {
        return Likeness::Certain;
    }
    wide_likeness::of(row, catalog).max(long::likeness_without_value(row))
}

/// Whether some cell is the name of a row of the datasheet, and no unit.
pub(super) fn names_a_row(row: Row, catalog: &Catalog) -> bool {
    row.cells().any(|cell| {
        let name = heading::Heading::parse(cell.text, |name| catalog.knows(name)).name;
        let is_auxiliary = catalog.find(name, "").is_some_and(|found| found.item().is_none());
        catalog.knows(name) && !is_auxiliary && unit_named(cell.text, None).is_none()
    })
}

/// Whether a row has the shape of those under `header`: most of its cells, and numbers for values.
pub(super) fn fits_under(row: Row, header: Row, catalog: &Catalog) -> bool {
    let mut has_value = false;
    for cell in row.cells().filter(|cell| !is_blank(cell.text)) {
        let heading = header.cell(cell.column());
        if long::heads_values(heading.text) || heading::is_parameter(heading, catalog) {
            if !amount::is_amount(cell) {
                return false;
            }
            has_value = true;
        }
    }
    has_value && 2 * row.cells().count() > header.cells().count()
}

/// The sorted readings of some tables. Of several sheets, one that names no sample is a sample itself.
pub(super) fn readings<'a>(
    catalog: &'a Catalog,
    tables: &[&'a (Sheet, Plan)],
    decimal: Option<DecimalMark>,
    outside: &mut OutsideValues,
    account: &mut Account,
    notes: &mut Vec<String>,
) -> Result<Readings<'a>, InputError> {
    let mut recorder = Recorder::new(catalog);
    let has_several = tables.iter().any(|(sheet, _)| sheet.name != tables[0].0.name);
    for (number, (sheet, plan)) in (0..).zip(tables.iter().copied()) {
        let unnamed = sheet.name.as_deref().filter(|_| has_several).unwrap_or("");
        let table = Table { sheet, plan, unnamed, decimal };
        recorder.begin_table(number);
        match &plan.shape {
            Shape::Across { roles, labels } => {
                across::read(table, roles, labels, &mut recorder, outside, account)?;
            }
            Shape::Plain if long::is_header(sheet.header()) => {
                long::read(table, &mut recorder, outside, account)?;
            }
            Shape::Plain | Shape::Stacked(_) => wide::read(table, &mut recorder, outside, account)?,
        }
        recorder.leave_unpaired(account);
    }
    Ok(recorder.finish(notes))
}
