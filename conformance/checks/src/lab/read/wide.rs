//! One row per sample and one column per parameter.

use super::column::{Column, is_row_of_units, paired};
use super::heading::Heading;
use super::labels::{self, CONDITION, RowRole, SAMPLE};
use super::outside::OutsideValues;
use super::recorder::{Measurement, Recorder, is_followed_by_numbers};
use super::spare::SpareColumns;
use crate::input::{Account, Fate, InputError, quoted};
use crate::lab::catalog::Catalog;
use crate::lab::readings::{Condition, SampleName};
use crate::lab::units::unit_named;
use crate::sheet::{Cell, DecimalMark, Likeness, Notation, Row, Sheet, folded};

/// What the header says of each column.
struct Layout<'a> {
    sample: Option<usize>,
    condition: Option<usize>,
    /// From left to right.
    values: Vec<Column<'a>>,
    /// For each column, whether it holds values or uncertainties.
    holds_numbers: Vec<bool>,
    spare: SpareColumns<'a>,
    /// The number of the row of units, if there is one.
    units: Option<usize>,
    notation: Notation,
}

pub(super) fn is_parameter(cell: Cell, catalog: &Catalog) -> bool {
    catalog.knows(Heading::parse(cell.text, |name| catalog.knows(name)).name)
}

pub(super) fn likeness(row: Row, catalog: &Catalog) -> Likeness {
    let knows = |cell: &Cell| is_parameter(*cell, catalog);
    let cells = row.cells().count();
    let known = row.cells().filter(knows).count();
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
    if along.len() > 1 {
        return Ok(());
    }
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
    decimal: Option<DecimalMark>,
    recorder: &mut Recorder<'a>,
    outside: &mut OutsideValues,
    account: &mut Account,
) -> Result<(), InputError> {
    check_upright(sheet, recorder.catalog())?;
    let layout = Layout::of(sheet, decimal, recorder, account)?;
    let is_sample = |row: &Row| {
        Some(row.number()) != layout.units
            && RowRole::of(layout.label(*row), RowRole::Sample) == RowRole::Sample
    };
    let is_one_sample = !unnamed.is_empty() && sheet.body().filter(is_sample).nth(1).is_none();
    let mut role = RowRole::Sample;
    let mut is_first = true;
    sheet.each_row(account, |row, account| {
        if Some(row.number()) == layout.units {
            layout.spare.check(row, account);
            return Ok(Fate::Read);
        }
        if layout.sample.is_some() && row.is_lone_line() {
            return Ok(outside.read(row));
        }
        role = RowRole::of(layout.label(row), role);
        if role == RowRole::Level {
            for column in layout.values_in(row) {
                recorder
                    .check_level(layout.measurement(row, column, Condition::default()), account);
            }
        }
        if let Some(why) = role.why_no_sample() {
            return Ok(Fate::PassedOver(why.to_owned()));
        }
        layout.check_cells(row)?;
        layout.spare.check(row, account);
        let sample = match layout.sample.map(|column| row.cell(column)) {
            Some(name) if !name.text.is_empty() => recorder.sample_in(name)?,
            _ if is_one_sample => recorder.sample_of_sheet(unnamed)?,
            _ => recorder.new_sample(SampleName::Row(unnamed, row.number() as u32))?,
        };
        let condition = match layout.condition.map(|column| row.cell(column)) {
            Some(cell) => recorder.condition(cell.text, cell, account)?,
            None => Condition::default(),
        };
        // Once is enough to learn of the columns that short rows leave out.
        let columns = if is_first { &layout.values } else { layout.values_in(row) };
        is_first = false;
        for column in columns {
            recorder.take(sample, layout.measurement(row, column, condition), account)?;
        }
        Ok(Fate::Read)
    })?;
    // With no sample under it, the header may be a row of values itself.
    if is_first {
        let header = sheet.header();
        let fate = match outside.read(header) {
            Fate::PassedOver(_) => Fate::PassedOver("it heads no sample".to_owned()),
            fate => fate,
        };
        account.record(&header, fate);
    }
    Ok(())
}

