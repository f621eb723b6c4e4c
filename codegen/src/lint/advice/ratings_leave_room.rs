//! An absolute rating is wider than its operating range. One that is not was likely copied from it.

use panelspec_core::Dimension;

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::math::{Cell, Side};

fault! {
    #[rule(Headroom)]
    #[message("`{rating}` is {min} to {max}, which is just the operating range of `{row}`")]
    struct NoHeadroom { rating: Name, min: Cell, max: Cell, row: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for row in subject.panel.rows() {
        // The climate has one range, which datasheets print in both tables.
        let is_climate =
            matches!(row.unit.dimension(), Dimension::Temperature | Dimension::Humidity);
        let Some(rating) = row.rating.and_then(|id| subject.rows.get(id)) else { continue };
        let same_end = |side: Side| {
            side.cell(rating).filter(|end| side.cell(row).is_some_and(|own| own.is_same_as(*end)))
        };
        if !is_climate && let Some((min, max)) = same_end(Side::Min).zip(same_end(Side::Max)) {
            faults
                .add([rating.id, row.id], NoHeadroom { rating: rating.id, min, max, row: row.id });
        }
    }
}
