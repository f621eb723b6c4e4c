//! The least duty of the fastest clock still makes the shortest pulse that is allowed.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Interval, Quantity, Ratio, Unit};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Name, WorkedOut};
use crate::lint::subject::Subject;
use crate::math::{Cell, Side, in_unit_of};

fault! {
    #[rule(Pulse)]
    #[message("`{row}` needs {least}, but {duty} of the shortest period, at {clock} in `{clock_row}`, is {made}")]
    struct PulseTooShort { row: Name, least: Cell, duty: Quantity, clock: Cell, clock_row: Name, made: WorkedOut }
}

/// The rows about the clock that hold together.
#[derive(Clone, Copy, Default)]
struct ClockRows {
    pulse: Option<Cell>,
    duty: Option<&'static Row>,
    /// The cell that gives the shortest period.
    fastest: Option<Cell>,
}

impl ClockRows {
    /// Rows under a condition of their own may never hold at once, so they are left out.
    fn with(mut self, rows: impl Iterator<Item = &'static Row>) -> Self {
        for row in rows.filter(|row| row.when.is_empty() && row.case.is_none()) {
            let fastest = match row.measures {
                Some(Measure::ClockPulse) => {
                    self.pulse = self.pulse.or(Side::Min.cell(row));
                    continue;
                }
                Some(Measure::ClockDuty) => {
                    self.duty = self.duty.or(Some(row));
                    continue;
                }
                Some(Measure::Clock) => Side::Max.cell(row),
                Some(Measure::ClockPeriod) => Side::Min.cell(row),
                _ => continue,
            };
            // Every limit binds, so the longest of the least periods counts.
            let longest = |cell: Option<Cell>| Some(period(cell?, Cell::unrounded)?.high);
            if longest(fastest) > longest(self.fastest) {
                self.fastest = fastest;
            }
        }
        self
    }

    fn fault(self) -> Option<PulseTooShort> {
        let least = self.pulse?;
        let clock = self.fastest?;
        let duty = least_share(self.duty?)?;
        let share = duty.checked_div(Ratio::whole(100))?;
        if period(clock, Cell::unrounded)?.scaled(share).high >= least.unrounded()?.low {
            return None;
        }
        let made = period(clock, |cell| cell.value().map(Interval::point))?.scaled(share);
        let made = WorkedOut(in_unit_of(least.row, made.low_end()?)?);
        let duty = Quantity::new(duty, Unit::Percent);
        Some(PulseTooShort { row: least.row.id, least, duty, clock, clock_row: clock.row.id, made })
    }
}

/// The period that a cell of the clock or of its period gives. A frequency is taken as exact.
fn period(cell: Cell, value: fn(Cell) -> Option<Interval>) -> Option<Interval> {
    match cell.row.is(Measure::Clock) {
        true => Some(Interval::point(Ratio::ONE.checked_div(cell.value()?)?)),
        false => value(cell),
    }
}

/// The least percentage of a period that the clock may be high, or low.
fn least_share(duty: &Row) -> Option<Ratio> {
    let high = duty.min().map(|min| min.value);
    let low = duty.max().and_then(|max| Ratio::whole(100).checked_sub(max.value));
    high.into_iter().chain(low).min()
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let tables = subject.panel.tables.iter();
    let shared = ClockRows::default().with(tables.flat_map(|table| table.rows).copied());
    let mut found = Vec::new();
    for timing in subject.panel.timings {
        found.extend(shared.with(timing.rows.iter().copied()).fault());
    }
    if subject.panel.timings.is_empty() {
        found.extend(shared.fault());
    }
    // Of the timings that share a row, the fastest is enough.
    found.sort_by_key(|fault| (fault.row, fault.made.0.value));
    found.dedup_by_key(|fault| fault.row);
    for fault in found {
        faults.add([fault.row, fault.clock_row], fault);
    }
}
