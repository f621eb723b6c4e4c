//! The panel at the far end of the wires: its registers, and whether it is awake.

use std::collections::BTreeSet;
use std::time::Duration;

use panelspec_core::model::{Control, Controller, Event, Problem};
use panelspec_core::tables::Role;
use panelspec_core::{Panel, Ratio};

use super::host::listing::MOST_LISTED;
use super::power::Sequence;
use super::tally::{Spot, Tally};
use crate::capture::read::pins::{self, Pins, Step};
use crate::registers::Checker;
use crate::report::{Entry, Place};

/// The registers at one time, and how much of them the capture bears out.
#[derive(Clone)]
pub(crate) struct Registers {
    pub state: Controller,
    pub is_awake: bool,
    /// Whether the capture shows every write since a reset.
    pub is_complete: bool,
    written: BTreeSet<u32>,
}

impl Registers {
    /// Whether the value at `address` is known, rather than taken to be as after a reset.
    pub(crate) fn shows(&self, address: u32) -> bool {
        self.is_complete || self.written.contains(&address)
    }
}

pub(crate) struct Device {
    checker: Option<Checker>,
    pub sequence: Sequence,
    /// With no video in the capture, each write is taken to have had its vertical sync.
    pub has_video: bool,
    has_serial: bool,
    is_complete: bool,
    is_lost: bool,
    written: BTreeSet<u32>,
    pub was_awake: bool,
    /// The first words, each with its time.
    pub words: Vec<(u64, u32)>,
}

impl Device {
    pub(crate) fn new(panel: &'static Panel, captured: Pins) -> Self {
        let checker = Checker::new(panel);
        let is_awake = checker.as_ref().is_none_or(|checker| !checker.state().is_standby());
        Self {
            checker,
            sequence: Sequence::new(panel, is_awake),
            has_video: captured & pins::SYNCS != 0 || captured & pins::DATA != 0,
            has_serial: captured & pins::SERIAL == pins::SERIAL,
            is_complete: false,
            is_lost: false,
            written: BTreeSet::new(),
            was_awake: false,
            words: Vec::new(),
        }
    }

    pub(crate) fn state(&self) -> Option<&Controller> {
        self.checker.as_ref().map(Checker::state)
    }

    fn is_awake(&self) -> bool {
        self.checker.as_ref().is_none_or(|checker| checker.simulation().is_awake())
    }

    pub(crate) fn registers(&self) -> Option<Registers> {
        Some(Registers {
            state: self.state()?.clone(),
            is_awake: self.is_awake(),
            is_complete: self.is_complete,
            written: self.written.clone(),
        })
    }

    /// A frame went by that could not be read, and may have written anything.
    pub(crate) fn lose_track(&mut self) {
        self.is_complete = false;
        self.is_lost = true;
        self.written.clear();
    }

    pub(crate) fn receive(
        &mut self,
        bits: impl Iterator<Item = bool>,
        spot: Spot,
        tally: &mut Tally,
    ) {
        let Some(serial) = self.state().and_then(|state| state.panel().serial) else { return };
        // A simulation starts at power on. So does a capture that has writes ahead of its video.
        let is_from_start = tally.timebase.blur == 0 || !self.sequence.has_had_video();
        self.is_complete |= is_from_start && !self.is_lost;
        let word = self.apply(Event::Write(bits.collect()), spot, tally);
        if self.words.len() < MOST_LISTED {
            self.words.extend(word.map(|word| (spot.time, word)));
        }
        if !self.has_video {
            self.apply(Event::Assert(Control::Vsync), spot, tally);
        }
        if let Some(word) = word
            && !serial.frame.is_read(word)
            && let Some(register) = serial.register_at(serial.frame.address_of(word))
        {
            self.written.insert(register.address);
            let mut switches =
                register.fields.iter().filter(|field| field.role == Some(Role::GlobalReset));
            self.is_complete |=
                switches.any(|field| field.get(serial.frame.data_of(word)) == field.active);
        }
        self.settle(spot.until, tally);
    }

    /// Gives the model the wait until `spot`, and then `event`.
    fn apply(&mut self, event: Event, spot: Spot, tally: &Tally) -> Option<u32> {
        let checker = self.checker.as_mut()?;
        let place = spot.place(&tally.timebase);
        let nanoseconds =
            tally.timebase.time_of(spot.time).checked_mul(Ratio::whole(1_000_000_000));
        let nanoseconds = nanoseconds.and_then(|time| u64::try_from(time.floor()).ok());
        let now = Duration::from_nanos(nanoseconds.unwrap_or(0));
        checker.apply(Event::Wait(now.saturating_sub(checker.simulation().elapsed())), &place);
        checker.apply(event, &place)
    }

    /// Vertical sync, or the start of a frame where there is none.
    pub(crate) fn latch(&mut self, time: u64, tally: &mut Tally) {
        self.apply(Event::Assert(Control::Vsync), Spot { time, ..Spot::default() }, tally);
        self.settle(time, tally);
        self.sequence.frame(time);
    }

    /// A change of the reset, standby, supply or backlight pin.
    pub(crate) fn control(&mut self, before: &Step, now: &Step, tally: &mut Tally) {
        let edge = |pin| (now.edges(before) & pin != 0).then_some(now.high & pin != 0);
        let spot = Spot { time: now.time, ..Spot::default() };
        let was_in_reset = before.level(pins::RESET) == Some(false);
        let is_in_reset = now.level(pins::RESET) == Some(false);
        if is_in_reset && !was_in_reset {
            self.apply(Event::Assert(Control::Reset), spot, tally);
            self.is_complete = self.has_serial;
        } else if was_in_reset && !is_in_reset {
            self.apply(Event::Release(Control::Reset), spot, tally);
        }
        if edge(pins::POWER) == Some(true) {
            self.apply(Event::Assert(Control::Supply), spot, tally);
            self.is_complete = self.has_serial;
        }
        let display = if now.high & pins::DISPLAY != 0 { Event::Assert } else { Event::Release };
        self.apply(display(Control::Display), spot, tally);
        if before.level(pins::DISPLAY).is_none() {
            self.sequence.assume_awake(self.is_awake());
        }
        self.settle(now.time, tally);
        if now.changes(before) & pins::BACKLIGHT != 0 {
            self.sequence.backlight(
                now.high & pins::BACKLIGHT != 0,
                edge(pins::BACKLIGHT).map(|_| now.time),
                tally,
            );
        }
        if let Some(is_on) = edge(pins::POWER) {
            self.sequence.supply(is_on, now.time, tally);
        }
    }

    fn settle(&mut self, time: u64, tally: &mut Tally) {
        let is_awake = self.is_awake();
        self.was_awake |= is_awake;
        if self.has_video {
            self.sequence.wake(is_awake, time, tally);
        }
    }

    /// What the model holds against the writes. `is_running` is whether video goes on past the end.
    pub(crate) fn finish(&mut self, is_running: bool) -> Vec<Entry> {
        let Some(checker) = self.checker.as_mut().filter(|checker| checker.state().words() > 0)
        else {
            return Vec::new();
        };
        if is_running {
            checker.apply(Event::Assert(Control::Vsync), &Place::default());
        }
        if self.is_complete {
            // Standby is only a fault if the panel never left it.
            checker
                .audit(|problem| !(self.was_awake && matches!(problem, Problem::Standby { .. })));
        }
        checker.take_entries()
    }
}
