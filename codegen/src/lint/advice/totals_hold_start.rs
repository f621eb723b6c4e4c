//! The shortest line or field holds the picture, from where the panel starts it.

use panelspec_core::geometry::{Direction, Part};
use panelspec_core::tables::{Firmness, Measure, Parity, Row};
use panelspec_core::{Ratio, Timing};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Name, WorkedOut};
use crate::lint::subject::Subject;
use crate::math::{Cell, Side, in_unit_of};

fault! {
    #[rule(Room)]
    #[message("the minimum of `{row}` is {total}, but a picture of {active} that starts at {start} needs {needed}")]
    struct NoRoom { row: Name, total: Cell, active: Cell, start: WorkedOut, needed: WorkedOut }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for timing in subject.panel.timings {
        for direction in [Direction::Across, Direction::Down] {
            if let Some(fault) = no_room(timing, direction) {
                faults.add([fault.row], fault);
            }
        }
    }
}

fn row(timing: &Timing, measure: Measure) -> Option<&'static Row> {
    let is_counted = |row: &Row| row.unit.dimension() == measure.dimension();
    let mut rows = timing.rows.iter().copied();
    rows.find(|row| row.is(measure) && row.field != Some(Parity::Even) && is_counted(row))
}

fn no_room(timing: &Timing, direction: Direction) -> Option<NoRoom> {
    let row = |part| row(timing, direction.measure(part));
    let total = Side::Min.cell(row(Part::Total)?)?;
    let active = row(Part::Active).and_then(|row| Cell::typical(row).or(Side::Min.cell(row)))?;
    let parts = match row(Part::Start) {
        Some(start) => vec![start],
        None => [Part::Sync, Part::BackPorch].into_iter().filter_map(row).collect(),
    };
    let mut start = Ratio::ZERO;
    let mut firm_start = Ratio::ZERO;
    for part in parts {
        start = start.checked_add(expected(timing, part)?.value()?)?;
        if let Some(least) = Side::Min.cell(part).filter(is_firm).and_then(Cell::value) {
            firm_start = firm_start.checked_add(least)?;
        }
    }
    let needed = active.value()?.checked_add(start)?;
    // Where firm limits alone leave no room, the minimum is reported as unreachable.
    let is_unreachable =
        is_firm(&total) && total.value()? < active.value()?.checked_add(firm_start)?;
    if total.value()? >= needed || is_unreachable {
        return None;
    }
    let start = WorkedOut(in_unit_of(total.row, start)?);
    let needed = WorkedOut(in_unit_of(total.row, needed)?);
    Some(NoRoom { row: total.row.id, total, active, start, needed })
}

fn is_firm(cell: &Cell) -> bool {
    cell.bound.firmness == Firmness::Firm
}

/// The least that the host is free to choose. What a register sets is typical until it is written.
fn expected(timing: &Timing, row: &'static Row) -> Option<Cell> {
    let is_set_by_field = timing.followers.iter().any(|follower| row.is(follower.measures));
    match is_set_by_field {
        true => Cell::typical(row).or(Side::Min.cell(row)),
        false => Side::Min.cell(row).or(Cell::typical(row)),
    }
}
