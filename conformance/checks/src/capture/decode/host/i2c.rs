//! I2C. Only what is addressed to the controller is judged.

use panelspec_core::Verdict;
use panelspec_core::model::I2cWrite;
use panelspec_core::tables::{Measure, Transfer};

use super::choice::Wiring;
use crate::capture::judge::distances::{DistanceCheck, SetupHold};
use crate::capture::judge::host::limits::{Limits, NOWHERE};
use crate::capture::judge::host::{Context, Trust};
use crate::capture::judge::tally::Tally;
use crate::capture::read::pins::{Pins, Step};

/// More events than these before the end of an address are noise.
const MOST_HELD: usize = 256;

/// What happens on the two lines.
#[derive(Clone, Copy)]
enum Change {
    /// With the time of the stop before it, or else of the clock's rise.
    Start {
        stopped: Option<u64>,
        risen: Option<u64>,
    },
    Stop,
    /// The clock rises for the bit at this place of nine, from 0.
    Rise(u32),
    /// The clock falls after this many bits of nine.
    Fall(u32),
    Data,
}

#[derive(Clone, Copy)]
enum Phase {
    /// No transfer, or one for another device.
    Aside,
    Address,
    Write(I2cWrite),
    Read,
}

pub(super) struct I2c {
    wiring: Wiring,
    times: Times,
    phase: Phase,
    /// The changes since a start, until the address tells whether they are to be judged.
    held: Vec<(u64, Change)>,
    /// That of the transfer under way.
    address: u8,
    count: u32,
    bits: u32,
    trust: Trust,
    stopped: Option<u64>,
    clock_edge: Option<u64>,
    has_started: bool,
}

/// The AC limits.
struct Times {
    limits: Limits,
    start_setup: DistanceCheck,
    start_hold: DistanceCheck,
    stop_setup: DistanceCheck,
    bus_free: DistanceCheck,
    data_setup: DistanceCheck,
    data_hold: SetupHold,
    started: Option<u64>,
    risen: Option<u64>,
    fallen: Option<u64>,
    changed: Option<u64>,
}

/// The lines are open drain, so one that nothing drives is high.
fn is_high(step: &Step, pin: Pins) -> bool {
    (step.high | step.undefined) & pin != 0
}

impl I2c {
    pub(super) fn new(wiring: Wiring) -> Self {
        Self {
            wiring,
            times: Times::new(Limits::new(wiring.bus, wiring.pins())),
            phase: Phase::Aside,
            held: Vec::new(),
            address: 0,
            count: 0,
            bits: 0,
            trust: Trust::Sure,
            stopped: None,
            clock_edge: None,
            has_started: false,
        }
    }

    /// Forgets all that was seen so far.
    pub(super) fn restart(&mut self) {
        self.phase = Phase::Aside;
        self.stopped = None;
        self.clock_edge = None;
        self.has_started = false;
    }

    #[inline]
    pub(super) fn step(&mut self, before: &Step, now: &Step, context: &mut Context) {
        let Wiring { clock, data, .. } = self.wiring;
        let time = now.time;
        let level = is_high(now, data);
        let data_changes = level != is_high(before, data);
        let clock_levels = (is_high(before, clock), is_high(now, clock));
        if clock_levels.0 != clock_levels.1
            && let Some(edge) = self.clock_edge.replace(time)
            && time - edge <= context.tally.timebase.blur
        {
            self.trust = Trust::Coarse;
            context.traffic.has_short_pulses |= matches!(self.phase, Phase::Write(_));
        }
        // Data changes while the clock is low, so that is the side of an edge that it is put on.
        match clock_levels {
            (true, true) if data_changes => return self.start_or_stop(level, time, context),
            (true, false) => self.note(time, Change::Fall(self.count), context),
            _ => {}
        }
        if data_changes {
            self.note(time, Change::Data, context);
        }
        if clock_levels == (false, true) {
            self.note(time, Change::Rise(self.count), context);
            self.bit(level, time, context);
        }
    }

    fn note(&mut self, time: u64, change: Change, context: &mut Context) {
        match self.phase {
            Phase::Aside => {}
            Phase::Address if self.held.len() < MOST_HELD => self.held.push((time, change)),
            Phase::Address => {}
            Phase::Write(_) => self.times.follow(time, change, Transfer::Write, &mut context.tally),
            Phase::Read => self.times.follow(time, change, Transfer::Read, &mut context.tally),
        }
    }

