//! The bus over which a host sends commands to a controller.

pub(crate) mod choice;
mod i2c;
mod parallel;
mod spi;

use panelspec_core::Panel;
use panelspec_core::tables::BusKind;

use choice::{Doubt, Wiring};
use i2c::I2c;
use parallel::Parallel;
use spi::Spi;

use crate::capture::judge::host::Context;
use crate::capture::judge::waveform::History;
use crate::capture::options::Options;
use crate::capture::read::matching::PinMap;
use crate::capture::read::pins::{HIDDEN, Pins, Step};
use crate::capture::read::timebase::Timebase;

/// How many steps are looked at to tell the bus.
const STEPS_TO_CHOOSE: usize = 1 << 15;

enum Decoder {
    Spi(Box<Spi>),
    Parallel(Box<Parallel>),
    I2c(Box<I2c>),
}

/// Takes the steps of a whole capture, and decodes those of the bus.
pub(crate) struct HostPort<'a> {
    panel: &'static Panel,
    options: &'a Options,
    pin_map: &'a PinMap,
    pub context: Context,
    /// `None` until enough of the capture has been seen.
    pub wiring: Option<Result<Wiring, Doubt>>,
    decoder: Option<Decoder>,
    watched: Pins,
    /// The steps in which a watched pin changes, and that are still to be decoded.
    waiting: Vec<Step>,
    newest: Step,
    decoded: Step,
    handed_on: Step,
    history: History,
}

impl<'a> HostPort<'a> {
    /// `None` if the panel takes no commands.
    pub(crate) fn new(
        panel: &'static Panel,
        options: &'a Options,
        pin_map: &'a PinMap,
        timebase: Timebase,
    ) -> Option<Self> {
        let context = Context::new(panel, pin_map, timebase, options.picture)?;
        Some(Self {
            panel,
            options,
            pin_map,
            watched: pin_map.bus_pins | HIDDEN | context.receiver.pins(),
            context,
            wiring: None,
            decoder: None,
            waiting: Vec::new(),
            newest: Step::UNDEFINED,
            decoded: Step::UNDEFINED,
            handed_on: Step::UNDEFINED,
            history: History::default(),
        })
    }

    pub(crate) fn push(&mut self, batch: &[Step]) {
        for step in batch {
            if step.changes(&self.newest) & self.watched != 0 {
                self.newest = *step;
                self.waiting.push(*step);
            }
        }
        if self.wiring.is_some() || self.waiting.len() >= STEPS_TO_CHOOSE {
            self.decode();
        }
    }

    /// `steps` without the bus, for whatever measures the other pins.
    pub(crate) fn without_bus(&mut self, steps: &[Step]) -> Vec<Step> {
        let bus = self.pin_map.bus_pins;
        let last = &mut self.handed_on;
        let mut rest = Vec::new();
        for step in steps {
            if step.changes(last) & !bus != 0 {
                *last = Step { high: step.high & !bus, undefined: step.undefined | bus, ..*step };
                rest.push(*last);
            }
        }
        rest
    }

    pub(crate) fn finish(&mut self) {
        self.decode();
        let Context { receiver, traffic, tally } = &mut self.context;
        receiver.finish(traffic.may_miss_clocks(), &tally.timebase);
    }

    fn choose(&mut self) {
        let wiring = choice::of(self.panel, self.options.bus, self.pin_map.bus_pins, &self.waiting);
        let start = self.waiting.first().map_or(0, |first| first.time);
        self.decoder = wiring.ok().map(|wiring| match wiring.bus.kind {
            BusKind::I8080 => Decoder::Parallel(Parallel::new(wiring).into()),
            BusKind::I2c => Decoder::I2c(I2c::new(wiring).into()),
            _ => Decoder::Spi(Spi::new(wiring, start).into()),
        });
        self.wiring = Some(wiring);
    }

    fn decode(&mut self) {
        if self.wiring.is_none() {
            self.choose();
        }
        let mut steps = std::mem::take(&mut self.waiting);
        for part in steps.chunks(History::STEPS) {
            for now in part {
                self.step(now);
            }
            self.history.add(part);
            let tally = &mut self.context.tally;
            for number in tally.undrawn.drain(..) {
                let record = &mut tally.records[number];
                record.waveform =
                    self.history.draw_recent(&record.spot, self.pin_map, &tally.timebase);
            }
        }
        steps.clear();
        self.waiting = steps;
    }

    #[inline]
    fn step(&mut self, now: &Step) {
        let before = &std::mem::replace(&mut self.decoded, *now);
        // The levels that a capture begins with, or goes on with after a gap, are no changes.
        let is_first = *before == Step::UNDEFINED || before.high & HIDDEN != 0;
        let context = &mut self.context;
        if now.high & HIDDEN != 0 {
            context.lose_track(now.time);
            match &mut self.decoder {
                Some(Decoder::Spi(spi)) => spi.restart(),
                Some(Decoder::Parallel(parallel)) => parallel.restart(),
                Some(Decoder::I2c(i2c)) => i2c.restart(),
                None => {}
            }
            return;
        }
        if now.changes(before) & context.receiver.pins() != 0 {
            context.receiver.follow_pins(before, now, &context.tally.timebase);
        }
        match &mut self.decoder {
            _ if is_first => {}
            Some(Decoder::Spi(spi)) => spi.step(before, now, context),
            Some(Decoder::Parallel(parallel)) => parallel.step(before, now, context),
            Some(Decoder::I2c(i2c)) => i2c.step(before, now, context),
            None => {}
        }
    }
}
