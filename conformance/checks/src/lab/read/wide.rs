//! One row per sample and one column per parameter.

use super::{CONDITION, Readings, SAMPLE, Slot, ignored};
use crate::input::{InputError, quoted};
use crate::lab::amount::{Field, unit_named};
use crate::lab::catalog::Catalog;
use crate::lab::heading::Heading;
use crate::sheet::{Cell, Likeness, Notation, Row, Sheet, folded, is_blank};

/// Columns that keep the books and hold no measurement.
const BOOKKEEPING: &[&str] = &[
    "",
    "no",
    "index",
    "date",
    "time",
    "timestamp",
    "lot",
    "batch",
    "model",
    "operator",
    "station",
    "note",
    "notes",
    "comment",
    "comments",
    "remark",
    "remarks",
    "result",
    "verdict",
];

/// Rows that a spreadsheet works out from the samples, or that repeat the limits.
const STATISTICS: &[&str] = &[
    "total", "sum", "average", "avg", "mean", "median", "min", "minimum", "max", "maximum",
    "stdev", "stddev", "sigma", "cpk", "lsl", "usl", "typ",
];

struct Column<'a> {
    cell: Cell<'a>,
    heading: Heading<'a>,
}

fn is_parameter(cell: Cell, catalog: &Catalog) -> bool {
    catalog.knows(Heading::parse(cell.text, |name| catalog.knows(name)).name)
}

pub(super) fn likeness(row: Row, catalog: &Catalog) -> Likeness {
    let knows = |cell: &Cell| is_parameter(*cell, catalog);
    let (cells, known) = (row.cells().count(), row.cells().filter(knows).count());
    match (row.column(SAMPLE).is_some(), known) {
        (true, 1..) => Likeness::Certain,
        (false, 2..) if 2 * known > cells => Likeness::Certain,
        (true, 0) if cells > 1 => Likeness::Possible,
        (false, 1..) => Likeness::Possible,
        _ => Likeness::Unlike,
    }
}

/// An error if the parameters run down a column, and not along the header.
fn check_upright(sheet: &Sheet, catalog: &Catalog) -> Result<(), InputError> {
    /// Enough to get past the rows of dates and operators.
    const ROWS: usize = 16;
    let header = sheet.header();
    let along: Vec<_> =
        header.cells().filter(|&cell| is_parameter(cell, catalog)).map(Cell::column).collect();
    let down = sheet.body().take(ROWS).flat_map(Row::cells).find(|&cell| {
        along.iter().all(|&column| column == cell.column()) && is_parameter(cell, catalog)
            // A row of units may hold `W`, which is a symbol too.
            && unit_named(cell.text, None).is_none()
    });
    down.map_or(Ok(()), |cell| {
        Err(header.cell(cell.column()).error(
            "the parameters run down this column, but no column is headed `value`; if the samples \
             run across the columns, transpose the table so that each has a row",
        ))
    })
}

