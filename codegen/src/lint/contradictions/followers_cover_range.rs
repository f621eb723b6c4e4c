//! A field that must follow the mode can follow it to both ends of its range.

use panelspec_core::Interval;
use panelspec_core::tables::Row;

use crate::lint::fault::Faults;
use crate::lint::phrases::{Column, FromTo, Name};
use crate::lint::subject::{Following, Subject};
use crate::math::Cell;

fault! {
    #[rule(Conflict)]
    #[message("`{row}` allows {cell}, but `{field}` can only set {settable}")]
    struct CannotFollow { row: Name, cell: Cell, field: Name, settable: FromTo }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for following in subject.followers() {
        for row in following.rows() {
            let Some(settable) = following.in_unit_of(row) else { break };
            if let Some(cell) = first_outside(row, settable) {
                let Following { field, low, high, .. } = following;
                let settable = FromTo { low: low.value, high };
                let fault = CannotFollow { row: row.id, cell, field: field.field.name, settable };
                faults.add([row.id.into(), field.item()], fault);
            }
        }
    }
}

fn first_outside(row: &'static Row, settable: Interval) -> Option<Cell> {
    let mut cells = Column::ALL.into_iter().filter_map(|column| column.cell(row));
    cells.find(|cell| cell.bound.constant().is_some_and(|value| !settable.contains(value)))
}
