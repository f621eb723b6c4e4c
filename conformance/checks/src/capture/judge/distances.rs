//! A capture repeats a few values millions of times. These ask the evaluator once for each.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Panel, Timing, Verdict};

use super::tally::{Spot, Tally};
use super::values::{Doubt, Value};
use crate::capture::read::pins::Pins;

/// The last few distinct observations, each with the records that it counts towards.
pub(crate) struct Repeats<K> {
    seen: Vec<(K, Vec<usize>)>,
    oldest: usize,
}

impl<K> Default for Repeats<K> {
    fn default() -> Self {
        Self { seen: Vec::new(), oldest: 0 }
    }
}

impl<K: PartialEq> Repeats<K> {
    const CAPACITY: usize = 32;

    /// Counts `key` again, or has `judge` record it and say where.
    #[inline]
    pub(crate) fn count(
        &mut self,
        key: K,
        tally: &mut Tally,
        judge: impl FnOnce(&mut Tally) -> Vec<usize>,
    ) {
        match self.seen.iter().find(|seen| seen.0 == key) {
            Some((_, records)) => records.iter().for_each(|&record| tally.repeat(record)),
            None => self.learn(key, tally, judge),
        }
    }

    #[cold]
    fn learn(&mut self, key: K, tally: &mut Tally, judge: impl FnOnce(&mut Tally) -> Vec<usize>) {
        let seen = (key, judge(tally));
        if self.seen.len() < Self::CAPACITY {
            self.seen.push(seen);
        } else {
            self.seen[self.oldest] = seen;
            self.oldest = (self.oldest + 1) % Self::CAPACITY;
        }
    }
}

/// The rows of the panel's tables and of `timings` that measure this.
pub(crate) fn rows_measuring(
    panel: &Panel,
    timings: &[&'static Timing],
    measure: Measure,
) -> Vec<&'static Row> {
    let of_tables = panel.tables.iter().flat_map(|table| table.rows);
    let of_timings = timings.iter().flat_map(|timing| timing.rows);
    of_tables.chain(of_timings).copied().filter(|row| row.is(measure)).collect()
}

/// Judges one distance between edges, each time it occurs.
pub(crate) struct DistanceCheck {
    rows: Vec<&'static Row>,
    pins: Pins,
    /// The shortest and longest that passed. Whatever lies between passes too.
    passed: (u64, u64),
    /// `None` is a change on the very edge that samples it.
    others: Repeats<Option<u64>>,
}

impl DistanceCheck {
    pub(crate) fn new(rows: Vec<&'static Row>, pins: Pins) -> Self {
        let passed = if rows.is_empty() { (0, u64::MAX) } else { (u64::MAX, 0) };
        Self { rows, pins, passed, others: Repeats::default() }
    }

    /// `at` gives the frame, line and word.
    #[inline(always)]
    pub(crate) fn measure(&mut self, from: u64, to: u64, at: &Spot, tally: &mut Tally) {
        let ticks = to - from;
        if ticks < self.passed.0 || ticks > self.passed.1 {
            self.judge(from, to, at, tally);
        }
    }

    #[inline(never)]
    fn judge(&mut self, from: u64, to: u64, at: &Spot, tally: &mut Tally) {
        let ticks = to - from;
        self.others.count(Some(ticks), tally, |tally| {
            let Some(value) = Value::time(ticks, &tally.timebase) else { return Vec::new() };
            let spot = Spot { time: from, until: to, pins: self.pins, ..*at };
            let records: Vec<usize> =
                self.rows.iter().map(|row| tally.judge(row, value, spot)).collect();
            if records.iter().all(|&record| tally.records[record].entry.verdict == Verdict::Pass) {
                self.passed = (self.passed.0.min(ticks), self.passed.1.max(ticks));
            }
            records
        });
    }

    fn unknown(&mut self, time: u64, doubt: Doubt, at: &Spot, tally: &mut Tally) {
        self.others.count(None, tally, |tally| {
            let Some(value) = Value::time(0, &tally.timebase) else { return Vec::new() };
            let spot = Spot { time, until: time, pins: self.pins, ..*at };
            self.rows
                .iter()
                .map(|row| tally.note(None, row.unmeasured(), Value { doubt, ..value }, spot))
                .collect()
        });
    }
}

/// The setup and hold time of one signal or bus.
pub(crate) struct SetupHold {
    setup: DistanceCheck,
    hold: DistanceCheck,
    /// The last change, if no edge has sampled it yet.
    changed: Option<u64>,
    /// The last edge, if nothing has changed since.
    sampled: Option<u64>,
}

impl SetupHold {
    pub(crate) fn new(setup: DistanceCheck, hold: DistanceCheck) -> Self {
        Self { setup, hold, changed: None, sampled: None }
    }

    pub(crate) fn restart(&mut self) {
        self.changed = None;
        self.sampled = None;
    }

    /// A sampling edge. It comes before a change at the same time, and so takes the old value.
    #[inline(always)]
    pub(crate) fn sample(&mut self, time: u64, at: &Spot, tally: &mut Tally) {
        if let Some(changed) = self.changed.take() {
            self.setup.measure(changed, time, at, tally);
        }
        self.sampled = Some(time);
    }

    #[inline(always)]
    pub(crate) fn change(&mut self, time: u64, at: &Spot, tally: &mut Tally) {
        match self.sampled.take() {
            Some(sampled) if sampled == time => self.coincide(time, at, tally),
            Some(sampled) => self.hold.measure(sampled, time, at, tally),
            None => {}
        }
        self.changed = Some(time);
    }

    #[inline(never)]
    fn coincide(&mut self, time: u64, at: &Spot, tally: &mut Tally) {
        if tally.timebase.blur == 0 {
            self.hold.unknown(time, Doubt::ZeroDelay, at, tally);
        } else {
            // The change is within a sample of the edge, on one side or the other.
            self.hold.measure(time, time, at, tally);
            self.setup.unknown(time, Doubt::Sampling, at, tally);
        }
    }
}
