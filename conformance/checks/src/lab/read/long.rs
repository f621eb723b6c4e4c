//! One row per value: `sample,parameter,value,unit,condition`.

use super::{CONDITION, Readings, SAMPLE, Slot, ignored};
use crate::input::InputError;
use crate::lab::amount::Field;
use crate::sheet::{Likeness, Notation, Row, Sheet, is_blank};

const PARAMETER: &[&str] = &["parameter", "param", "symbol", "item", "name"];
const VALUE: &[&str] = &["value", "measured", "measuredvalue", "measurement", "reading"];
const UNIT: &[&str] = &["unit", "units"];
const UNCERTAINTY: &[&str] = &["uncertainty", "unc", "u"];

/// A block of `name,value` above the table is not its header.
pub(super) fn is_header(row: Row) -> bool {
    let names =
        if row.column(SAMPLE).or(row.column(UNIT)).is_some() { PARAMETER } else { &PARAMETER[..3] };
    row.column(names).is_some() && row.column(VALUE).is_some()
}

/// How much a row is like this header with its `value` missing, or with samples in its place.
pub(super) fn likeness_without_value(row: Row) -> Likeness {
    let is_like = row.column(&PARAMETER[..3]).is_some() && row.cells().count() > 2;
    if is_like { Likeness::Possible } else { Likeness::Unlike }
}

/// `unnamed` is the sample of a sheet that names none.
pub(super) fn read<'a>(
    sheet: &'a Sheet,
    unnamed: &'a str,
    readings: &mut Readings<'a>,
) -> Result<(), InputError> {
    let header = sheet.header();
    let (sample, unit, condition) =
        (header.sole_column(SAMPLE)?, header.sole_column(UNIT)?, header.sole_column(CONDITION)?);
    let by_sign = header.cells().find(|cell| ["±", "+/-"].contains(&cell.text));
    let uncertainty = header.sole_column(UNCERTAINTY)?.or(by_sign.map(|cell| cell.column()));
    let (Some(parameter), Some(value)) =
        (header.sole_column(PARAMETER)?, header.sole_column(VALUE)?)
    else {
        return Ok(());
    };
    let used = [sample, Some(parameter), Some(value), unit, condition, uncertainty];
    readings
        .notes
        .extend(ignored(header.cells().filter(|cell| !used.contains(&Some(cell.column())))));

    let numbers = sheet.body().flat_map(|row| {
        [Some(value), uncertainty].into_iter().flatten().map(move |column| row.cell(column))
    });
    let notation = Notation::of(sheet, numbers, readings.decimal);
    let is_named = sheet
        .body()
        .any(|row| !row.text(Some(parameter)).is_empty() && !row.text(sample).is_empty());
    let (mut current, mut inherited) = (if is_named { "" } else { unnamed }, 0);
    if !is_named {
        readings.note_unnamed(unnamed);
    }
    for row in sheet.body() {
        row.check_calculated(used.into_iter().flatten())?;
        let (name_cell, cell) = (row.cell(parameter), row.cell(value));
        // A merged cell, or a name typed once, leaves the cells under it empty.
        let own = row.text(sample);
        current = if own.is_empty() { current } else { own };
        match (name_cell.text.is_empty(), is_blank(cell.text)) {
            (true, true) => continue,
            (true, false) => return Err(name_cell.error("this value has no parameter")),
            (false, true) if is_named && current.is_empty() => continue,
            (false, false) if is_named && current.is_empty() => {
                return Err(row.cell(sample.unwrap_or(0)).error("this value has no sample"));
            }
            (false, blank) => inherited += usize::from(is_named && own.is_empty() && !blank),
        }
        readings.records += 1;
        let slot = Slot {
            sample: readings.sample(current),
            name: name_cell.text,
            name_cell,
            condition: row.text(condition),
            value: Field { cell, unit: unit.map(|unit| (row.cell(unit).text, row.cell(unit))) },
            uncertainty: uncertainty.map(|column| Field { cell: row.cell(column), unit: None }),
        };
        readings.take(row, slot, notation)?;
    }
    if inherited > 0 {
        readings.notes.push(format!(
            "values with no sample were given to the sample above them: {inherited}"
        ));
    }
    Ok(())
}