/// `unnamed` is the sample of a sheet that names none.
pub(super) fn read<'a>(
    sheet: &'a Sheet,
    unnamed: &'a str,
    readings: &mut Readings<'a>,
) -> Result<(), InputError> {
    let (header, catalog) = (sheet.header(), readings.catalog);
    check_upright(sheet, catalog)?;
    let (sample, condition) = (header.sole_column(SAMPLE)?, header.sole_column(CONDITION)?);
    let is_bookkeeping = |cell: &Cell| {
        let name = folded(cell.text);
        let is_listed = BOOKKEEPING.contains(&name.as_str()) || SAMPLE.contains(&name.as_str());
        cell.text.starts_with('#') || (is_listed && !catalog.knows(cell.text) && cell.text != "±")
    };
    let others = header.cells().filter(|cell| ![sample, condition].contains(&Some(cell.column())));
    let (unread, headings): (Vec<_>, Vec<_>) = others.partition(is_bookkeeping);
    readings.notes.extend(ignored(unread.into_iter()));
    let columns = headings.into_iter().map(|cell| Column {
        cell,
        heading: Heading::parse(cell.text, |name| catalog.knows(name)),
    });
    let (spreads, values): (Vec<_>, Vec<_>) =
        columns.partition(|column| column.heading.is_uncertainty);
    let spread_of = pair_up(&values, &spreads)?;

    let is_unit = |cell: Cell| {
        !cell.text.starts_with(|char: char| char.is_ascii_digit())
            && unit_named(cell.text, None).is_some()
    };
    let units = sheet.body().next().filter(|row| {
        let mut cells = values.iter().map(|column| row.cell(column.cell.column()));
        cells.clone().all(is_unit) && cells.any(|cell| !is_blank(cell.text))
    });
    let field = |row: Row<'a>, column: &Column<'a>| {
        let below = units
            .map(|units| units.cell(column.cell.column()))
            .filter(|_| column.heading.unit.is_empty());
        let unit = below.map_or((column.heading.unit, column.cell), |cell| (cell.text, cell));
        Field { cell: row.cell(column.cell.column()), unit: Some(unit) }
    };
    let numbers = sheet.body().flat_map(|row| {
        values.iter().chain(&spreads).map(move |column| row.cell(column.cell.column()))
    });
    let notation = Notation::of(sheet, numbers, readings.decimal);
    let rows = sheet.body().skip(usize::from(units.is_some()));
    let is_one_sample = !unnamed.is_empty() && rows.clone().nth(1).is_none();
    for row in rows {
        if let Some(stray) =
            row.cells().find(|cell| cell.column() > 0 && header.cell(cell.column()).text.is_empty())
        {
            return Err(
                stray.error(format!("{} is in a column with no heading", quoted(stray.text)))
            );
        }
        let name = row.text(sample);
        if STATISTICS.contains(&folded(name).as_str()) || (sample.is_some() && row.is_lone_line()) {
            readings.notes.push(format!(
                "row {}, {}, was not read as a sample",
                row.number(),
                quoted(name)
            ));
            continue;
        }
        let columns = values.iter().chain(&spreads).map(|column| column.cell.column());
        row.check_calculated(columns.chain(sample).chain(condition))?;
        readings.records += 1;
        let sample = if !name.is_empty() {
            readings.sample(name)
        } else if is_one_sample {
            readings.note_unnamed(unnamed);
            readings.sample(unnamed)
        } else {
            readings
                .samples
                .push(format!("{unnamed} row {}", row.number()).trim_start().to_owned());
            readings.samples.len() - 1
        };
        for (column, spread) in values.iter().zip(&spread_of) {
            let Heading { name, condition: own, .. } = column.heading;
            let slot = Slot {
                sample,
                name,
                name_cell: column.cell,
                condition: if own.is_empty() { row.text(condition) } else { own },
                value: field(row, column),
                uncertainty: spread.map(|spread| field(row, spread)),
            };
            readings.take(row, slot, notation)?;
        }
    }
    Ok(())
}

/// For each column of values, its column of uncertainties. One headed `±` alone belongs to the
/// column on its left.
fn pair_up<'a, 'b>(
    values: &[Column],
    spreads: &'b [Column<'a>],
) -> Result<Vec<Option<&'b Column<'a>>>, InputError> {
    let mut pairs = vec![None; values.len()];
    for spread in spreads {
        let key = |column: &Column| (folded(column.heading.name), folded(column.heading.condition));
        let owns = |value: &Column| match spread.heading.name {
            "" => value.cell.column() + 1 == spread.cell.column(),
            _ => key(value) == key(spread),
        };
        let owner = (0..values.len()).find(|&index| pairs[index].is_none() && owns(&values[index]));
        let cause = || format!("{} is the uncertainty of no column", quoted(spread.cell.text));
        pairs[owner.ok_or_else(|| spread.cell.error(cause()))?] = Some(spread);
    }
    Ok(pairs)
}
