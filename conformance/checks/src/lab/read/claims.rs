//! What a sheet says of its own values: its limits, its statistics and its judgements.

use panelspec_core::Ratio;

use super::limits::Side;
use super::marks::{Mark, Marks};
use super::recorder::{Measurement, Recorder};
use super::spare::subject;
use crate::input::{Account, InputPart};
use crate::lab::catalog::{Axis, Colour, Coordinate, Parameter};
use crate::lab::judge::surely_fails;
use crate::lab::value::Value;
use crate::sheet::{Cell, Row};

const UNEXPLAINED: &str = "it marks a failure, whose cause is not judged";

impl<'a> Recorder<'a> {
    /// The row of the datasheet that a cell is about, if it is in that row's own terms.
    fn item_of(&mut self, measurement: Measurement<'a>) -> Option<usize> {
        let Measurement { name, condition, .. } = measurement;
        if let Some(parameter) = self.parameter(name, condition) {
            return parameter.item().filter(|_| !self.is_of_a_primary(parameter, condition));
        }
        let coordinate = Coordinate::named(name)?;
        let colour = coordinate.colour.or_else(|| Colour::in_condition(condition.text));
        let [x, y] = colour.unwrap_or(Colour::White).measures()?;
        match coordinate.axis {
            Axis::X => self.catalog().measuring(x),
            Axis::Y => self.catalog().measuring(y),
            Axis::U | Axis::V => None,
        }
    }

    /// Notes where the limit in the cell of `measurement` differs from the datasheet's.
    pub(super) fn compare_limit(&mut self, measurement: Measurement<'a>, side: Side) {
        if !measurement.value.cell.text.is_empty()
            && let Some(item) = self.item_of(measurement)
        {
            let item = self.catalog().item(item);
            self.differences.compare(item, measurement.value, side, measurement.notation);
        }
    }

    /// A mean or an extreme is no sample, but one that fails must not go unseen.
    pub(super) fn check_level(&mut self, measurement: Measurement<'a>, account: &mut Account) {
        let row = measurement.value.cell.row();
        if let Some(item) = self.item_of(measurement)
            && let Ok(Some((value, _))) = self.read(measurement, Parameter::Item(item))
            // A spreadsheet gives 0 for the extremes of an empty column.
            && value.nominal != Ratio::ZERO
            && surely_fails(self.catalog(), item, value)
        {
            let name = &self.catalog().item(item).short_name;
            let why = format!("it is not judged as a sample, but its {name} is outside the limits");
            account.unjudged(row.name(), why).at_line(row.number());
        }
    }

    /// Whether the sheet approves a value. A rejection of a value that fails needs no more words.
    pub(super) fn weigh_marks(
        &mut self,
        measurement: Measurement,
        parameter: Parameter,
        value: Value,
    ) -> bool {
        let mut is_approved = false;
        for cell in measurement.marks.into_iter().flatten() {
            let fails = |item| surely_fails(self.catalog(), item, value);
            match Mark::of(cell.text) {
                Some(Mark::Approval) => is_approved = true,
                Some(Mark::Rejection) if parameter.item().is_some_and(fails) => {
                    self.explained.insert((cell.row().number(), cell.column()));
                }
                Some(Mark::Rejection) | None => {}
            }
        }
        is_approved
    }

    /// Once the values of `row` are taken, a rejection of it that none explains is unknown.
    pub(super) fn settle_row(&mut self, marks: &Marks, row: Row, account: &mut Account) {
        for &column in &marks.columns {
            if self.is_unexplained(row.cell(column)) {
                let heading = row.sheet.header().cell(column);
                account.unjudged(subject(heading), UNEXPLAINED).at_line(row.number());
            }
        }
    }

    /// The same for the rows of marks, once the whole table is taken.
    pub(super) fn settle_columns(&mut self, marks: &Marks, account: &mut Account) {
        for &row in &marks.rows {
            let rejections = row.cells().filter(|it| Mark::of(it.text) == Some(Mark::Rejection));
            let rejections: Vec<Cell> = rejections.collect();
            let has_cause = rejections
                .iter()
                .any(|cell| self.explained.contains(&(row.number(), cell.column())));
            for cell in rejections {
                // Where a row of marks meets a column of them stands the verdict on the lot.
                let is_overall = marks.columns.contains(&cell.column());
                if self.is_unexplained(cell) && !(is_overall && has_cause) {
                    account.unjudged(row.name(), UNEXPLAINED).at_line(row.number());
                }
            }
        }
    }

    fn is_unexplained(&mut self, cell: Cell) -> bool {
        Mark::of(cell.text) == Some(Mark::Rejection)
            && !self.explained.remove(&(cell.row().number(), cell.column()))
    }
}
