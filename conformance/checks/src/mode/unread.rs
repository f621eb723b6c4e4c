//! Modes that could not be read. One that is surely not the panel's does not spoil its file.

use panelspec_core::tables::Measure;
use panelspec_core::{Scan, Timing};

use super::file::Standing;
use super::fit::Fit;
use super::knob::Knob;
use crate::input::InputError;

/// The active width and height, as far as they can be told.
pub(super) type Size = [Option<u32>; 2];

#[derive(Clone, Debug)]
pub(super) struct Unread {
    pub(super) name: String,
    pub(super) size: Size,
    pub(super) standing: Standing,
    pub(super) error: InputError,
}

impl Unread {
    /// Its flags are not known, so it may be interlaced, or double its pixels or its lines.
    pub(super) fn may_fit(&self, timing: &'static Timing) -> bool {
        let may_have = |knob: Knob, measure: Measure, count: Option<u32>| {
            let Some(count) = count.filter(|&count| count > 0) else { return true };
            let mut fit = Fit { timing, mode: timing.typical, has_clock: true };
            fit.mode.counting = None;
            [Scan::Progressive, Scan::Interlaced].into_iter().any(|scan| {
                fit.mode.scan = scan;
                let counts = [count, count.saturating_mul(2)];
                counts.iter().any(|&count| fit.with(knob.set(fit.mode, count)).has_size(measure))
            })
        };
        may_have(Knob::HActive, Measure::HActive, self.size[0])
            && may_have(Knob::VActive, Measure::VActive, self.size[1])
    }

    /// `800x480`, or `800x?`.
    pub(super) fn resolution(&self) -> String {
        self.size.map(|count| count.map_or("?".to_owned(), |count| count.to_string())).join("x")
    }
}
