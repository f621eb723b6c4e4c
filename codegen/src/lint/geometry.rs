//! Pitch, resolution, active area and diagonal describe one picture.

use panelspec_core::tables::{Measure, Pixels, Row};
use panelspec_core::{Interval, Panel, Quantity, Ratio, Timing, Unit};

use super::{Faults, Rule};
use crate::math::Cell;
use crate::resolve::Resolved;

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let panel = reading.panel;
    extent(panel, [Measure::PitchX, Measure::Columns, Measure::ActiveWidth], faults);
    extent(panel, [Measure::PitchY, Measure::Rows, Measure::ActiveHeight], faults);
    for row in panel.rows().filter(|row| row.is(Measure::Diagonal)) {
        diagonal(panel, row, faults);
    }
    let size = [Measure::Columns, Measure::Rows].map(|measure| typical(panel, measure));
    panel.timings.iter().for_each(|timing| resolution(timing, size, faults));
}

fn typical(panel: &Panel, measure: Measure) -> Option<Cell> {
    Cell::typical(panel.row_measuring(measure)?)
}

/// The count multiplies any rounding of the pitch, so that is allowed to add up to one dot.
fn extent(panel: &Panel, measures: [Measure; 3], faults: &mut Faults) -> Option<()> {
    let [pitch, count, size] = measures.map(|measure| typical(panel, measure));
    let (pitch, count, size) = (pitch?, count?, size?);
    let made = pitch.value()?.checked_mul(count.value()?)?;
    if !size.unrounded()?.meets(Interval::around(made, pitch.value()?)) {
        let made = Quantity::new(made, Unit::Millimetre);
        let message =
            format!("{count} at a pitch of {pitch} make {made}, but `{}` is {size}", size.row.id);
        faults.add(Rule::Geometry, [pitch.row.id, size.row.id, count.row.id], message);
    }
    Some(())
}

fn diagonal(panel: &Panel, row: &'static Row, faults: &mut Faults) -> Option<()> {
    let square = |cell: Cell| cell.unrounded().map(|length| length * length);
    let width = typical(panel, Measure::ActiveWidth)?;
    let (height, diagonal) = (typical(panel, Measure::ActiveHeight)?, Cell::typical(row)?);
    if !square(diagonal)?.meets(square(width)? + square(height)?) {
        let message =
            format!("an active area of {width} by {height} has no diagonal of {diagonal}");
        faults.add(Rule::Geometry, [row.id, width.row.id, height.row.id], message);
    }
    Some(())
}

/// A timing that the panel does not scale has the panel's own size.
fn resolution(timing: &Timing, [columns, rows]: [Option<Cell>; 2], faults: &mut Faults) {
    let clocks_per_column = match timing.pixels {
        Pixels::Parallel => timing.clocks_per_pixel,
        Pixels::Dots => Ratio::ONE,
        _ => return,
    };
    let sizes =
        [(Measure::HActive, columns, clocks_per_column), (Measure::VActive, rows, Ratio::ONE)];
    for (measure, size, factor) in sizes {
        let active =
            timing.rows.iter().find(|row| row.is(measure)).and_then(|row| Cell::typical(row));
        let Some((active, size)) = active.zip(size) else { continue };
        // A pitch, and so `columns`, may count pixels or their three dots.
        let fits = |dots| {
            let sent = active.value().and_then(|active| active.checked_div(factor));
            let scaled = |value: Option<Ratio>| value?.checked_mul(Ratio::whole(dots));
            scaled(sent) == size.value() || sent == scaled(size.value())
        };
        if !(fits(1) || (measure == Measure::HActive && fits(3))) {
            let message =
                format!("`{}` is {active}, but `{}` is {size}", active.row.id, size.row.id);
            faults.add(Rule::Geometry, [active.row.id, size.row.id], message);
        }
    }
}
