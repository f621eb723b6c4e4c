//! Recognises the usual mistakes by undoing each and seeing whether that mends the mode.

use panelspec_core::{Axis, Counting, Mode, Ratio};

use super::file::with_width_scaled;
use super::fit::{Fit, has_several_ports};

/// The axis without a mistake; `None` if it cannot have been made.
type Undo = fn(Axis) -> Option<Axis>;

fn unswapped(axis: Axis) -> Option<Axis> {
    Some(Axis { front_porch: axis.back_porch, back_porch: axis.front_porch, ..axis })
}

fn sync_counted_once(axis: Axis) -> Option<Axis> {
    Some(Axis { back_porch: axis.back_porch.checked_sub(axis.sync)?, ..axis })
}

/// The same, where the front porch was worked out from the total.
fn sync_counted_once_in_total(axis: Axis) -> Option<Axis> {
    Some(Axis { front_porch: axis.front_porch.checked_add(axis.sync)?, ..sync_counted_once(axis)? })
}

const SWAPPED: &str = "front and back porch are swapped";
const TWICE: &str = "sync is counted twice: in a mode, the back porch does not include it";

const MISTAKES: [(Undo, &str); 3] =
    [(unswapped, SWAPPED), (sync_counted_once, TWICE), (sync_counted_once_in_total, TWICE)];

/// The mistake that best explains what is wrong, with the numbers that undo it.
pub(super) fn likely(fit: Fit) -> Option<String> {
    if is_one_port(fit) {
        return Some("these are the numbers of one LVDS port, used for the whole panel".to_owned());
    }
    let faults = |mode| {
        let distance = fit.with(mode).distance();
        (distance.failures, distance.warnings)
    };
    let now = faults(fit.mode);
    let mut guesses = Vec::new();
    for (undo, mistake) in MISTAKES {
        let (across, down) = (undo(fit.mode.horizontal), undo(fit.mode.vertical));
        for (across, down) in [(across, None), (None, down), (across, down)] {
            let mut mode = fit.mode;
            mode.horizontal = across.unwrap_or(mode.horizontal);
            mode.vertical = down.unwrap_or(mode.vertical);
            guesses.push((faults(mode), mode, mistake));
        }
    }
    let mending =
        guesses.into_iter().filter(|&(faults, mode, _)| faults < now && explains(fit, mode));
    let (_, mode, mistake) = mending.min_by_key(|&(faults, ..)| faults)?;
    Some(format!("{mistake}; try {}", changed_axes(fit.mode, mode)))
}

/// Whether `mode` leaves no failure, or none but of rows that it does not touch.
fn explains(fit: Fit, mode: Mode) -> bool {
    fit.with(mode).failures().all(|left| fit.judge(left.row) == left)
}

fn changed_axes(old: Mode, new: Mode) -> String {
    let axes = [("H", old.horizontal, new.horizontal), ("V", old.vertical, new.vertical)];
    let changed = axes.iter().filter(|(_, old, new)| old != new);
    changed.map(|(name, _, new)| format!("{name} {new}")).collect::<Vec<_>>().join(", ")
}

/// Whether the mode has the right resolution for one port of several.
pub(super) fn is_one_port(fit: Fit) -> bool {
    has_several_ports(fit.timing)
        && !fit.has_resolution()
        && fit.with(fit.mode.counted_in(Counting::Clocks)).has_resolution()
}

pub(super) fn one_port_mend(fit: Fit) -> String {
    let ports = Ratio::ONE.checked_div(fit.timing.clocks_per_pixel).map_or(1, Ratio::ceil);
    let whole = with_width_scaled(fit.mode, u32::try_from(ports).unwrap_or(1));
    let clock = super::knob::megahertz(whole.clock);
    let clock = if fit.has_clock { format!("{clock}, ") } else { String::new() };
    format!(
        "multiply the clock and the horizontal numbers by {ports}: {clock}H {}",
        whole.horizontal
    )
}
