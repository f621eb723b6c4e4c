//! A field that follows the mode has no codes that take its measure out of the timing's range.

use panelspec_core::tables::Row;

use crate::lint::fault::Faults;
use crate::lint::phrases::{Breach, FromTo, Joined, Name};
use crate::lint::subject::{Following, Subject};
use crate::math::{Cell, Side};

phrase! {
    #[message("the {side} {limit}")]
    struct End { side: Side, limit: Cell }
}

fault! {
    #[rule(Codes)]
    #[message("`{field}` can set {settable}, beyond {ends} of `{row}`")]
    struct CodesLeaveRow { field: Name, settable: FromTo, ends: Joined<End>, row: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for following in subject.followers() {
        if let Some(fault) = following.rows().find_map(|row| left(&following, row)) {
            faults.add([fault.row.into(), following.field.item()], fault);
        }
    }
}

fn left(following: &Following, row: &'static Row) -> Option<CodesLeaveRow> {
    let &Following { field, low, high, .. } = following;
    let mut ends = Vec::new();
    for (wanted, value) in [(Side::Min, low), (Side::Max, high)] {
        if let Some(Breach { side, limit, .. }) = Breach::of(row, value, &[])
            && side == wanted
        {
            ends.push(End { side, limit });
        }
    }
    if ends.is_empty() {
        return None;
    }
    let settable = FromTo { low: low.value, high };
    Some(CodesLeaveRow {
        field: field.field.name,
        settable,
        ends: Joined(ends, " and "),
        row: row.id,
    })
}
