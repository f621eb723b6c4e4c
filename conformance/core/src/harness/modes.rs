//! Makes a mode that has a given value for one row, so that a limit is tried the way users try it.

use crate::geometry::{in_bus_clocks, with_measure, with_scan};
use crate::tables::Row;
use crate::{Mode, Quantity, Ratio, Scan, Timing};

/// Modes near the typical one that may have `value` for `row`. Some values have none: a mode
/// cannot have a negative porch, or a vertical sync of one clock.
pub(super) fn candidates(timing: &Timing, row: &Row, value: Ratio) -> impl Iterator<Item = Mode> {
    let make = move |scan: Scan| {
        let (measure, mode) =
            (row.measures?, with_scan(in_bus_clocks(timing, timing.typical)?, scan)?);
        let natural = Quantity::new(value, row.unit).in_unit(measure.dimension().base_unit());
        let in_lines =
            || value.checked_div(Ratio::whole(i64::try_from(mode.horizontal.total()).ok()?));
        with_measure(mode, measure, natural.or_else(in_lines)?)
    };
    [timing.typical.scan, Scan::Progressive].into_iter().filter_map(make)
}
