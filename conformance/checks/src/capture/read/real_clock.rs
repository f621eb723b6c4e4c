//! The time scale of a simulation that has none, from the real rate of its clock.

use panelspec_core::Ratio;

use super::pins::{CLOCK, Pins, SCL, Step, WR};
use super::timebase::{Clocking, Sampling, whole};
use crate::input::InputError;

/// Enough periods to tell the usual one from the pauses between words.
const PERIODS: usize = 256;

/// The most steps that are held back until the clock runs.
const MOST_STEPS: usize = 1 << 20;

/// Finds the period of the clock in the first steps of a capture.
pub(crate) struct ClockWatch {
    pub pin: Pins,
    last: Step,
    rise: Option<u64>,
    periods: Vec<u64>,
    steps: usize,
}

impl ClockWatch {
    /// Watches the pixel clock, or else the clock of the bus. `None` if `captured` has neither.
    pub(crate) fn new(captured: Pins) -> Option<Self> {
        let pin = [CLOCK, SCL, WR].into_iter().find(|pin| captured & pin != 0)?;
        Some(Self { pin, last: Step::UNDEFINED, rise: None, periods: Vec::new(), steps: 0 })
    }

    pub(crate) fn is_done(&self) -> bool {
        self.periods.len() >= PERIODS || self.steps >= MOST_STEPS
    }

    pub(crate) fn push(&mut self, batch: &[Step]) {
        for step in batch {
            if self.is_done() {
                return;
            }
            if step.edges(&self.last) & step.high & self.pin != 0
                && let Some(rise) = self.rise.replace(step.time)
            {
                self.periods.push(step.time - rise);
            }
            self.last = *step;
            self.steps += 1;
        }
    }

    /// The usual period, in ticks.
    pub(crate) fn period(&self) -> Option<Ratio> {
        let mut periods = self.periods.clone();
        periods.sort_unstable();
        let usual = *periods.get(periods.len().saturating_sub(1) / 2)?;
        if self.pin != CLOCK {
            return Some(whole(usual));
        }
        // A pixel clock from a fractional divider has periods of two lengths.
        periods.retain(|&period| period < 2 * usual && 2 * period > usual);
        whole(periods.iter().sum()).checked_div(whole(periods.len() as u64))
    }

    /// The times in which the clock runs at `hertz`.
    pub(crate) fn clocking(&self, hertz: Ratio) -> Result<Clocking, InputError> {
        let period = self.period().ok_or_else(|| {
            InputError::new(
                "--clock cannot set the time scale: the clock has no whole cycle in the first 2^20 changes",
            )
        })?;
        let tick = hertz.checked_mul(period).and_then(|ticks| Ratio::ONE.checked_div(ticks));
        let tick = tick.ok_or_else(|| InputError::new("the rate of --clock is out of range"))?;
        Ok(Clocking { tick, origin: 0, sampling: Sampling::Scaled(self.pin) })
    }
}
