//! What a field sets, at reset and at its ends, is allowed by the row that is its `limit`.

use panelspec_core::tables::Row;
use panelspec_core::{Interval, Quantity};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Breach, FromTo, Name};
use crate::lint::subject::{PlacedField, Subject};
use crate::math::Cell;

fault! {
    #[rule(Conflict)]
    #[message("`{field}` sets {values}, but `{row}` allows less")]
    struct ValuesBeyondLimit { field: Name, values: FromTo, row: Name }
}

fault! {
    #[rule(Typical)]
    #[message("`{field}` is {reset} after a reset, but `{row}` is typically {typical}")]
    struct ResetOffTypical { field: Name, reset: Quantity, row: Name, typical: Cell }
}

fault! {
    #[rule(Typical)]
    #[message("`{field}` is {reset} after a reset, but `{row}` does not allow that")]
    struct ResetBeyondLimit { field: Name, reset: Quantity, row: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for placed in subject.fields() {
        let Some(row) = placed.field.limit.and_then(|id| subject.rows.get(id)) else { continue };
        let Some([low, high]) = placed.extremes() else { continue };
        if is_outside(low, row) || is_outside(high, row) {
            let values = FromTo { low: low.value, high };
            let fault = ValuesBeyondLimit { field: placed.field.name, values, row: row.id };
            faults.add([placed.item(), row.id.into()], fault);
        }
        if placed.has_reset() {
            check_reset(placed, row, faults);
        }
    }
}

fn is_outside(value: Quantity, row: &'static Row) -> bool {
    Breach::of(row, value, &[]).is_some()
}

fn check_reset(placed: PlacedField, row: &'static Row, faults: &mut Faults) {
    let field = placed.field.name;
    let Some(reset) = placed.field.value(placed.field.reset) else { return };
    let Some(in_base) = reset.in_unit(row.unit.dimension().base_unit()) else { return };
    let items = [placed.item(), row.id.into()];
    if is_outside(reset, row) {
        faults.add(items, ResetBeyondLimit { field, reset, row: row.id });
    } else if let Some(typical) = Cell::typical(row).filter(|_| !row.limits.has_range())
        && typical.unrounded().is_some_and(|typical| !typical.meets(Interval::point(in_base)))
    {
        faults.add(items, ResetOffTypical { field, reset, row: row.id, typical });
    }
}
