//! The AC rows of a bus, for writes and for reads.

use panelspec_core::tables::{HostBus, Measure, Row, Transfer};
use panelspec_core::{Ratio, Unit};

use crate::capture::judge::distances::{DistanceCheck, SetupHold};
use crate::capture::judge::tally::{Spot, Tally};
use crate::capture::judge::values::{Doubt, Value};
use crate::capture::read::pins::Pins;

/// A bus has no frames, lines or words to count, so a place on it is only a time.
pub(crate) const NOWHERE: Spot = Spot { time: 0, until: 0, frame: 0, line: 0, word: 0, pins: 0 };

/// The checks of one direction.
pub(crate) struct Checks {
    pub period: DistanceCheck,
    pub high: DistanceCheck,
    pub low: DistanceCheck,
    pub cs_setup: DistanceCheck,
    pub cs_hold: DistanceCheck,
    pub cs_gap: DistanceCheck,
    pub dc_hold: DistanceCheck,
}

pub(crate) struct Limits {
    bus: &'static HostBus,
    pins: Pins,
    pub write: Checks,
    read: Checks,
}

fn rows(bus: &HostBus, measure: Measure, direction: Transfer) -> Vec<&'static Row> {
    let binding = bus.rows.iter().filter(|line| line.binds(direction) && line.row.is(measure));
    binding.map(|line| line.row).collect()
}

/// Whether a setup time of an 8080 bus runs to the edge that begins a pulse. That of D/C does, as
/// an address's. A least time of 0 to the edge that ends the pulse would limit nothing.
fn is_to_leading_edge(bus: &HostBus, row: &Row) -> bool {
    let is_zero = row.min().is_some_and(|min| min.value == Ratio::ZERO);
    !bus.widths.is_empty() && (row.is(Measure::DcSetup) || row.is(Measure::CsSetup) && is_zero)
}

impl Checks {
    fn new(bus: &HostBus, direction: Transfer, pins: Pins) -> Self {
        let check = |measure| {
            let mut rows = rows(bus, measure, direction);
            rows.retain(|row| !is_to_leading_edge(bus, row));
            DistanceCheck::new(rows, pins)
        };
        Self {
            period: check(Measure::SclPeriod),
            high: check(Measure::SclHigh),
            low: check(Measure::SclLow),
            cs_setup: check(Measure::CsSetup),
            cs_hold: check(Measure::CsHold),
            cs_gap: check(Measure::CsGap),
            dc_hold: check(Measure::DcHold),
        }
    }
}

impl Limits {
    /// `pins` are those to draw around a fault.
    pub(crate) fn new(bus: &'static HostBus, pins: Pins) -> Self {
        let write = Checks::new(bus, Transfer::Write, pins);
        let read = Checks::new(bus, Transfer::Read, pins);
        Self { bus, pins, write, read }
    }

    #[inline]
    pub(crate) fn of(&mut self, direction: Transfer) -> &mut Checks {
        match direction {
            Transfer::Write => &mut self.write,
            Transfer::Read => &mut self.read,
        }
    }

    pub(crate) fn check(&self, measure: Measure, direction: Transfer) -> DistanceCheck {
        DistanceCheck::new(rows(self.bus, measure, direction), self.pins)
    }

    /// For a line that the host drives in a write.
    pub(crate) fn setup_hold(&self, setup: Measure, hold: Measure) -> SetupHold {
        SetupHold::new(self.check(setup, Transfer::Write), self.check(hold, Transfer::Write))
    }

    pub(crate) fn leading_setup(&self, measure: Measure) -> LeadingSetup {
        let rows = [Transfer::Write, Transfer::Read].map(|direction| {
            let mut rows = rows(self.bus, measure, direction);
            rows.retain(|row| is_to_leading_edge(self.bus, row));
            rows
        });
        let checks = rows.clone().map(|rows| DistanceCheck::new(rows, self.pins));
        LeadingSetup { rows, checks, pins: self.pins }
    }
}

/// A setup time to the edge that begins a pulse. It is negative for a change within the pulse.
pub(crate) struct LeadingSetup {
    /// For writes, then for reads.
    rows: [Vec<&'static Row>; 2],
    checks: [DistanceCheck; 2],
    pins: Pins,
}

impl LeadingSetup {
    pub(crate) fn measure(&mut self, direction: Transfer, from: u64, to: u64, tally: &mut Tally) {
        if from < to {
            return self.checks[direction as usize].measure(from, to, &NOWHERE, tally);
        }
        let timebase = tally.timebase;
        let late = Ratio::whole(to as i64 - from as i64);
        let blur = Ratio::whole(timebase.blur as i64);
        let seconds = |ticks: Option<Ratio>| ticks?.checked_mul(timebase.clocking.tick);
        let ends = seconds(late.checked_sub(blur)).zip(seconds(late.checked_add(blur)));
        let Some((low, high)) = ends else { return };
        let value = Value::between(low, high, Unit::Second, Doubt::Sampling);
        for row in &self.rows[direction as usize] {
            tally.judge(row, value, Spot { time: to, until: from, pins: self.pins, ..NOWHERE });
        }
    }
}
