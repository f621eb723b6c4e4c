//! A quantity that has two rows is limited the same way in both.

use std::collections::HashMap;

use panelspec_core::tables::{Measure, Row, Section};
use panelspec_core::{Quantity, Timing};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Breach, Column, Name};
use crate::lint::subject::Subject;
use crate::math::Cell;

fault! {
    #[rule(Conflict)]
    #[message("the {column} is {mine} in `{row}`, but {theirs} in `{other}`")]
    struct CellsDiffer { column: Column, mine: Cell, row: Name, theirs: Cell, other: Name }
}

fault! {
    #[rule(Typical)]
    #[message("the typical {typical} of `{row}` breaks `{other}`: {breach}")]
    struct TypicalBreaksTwin { typical: Quantity, row: Name, other: Name, breach: Breach }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    across_tables(subject, faults);
    for timing in subject.panel.timings {
        within_timing(timing, subject, faults);
    }
}

fn across_tables(subject: &Subject, faults: &mut Faults) {
    let tables = subject.panel.tables.iter().filter(|table| table.section != Section::Absolute);
    let mut first_of_kind = HashMap::new();
    for (number, table) in tables.enumerate() {
        for &row in table.rows {
            // Without a measure, only the same symbol and name show that it is the same quantity.
            let quantity = row.measures.ok_or((row.symbol, row.name, row.when));
            let key = (quantity, row.field, row.unit.dimension());
            let (first_number, first) = *first_of_kind.entry(key).or_insert((number, row));
            let is_same_case =
                first.when == row.when || first.when.is_empty() || row.when.is_empty();
            let is_own_case = !table.when.is_empty() && row.measures.is_none();
            if first_number != number && is_same_case && !is_own_case {
                compare(row, first, subject, faults);
            }
        }
    }
}

fn within_timing(timing: &Timing, subject: &Subject, faults: &mut Faults) {
    let mut first_of_kind = HashMap::new();
    for &row in timing.rows.iter().filter(|row| row.measures.is_some()) {
        let first = *first_of_kind.entry((row.measures, row.field)).or_insert(row);
        if first.id != row.id && first.when == row.when {
            compare(row, first, subject, faults);
        }
    }
    for shared in timing.rule_rows().filter(|row| subject.is_ac(row)) {
        if let Some(own) = first_of_kind.get(&(shared.measures, shared.field)) {
            compare(own, shared, subject, faults);
        }
    }
}

fn compare(row: &'static Row, other: &'static Row, subject: &Subject, faults: &mut Faults) {
    if row.excludes(other) {
        return;
    }
    // A typical value for all timings is that of one of them, so only a like count must agree.
    let is_general = subject.is_ac(other) && Cell::typical(other).is_some_and(Cell::is_rounded);
    for column in Column::ALL {
        if let Some((mine, theirs)) = column.cell(row).zip(column.cell(other))
            && !(is_general && column == Column::Typical)
            && !mine.agrees_with(theirs)
        {
            let fault = CellsDiffer { column, mine, row: row.id, theirs, other: other.id };
            return faults.add([row.id, other.id], fault);
        }
    }
    if !row.measures.is_some_and(Measure::is_of_mode) {
        typical_within(row, other, faults);
        typical_within(other, row, faults);
    }
}

fn typical_within(row: &'static Row, other: &'static Row, faults: &mut Faults) {
    if let Some(typical) = row.typ()
        && other.typ().is_none()
        && let Some(breach) = Breach::of(other, typical, &[]).filter(Breach::fails)
    {
        let fault = TypicalBreaksTwin { typical, row: row.id, other: other.id, breach };
        faults.add([row.id, other.id], fault);
    }
}
