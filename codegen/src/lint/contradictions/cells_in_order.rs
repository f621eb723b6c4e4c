//! The minimum, typical value and maximum of a row are in order.

use panelspec_core::Ratio;
use panelspec_core::tables::{Bound, Row};

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::math::{Cell, Rows, Side};

fault! {
    #[rule(Order, fatal)]
    #[message("no value of `{row}` is between its minimum {min} and maximum {max}")]
    struct EmptyRange { row: Name, min: Cell, max: Cell }
}

fault! {
    #[rule(Order)]
    #[message("the typical {typical} of `{row}` breaks its {side} {limit}")]
    struct TypicalOutside { typical: Cell, row: Name, side: Side, limit: Cell }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for row in subject.panel.rows() {
        check_row(row, &subject.rows, faults);
    }
}

fn check_row(row: &'static Row, rows: &Rows, faults: &mut Faults) {
    let cell = |bound: &'static Option<Bound>| Some(Cell { row, bound: bound.as_ref()? });
    let [min, typical, max] = [&row.limits.min, &row.limits.typ, &row.limits.max].map(cell);
    let row = row.id;
    if let Some((min, max)) = reversed(min, max, rows) {
        faults.add([row], EmptyRange { row, min, max });
    } else if let Some((limit, typical)) = reversed(min, typical, rows) {
        faults.add([row], TypicalOutside { typical, row, side: Side::Min, limit });
    } else if let Some((typical, limit)) = reversed(typical, max, rows) {
        faults.add([row], TypicalOutside { typical, row, side: Side::Max, limit });
    }
}

/// A relative limit is out of order only if it is so for every value of its inputs.
fn reversed(low: Option<Cell>, high: Option<Cell>, rows: &Rows) -> Option<(Cell, Cell)> {
    let (low, high) = low.zip(high)?;
    let room = rows.greatest_difference(high, low)?;
    let is_open = low.bound.exclusive || high.bound.exclusive;
    (room < Ratio::ZERO || (is_open && room == Ratio::ZERO)).then_some((low, high))
}
