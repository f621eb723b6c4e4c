//! Runs words through the model and keeps its faults as entries of a report.

use std::collections::HashMap;

use panelspec_core::model::{Controller, Fault, Problem};
use panelspec_core::tables::Serial;
use panelspec_core::{Mode, Panel, Timing, Verdict};

use crate::report::{Entry, Place};

/// What makes two faults the same one repeated.
#[derive(PartialEq, Eq, Hash)]
struct Key {
    kind: &'static str,
    address: Option<u32>,
    /// The field, or else the row.
    part: &'static str,
    verdict: Verdict,
}

/// Judges a stream of words of any length in bounded memory: repeats are counted, not kept.
pub(crate) struct Checker {
    controller: Controller,
    log: Log,
}

struct Log {
    serial: &'static Serial,
    entries: Vec<Entry>,
    seen: HashMap<Key, usize>,
    /// Faults of the words up to this one each get an entry of their own.
    itemised: u64,
    /// The last word, then the last two to each register: all that a fault can still name.
    last: Place,
    recent: Vec<[Place; 2]>,
}

impl Checker {
    /// `None` if the panel has no registers.
    pub(crate) fn new(panel: &'static Panel) -> Option<Self> {
        let (controller, serial) = (Controller::new(panel)?, panel.serial?);
        let recent = vec![Default::default(); serial.registers.len()];
        let (entries, seen, last) = Default::default();
        Some(Self { controller, log: Log { serial, entries, seen, itemised: 0, last, recent } })
    }

    /// Keeps the faults of the first `words` words apart, even where they repeat.
    pub(super) fn itemising(mut self, words: u64) -> Self {
        self.log.itemised = words;
        self
    }

    /// The state of the panel.
    pub(crate) fn state(&self) -> &Controller {
        &self.controller
    }

    /// A frame of any length, seen at `place`. Returns the word that counts, if any does.
    pub(crate) fn frame(
        &mut self,
        bits: impl IntoIterator<Item = bool>,
        place: Place,
    ) -> Option<u32> {
        let log = &mut self.log;
        log.last = Place { word: Some(self.controller.words() + 1), ..place };
        let word = self.controller.receive(bits, |fault| log.add(fault))?;
        let frame = &log.serial.frame;
        if let Some(index) = log.serial.index_of(frame.address_of(word))
            && !frame.is_read(word)
        {
            log.recent[index].swap(0, 1);
            log.recent[index][0] = log.last.clone();
        }
        Some(word)
    }

    pub(crate) fn vsync(&mut self) {
        self.controller.vsync(|fault| self.log.add(fault));
    }

    pub(crate) fn reset_by_pin(&mut self) {
        self.controller.reset_by_pin(|fault| self.log.add(fault));
    }

    /// Adds what is wrong with the present state: see [`Controller::audit`].
    pub(crate) fn audit(&mut self) {
        self.controller.audit(|fault| self.log.add(fault));
    }

    /// Adds where the registers disagree with the video: see [`Controller::audit_video`].
    pub(crate) fn audit_video(&mut self, timing: &'static Timing, mode: Mode) {
        self.controller.audit_video(timing, mode, |fault| self.log.add(fault));
    }

    /// The entries since the last call, in the order found. None of them is a pass.
    pub(crate) fn take_entries(&mut self) -> Vec<Entry> {
        self.log.seen.clear();
        std::mem::take(&mut self.log.entries)
    }
}

impl Log {
    fn add(&mut self, fault: Fault) {
        if fault.word.is_none_or(|word| word > self.itemised) {
            let index = *self.seen.entry(key(&fault)).or_insert(self.entries.len());
            if let Some(first) = self.entries.get_mut(index) {
                first.count += 1;
                return;
            }
        }
        let mut places = self.recent.iter().flatten().chain([&self.last]);
        let place = places.find(|place| fault.word.is_some() && place.word == fault.word).cloned();
        let place = place.unwrap_or(Place { word: fault.word, ..Place::default() });
        self.entries.push(entry(self.serial, &fault).at(place));
    }
}

fn key(fault: &Fault) -> Key {
    let problem = &fault.problem;
    let (address, part) = match *problem {
        Problem::UnknownAddress { address } => (Some(address), ""),
        Problem::Mode { finding } => (None, finding.row.id),
        _ => (problem.register().map(|it| it.address), problem.field().map_or("", |it| it.name)),
    };
    Key { kind: problem.name(), address, part, verdict: fault.verdict() }
}

fn entry(serial: &'static Serial, fault: &Fault) -> Entry {
    let problem = fault.problem;
    let plain = || {
        let subject = problem.name().replace('_', " ");
        Entry::new(fault.verdict(), subject, problem.to_string())
    };
    match problem {
        Problem::OutOfRange { register, field, finding } => {
            Entry::from(finding).saying(format!("set by {}.{}", register.name, field.name))
        }
        Problem::Mode { finding } => finding.into(),
        Problem::ShortFrame { .. }
        | Problem::LongFrame { .. }
        | Problem::FrameBits { .. }
        | Problem::Unreadable { .. }
        | Problem::Overwritten { .. }
        | Problem::Pending { .. } => plain().citing(serial.source),
        Problem::DisputedFormat { format } => {
            plain().citing(serial.registers_source).resting_on(format.errata)
        }
        Problem::NotAdvised { timing, .. } => plain().citing(timing.source),
        _ => plain().citing(serial.registers_source),
    }
}
