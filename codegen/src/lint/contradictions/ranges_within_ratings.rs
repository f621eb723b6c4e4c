//! An operating range is within its absolute rating.

use panelspec_core::Ratio;

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::math::{Cell, Side};

fault! {
    #[rule(Rating)]
    #[message("`{row}` reaches {own}, beyond the {side} {limit} of `{rating}`")]
    struct RangeBeyondRating { row: Name, own: Cell, side: Side, limit: Cell, rating: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for row in subject.panel.rows() {
        let Some(rating) = row.rating.and_then(|id| subject.rows.get(id)) else { continue };
        for side in Side::BOTH {
            let Some(own) = side.cell(row).or(Cell::typical(row)) else { continue };
            let Some(limit) = side.cell(rating) else { continue };
            let excess = match side {
                Side::Min => subject.rows.greatest_difference(limit, own),
                Side::Max => subject.rows.greatest_difference(own, limit),
            };
            if excess > Some(Ratio::ZERO) {
                let fault = RangeBeyondRating { row: row.id, own, side, limit, rating: rating.id };
                faults.add([row.id, rating.id], fault);
            }
        }
    }
}
