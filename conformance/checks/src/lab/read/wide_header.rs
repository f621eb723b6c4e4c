//! What the header says of each column, in a table with one row per sample.

use super::Table;
use super::column::{Column, is_row_of_units, paired};
use super::heading::{Heading, is_parameter};
use super::labels::{self, CONDITION, SAMPLE};
use super::layout::{Label, Role, Shape};
use super::marks::{Marks, is_row_of_marks};
use super::recorder::{Measurement, Recorder, is_followed_by_numbers};
use super::spare::SpareColumns;
use crate::input::{Account, InputError, quoted};
use crate::lab::catalog::{Catalog, Colour, Coordinate};
use crate::lab::readings::Condition;
use crate::sheet::{Cell, Notation, Row, Sheet, folded, is_blank};

pub(super) struct Layout<'a> {
    pub(super) sample: Option<usize>,
    pub(super) condition: Option<usize>,
    /// The column that says which pattern was shown.
    pattern: Option<usize>,
    /// Whether some coordinates name no colour, so that the label of a row may.
    has_bare_coordinates: bool,
    /// From left to right.
    pub(super) values: Vec<Column<'a>>,
    /// The columns of limits and extremes that stand under the name of a parameter.
    pub(super) asides: Vec<(Column<'a>, &'a Role)>,
    pub(super) marks: Marks<'a>,
    /// For each column, whether it holds values or uncertainties.
    holds_numbers: Vec<bool>,
    pub(super) spare: SpareColumns<'a>,
    /// The number of the row of units, if there is one.
    pub(super) units: Option<usize>,
    notation: Notation,
}

