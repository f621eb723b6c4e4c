//! Each value is of the size that display panels have.

use panelspec_core::tables::{Measure, Row, Section};
use panelspec_core::{Dimension, Quantity, Ratio, Timing, Unit};

use super::usual_ranges::{self, TYPICAL_RATE, Usual};
use crate::lint::fault::Faults;
use crate::lint::numbers::Cite;
use crate::lint::phrases::{Column, Name, WorkedOut};
use crate::lint::subject::Subject;
use crate::math::{Cell, Side};

fault! {
    #[rule(Plausible)]
    #[message("the {column} of `{row}` is {cell}, where panels have {usual}")]
    struct UnusualValue { column: Column, row: Name, cell: Cell, usual: Usual }
}

fault! {
    #[rule(Plausible)]
    #[message("the typical mode of `timings.{timing}` runs at {rate}, where panels have {usual}")]
    struct UnusualRate { timing: Name, rate: WorkedOut, usual: Usual }
}

fault! {
    #[rule(Plausible)]
    #[message("the typical mode of `timings.{timing}` runs at {rate}, where panels have {usual}; if its clock is that of one port of several, it needs `clocks_per_pixel`, and its rows count that port's clocks")]
    struct LowRate { timing: Name, rate: WorkedOut, usual: Usual }
}

impl std::fmt::Display for Usual {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} to {}", self.values.low, Quantity::new(self.values.high, self.unit))
    }
}

/// An erratum cannot cite these bounds, so a later release is free to move them.
impl Cite for Usual {}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for table in subject.panel.tables {
        for row in table.rows {
            check_row(row, Some(table.section), faults);
        }
    }
    for line in subject.panel.buses.iter().flat_map(|bus| bus.rows) {
        check_row(line.row, None, faults);
    }
    for timing in subject.panel.timings {
        for row in timing.rows {
            check_row(row, None, faults);
        }
        // A rate that a row vouches for is that row's to answer for.
        let states_rate = |row: &Row| row.is(Measure::FrameRate) && row.typ().is_some();
        if !subject.binding(timing).any(states_rate) {
            check_rate(timing, faults);
        }
    }
}

fn check_row(row: &'static Row, section: Option<Section>, faults: &mut Faults) {
    for column in Column::TYPICAL_FIRST {
        if let Some(cell) = column.cell(row)
            && let Some(usual) = usual_ranges::of(row, section, column)
            && let Some(value) =
                cell.bound.constant().filter(|value| !is_no_limit(*value, row, column))
            && let Some(value) = Quantity::new(value, row.unit).in_unit(usual.unit)
            && !usual.values.contains(value)
        {
            return faults.add([row.id], UnusualValue { column, row: row.id, cell, usual });
        }
    }
}

/// A least time or rate of 0 is how datasheets say that there is none.
fn is_no_limit(value: Ratio, row: &Row, column: Column) -> bool {
    let is_time =
        matches!(row.unit.dimension(), Dimension::Time | Dimension::Frames | Dimension::Frequency);
    is_time && value == Ratio::ZERO && column == Column::End(Side::Min)
}

fn check_rate(timing: &Timing, faults: &mut Faults) {
    let rate = timing.on_bus(timing.typical).measure(Measure::FrameRate, None, Unit::Hertz);
    // A timing whose rows have errors has no typical mode.
    let Some(hertz) = rate.filter(|rate| *rate > Ratio::ZERO) else { return };
    let usual = TYPICAL_RATE;
    let items = [format!("timings.{}", timing.name)];
    let rate = WorkedOut(Quantity::new(hertz.rounded(2).unwrap_or(hertz), Unit::Hertz));
    if hertz < usual.values.low && timing.clocks_per_pixel == Ratio::ONE {
        faults.add(items, LowRate { timing: timing.name, rate, usual });
    } else if !usual.values.contains(hertz) {
        faults.add(items, UnusualRate { timing: timing.name, rate, usual });
    }
}
