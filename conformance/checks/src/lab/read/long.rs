//! One row per value: `sample,parameter,value,unit,condition`.

use super::Table;
use super::amount::{ValueCell, is_amount};
use super::labels::{self, CONDITION, RowRole, SAMPLE};
use super::limits::Side;
use super::marks::Marks;
use super::outside::OutsideValues;
use super::recorder::{Measurement, Recorder, is_followed_by_numbers};
use super::spare::SpareColumns;
use crate::input::{Account, Fate, InputError, quoted};
use crate::lab::readings::Condition;
use crate::sheet::{Cell, DecimalMark, Likeness, Notation, Row, Sheet, folded, is_blank};

pub(super) const PARAMETER: &[&str] = &["parameter", "param", "symbol", "item", "name"];
pub(super) const VALUE: &[&str] = &["value", "measured", "measuredvalue", "measurement", "reading"];
const UNIT: &[&str] = &["unit", "units"];
const UNCERTAINTY: &[&str] = &["uncertainty", "unc", "u"];

/// What the header says of each column.
struct Layout<'a> {
    sample: Option<usize>,
    parameter: usize,
    value: usize,
    unit: Option<usize>,
    condition: Option<usize>,
    uncertainty: Option<usize>,
    /// One for each column, as far as any row reaches.
    columns: Vec<Column>,
    limits: Vec<(usize, Side)>,
    marks: Marks<'a>,
    spare: SpareColumns<'a>,
    notation: Notation,
}

#[derive(Clone, Copy, Default)]
struct Column {
    holds_values: bool,
    may_spill: bool,
}

/// The sample that the rows are about, until one names another.
struct Current<'a> {
    name: Cell<'a>,
    role: RowRole,
    /// It is looked up when it first has a value.
    number: Option<usize>,
}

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

/// Whether a heading is `value`, or one of several such as `reading 2`.
pub(super) fn heads_values(heading: &str) -> bool {
    VALUE.contains(&folded(heading).trim_end_matches(|char: char| char.is_ascii_digit()))
}

pub(super) fn read<'a>(
    table: Table<'a>,
    recorder: &mut Recorder<'a>,
    outside: &mut OutsideValues,
    account: &mut Account,
) -> Result<(), InputError> {
    let Table { sheet, unnamed, decimal, .. } = table;
    let layout = Layout::of(sheet, decimal, account)?;
    recorder.takes_any_name = !layout.marks.columns.is_empty() || !layout.limits.is_empty();
    let has_both = |row: Row| {
        !row.cell(layout.parameter).text.is_empty() && !row.text(layout.sample).is_empty()
    };
    let whole_sheet = match sheet.body().any(has_both) {
        true => None,
        false => Some(recorder.sample_of_sheet(unnamed)?),
    };
    let mut current: Option<Current> = None;
    let mut inherited = 0;
    sheet.each_row(account, |row, account| {
        // A merged cell, or a name typed once, leaves the cells under it empty.
        let own = layout.sample.map(|column| row.cell(column)).filter(|cell| !cell.text.is_empty());
        if let Some(name) = own
            && current.as_ref().is_none_or(|current| current.name.text != name.text)
        {
            let above = current.as_ref().map_or(RowRole::Sample, |current| current.role);
            current = Some(Current { name, role: RowRole::of(name.text, above), number: None });
        }
        let name = row.cell(layout.parameter);
        let has_value = layout.values_in(row).any(|cell| !is_blank(cell.text));
        if name.text.is_empty() && has_value {
            return Err(name.error("this value has no parameter"));
        }
        if name.text.is_empty() {
            let only_names_a_sample = own.is_some() && row.cells().count() == 1;
            return Ok(match outside.read(row) {
                Fate::PassedOver(_) if only_names_a_sample && whole_sheet.is_none() => Fate::Read,
                fate => fate,
            });
        }
        let role = current.as_ref().map_or(RowRole::Sample, |current| current.role);
        if role == RowRole::Level {
            for measurement in layout.measurements(row, recorder, account)? {
                recorder.check_level(measurement, account);
            }
        }
        if let Some(current) = current.as_ref().filter(|_| role == RowRole::Limit) {
            for measurement in layout.measurements(row, recorder, account)? {
                recorder.compare_limit(measurement, Side::of(current.name.text));
            }
        }
        if let Some(why) = role.why_no_sample() {
            return Ok(Fate::PassedOver(why.to_owned()));
        }
        layout.check_calculated(row)?;
        layout.spare.check(row, account);
        let sample = match (whole_sheet, &mut current) {
            (Some(sample), _) | (None, &mut Some(Current { number: Some(sample), .. })) => sample,
            (None, Some(current)) => *current.number.insert(recorder.sample_in(current.name)?),
            (None, None) if has_value => {
                return Err(row.cell(layout.sample.unwrap_or(0)).error("this value has no sample"));
            }
            (None, None) => return Ok(layout.fate_without_value(row)),
        };
        inherited += usize::from(whole_sheet.is_none() && own.is_none() && has_value);
        for measurement in layout.measurements(row, recorder, account)? {
            recorder.take(sample, measurement, account)?;
            for &(column, side) in &layout.limits {
                let value = ValueCell { cell: row.cell(column), ..measurement.value };
                recorder.compare_limit(Measurement { value, ..measurement }, side);
            }
        }
        recorder.settle_row(&layout.marks, row, account);
        Ok(if has_value { Fate::Read } else { layout.fate_without_value(row) })
    })?;
    if inherited > 0 {
        let note =
            format!("values with no sample were given to the sample above them: {inherited}");
        recorder.notes.push(note);
    }
    Ok(())
}

