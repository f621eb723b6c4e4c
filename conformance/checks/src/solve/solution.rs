//! A mode that the solver found.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Hertz, Mode, Timing, Unit};

use super::constraint;
use super::margin::factor;

/// A mode that a timing accepts.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// The timing.
    pub timing: &'static Timing,
    /// The mode.
    pub mode: Mode,
    /// What the source clock is multiplied by, if the clock is derived.
    pub multiplier: Option<u32>,
    /// What the source clock is divided by, if the clock is derived.
    pub divider: Option<u32>,
}

impl Solution {
    pub(super) fn new(timing: &'static Timing, mode: Mode, setting: Option<[u32; 2]>) -> Self {
        let [multiplier, divider] = [0, 1].map(|at| setting.map(|setting| setting[at]));
        Self { timing, mode, multiplier, divider }
    }

    /// The vertical rate: of fields, if the mode is interlaced.
    pub fn refresh(&self) -> Option<Hertz> {
        let rate = self.timing.on_bus(self.mode).measure(Measure::FrameRate, None, Unit::Hertz);
        rate.map(Hertz::from_ratio)
    }

    /// The row with the least margin, and that margin in percent; `None` if no row has a range.
    pub fn tightest(&self) -> Option<(&'static Row, f64)> {
        let mode = self.timing.on_bus(self.mode);
        let rows = self
            .timing
            .rule_rows()
            .filter(|row| mode.has_field(row.field) && row.unit.words().is_empty());
        let ends = rows.flat_map(constraint::of_row).filter(|end| end.has_margin);
        let margins = ends.filter_map(|end| {
            let [large, small] = end.sides(&mode)?;
            Some((end.row()?, 100.0 * (factor(large.to_f64(), small.to_f64()) - 1.0)))
        });
        margins.min_by(|a, b| a.1.total_cmp(&b.1))
    }
}