impl<'a> Layout<'a> {
    pub(super) fn of(
        table: Table<'a>,
        recorder: &mut Recorder<'a>,
        account: &mut Account,
    ) -> Result<Self, InputError> {
        let Table { sheet, decimal, .. } = table;
        let header = sheet.header();
        let catalog = recorder.catalog();
        let stacked = match &table.plan.shape {
            Shape::Stacked(labels) => &labels[..],
            Shape::Plain | Shape::Across { .. } => &[],
        };
        let sample = sample_column(table, catalog)?;
        let condition = header.sole_column(CONDITION)?;
        let is_pattern = |cell: &Cell| labels::heads_patterns(cell.text);
        let pattern = header.cells().find(is_pattern).map(Cell::column);
        let others = [sample, condition, pattern];
        let mut columns = Vec::new();
        let mut asides = Vec::new();
        let mut marks = Marks::default();
        let mut with_numbers = Vec::new();
        let mut holds_numbers = vec![false; header.len()];
        for cell in header.cells().filter(|cell| !others.contains(&Some(cell.column()))) {
            let label = stacked.get(cell.column()).and_then(Option::as_ref);
            if labels::heads_judgement(cell.text) && !cell.text.starts_with('#') {
                marks.columns.push(cell.column());
                continue;
            }
            if !label.is_some_and(|label| label.is_known) && is_spare(cell, sheet, catalog) {
                continue;
            }
            let column = column(cell, label, recorder, account)?;
            match label.and_then(|label| label.role.as_ref()) {
                None => {
                    holds_numbers[cell.column()] = true;
                    columns.push(column);
                }
                Some(role) => {
                    with_numbers.push(cell.column());
                    asides.extend((*role != Role::Spare).then_some((column, role)));
                }
            }
        }
        marks.rows = sheet.body().filter(|&row| is_row_of_marks(row)).collect();
        let read = columns.iter().map(Column::index).chain(others.into_iter().flatten());
        let mut spare = SpareColumns::of(sheet, read, account);
        spare.expect_numbers(&with_numbers);
        spare.expect_marks(&marks.columns);
        let has_bare_coordinates = columns.iter().any(|column| {
            Coordinate::named(column.heading.name).is_some_and(|it| it.colour.is_none())
        });
        recorder.takes_any_name = !stacked.is_empty()
            || has_bare_coordinates
            || !marks.columns.is_empty()
            || !marks.rows.is_empty();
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
            pattern,
            has_bare_coordinates,
            values: paired(columns)?,
            asides,
            marks,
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
    pub(super) fn label(&self, row: Row<'a>) -> &'a str {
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

    /// The cell that names the pattern which a row was measured with.
    pub(super) fn pattern_of(&self, row: Row<'a>) -> Option<Cell<'a>> {
        if let Some(column) = self.pattern {
            return Some(row.cell(column)).filter(|cell| !cell.text.is_empty());
        }
        if !self.has_bare_coordinates {
            return None;
        }
        // Samples may go by letters, so a letter alone is a colour only where none is named.
        let is_colour = |cell: &Cell| {
            let may_be_sample = Some(cell.column()) == self.sample && cell.text.len() == 1;
            !may_be_sample && Colour::in_condition(cell.text).is_some()
        };
        row.cells().take_while(|cell| !self.holds_numbers(cell.column())).find(is_colour)
    }

    /// The columns of values that a row reaches.
    pub(super) fn values_in(&self, row: Row) -> &[Column<'a>] {
        &self.values[..self.values.partition_point(|column| column.index() < row.len())]
    }

    pub(super) fn check_cells(&self, row: Row) -> Result<(), InputError> {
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
    pub(super) fn measurement(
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
            marks: self
                .marks
                .covering(row.cell(column.index()), self.values.first().map_or(0, Column::index)),
        }
    }
}

/// `No.` names the samples only where another table may go on with them.
fn sample_column(table: Table, catalog: &Catalog) -> Result<Option<usize>, InputError> {
    let header = table.sheet.header();
    let is_plain = table.plan.is_plain() && !table.plan.has_neighbours;
    let mut candidates = header.cells().filter(|cell| labels::heads_samples(cell.text));
    let names = candidates.find(|&cell| {
        !labels::heads_numbers(cell.text)
            && !labels::is_bookkeeping(cell.text)
            && !is_parameter(cell, catalog)
    });
    let numbers = header.cells().find(|cell| labels::heads_numbers(cell.text) && !is_plain);
    Ok(header.sole_column(SAMPLE)?.or(names.or(numbers).map(Cell::column)))
}

fn column<'a>(
    cell: Cell<'a>,
    label: Option<&'a Label>,
    recorder: &mut Recorder<'a>,
    account: &mut Account,
) -> Result<Column<'a>, InputError> {
    let catalog = recorder.catalog();
    let heading = match label {
        Some(Label { name, unit, condition, .. }) => {
            Heading { name, unit, condition, is_uncertainty: false }
        }
        None => Heading::parse(cell.text, |name| catalog.knows(name)),
    };
    let condition = recorder.condition(heading.condition, cell, account)?;
    let unit = (heading.unit, cell);
    Ok(Column { cell, heading, unit, condition, uncertainty: None, may_spill: false })
}

/// Whether a heading is that of a column which holds no measurement.
fn is_spare(heading: Cell, sheet: &Sheet, catalog: &Catalog) -> bool {
    const ROWS: usize = 200;
    let text = heading.text;
    let is_sign = folded(text).is_empty() && !matches!(text, "±" | "+/-");
    if text.starts_with('#') || is_sign {
        return true;
    }
    let cells = sheet.body().take(ROWS).map(|row| row.cell(heading.column()).text);
    let mut cells = cells.filter(|text| !is_blank(text)).peekable();
    let starts_with_letter =
        |text: &str| text.starts_with(|it: char| it.is_alphabetic() || "○◯✓✔√×✗✘".contains(it));
    let holds_words = cells.peek().is_some() && cells.all(starts_with_letter);
    let is_listed =
        labels::is_bookkeeping(text) || labels::heads_remarks(text) || labels::heads_numbers(text);
    (is_listed || holds_words) && !is_parameter(heading, catalog)
}
