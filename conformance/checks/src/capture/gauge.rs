//! A capture repeats a few values millions of times. These ask the evaluator once for each.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Panel, Timing, Verdict};

use super::ledger::{Ledger, Spot};
use super::pins::Pins;
use super::values::{Doubt, Value};

/// The last few distinct observations, each with the records that it counts towards.
pub(super) struct Memo<K> {
    seen: Vec<(K, Vec<usize>)>,
    oldest: usize,
}

impl<K> Default for Memo<K> {
    fn default() -> Self {
        Self { seen: Vec::new(), oldest: 0 }
    }
}

impl<K: PartialEq> Memo<K> {
    const CAPACITY: usize = 32;

    /// Counts `key` again, or has `judge` record it and say where.
    #[inline]
    pub(super) fn count(
        &mut self,
        key: K,
        ledger: &mut Ledger,
        judge: impl FnOnce(&mut Ledger) -> Vec<usize>,
    ) {
        match self.seen.iter().find(|seen| seen.0 == key) {
            Some((_, records)) => records.iter().for_each(|&record| ledger.repeat(record)),
            None => self.learn(key, ledger, judge),
        }
    }

    #[cold]
    fn learn(
        &mut self,
        key: K,
        ledger: &mut Ledger,
        judge: impl FnOnce(&mut Ledger) -> Vec<usize>,
    ) {
        let seen = (key, judge(ledger));
        if self.seen.len() < Self::CAPACITY {
            self.seen.push(seen);
        } else {
            self.seen[self.oldest] = seen;
            self.oldest = (self.oldest + 1) % Self::CAPACITY;
        }
    }
}

/// The rows of the panel's tables and of `timings` that measure this.
pub(super) fn rows_measuring(
    panel: &Panel,
    timings: &[&'static Timing],
    measure: Measure,
) -> Vec<&'static Row> {
    let of_tables = panel.tables.iter().flat_map(|table| table.rows);
    let of_timings = timings.iter().flat_map(|timing| timing.rows);
    of_tables.chain(of_timings).copied().filter(|row| row.is(measure)).collect()
}

/// Judges one distance between edges, each time it occurs.
pub(super) struct Gauge {
    rows: Vec<&'static Row>,
    pins: Pins,
    /// The shortest and longest that passed. Whatever lies between passes too.
    passed: (u64, u64),
    /// `None` is a change on the very edge that samples it.
    others: Memo<Option<u64>>,
}

impl Gauge {
    pub(super) fn new(rows: Vec<&'static Row>, pins: Pins) -> Self {
        let passed = if rows.is_empty() { (0, u64::MAX) } else { (u64::MAX, 0) };
        Self { rows, pins, passed, others: Memo::default() }
    }

    /// `at` gives the frame, line and word.
    #[inline(always)]
    pub(super) fn measure(&mut self, from: u64, to: u64, at: &Spot, ledger: &mut Ledger) {
        let ticks = to - from;
        if ticks < self.passed.0 || ticks > self.passed.1 {
            self.judge(from, to, at, ledger);
        }
    }

    #[inline(never)]
    fn judge(&mut self, from: u64, to: u64, at: &Spot, ledger: &mut Ledger) {
        let ticks = to - from;
        self.others.count(Some(ticks), ledger, |ledger| {
            let Some(value) = Value::time(ticks, &ledger.timebase) else { return Vec::new() };
            let spot = Spot { time: from, until: to, pins: self.pins, ..*at };
            let records: Vec<usize> =
                self.rows.iter().map(|row| ledger.judge(row, value, spot)).collect();
            if records.iter().all(|&record| ledger.records[record].entry.verdict == Verdict::Pass) {
                self.passed = (self.passed.0.min(ticks), self.passed.1.max(ticks));
            }
            records
        });
    }

    fn unknown(&mut self, time: u64, doubt: Doubt, at: &Spot, ledger: &mut Ledger) {
        self.others.count(None, ledger, |ledger| {
            let Some(value) = Value::time(0, &ledger.timebase) else { return Vec::new() };
            let spot = Spot { time, until: time, pins: self.pins, ..*at };
            self.rows
                .iter()
                .map(|row| ledger.note(None, row.unmeasured(), Value { doubt, ..value }, spot))
                .collect()
        });
    }
}

/// The setup and hold time of one signal or bus.
pub(super) struct Window {
    setup: Gauge,
    hold: Gauge,
    /// The last change, if no edge has sampled it yet.
    changed: Option<u64>,
    /// The last edge, if nothing has changed since.
    sampled: Option<u64>,
}

impl Window {
    pub(super) fn new(setup: Gauge, hold: Gauge) -> Self {
        Self { setup, hold, changed: None, sampled: None }
    }

    pub(super) fn restart(&mut self) {
        (self.changed, self.sampled) = (None, None);
    }

    /// A sampling edge. It comes before a change at the same time, and so takes the old value.
    #[inline(always)]
    pub(super) fn sample(&mut self, time: u64, at: &Spot, ledger: &mut Ledger) {
        if let Some(changed) = self.changed.take() {
            self.setup.measure(changed, time, at, ledger);
        }
        self.sampled = Some(time);
    }

    #[inline(always)]
    pub(super) fn change(&mut self, time: u64, at: &Spot, ledger: &mut Ledger) {
        match self.sampled.take() {
            Some(sampled) if sampled == time => self.coincide(time, at, ledger),
            Some(sampled) => self.hold.measure(sampled, time, at, ledger),
            None => {}
        }
        self.changed = Some(time);
    }

    #[inline(never)]
    fn coincide(&mut self, time: u64, at: &Spot, ledger: &mut Ledger) {
        if ledger.timebase.blur == 0 {
            self.hold.unknown(time, Doubt::ZeroDelay, at, ledger);
        } else {
            // The change is within a sample of the edge, on one side or the other.
            self.hold.measure(time, time, at, ledger);
            self.setup.unknown(time, Doubt::Sampling, at, ledger);
        }
    }
}
