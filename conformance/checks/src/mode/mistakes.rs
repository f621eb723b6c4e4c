//! Recognises the usual mistakes by undoing each and seeing whether that mends the mode.

use panelspec_core::geometry::with_width_scaled;
use panelspec_core::{Axis, Counting, Finding, Mode, Ratio, Verdict};

use super::file::NamedMode;
use super::fit::{Fit, has_several_ports};
use super::number::megahertz;
use super::own_terms::spelled_out;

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

/// Each direction with the porches and the sync pulse of the other.
fn crossed(mode: Mode) -> Mode {
    let mut crossed = mode;
    crossed.horizontal = Axis { active: mode.horizontal.active, ..mode.vertical };
    crossed.vertical = Axis { active: mode.vertical.active, ..mode.horizontal };
    crossed
}

const CROSSED: &str = "horizontal and vertical blanking are swapped";
const SWAPPED: &str = "front and back porch are swapped";
const TWICE: &str = "sync is counted twice: in a mode, the back porch does not include it";

const MISTAKES: [(Undo, &str); 3] =
    [(unswapped, SWAPPED), (sync_counted_once, TWICE), (sync_counted_once_in_total, TWICE)];

/// The mistake that best explains what is wrong, with the numbers that undo it.
pub(super) fn likely(fit: Fit, named: &NamedMode) -> Option<String> {
    if is_one_port(fit) {
        return Some("these are the numbers of one LVDS port, used for the whole panel".to_owned());
    }
    if let Some(whole) = partly_one_port(fit) {
        let cause = "the clock or the blanking is that of one LVDS port, not of the whole panel";
        return Some(format!("{cause}; try {}", across(fit.with(whole))));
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
    guesses.push((faults(crossed(fit.mode)), crossed(fit.mode), CROSSED));
    // Some swap mends a row or two of nearly any wrong mode, so only a whole cure is evidence.
    let mending = guesses.into_iter().filter(|&(faults, ..)| faults < now && faults.0 == 0);
    let (_, mode, mistake) = mending.min_by_key(|&(faults, ..)| faults)?;
    let cause = format!("{mistake}; try {}", changed_axes(fit.mode, mode));
    Some(spelled_out(named, cause, fit.mode, mode))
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

fn ports(fit: Fit) -> Ratio {
    Ratio::whole(Ratio::ONE.checked_div(fit.timing.clocks_per_pixel).map_or(1, Ratio::ceil))
}

/// The mended mode, if the width is the whole panel's but the clock or the blanking is not.
fn partly_one_port(fit: Fit) -> Option<Mode> {
    let mut both = with_width_scaled(fit.mode, ports(fit))?;
    both.horizontal.active = fit.mode.horizontal.active;
    let mut clock_only = fit.mode;
    clock_only.clock = both.clock;
    let mut blanking_only = both;
    blanking_only.clock = fit.mode.clock;
    // Doubling mends any blanking that is a little short, so it must be short by far.
    let is_far_short = |finding: Finding| {
        let ends = finding.measured.zip(finding.min);
        ends.is_some_and(|(value, min)| value.to_f64() < 0.8 * min.to_f64())
    };
    let mends = |&mode: &Mode| fit.with(mode).verdict() != Verdict::Fail;
    let is_suspect = has_several_ports(fit.timing) && fit.failures().any(is_far_short);
    [clock_only, blanking_only, both].into_iter().find(mends).filter(|_| is_suspect)
}

pub(super) fn one_port_mend(fit: Fit) -> Option<String> {
    let whole = across(fit.with(with_width_scaled(fit.mode, ports(fit))?));
    Some(format!("multiply the clock and the horizontal numbers by {}: {whole}", ports(fit)))
}

pub(super) fn across(Fit { mode, has_clock, .. }: Fit) -> String {
    let clock = if has_clock { format!("{}, ", megahertz(mode.clock)) } else { String::new() };
    format!("{clock}H {}", mode.horizontal)
}
