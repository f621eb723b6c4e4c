//! What the pins did at all, which tells a dead signal from one that is not in the capture.

use panelspec_core::geometry::typical;
use panelspec_core::tables::Measure;
use panelspec_core::{Ratio, Timing};

use crate::capture::read::pins::{CLOCK, POWER, Pins, RESET, Step};
use crate::capture::read::timebase::Timebase;

/// Pixel data and the clock are followed only while [`watch_clock`](Self::watch_clock) is called.
#[derive(Default)]
pub(crate) struct Activity {
    pub was_high: Pins,
    pub was_low: Pins,
    moved: Pins,
    /// The pins that had two edges or more. One alone may be the end of a reset.
    pub pulsed: Pins,
    /// How long the clock ran while the panel may have been on, and when it first did.
    pub clock_ticks: u64,
    pub clock_start: Option<u64>,
    last_clock_edge: Option<u64>,
    /// A longer pause between two edges is no running clock.
    longest_phase: u64,
}

impl Activity {
    pub(crate) fn new(timings: &[&Timing], timebase: &Timebase) -> Self {
        let lines = timings.iter().filter_map(|timing| typical(timing, Measure::LinePeriod));
        Self {
            longest_phase: timebase.ticks(lines.max().unwrap_or(Ratio::ZERO)),
            ..Self::default()
        }
    }

    /// Notes what `pins` do in one step.
    #[inline]
    pub(crate) fn note(&mut self, before: &Step, now: &Step, pins: Pins) {
        let edges = now.edges(before) & pins;
        self.pulsed |= self.moved & edges;
        self.moved |= edges;
        self.was_high |= now.high;
        self.was_low |= !now.high & !now.undefined;
    }

    /// Follows `pins`, and times the clock, through the `steps` that come after `before`.
    pub(crate) fn watch_clock(
        &mut self,
        mut before: Step,
        steps: &[Step],
        pins: Pins,
        is_asleep: bool,
    ) {
        for now in steps {
            self.note(&before, now, pins);
            if now.edges(&before) & CLOCK != 0 {
                let is_off = is_asleep || !now.high & !now.undefined & (POWER | RESET) != 0;
                if let Some(last) = self.last_clock_edge.replace(now.time)
                    && now.time - last <= self.longest_phase
                    && !is_off
                {
                    self.clock_start.get_or_insert(last);
                    self.clock_ticks += now.time - last;
                }
            }
            before = *now;
        }
    }
}
