//! Shorthand for the modes that the generator gives its probes. They count bus clocks.

use crate::literal::number;
use crate::{Axis, Counting, Hertz, Mode, Scan};

fn axis([active, front_porch, sync, back_porch]: [u32; 4]) -> Axis {
    Axis { active, front_porch, sync, back_porch }
}

/// A mode from its clock in hertz, and the active part, front porch, sync and back porch of each axis.
pub fn progressive(hertz: &str, across: [u32; 4], down: [u32; 4]) -> Mode {
    let clock = Hertz::from_ratio(number(hertz));
    Mode::progressive(clock, axis(across), axis(down)).counted_in(Counting::Clocks)
}

/// Like [`progressive`], with `down` counting both fields.
pub fn interlaced(hertz: &str, across: [u32; 4], down: [u32; 4]) -> Mode {
    Mode { scan: Scan::Interlaced, ..progressive(hertz, across, down) }
}
