//! Runs events through the model and keeps its faults as entries of a report.

use std::collections::HashMap;

use panelspec_core::model::{Controller, Event, Fault, Problem, Simulation};
use panelspec_core::tables::Serial;
use panelspec_core::{Mode, Panel, Timing, Verdict};

use super::entries::{entry_of, follower_behind, with_evidence};
use crate::report::{Entry, Place};

/// What makes two faults the same one repeated.
#[derive(PartialEq, Eq, Hash)]
struct FaultKey {
    problem: &'static str,
    address: Option<u32>,
    /// The field, or else the row.
    part: &'static str,
    verdict: Verdict,
}

/// Judges a stream of events of any length in bounded memory: repeats are counted, not kept.
pub(crate) struct Checker {
    simulation: Simulation,
    log: Log,
}

struct Log {
    serial: &'static Serial,
    entries: Vec<Entry>,
    seen: HashMap<FaultKey, usize>,
    /// Faults of the words up to this one each get an entry of their own.
    itemised: u64,
    /// The last word, then the last two to each register: all that a fault can still name.
    last: Place,
    recent: Vec<[Place; 2]>,
}

impl Checker {
    /// `None` if the panel has no registers.
    pub(crate) fn new(panel: &'static Panel) -> Option<Self> {
        let serial = panel.serial?;
        let simulation = Simulation::new(panel)?;
        let log = Log {
            serial,
            entries: Vec::new(),
            seen: HashMap::new(),
            itemised: 0,
            last: Place::default(),
            recent: vec![Default::default(); serial.registers.len()],
        };
        Some(Self { simulation, log })
    }

    /// Keeps the faults of the first `words` words apart, even where they repeat.
    pub(crate) fn itemising(mut self, words: u64) -> Self {
        self.log.itemised = words;
        self
    }

    pub(crate) fn simulation(&self) -> &Simulation {
        &self.simulation
    }

    /// The state of the panel.
    pub(crate) fn state(&self) -> &Controller {
        self.simulation.state()
    }

    /// Lets `event` happen, which the input shows at `place`. For a write that the panel takes, it
    /// returns the word that counts.
    pub(crate) fn apply(&mut self, event: Event, place: &Place) -> Option<u32> {
        if let Event::Write(_) = event {
            self.log.last = Place { word: Some(self.state().words() + 1), ..place.clone() };
        }
        let log = &mut self.log;
        let word = self.simulation.apply(event, &mut |fault| _ = log.add(fault))?;
        let frame = &log.serial.frame;
        if let Some(index) = log.serial.index_of(frame.address_of(word))
            && !frame.is_read(word)
        {
            log.recent[index].swap(0, 1);
            log.recent[index][0] = log.last.clone();
        }
        Some(word)
    }

    /// Adds what is wrong with the present state, as far as it `matters`: see
    /// [`Controller::audit`].
    pub(crate) fn audit(&mut self, matters: impl Fn(&Problem) -> bool) {
        let state = self.simulation.state();
        let timings: Vec<_> = state.timings().collect();
        state.audit(|fault| {
            if matters(&fault.problem) {
                self.log.add_on_video(fault, state, &timings);
            }
        });
    }

    /// Adds where the registers disagree with the video: see [`Controller::audit_video`].
    pub(crate) fn audit_video(&mut self, timing: &'static Timing, mode: Mode) {
        let state = self.simulation.state();
        state.audit_video(timing, mode, |fault| self.log.add_on_video(fault, state, &[timing]));
    }

    /// The entries since the last call, in the order found. None of them is a pass.
    pub(crate) fn take_entries(&mut self) -> Vec<Entry> {
        self.log.seen.clear();
        std::mem::take(&mut self.log.entries)
    }
}

impl Log {
    /// Returns the entry if it is a new one.
    fn add(&mut self, fault: Fault) -> Option<&mut Entry> {
        if fault.word.is_none_or(|word| word > self.itemised) {
            let index = *self.seen.entry(key(&fault)).or_insert(self.entries.len());
            if let Some(first) = self.entries.get_mut(index) {
                first.count += 1;
                return None;
            }
        }
        let mut places = self.recent.iter().flatten().chain([&self.last]);
        let place = places.find(|place| fault.word.is_some() && place.word == fault.word).cloned();
        let place = place.unwrap_or(Place { word: fault.word, ..Place::default() });
        let mut entry = entry_of(self.serial, &fault).at(place);
        if entry.place.file_line.is_none()
            && let Some(index) =
                fault.problem.register().and_then(|it| self.serial.index_of(it.address))
        {
            entry.point_at(None, self.recent[index][0].file_line);
        }
        self.entries.push(entry);
        self.entries.last_mut()
    }

    /// Adds a fault that may come from a follower of one of `timings`.
    fn add_on_video(&mut self, fault: Fault, state: &Controller, timings: &[&Timing]) {
        let Some(entry) = self.add(fault) else { return };
        for timing in timings {
            if let Some(follower) = follower_behind(timing, &fault.problem) {
                *entry = with_evidence(entry.clone(), state, timing, follower);
            }
        }
    }
}

fn key(fault: &Fault) -> FaultKey {
    let problem = &fault.problem;
    let (address, part) = match *problem {
        Problem::UnknownAddress { address } => (Some(address), ""),
        Problem::Mode { finding } => (None, finding.row.id),
        _ => (problem.register().map(|it| it.address), problem.field().map_or("", |it| it.name)),
    };
    FaultKey { problem: problem.name(), address, part, verdict: fault.verdict() }
}