    fn start_or_stop(&mut self, is_stop: bool, time: u64, context: &mut Context) {
        // The clock has risen once more for the start or stop itself.
        match (self.phase, self.count) {
            (Phase::Write(_), 0) if self.trust == Trust::Sure => {}
            (Phase::Write(_), 0) => context.broken_transfer(time, self.wiring.pins()),
            (Phase::Write(_), 1) => {
                context.traffic.whole_transfers += u64::from(self.trust == Trust::Coarse);
            }
            (Phase::Write(_), count) => {
                context.incomplete_byte(count - 1, time, self.wiring.pins())
            }
            _ => {}
        }
        self.count = 0;
        self.trust = Trust::Sure;
        if is_stop {
            self.note(time, Change::Stop, context);
            self.phase = Phase::Aside;
            self.stopped = Some(time);
        } else {
            let stopped = self.stopped.take();
            let risen = self.clock_edge.filter(|_| stopped.is_none());
            self.held = vec![(time, Change::Start { stopped, risen })];
            self.phase = Phase::Address;
            self.has_started = true;
        }
    }

    fn bit(&mut self, level: bool, time: u64, context: &mut Context) {
        context.traffic.unframed_clocks += u64::from(!self.has_started);
        self.count = (self.count + 1) % 9;
        self.bits = self.bits << 1 | u32::from(level);
        match (self.count, &mut self.phase) {
            (8, Phase::Address) => self.address(self.bits as u8, context),
            (8, Phase::Write(write)) => {
                if let Some(event) = write.byte(self.bits as u8) {
                    context.traffic.address = Some(self.address);
                    context.receive(event, time, self.trust);
                }
            }
            (0, Phase::Write(_)) if level && self.trust == Trust::Sure => {
                context.remark(Verdict::Warn, "no acknowledge", time, self.wiring.pins(), || {
                    "nothing acknowledges a byte for the controller, so it may not have arrived"
                        .to_owned()
                });
            }
            _ => {}
        }
    }

    fn address(&mut self, byte: u8, context: &mut Context) {
        let address = byte >> 1;
        // Of two controllers on one bus, the first that is written to is followed.
        let is_ours = match context.traffic.address {
            Some(followed) => followed == address,
            None => self.wiring.bus.addresses.contains(&address),
        };
        if !is_ours {
            context.traffic.other_addresses.insert(address);
            self.phase = Phase::Aside;
            return;
        }
        self.address = address;
        let direction = if byte & 1 == 0 { Transfer::Write } else { Transfer::Read };
        context.traffic.note(direction);
        for &(time, change) in &self.held {
            self.times.follow(time, change, Transfer::Write, &mut context.tally);
        }
        self.phase = match direction {
            Transfer::Write => Phase::Write(I2cWrite::default()),
            Transfer::Read => Phase::Read,
        };
    }
}

impl Times {
    fn new(limits: Limits) -> Self {
        let check = |measure| limits.check(measure, Transfer::Write);
        Self {
            start_setup: check(Measure::StartSetup),
            start_hold: check(Measure::StartHold),
            stop_setup: check(Measure::StopSetup),
            bus_free: check(Measure::BusFree),
            data_setup: check(Measure::SdaSetup),
            data_hold: SetupHold::new(DistanceCheck::new(Vec::new(), 0), check(Measure::SdaHold)),
            limits,
            started: None,
            risen: None,
            fallen: None,
            changed: None,
        }
    }

    fn follow(&mut self, time: u64, change: Change, direction: Transfer, tally: &mut Tally) {
        let checks = self.limits.of(direction);
        let mut since = |from: Option<u64>, check: &mut DistanceCheck| {
            if let Some(from) = from {
                check.measure(from, time, &NOWHERE, tally);
            }
        };
        // Around an acknowledge, and in a read, it may be the controller that moves the data line.
        let is_write = direction == Transfer::Write;
        match change {
            Change::Start { stopped, risen } => {
                since(stopped, &mut self.bus_free);
                since(risen, &mut self.start_setup);
                self.started = Some(time);
                self.risen = None;
                self.fallen = None;
                self.changed = None;
                self.data_hold.restart();
            }
            Change::Stop => since(self.risen, &mut self.stop_setup),
            Change::Rise(place) => {
                since(self.fallen, &mut checks.low);
                since(self.risen.replace(time), &mut checks.period);
                since(self.changed.take().filter(|_| is_write && place < 8), &mut self.data_setup);
                self.data_hold.restart();
            }
            Change::Fall(bits) => {
                since(self.started.take(), &mut self.start_hold);
                since(self.risen, &mut checks.high);
                self.fallen = Some(time);
                if is_write && (1..8).contains(&bits) {
                    self.data_hold.sample(time, &NOWHERE, tally);
                }
            }
            Change::Data => {
                self.changed = Some(time);
                self.data_hold.change(time, &NOWHERE, tally);
            }
        }
    }
}
