//! Currents and powers stand in a possible relation to each other.

use std::collections::HashMap;

use panelspec_core::tables::{Row, Section};
use panelspec_core::{Dimension, Panel};

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::math::{Cell, Side};
use crate::written::Current;

phrase! {
    #[message("`{lower_row}` is {lower}, and `{higher_row}` is {higher}")]
    struct Reversed { lower_row: Name, lower: Cell, higher_row: Name, higher: Cell }
}

fault! {
    #[rule(Load)]
    #[message("a standby current is above the operating one: {rows}")]
    struct StandbyAboveOperating { rows: Reversed }
}

fault! {
    #[rule(Load)]
    #[message("a steady current is above the inrush: {rows}")]
    struct SteadyAboveInrush { rows: Reversed }
}

fault! {
    #[rule(Load)]
    #[message("the backlight takes more power than its inverter: {rows}")]
    struct BacklightAboveInverter { rows: Reversed }
}

impl Reversed {
    /// `None` unless the cell that should be the lower is the higher.
    fn of(lower: Option<Cell>, higher: Option<Cell>) -> Option<Self> {
        let (lower, higher) = lower.zip(higher)?;
        let rows = Self { lower_row: lower.row.id, lower, higher_row: higher.row.id, higher };
        (lower.value()? > higher.value()?).then_some(rows)
    }

    fn ids(&self) -> [Name; 2] {
        [self.lower_row, self.higher_row]
    }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let currents = |wanted: Current| {
        let all = subject.resolved.currents.iter();
        all.filter(move |(_, current)| *current == wanted).map(|(row, _)| *row)
    };
    let operating: HashMap<_, _> =
        currents(Current::Operating).map(|row| (row.symbol, row)).collect();
    for row in currents(Current::Standby) {
        let operating = operating.get(row.symbol).and_then(|row| Cell::typical(row));
        if let Some(rows) = Reversed::of(Cell::typical(row), operating) {
            faults.add(rows.ids(), StandbyAboveOperating { rows });
        }
    }
    // With several supplies, nothing says which of them an inrush is of.
    let least =
        currents(Current::Operating).filter_map(Cell::typical).min_by_key(|cell| cell.value());
    for row in currents(Current::Inrush) {
        if let Some(rows) = Reversed::of(least, Side::Max.cell(row)) {
            faults.add(rows.ids(), SteadyAboveInrush { rows });
        }
    }
    let backlight = highest_power(subject.panel, Section::Backlight);
    if let Some(rows) = Reversed::of(backlight, highest_power(subject.panel, Section::Inverter)) {
        faults.add(rows.ids(), BacklightAboveInverter { rows });
    }
}

fn highest_power(panel: &Panel, section: Section) -> Option<Cell> {
    let is_power = |row: &&Row| row.unit.dimension() == Dimension::Power;
    panel
        .rows_in(section)
        .filter(is_power)
        .filter_map(Cell::typical)
        .max_by_key(|cell| cell.value())
}
