//! One row per parameter and one column per sample, as in an inspection report.

use std::collections::HashMap;

use super::Table;
use super::amount::{ValueCell, is_amount};
use super::labels::{self, RowRole};
use super::layout::{Label, Role};
use super::marks::{Mark, Marks, is_row_of_marks};
use super::outside::OutsideValues;
use super::recorder::{Measurement, Recorder, is_followed_by_numbers};
use super::spare::SpareColumns;
use crate::input::{Account, Fate, InputError};
use crate::sheet::{Cell, Notation, Row, is_blank};

struct Layout<'a> {
    roles: &'a [Role],
    /// For each column of a sample, its number, and whether a bare comma could spill unnoticed.
    samples: Vec<Option<(usize, bool)>>,
    first_sample: usize,
    marks: Marks<'a>,
    spare: SpareColumns<'a>,
    notation: Notation,
}

pub(super) fn read<'a>(
    table: Table<'a>,
    roles: &'a [Role],
    labels: &'a HashMap<usize, Label>,
    recorder: &mut Recorder<'a>,
    outside: &mut OutsideValues,
    account: &mut Account,
) -> Result<(), InputError> {
    let layout = Layout::of(table, roles, recorder, account)?;
    recorder.takes_any_name = true;
    table.sheet.each_row(account, |row, account| {
        if layout.marks.is_row(row) {
            return Ok(Fate::PassedOver(Mark::WHY_LISTED.to_owned()));
        }
        let value = layout.values_in(row).find(|cell| !is_blank(cell.text));
        let Some(label) = labels.get(&row.number()) else {
            return match value.filter(|&cell| is_amount(cell)) {
                Some(cell) => Err(cell.error("this value has no parameter")),
                None => Ok(outside.read(row)),
            };
        };
        if !label.is_known && labels::is_bookkeeping(&label.name) {
            return Ok(Fate::PassedOver("it says nothing about the panel".to_owned()));
        }
        let role = RowRole::of(&label.name, RowRole::Sample);
        if let Some(why) =
            role.why_no_sample().filter(|_| !label.is_known && role != RowRole::Level)
        {
            return Ok(Fate::PassedOver(why.to_owned()));
        }
        layout.spare.check(row, account);
        layout.take(row, label, recorder, account)?;
        recorder.settle_row(&layout.marks, row, account);
        let is_empty = value.is_none() && !label.is_known;
        Ok(if is_empty { Fate::PassedOver("it has no value".to_owned()) } else { Fate::Read })
    })?;
    recorder.settle_columns(&layout.marks, account);
    Ok(())
}

impl<'a> Layout<'a> {
    fn of(
        table: Table<'a>,
        roles: &'a [Role],
        recorder: &mut Recorder<'a>,
        account: &mut Account,
    ) -> Result<Self, InputError> {
        let sheet = table.sheet;
        let mut marks = Marks::default();
        let mut read = Vec::new();
        let mut samples = vec![None; roles.len()];
        let mut with_numbers = Vec::new();
        for (column, role) in roles.iter().enumerate() {
            match role {
                Role::Name | Role::Unit | Role::Condition => read.push(column),
                Role::Sample(name) => {
                    read.push(column);
                    let number = match name.as_str() {
                        "" => recorder.sample_of_sheet(table.unnamed)?,
                        name => recorder.sample_called(name, sheet.header().cell(column))?,
                    };
                    let next = roles.get(column + 1);
                    let hides_digits =
                        matches!(next, Some(Role::Spare | Role::Level | Role::Limit(_)));
                    let may_spill = hides_digits && !is_followed_by_numbers(sheet, column);
                    samples[column] = Some((number, may_spill));
                }
                Role::Judgement => marks.columns.push(column),
                Role::Limit(_) | Role::Level | Role::Spare => with_numbers.push(column),
                Role::Words => {}
            }
        }
        marks.rows = sheet.body().filter(|&row| is_row_of_marks(row)).collect();
        let mut spare = SpareColumns::of(sheet, read, account);
        spare.expect_numbers(&with_numbers);
        spare.expect_marks(&marks.columns);
        let is_value = |cell: &Cell| samples[cell.column()].is_some();
        let values = sheet.body().flat_map(Row::cells).filter(is_value);
        let notation = Notation::of(sheet, values, table.decimal);
        let first_sample = samples.iter().position(Option::is_some).unwrap_or(0);
        Ok(Self { roles, samples, first_sample, marks, spare, notation })
    }

    fn values_in(&self, row: Row<'a>) -> impl Iterator<Item = Cell<'a>> {
        row.cells().filter(|cell| self.samples[cell.column()].is_some())
    }

    fn take(
        &self,
        row: Row<'a>,
        label: &'a Label,
        recorder: &mut Recorder<'a>,
        account: &mut Account,
    ) -> Result<(), InputError> {
        let with = |role: Role| row.cells().find(|cell| self.roles[cell.column()] == role);
        let name_cell = with(Role::Name).unwrap_or(row.cell(0));
        let unit = Some((label.unit.as_str(), with(Role::Unit).unwrap_or(name_cell)));
        let condition = recorder.condition(&label.condition, name_cell, account)?;
        // Once is enough to learn that a row has no value at all.
        let width = row.len().max(self.first_sample + 1);
        for (column, role) in self.roles.iter().enumerate().take(width) {
            let cell = row.cell(column);
            let mut measurement = Measurement {
                name: &label.name,
                name_cell,
                condition,
                value: ValueCell { cell, unit },
                uncertainty: None,
                notation: self.notation,
                may_spill: false,
                marks: self.marks.covering(cell, self.first_sample),
            };
            match (role, self.samples[column]) {
                (Role::Limit(side), _) => recorder.compare_limit(measurement, *side),
                (Role::Level, _) => recorder.check_level(measurement, account),
                (_, Some((sample, may_spill))) => {
                    row.check_calculated([column])?;
                    measurement.may_spill = may_spill;
                    recorder.take(sample, measurement, account)?;
                }
                _ => {}
            }
        }
        Ok(())
    }
}
