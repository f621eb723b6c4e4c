//! Currents and powers stand in a possible relation to each other.

use std::collections::HashMap;

use panelspec_core::tables::{Row, Section};
use panelspec_core::{Dimension, Panel};

use super::{Faults, Rule};
use crate::math::{Cell, Side};
use crate::resolve::Resolved;

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let panel = reading.panel;
    let currents = || rows(panel, Section::Electrical, Dimension::Current);
    let steady = || currents().filter(|row| !mentions(row, "standby") && !mentions(row, "inrush"));
    let by_symbol: HashMap<_, _> = steady().map(|row| (row.symbol, row)).collect();
    for row in currents().filter(|row| mentions(row, "standby")) {
        let operating = by_symbol.get(row.symbol).and_then(|row| Cell::typical(row));
        not_above(
            Cell::typical(row),
            operating,
            "a standby current is above the operating one",
            faults,
        );
    }
    // With several supplies, nothing says which of them an inrush is of.
    let least = steady().filter_map(Cell::typical).min_by_key(|cell| cell.value());
    for row in currents().filter(|row| mentions(row, "inrush")) {
        not_above(least, Side::Max.cell(row), "a steady current is above the inrush", faults);
    }
    let power = |section| {
        rows(panel, section, Dimension::Power)
            .filter_map(Cell::typical)
            .max_by_key(|cell| cell.value())
    };
    let what = "the backlight takes more power than its inverter";
    not_above(power(Section::Backlight), power(Section::Inverter), what, faults);
}

fn rows(
    panel: &Panel,
    section: Section,
    dimension: Dimension,
) -> impl Iterator<Item = &'static Row> {
    panel.rows_in(section).filter(move |row| row.unit.dimension() == dimension)
}

fn mentions(row: &Row, word: &str) -> bool {
    [row.name, row.when]
        .iter()
        .any(|text| text.to_lowercase().replace(['-', ' '], "").contains(word))
}

fn not_above(low: Option<Cell>, high: Option<Cell>, what: &str, faults: &mut Faults) -> Option<()> {
    let (low, high) = (low?, high?);
    if low.value()? > high.value()? {
        let (low_id, high_id) = (low.row.id, high.row.id);
        let message = format!("{what}: `{low_id}` is {low}, and `{high_id}` is {high}");
        faults.add(Rule::Load, [low_id, high_id], message);
    }
    Some(())
}
