//! The recent past of a capture, from which the signals around a fault are drawn.

use panelspec_core::Seconds;

use super::tally::Spot;
use crate::capture::read::matching::{Link, PinMap};
use crate::capture::read::pins::{CLOCK, DATA, Pins, Step};
use crate::capture::read::timebase::Timebase;
use crate::report::figure::{Trace, Waveform};

/// The changes shown on each side of a fault, and the most shown within it.
const AROUND: usize = 6;
const WITHIN: usize = 100;

/// How far the picture reaches on each side, in lengths of the fault or of a usual step.
const REACH: u64 = 8;

#[derive(Default)]
pub(crate) struct History {
    /// Every step of the last part, and the end of the part before.
    fast: Vec<Step>,
    /// Much longer ago: only the steps in which something other than clock or data changed.
    slow: Vec<Step>,
}

impl History {
    /// The most steps to measure between two calls of [`draw`](Self::draw).
    pub(crate) const STEPS: usize = 4096;

    pub(crate) fn add(&mut self, part: &[Step]) {
        self.fast.drain(..self.fast.len().saturating_sub(4 * WITHIN));
        self.fast.extend_from_slice(part);
        if self.slow.len() > 4 * Self::STEPS {
            self.slow.drain(..self.slow.len() - 2 * Self::STEPS);
        }
    }

    #[inline]
    pub(crate) fn add_slow(&mut self, step: &Step) {
        self.slow.push(*step);
    }

    /// Of a fault that is too long to show, the end is shown.
    pub(crate) fn draw(
        &self,
        spot: &Spot,
        pin_map: &PinMap,
        timebase: &Timebase,
    ) -> Option<Waveform> {
        if spot.pins & CLOCK != 0 {
            self.draw_recent(spot, pin_map, timebase)
        } else {
            Self::draw_from(&self.slow, spot.pins & !DATA, spot, pin_map, timebase)
        }
    }

    /// [`draw`](Self::draw) from the last part alone, with every pin.
    pub(crate) fn draw_recent(
        &self,
        spot: &Spot,
        pin_map: &PinMap,
        timebase: &Timebase,
    ) -> Option<Waveform> {
        Self::draw_from(&self.fast, spot.pins, spot, pin_map, timebase)
    }

    fn draw_from(
        steps: &[Step],
        pins: Pins,
        spot: &Spot,
        pin_map: &PinMap,
        timebase: &Timebase,
    ) -> Option<Waveform> {
        let mut steps = steps.to_vec();
        steps.dedup_by(|now, before| now.changes(before) & pins == 0);
        let from = steps.partition_point(|step| step.time < spot.time);
        let to = steps.partition_point(|step| step.time <= spot.until).max(from);
        let first = if to - from > WITHIN { to - AROUND } else { from };
        let shown = &steps[first.saturating_sub(AROUND)..steps.len().min(to + AROUND)];
        let seconds = |tick| Seconds::from_ratio(timebase.time_of(tick));
        let trace = |link: &Link| {
            let value = |step: &Step| {
                (step.undefined & link.pins == 0)
                    .then(|| (step.high & link.pins) >> link.pins.trailing_zeros())
            };
            let mut changes: Vec<_> =
                shown.iter().map(|step| (seconds(step.time), value(step))).collect();
            changes.dedup_by_key(|change| change.1);
            Trace {
                name: link.port.clone(),
                bits: 64 - link.pins.leading_zeros() - link.pins.trailing_zeros(),
                changes,
            }
        };
        // A long rest before a burst would squeeze the burst into one line.
        let reach =
            usual_step(shown).max(spot.until.saturating_sub(spot.time)).saturating_mul(REACH);
        let start = shown.first()?.time.max(spot.time.saturating_sub(reach));
        let end = shown.last()?.time.min(spot.until.saturating_add(reach)).max(spot.until);
        let mark = if spot.time >= start { spot.time } else { spot.until.max(start) };
        let traces: Vec<Trace> =
            pin_map.links.iter().filter(|link| link.pins & pins != 0).map(trace).collect();
        (start < end && !traces.is_empty()).then(|| Waveform {
            start: seconds(start),
            end: seconds(end),
            mark: seconds(mark),
            traces,
        })
    }
}

/// The time between steps that three quarters of them do not exceed.
fn usual_step(steps: &[Step]) -> u64 {
    let mut gaps =
        Vec::from_iter(steps.windows(2).map(|pair| pair[1].time.saturating_sub(pair[0].time)));
    gaps.sort_unstable();
    gaps.get(gaps.len() * 3 / 4).copied().unwrap_or(0)
}