impl<'a> Layout<'a> {
    fn of(
        sheet: &'a Sheet,
        decimal: Option<DecimalMark>,
        account: &mut Account,
    ) -> Result<Self, InputError> {
        let header = sheet.header();
        let sample = header.sole_column(SAMPLE)?;
        let unit = header.sole_column(UNIT)?;
        let condition = header.sole_column(CONDITION)?;
        let by_sign = header.cells().find(|cell| ["±", "+/-"].contains(&cell.text));
        let uncertainty = header.sole_column(UNCERTAINTY)?.or(by_sign.map(Cell::column));
        let parameter = header.sole_column(PARAMETER)?.unwrap_or(0);
        let value = header.sole_column(VALUE)?.unwrap_or(0);

        let mut columns = value_columns(sheet);
        let values: Vec<_> = (0..columns.len()).filter(|&at| columns[at].holds_values).collect();
        let others = [sample, Some(parameter), unit, condition, uncertainty];
        let read = values.iter().copied().chain(others.into_iter().flatten());
        let mut spare = SpareColumns::of(sheet, read, account);
        let mut limits = Vec::new();
        let mut marks = Marks::default();
        for heading in header.cells().filter(|heading| !heading.text.starts_with('#')) {
            let name = heading.text.split(['[', '(']).next().unwrap_or("");
            let has_own_unit = name != heading.text && Side::of(name) == Side::of(heading.text);
            if labels::heads_judgement(heading.text) {
                marks.columns.push(heading.column());
            } else if labels::heads_limits(name) && folded(name) != "margin" && !has_own_unit {
                limits.push((heading.column(), Side::of(heading.text)));
            }
        }
        spare.expect_marks(&marks.columns);
        for &column in &values {
            let next = column + 1;
            let hides_digits = spare.takes_numbers(next)
                || [sample, condition].contains(&Some(next))
                || (header.cell(next).text.is_empty() && next < columns.len());
            columns[column].may_spill = hides_digits && !is_followed_by_numbers(sheet, column);
        }
        let is_number =
            |cell: &Cell| columns[cell.column()].holds_values || Some(cell.column()) == uncertainty;
        let notation =
            Notation::of(sheet, sheet.body().flat_map(Row::cells).filter(is_number), decimal);
        Ok(Self {
            sample,
            parameter,
            value,
            unit,
            condition,
            uncertainty,
            columns,
            limits,
            marks,
            spare,
            notation,
        })
    }

    /// The cell under `value`, and each further value that a row has.
    fn values_in(&self, row: Row<'a>) -> impl Iterator<Item = Cell<'a>> {
        let is_further =
            |cell: &Cell| cell.column() != self.value && self.columns[cell.column()].holds_values;
        std::iter::once(row.cell(self.value)).chain(row.cells().filter(is_further))
    }

    fn check_calculated(&self, row: Row) -> Result<(), InputError> {
        let others =
            [self.sample, Some(self.parameter), self.unit, self.condition, self.uncertainty];
        row.check_calculated(others.into_iter().flatten())?;
        row.check_calculated((0..row.len()).filter(|&column| self.columns[column].holds_values))
    }

    fn measurements(
        &self,
        row: Row<'a>,
        recorder: &mut Recorder<'a>,
        account: &mut Account,
    ) -> Result<impl Iterator<Item = Measurement<'a>> + use<'a, '_>, InputError> {
        let name_cell = row.cell(self.parameter);
        let unit = self.unit.map(|unit| (row.cell(unit).text, row.cell(unit)));
        let condition = match self.condition.map(|column| row.cell(column)) {
            Some(cell) => recorder.condition(cell.text, cell, account)?,
            None => Condition::default(),
        };
        let uncertainty =
            self.uncertainty.map(|column| ValueCell { cell: row.cell(column), unit: None });
        Ok(self.values_in(row).map(move |cell| Measurement {
            name: name_cell.text,
            name_cell,
            condition,
            value: ValueCell { cell, unit },
            uncertainty,
            notation: self.notation,
            may_spill: self.columns[cell.column()].may_spill,
            marks: self.marks.covering(cell, self.value),
        }))
    }

    /// A row with no value was not measured, unless its value has slipped sideways.
    fn fate_without_value(&self, row: Row) -> Fate {
        let mut beside =
            [self.unit, self.uncertainty].into_iter().flatten().map(|column| row.cell(column));
        let is_after_value = |column: &usize| *column == self.value + 1;
        let condition = self.condition.filter(is_after_value).map(|column| row.cell(column));
        match beside.find(|&cell| is_amount(cell)).or(condition.filter(|&cell| is_amount(cell))) {
            Some(cell) => {
                Fate::Unjudged(format!("it has no value, but {} beside it", quoted(cell.text)))
            }
            None => Fate::Read,
        }
    }
}

/// A heading that is merged over several columns stands in the first, and leaves the others empty.
fn value_columns(sheet: &Sheet) -> Vec<Column> {
    let header = sheet.header();
    let width = sheet.body().map(Row::len).fold(header.len(), usize::max);
    let mut columns = vec![Column::default(); width];
    let mut has_number = vec![false; width];
    for cell in sheet.body().flat_map(Row::cells) {
        let column = cell.column();
        if !has_number[column] && header.cell(column).text.is_empty() {
            has_number[column] = is_amount(cell);
        }
    }
    let mut is_under_values = false;
    for (index, column) in columns.iter_mut().enumerate() {
        let heading = header.cell(index).text;
        if !heading.is_empty() {
            is_under_values = heads_values(heading);
        }
        // A column with no heading and no number holds remarks.
        column.holds_values = is_under_values && (has_number[index] || !heading.is_empty());
    }
    columns
}
