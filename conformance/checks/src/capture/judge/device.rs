//! The panel at the far end of the wires: its registers, and whether it is awake.

use std::collections::BTreeSet;

use panelspec_core::Panel;
use panelspec_core::model::Controller;
use panelspec_core::tables::Role;

use super::power::Sequence;
use super::tally::{Spot, Tally};
use crate::capture::read::pins::{self, Pins, Step};
use crate::report::Entry;
use crate::writes::Checker;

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
    /// The standby pin, which keeps the panel awake whatever its registers say.
    is_held_awake: bool,
    is_in_reset: bool,
    pub was_awake: bool,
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
            is_held_awake: false,
            is_in_reset: false,
            was_awake: false,
        }
    }

    pub(crate) fn state(&self) -> Option<&Controller> {
        self.checker.as_ref().map(Checker::state)
    }

    fn is_awake(&self) -> bool {
        self.is_held_awake || self.state().is_none_or(|state| !state.is_standby())
    }

    pub(crate) fn registers(&self) -> Option<Registers> {
        let (is_awake, is_complete) = (self.is_awake(), self.is_complete);
        Some(Registers {
            state: self.state()?.clone(),
            is_awake,
            is_complete,
            written: self.written.clone(),
        })
    }

    /// A frame went by that could not be read, and may have written anything.
    pub(crate) fn lose_track(&mut self) {
        (self.is_complete, self.is_lost) = (false, true);
        self.written.clear();
    }

    pub(crate) fn receive(
        &mut self,
        bits: impl Iterator<Item = bool>,
        spot: Spot,
        tally: &mut Tally,
    ) {
        let Some(checker) = self.checker.as_mut().filter(|_| !self.is_in_reset) else { return };
        // A simulation starts at power on. So does a capture that has writes ahead of its video.
        let is_from_start = tally.timebase.blur == 0 || !self.sequence.has_had_video();
        self.is_complete |= is_from_start && !self.is_lost;
        let word = checker.frame(bits, spot.place(&tally.timebase));
        if !self.has_video {
            checker.vsync();
        }
        if let Some((word, serial)) = word.zip(checker.state().panel().serial)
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

    /// Vertical sync, or the start of a frame where there is none.
    pub(crate) fn latch(&mut self, time: u64, tally: &mut Tally) {
        if let Some(checker) = &mut self.checker {
            checker.vsync();
        }
        self.settle(time, tally);
        self.sequence.frame();
    }

    /// A change of the reset, standby, supply or backlight pin.
    pub(crate) fn control(&mut self, before: &Step, now: &Step, tally: &mut Tally) {
        let edge = |pin| (now.edges(before) & pin != 0).then_some(now.high & pin != 0);
        self.is_in_reset = now.level(pins::RESET) == Some(false);
        let enters_reset = self.is_in_reset && before.level(pins::RESET) != Some(false);
        if let Some(checker) =
            self.checker.as_mut().filter(|_| enters_reset || edge(pins::POWER) == Some(true))
        {
            checker.reset_by_pin();
            self.is_complete = self.has_serial;
        }
        self.is_held_awake = now.high & pins::DISPLAY != 0;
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
            checker.vsync();
        }
        if self.is_complete {
            checker.audit();
        }
        let mut entries = checker.take_entries();
        // Standby is only a fault if the panel never left it.
        entries.retain(|entry| entry.subject != "standby" || !self.was_awake);
        entries
    }
}
