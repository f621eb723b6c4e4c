//! The resolution in a module's table of features, for a timing that prints no active size.

use panelspec_core::tables::Measure;

use super::sheet::{Entry, Group};
use super::timings;
use crate::document::{Cell, Place};
use crate::printed::words::Words;
use crate::printed::{Printed, Rows};

const NAMES: &str = "resolution|number of dots|number of pixel*|pixels h|pixel format|pixel number|\
                     dot matrix|dot arrangement|driver element number";
/// A smaller number counts the colours of a pixel.
const FEWEST_PIXELS: u32 = 32;

pub(super) struct Resolution {
    /// Across and down.
    pub(super) sizes: [u32; 2],
    place: Place,
}

pub(super) fn of(printed: &Printed) -> Option<Resolution> {
    for table in &printed.tables {
        let Rows::Other(rows) = &table.rows else { continue };
        for row in rows {
            let is_name = |cell: &Cell| cell.text.len() < 60 && Words::of(&cell.text).has(NAMES);
            // The unit may stand between the name and the value.
            for cell in row.cells.iter().skip_while(|cell| !is_name(cell)).skip(1).take(2) {
                let numbers = cell.text.split(|char: char| !char.is_ascii_digit());
                let numbers = numbers.filter_map(|digits| digits.parse().ok());
                if let [across, down] =
                    Vec::from_iter(numbers.filter(|it| *it >= FEWEST_PIXELS))[..]
                {
                    return Some(Resolution { sizes: [across, down], place: row.place });
                }
            }
        }
    }
    None
}

/// Adds each active size that `timing` lacks, if its typical total leaves a likely blanking, or
/// if it has porches and no total.
pub(super) fn add_to(timing: &mut Group, resolution: &Resolution) {
    let directions = [
        (Measure::HActive, Measure::HTotal, Measure::HFrontPorch, resolution.sizes[0], "clk"),
        (Measure::VActive, Measure::VTotal, Measure::VFrontPorch, resolution.sizes[1], "lines"),
    ];
    for (active, total, front, size, unit) in directions {
        let likely = f64::from(size)..1.5 * f64::from(size);
        let fits = timings::typical(timing, total).is_some_and(|total| likely.contains(&total));
        let has_only_porches = timings::has(timing, front) && !timings::has(timing, total);
        if timings::has(timing, active) || !(fits || has_only_porches) {
            continue;
        }
        let why = format!("The table lacks it; it is from the resolution on {}.", resolution.place);
        let mut entry = Entry::new(active.name(), resolution.place);
        entry.set("measures", active.name());
        entry.set("fixed", size.to_string());
        entry.set("unit", unit);
        entry.set("inferred", why);
        entry.doubts.push("the timing lacks it, so it is taken from the resolution".to_owned());
        timing.push(entry);
    }
}