impl<'a> Layout<'a> {
    fn of(
        sheet: &'a Sheet,
        decimal: Option<DecimalMark>,
        recorder: &mut Recorder<'a>,
        account: &mut Account,
    ) -> Result<Self, InputError> {
        let header = sheet.header();
        let catalog = recorder.catalog();
        let sample = header.sole_column(SAMPLE)?;
        let condition = header.sole_column(CONDITION)?;
        let mut columns = Vec::new();
        let mut holds_numbers = vec![false; header.len()];
        for cell in header.cells() {
            if [sample, condition].contains(&Some(cell.column())) || is_spare(cell, catalog) {
                continue;
            }
            let heading = Heading::parse(cell.text, |name| catalog.knows(name));
            let condition = recorder.condition(heading.condition, cell, account)?;
            let unit = (heading.unit, cell);
            columns.push(Column {
                cell,
                heading,
                unit,
                condition,
                uncertainty: None,
                may_spill: false,
            });
            holds_numbers[cell.column()] = true;
        }
        let read = columns.iter().map(Column::index).chain(sample).chain(condition);
        let spare = SpareColumns::of(sheet, read, account);
        let units = sheet.body().next().filter(|&row| is_row_of_units(row, &columns));
        for column in &mut columns {
            if let Some(units) = units {
                column.take_unit(units)?;
            }
            let next = column.index() + 1;
            let hides_digits =
                spare.takes_numbers(next) || [sample, condition].contains(&Some(next));
            column.may_spill = hides_digits && !is_followed_by_numbers(sheet, column.index());
        }
        let is_number = |cell: &Cell| holds_numbers.get(cell.column()) == Some(&true);
        let notation =
            Notation::of(sheet, sheet.body().flat_map(Row::cells).filter(is_number), decimal);
        let units = units.map(Row::number);
        Ok(Self {
            sample,
            condition,
            values: paired(columns)?,
            holds_numbers,
            spare,
            units,
            notation,
        })
    }

    fn holds_numbers(&self, column: usize) -> bool {
        self.holds_numbers.get(column) == Some(&true)
    }

    /// The name of a row's sample, or else whatever stands before its values.
    fn label(&self, row: Row<'a>) -> &'a str {
        let name = row.text(self.sample);
        match row.cells().next() {
            Some(first)
                if name.is_empty()
                    && !self.holds_numbers(first.column())
                    && Some(first.column()) != self.condition =>
            {
                first.text
            }
            _ => name,
        }
    }

    /// The columns of values that a row reaches.
    fn values_in(&self, row: Row) -> &[Column<'a>] {
        &self.values[..self.values.partition_point(|column| column.index() < row.len())]
    }

    fn check_cells(&self, row: Row) -> Result<(), InputError> {
        let header = row.sheet.header();
        for cell in row.cells() {
            let column = cell.column();
            if column > 0 && header.cell(column).text.is_empty() {
                let cause = format!("{} is in a column with no heading", quoted(cell.text));
                return Err(cell.error(cause));
            }
            if self.holds_numbers(column) || [self.sample, self.condition].contains(&Some(column)) {
                row.check_calculated([column])?;
            }
        }
        Ok(())
    }

    /// `condition` is that of the row. One in the heading comes first.
    fn measurement(
        &self,
        row: Row<'a>,
        column: &Column<'a>,
        condition: Condition<'a>,
    ) -> Measurement<'a> {
        Measurement {
            name: column.heading.name,
            name_cell: column.cell,
            condition: if column.condition.text.is_empty() { condition } else { column.condition },
            value: column.in_row(row),
            uncertainty: column.uncertainty.as_ref().map(|column| column.in_row(row)),
            notation: self.notation,
            may_spill: column.may_spill,
        }
    }
}

/// Whether a heading is that of a column which holds no measurement.
fn is_spare(heading: Cell, catalog: &Catalog) -> bool {
    let text = heading.text;
    let is_sign = folded(text).is_empty() && !matches!(text, "±" | "+/-");
    let is_listed = labels::is_bookkeeping(text) || labels::heads_remarks(text);
    text.starts_with('#') || is_sign || (is_listed && !is_parameter(heading, catalog))
}
