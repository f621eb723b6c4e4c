//! A timing that the panel does not scale has the panel's own size.

use std::fmt;

use panelspec_core::tables::{Measure, Pixels};
use panelspec_core::{Ratio, Timing};

use crate::lint::fault::Faults;
use crate::lint::numbers::Cite;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::math::Cell;

fault! {
    #[rule(Geometry)]
    #[message("`{row}` is {active}{in_pixels}, but `{size_row}` is {size}")]
    struct WrongSize { row: Name, active: Cell, in_pixels: InPixels, size_row: Name, size: Cell }
}

/// What a count of clocks is in pixels, where that is another number.
struct InPixels {
    pixels: Option<Ratio>,
    clocks_per_pixel: Ratio,
}

impl fmt::Display for InPixels {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { pixels: Some(pixels), clocks_per_pixel } = self else { return Ok(()) };
        match (clocks_per_pixel.numerator(), clocks_per_pixel.denominator()) {
            (1, 1) => Ok(()),
            (clocks, 1) => write!(f, ", which carry {pixels} pixels at {clocks} clocks per pixel"),
            (1, count) => write!(f, ", which carry {pixels} pixels at {count} pixels per clock"),
            (clocks, count) => {
                write!(f, ", which carry {pixels} pixels at {count} per {clocks} clocks")
            }
        }
    }
}

impl Cite for InPixels {}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let typical = |measure| Cell::typical(subject.panel.row_measuring(measure)?);
    let columns = typical(Measure::Columns);
    let rows = typical(Measure::Rows);
    for timing in subject.panel.timings {
        let clocks_per_column = match timing.pixels {
            Pixels::Parallel => timing.clocks_per_pixel,
            Pixels::Dots => Ratio::ONE,
            _ => continue,
        };
        let across = wrong_size(timing, Measure::HActive, columns, clocks_per_column);
        for fault in
            across.into_iter().chain(wrong_size(timing, Measure::VActive, rows, Ratio::ONE))
        {
            faults.add([fault.row, fault.size_row], fault);
        }
    }
}

fn wrong_size(
    timing: &Timing,
    measure: Measure,
    size: Option<Cell>,
    clocks_per_pixel: Ratio,
) -> Option<WrongSize> {
    let size = size?;
    let active = Cell::typical(timing.rows.iter().find(|row| row.is(measure))?)?;
    let pixels = active.value().and_then(|active| active.checked_div(clocks_per_pixel));
    // A pitch, and so `columns`, may count pixels or their three dots.
    let fits = |dots| {
        let scaled = |value: Option<Ratio>| value?.checked_mul(Ratio::whole(dots));
        scaled(pixels) == size.value() || pixels == scaled(size.value())
    };
    if fits(1) || (measure == Measure::HActive && fits(3)) {
        return None;
    }
    let in_pixels = InPixels { pixels, clocks_per_pixel };
    Some(WrongSize { row: active.row.id, active, in_pixels, size_row: size.row.id, size })
}
