//! Both ends of every range of a timing are reached by some mode that passes all its rows.

use panelspec_core::tables::{Firmness, Row};
use panelspec_core::{Interval, Quantity, Timing};

use super::{Faults, Rule};
use crate::math::{Region, Side};
use crate::resolve::Resolved;

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    for timing in reading.panel.timings {
        let regions = Region::all(timing.rule_rows());
        // A row that is empty on its own is a matter of order.
        let is_empty = |row: &'static Row| Region::all([row]).is_empty();
        if regions.is_empty() && !timing.rule_rows().any(is_empty) {
            let id = format!("timings.{}", timing.name);
            let message = format!("no mode passes all rows of `{id}`");
            let rows = timing.rule_rows().map(|row| row.id);
            faults.add(Rule::Unreachable, [id.as_str()].into_iter().chain(rows), message);
        }
        timing.rows.iter().for_each(|row| _ = ends(row, timing, &regions, faults));
    }
}

fn ends(row: &'static Row, timing: &Timing, regions: &[Region], faults: &mut Faults) -> Option<()> {
    let reach = regions.iter().filter_map(|region| region.range_of(row)).reduce(Interval::hull)?;
    let missed = Side::BOTH.into_iter().filter_map(|side| {
        let cell = side.cell(row).filter(|cell| cell.bound.firmness == Firmness::Firm)?;
        // An end that another row prints differently is a conflict.
        let is_disputed = timing.rule_rows().any(|other| {
            (other.measures, other.field) == (row.measures, row.field)
                && side.cell(other).is_some_and(|other| !other.agrees_with(cell))
        });
        let is_reached = cell.bound.exclusive || cell.unrounded()?.meets(reach);
        (!is_reached && !is_disputed).then(|| format!("the {side} {cell}"))
    });
    let missed = missed.collect::<Vec<_>>().join(" or ");
    if missed.is_empty() {
        return None;
    }
    let show = |end| {
        let value = Quantity::new(end, row.unit.dimension().base_unit()).in_unit(row.unit)?;
        Some(Quantity::new(value, row.unit))
    };
    let range = match (reach.low_end().and_then(show), reach.high_end().and_then(show)) {
        (Some(low), Some(high)) if low == high => format!("only {low}"),
        (Some(low), Some(high)) => format!("{} to {high}", low.value),
        (low, _) => format!("{} and more", low?),
    };
    let message =
        format!("no mode reaches {missed} of `{}`: all rows together allow {range}", row.id);
    faults.add(Rule::Unreachable, [row.id], message);
    Some(())
}
