//! Formats that cannot hold every clock.

use panelspec_core::tables::Measure;
use panelspec_core::{Cause, Counting, Hertz, Mode, Quantity, Ratio, Timing, Unit};

/// The step in which a format gives its clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ClockStep {
    /// Of the period, in fb.modes.
    Picosecond,
    /// In a `drm_display_mode`.
    Kilohertz,
}

impl ClockStep {
    /// `mode` with the clock that `timing` gives as typical, if that has no range and the format
    /// can come no nearer to it. A clock with limits is judged as it is written.
    pub(crate) fn unrounded(self, timing: &Timing, mut mode: Mode) -> Mode {
        let is_near = |&typical: &Ratio| self.steps_between(mode.clock.ratio(), typical) < 1.0;
        if let Some(typical) = missed_typical(timing, mode).filter(is_near) {
            mode.clock = Hertz::from_ratio(typical);
        }
        mode
    }

    fn steps_between(self, a: Ratio, b: Ratio) -> f64 {
        let steps = |clock: Ratio| match self {
            Self::Picosecond => 1e12 / clock.to_f64(),
            Self::Kilohertz => clock.to_f64() / 1e3,
        };
        (steps(a) - steps(b)).abs()
    }
}

/// The typical clock that `mode` is off, as the mode counts.
fn missed_typical(timing: &Timing, mode: Mode) -> Option<Ratio> {
    let row = timing.rule_rows().find(|row| row.is(Measure::Clock))?;
    let finding = timing.on_bus(mode).judge(row);
    let typical = finding.typ.filter(|_| finding.cause == Cause::OffTypical)?;
    let on_bus = Quantity::new(typical, row.unit).in_unit(Unit::Hertz)?;
    match timing.counting(&mode) {
        Counting::Pixels => on_bus.checked_div(timing.clocks_per_pixel),
        Counting::Clocks => Some(on_bus),
    }
}
