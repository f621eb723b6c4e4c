//! The clock, and the setup and hold of what it samples.

use panelspec_core::tables::{Edge, Measure, Row};
use panelspec_core::{Panel, Ratio, Timing, Unit, Verdict};

use super::observer::Context;
use crate::capture::judge::distances::{DistanceCheck, Repeats, SetupHold, rows_measuring};
use crate::capture::judge::tally::{Spot, Tally};
use crate::capture::judge::values::{Doubt, Value};
use crate::capture::read::pins::{CLOCK, DATA, DE, HSYNC, Pins, VSYNC};
use crate::capture::read::timebase::Timebase;

/// The frequency is taken over this many cycles, about a line, so that sampling blurs it little.
const CYCLES: u64 = 1024;

/// Fewer cycles than this say little of the frequency, since each edge is rounded to a tick.
const FEWEST_CYCLES: u64 = 64;

/// What is sampled, with the measures of its setup and hold.
pub(crate) const SAMPLED: [(Pins, [Measure; 2]); 4] = [
    (DATA, [Measure::DataSetup, Measure::DataHold]),
    (DE, [Measure::DeSetup, Measure::DeHold]),
    (HSYNC, [Measure::HsyncSetup, Measure::HsyncHold]),
    (VSYNC, [Measure::VsyncSetup, Measure::VsyncHold]),
];

pub(crate) struct Clock {
    frequency_rows: Vec<&'static Row>,
    duty_rows: Vec<&'static Row>,
    frequencies: Repeats<(u64, u64)>,
    duties: Repeats<(u64, u64)>,
    period: DistanceCheck,
    pulse: DistanceCheck,
    rise: Option<u64>,
    fall: u64,
    /// The start of the cycles that are being counted, and their count.
    run: (u64, u64),
    /// All the cycles that were judged, and the ticks that they took.
    pub total: (u64, u64),
}

impl Clock {
    pub(crate) fn new(panel: &Panel, timings: &[&'static Timing]) -> Self {
        let rows = |measure| rows_measuring(panel, timings, measure);
        Self {
            frequency_rows: rows(Measure::Clock),
            duty_rows: rows(Measure::ClockDuty),
            frequencies: Repeats::default(),
            duties: Repeats::default(),
            period: DistanceCheck::new(rows(Measure::ClockPeriod), CLOCK),
            pulse: DistanceCheck::new(rows(Measure::ClockPulse), CLOCK),
            rise: None,
            fall: 0,
            run: (0, 0),
            total: (0, 0),
        }
    }

    #[inline(always)]
    pub(crate) fn edge(&mut self, rises: bool, time: u64, context: &mut Context) {
        if !rises {
            self.fall = time;
            return;
        }
        let Some(rise) = self.rise.replace(time).filter(|&rise| self.fall > rise) else {
            self.run = (time, 0);
            return;
        };
        let Context { tally, at, .. } = context;
        self.period.measure(rise, time, at, tally);
        self.pulse.measure(rise, self.fall, at, tally);
        let high = self.fall - rise;
        let low = time - self.fall;
        self.duties.count((high, low), tally, |tally| {
            let spot = Spot { time: rise, until: time, pins: CLOCK, ..*at };
            judge(&self.duty_rows, duty(high, low, &tally.timebase), spot, tally)
        });
        self.run.1 += 1;
        if self.run.1 == CYCLES {
            self.end_run(context);
        }
    }

    #[inline(never)]
    fn end_run(&mut self, context: &mut Context) {
        let Some(end) = self.rise else { return };
        let (start, cycles) = std::mem::replace(&mut self.run, (end, 0));
        self.total = (self.total.0 + cycles, self.total.1 + (end - start));
        let spot =
            Spot { time: start, until: start + (end - start) / 64, pins: CLOCK, ..context.at };
        self.frequencies.count((cycles, end - start), &mut context.tally, |tally| {
            judge(
                &self.frequency_rows,
                Value::rate(cycles, end - start, &tally.timebase),
                spot,
                tally,
            )
        });
    }

    /// When the clock last rose, while it runs.
    pub(crate) fn last_rise(&self) -> Option<u64> {
        self.rise
    }

    /// The cycles after the last whole run are known less exactly, so only a failure counts.
    fn judge_tail(&self, context: &mut Context) {
        let (start, cycles) = self.run;
        let Some(end) = self.rise.filter(|_| cycles >= FEWEST_CYCLES) else { return };
        // A tick more on either side covers the rounding of a simulation.
        let timebase = Timebase { blur: context.tally.timebase.blur + 1, ..context.tally.timebase };
        let Some(value) = Value::rate(cycles, end - start, &timebase) else { return };
        let spot =
            Spot { time: start, until: start + (end - start) / 64, pins: CLOCK, ..context.at };
        for row in &self.frequency_rows {
            let finding = value.held_against(row);
            if finding.verdict == Verdict::Fail {
                context.tally.note(None, finding, value, spot);
            }
        }
    }

    pub(crate) fn stop(&mut self, context: &mut Context) {
        if self.total.0 == 0 && self.run.1 > 0 {
            self.end_run(context);
        } else {
            self.judge_tail(context);
        }
        self.rise = None;
        self.run.1 = 0;
    }
}

fn judge(rows: &[&'static Row], value: Option<Value>, spot: Spot, tally: &mut Tally) -> Vec<usize> {
    value.map_or(Vec::new(), |value| rows.iter().map(|row| tally.judge(row, value, spot)).collect())
}

fn duty(high: u64, low: u64, timebase: &Timebase) -> Option<Value> {
    let ((least_high, most_high), (least_low, most_low)) =
        (timebase.spread(high), timebase.spread(low));
    let share = |high: u64, low: u64| {
        Ratio::from_wide(100 * i128::from(high), i128::from(high) + i128::from(low))
    };
    Some(Value::between(
        share(least_high, most_low)?,
        share(most_high, least_low)?,
        Unit::Percent,
        Doubt::Sampling,
    ))
}

/// The setup and hold of each of [`SAMPLED`].
pub(crate) fn setup_holds(panel: &Panel, timings: &[&'static Timing]) -> [SetupHold; 4] {
    SAMPLED.map(|(pins, measures)| {
        let [setup, hold] = measures.map(|measure| {
            DistanceCheck::new(rows_measuring(panel, timings, measure), pins | CLOCK)
        });
        SetupHold::new(setup, hold)
    })
}

/// The level of the clock just after `edge`.
pub(crate) fn level_after(edge: Edge) -> Pins {
    if edge == Edge::Rising { CLOCK } else { 0 }
}

/// The pins whose setup or hold this is.
pub(crate) fn sampled_pins(measure: Measure) -> Pins {
    SAMPLED.iter().find(|(_, measures)| measures.contains(&measure)).map_or(0, |sampled| sampled.0)
}
