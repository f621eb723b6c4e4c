//! One row per sample and one column per parameter.

use super::Table;
use super::heading::is_parameter;
use super::labels::RowRole;
use super::layout::Role;
use super::limits::{self, Side};
use super::marks::Mark;
use super::outside::OutsideValues;
use super::recorder::Recorder;
use super::wide_header::Layout;
use crate::input::{Account, Fate, InputError};
use crate::lab::catalog::Catalog;
use crate::lab::readings::{Condition, SampleName};
use crate::lab::units::unit_named;
use crate::sheet::{Cell, Row, Sheet, is_blank};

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
            "the parameters run down this column, but no column of values was found; head it \
             `value`, or with the name of its sample",
        ))
    })
}

pub(super) fn read<'a>(
    table: Table<'a>,
    recorder: &mut Recorder<'a>,
    outside: &mut OutsideValues,
    account: &mut Account,
) -> Result<(), InputError> {
    let Table { sheet, unnamed, .. } = table;
    let layout = Layout::of(table, recorder, account)?;
    if layout.values.len() < 2 && layout.asides.is_empty() {
        check_upright(sheet, recorder.catalog())?;
    }
    let is_sample = |row: &Row| {
        Some(row.number()) != layout.units
            && RowRole::of(layout.label(*row), RowRole::Sample) == RowRole::Sample
    };
    let is_one_sample = !unnamed.is_empty() && sheet.body().filter(is_sample).nth(1).is_none();
    let mut role = RowRole::Sample;
    let mut last_sample = None;
    sheet.each_row(account, |row, account| {
        if Some(row.number()) == layout.units {
            layout.spare.check(row, account);
            return Ok(Fate::Read);
        }
        if layout.sample.is_some() && row.is_lone_line() {
            return Ok(outside.read(row));
        }
        if layout.marks.is_row(row) {
            return Ok(Fate::PassedOver(Mark::WHY_LISTED.to_owned()));
        }
        let is_first = last_sample.is_none();
        role = role_of(row, role, is_first, &layout);
        if let Some(why) = role.why_no_sample() {
            weigh_claims(row, role, is_first, &layout, recorder, account);
            recorder.takes_any_name |= role == RowRole::Limit;
            return Ok(Fate::PassedOver(why.to_owned()));
        }
        layout.check_cells(row)?;
        layout.spare.check(row, account);
        // A meter's readings of one panel have a row for each pattern.
        let pattern = layout.pattern_of(row);
        let name = layout.sample.map(|column| row.cell(column));
        let name = name.filter(|name| !name.text.is_empty());
        let is_pattern = |name: &Cell| pattern.is_some_and(|it| it.column() == name.column());
        let sample = match (name.filter(|name| !is_pattern(name)), last_sample) {
            (Some(name), _) => recorder.sample_in(name)?,
            (None, Some(above)) if pattern.is_some() => above,
            _ if is_one_sample || pattern.is_some() => recorder.sample_of_sheet(unnamed)?,
            _ => recorder.new_sample(SampleName::Row(unnamed, row.number() as u32))?,
        };
        last_sample = Some(sample);
        let condition = match pattern.or(layout.condition.map(|column| row.cell(column))) {
            Some(cell) => recorder.condition(cell.text, cell, account)?,
            None => Condition::default(),
        };
        // Once is enough to learn of the columns that short rows leave out.
        let columns = if is_first { &layout.values } else { layout.values_in(row) };
        for column in columns {
            recorder.take(sample, layout.measurement(row, column, condition), account)?;
        }
        for (column, role) in &layout.asides {
            let measurement = layout.measurement(row, column, condition);
            match role {
                Role::Limit(side) => recorder.compare_limit(measurement, *side),
                _ => recorder.check_level(measurement, account),
            }
        }
        recorder.settle_row(&layout.marks, row, account);
        Ok(Fate::Read)
    })?;
    recorder.settle_columns(&layout.marks, account);
    // With no sample under it, the header may be a row of values itself.
    if last_sample.is_none() {
        let header = sheet.header();
        let fate = match outside.read(header) {
            Fate::PassedOver(_) => Fate::PassedOver("it heads no sample".to_owned()),
            fate => fate,
        };
        account.record(&header, fate);
    }
    Ok(())
}

/// `above` is the role of the row before, and `is_first` says that no sample has come yet.
fn role_of(row: Row, above: RowRole, is_first: bool, layout: &Layout) -> RowRole {
    let label = layout.label(row);
    let role = RowRole::of(label, above);
    if label.ends_with(|char: char| char.is_ascii_digit()) {
        return role;
    }
    // `Spec` may stand before `Min`, and is merged down over `Max`.
    let first = row.cells().next().map_or("", |cell| cell.text);
    let is_a_side = role == RowRole::Level && Side::of(label).is_an_end();
    let follows_limits = is_first && above == RowRole::Limit;
    if is_a_side && (follows_limits || RowRole::of(first, above) == RowRole::Limit) {
        return RowRole::Limit;
    }
    let values = layout.values_in(row).iter().map(|column| row.cell(column.index()).text);
    let mut values = values.filter(|text| !is_blank(text));
    // Under a sample's name, `<0.1` is a reading that cannot be used.
    let may_hold_limits = role == RowRole::Level || is_first && label.chars().count() != 1;
    if may_hold_limits && values.any(limits::is_in_words) {
        return RowRole::Limit;
    }
    // A label that is merged over the rows of the lower and the upper limit stands in the first.
    let is_under_limits = follows_limits && layout.sample.is_some();
    if is_under_limits && label.is_empty() { RowRole::Level } else { role }
}

/// Compares the limits in a row that is no sample, and looks at its statistics.
fn weigh_claims<'a>(
    row: Row<'a>,
    role: RowRole,
    is_above_samples: bool,
    layout: &Layout<'a>,
    recorder: &mut Recorder<'a>,
    account: &mut Account,
) {
    let first_value = layout.values.first().map_or(0, |column| column.index());
    let labels = row.cells().take_while(|cell| cell.column() < first_value);
    let side = Side::of(&labels.map(|cell| cell.text).collect::<Vec<_>>().join(" "));
    let is_limit =
        role == RowRole::Limit || role == RowRole::Level && is_above_samples && side.is_an_end();
    for column in layout.values_in(row) {
        let measurement = layout.measurement(row, column, Condition::default());
        if is_limit {
            recorder.compare_limit(measurement, side);
        }
        if role == RowRole::Level {
            recorder.check_level(measurement, account);
        }
    }
}
