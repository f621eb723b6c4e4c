//! A pin that dims the backlight: when it is on at all, and the limits of its pulses.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Panel, Ratio, Unit};

use super::timeline::Timeline;
use crate::capture::judge::distances::{DistanceCheck, Repeats, rows_measuring};
use crate::capture::judge::tally::{Spot, Tally};
use crate::capture::judge::values::{Doubt, Value};
use crate::capture::read::timebase::{Timebase, whole};

/// A level that lasts longer than this is on or off, and no half of a period.
const LONGEST_PHASE: Option<Ratio> = Ratio::new(1, 10);

pub(super) struct Dimming {
    frequency_rows: Vec<&'static Row>,
    duty_rows: Vec<&'static Row>,
    pulse: DistanceCheck,
    periods: Repeats<(u64, u64)>,
    longest_phase: u64,
    level: Option<bool>,
    rise: Option<u64>,
    /// The last fall, while it is not known whether another pulse follows.
    fall: Option<u64>,
    period: Option<u64>,
}

impl Dimming {
    /// Only the pulses of the panel's own PWM pin have limits.
    pub(super) fn new(panel: &Panel, has_limits: bool, timebase: &Timebase) -> Self {
        let rows =
            |measure| if has_limits { rows_measuring(panel, &[], measure) } else { Vec::new() };
        Self {
            frequency_rows: rows(Measure::PwmFrequency),
            duty_rows: rows(Measure::PwmDuty),
            pulse: DistanceCheck::new(rows(Measure::PwmPulse), 0),
            periods: Repeats::default(),
            longest_phase: LONGEST_PHASE.map_or(0, |seconds| timebase.ticks(seconds)),
            level: None,
            rise: None,
            fall: None,
            period: None,
        }
    }

    pub(super) fn set(
        &mut self,
        time: u64,
        level: Option<bool>,
        timeline: &mut Timeline,
        tally: &mut Tally,
    ) {
        match (std::mem::replace(&mut self.level, level), level) {
            (Some(true), Some(false)) => self.fall = Some(time),
            (Some(false), Some(true)) => self.rises(time, timeline, tally),
            _ => {
                self.finish(time, timeline);
                timeline.set(time, level);
            }
        }
    }

    fn rises(&mut self, time: u64, timeline: &mut Timeline, tally: &mut Tally) {
        let rise = self.rise.replace(time);
        match (rise, self.fall.take()) {
            (_, Some(fall)) if time - fall > self.longest_phase => {
                timeline.set(fall, Some(false));
                self.period = None;
            }
            (Some(rise), Some(fall)) if fall - rise <= self.longest_phase => {
                if self.period.replace(time - rise).is_none() {
                    unsee_start_within(time - rise, timeline);
                }
                self.judge(rise, fall, time, tally);
            }
            _ => {}
        }
        timeline.set(time, Some(true));
    }

    /// The pin is not seen past `time`.
    pub(super) fn finish(&mut self, time: u64, timeline: &mut Timeline) {
        let period = self.period.take();
        let is_over = |fall: &u64| period.is_none_or(|period| (time - fall) / 2 > period);
        if let Some(fall) = self.fall.take().filter(is_over) {
            timeline.set(fall, Some(false));
        }
        self.rise = None;
    }

    fn judge(&mut self, rise: u64, fall: u64, next: u64, tally: &mut Tally) {
        self.pulse.measure(rise, fall, &Spot::default(), tally);
        let spot = Spot { time: rise, until: next, ..Spot::default() };
        let high = fall - rise;
        let period = next - rise;
        self.periods.count((high, period), tally, |tally| {
            let frequency = Value::rate(1, period, &tally.timebase);
            let duty = duty(high, period, &tally.timebase);
            let mut records = Vec::new();
            for (rows, value) in [(&self.frequency_rows, frequency), (&self.duty_rows, duty)] {
                let Some(value) = value else { continue };
                records.extend(rows.iter().map(|row| tally.judge(row, value, spot)));
            }
            records
        });
    }
}

/// A capture that begins between two pulses does not show the dimming come on.
fn unsee_start_within(period: u64, timeline: &mut Timeline) {
    if let [.., low, high] = timeline.stretches[..]
        && !low.is_edge
        && low.level == Some(false)
        && high.time - low.time <= period
    {
        timeline.stretches.truncate(timeline.stretches.len() - 2);
        timeline.set(low.time, Some(true));
    }
}

fn duty(high: u64, period: u64, timebase: &Timebase) -> Option<Value> {
    let (least_high, most_high) = timebase.spread(high);
    let (least_low, most_low) = timebase.spread(period - high);
    let share = |high: u64, low: u64| {
        whole(high).checked_div(whole(high + low))?.checked_mul(Ratio::whole(100))
    };
    let least = share(least_high, most_low)?;
    let most = share(most_high, least_low)?;
    Some(Value::between(least, most, Unit::Percent, Doubt::Sampling))
}
