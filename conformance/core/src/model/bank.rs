//! The registers of a panel: when a write takes effect, and which writes are lost. It knows
//! nothing of the word that carried a write but its number.

use super::fault::{Fault, Problem};
use super::values::{in_force, inspect};
use crate::register_state::{Edit, MAX_REGISTERS, RegisterState};
use crate::tables::{Latch, Register, RegisterMap, Role};
use crate::{Panel, Verdict};

type Values = RegisterState<[u32; MAX_REGISTERS]>;

/// A value, and the number of the word that brought it.
#[derive(Clone, Copy)]
pub(super) struct Write {
    pub value: u32,
    pub word: u64,
}

/// How a register came by its value, and what it will get next.
#[derive(Clone, Copy, Default)]
pub(super) struct History {
    /// The word that the value came from, unless it is from a reset.
    pub word: Option<u64>,
    /// Whether the panel ran with it until it was put in standby. A reset then loses nothing.
    served: bool,
    pub pending: Option<Write>,
}

#[derive(Clone)]
pub(super) struct Bank {
    panel: &'static Panel,
    pub map: RegisterMap,
    latch: Latch,
    global_reset: Option<Edit>,
    standby: Option<Edit>,
    values: Values,
    histories: [History; MAX_REGISTERS],
    /// Whether a write has set the global reset, and none has started the panel since.
    pub is_left_in_reset: bool,
}

impl Bank {
    /// `None` if the map has over [`MAX_REGISTERS`].
    pub(super) fn new(panel: &'static Panel, map: RegisterMap, latch: Latch) -> Option<Self> {
        (map.registers.len() <= MAX_REGISTERS).then(|| Self {
            panel,
            map,
            latch,
            global_reset: Edit::activate(map, Role::GlobalReset),
            standby: Edit::activate(map, Role::Standby),
            values: RegisterState::new([0; MAX_REGISTERS]),
            histories: [History::default(); MAX_REGISTERS],
            is_left_in_reset: false,
        })
    }

    /// The value in effect at `address`.
    pub(super) fn value(&self, address: u32) -> Option<u32> {
        value_in(&self.values, self.map, address)
    }

    pub(super) fn history(&self, address: u32) -> Option<&History> {
        self.histories.get(self.map.find(address)?.0)
    }

    /// Each register with its value in effect and its history.
    pub(super) fn registers(&self) -> impl Iterator<Item = (&'static Register, u32, &History)> {
        let registers = self.map.registers.iter().zip(&self.histories).enumerate();
        registers.map(|(index, (&register, history))| {
            (register, self.values.value(&Edit::of(index, register)), history)
        })
    }

    /// The word whose global reset waits for vertical sync.
    pub(super) fn pending_reset(&self) -> Option<u64> {
        let switch = self.global_reset?;
        let write = self.histories.get(switch.index as usize)?.pending?;
        switch.writing(write.value).sets(self.global_reset).then_some(write.word)
    }

    /// The bits of `register` that do not wait for vertical sync.
    pub(super) fn immediate_bits(&self, register: &Register) -> u32 {
        let immediate = register.fields.iter().filter(|field| field.immediate);
        match self.latch {
            Latch::Immediate => u32::MAX,
            Latch::Vsync => immediate.fold(0, |bits, field| bits | field.mask()),
        }
    }

    pub(super) fn write(
        &mut self,
        register: &'static Register,
        Write { value, word }: Write,
        report: &mut dyn FnMut(Fault),
    ) {
        let Some(target) = Edit::at(self.map, register.address) else { return };
        let mut blame = |problem| report(Fault { word: Some(word), problem });
        inspect(self.map, register, value, &mut blame);
        if self.starts_the_panel(&target) {
            self.is_left_in_reset = false;
        }
        let read_only = register.defined_bits() & !register.writable_bits();
        let value = value & !read_only | register.reset & read_only;
        let at_once = target.setting(self.immediate_bits(register), value);
        if at_once.mask != 0 && at_once.sets(self.global_reset) {
            return self.reset(Some(word), report);
        }
        let index = target.index as usize;
        let in_effect = self.values.value(&target);
        // Writing a register twice loses nothing if the second word keeps what the first changed.
        if let Some(first) = self.histories[index].pending
            && (first.value ^ in_effect) & (first.value ^ value) & !at_once.mask != 0
        {
            let problem = Problem::Overwritten { register, by: word };
            report(Fault { word: Some(first.word), problem });
        }
        let pending = Some(Write { value, word });
        if at_once.mask == 0 {
            self.histories[index].pending = pending;
            return;
        }
        let before = self.values;
        self.values.write(&at_once, self.global_reset);
        let pending = pending.filter(|_| at_once.apply(in_effect) != value);
        self.histories[index] = History { word: Some(word), served: false, pending };
        self.review_changes(&before, report);
    }

    /// Vertical sync: the writes since the last one take effect.
    pub(super) fn vsync(&mut self, report: &mut dyn FnMut(Fault)) {
        if let Some(word) = self.pending_reset() {
            return self.reset(Some(word), report);
        }
        let mut before = None;
        for (index, register) in self.map.registers.iter().enumerate() {
            if let Some(Write { value, word }) = self.histories[index].pending {
                before.get_or_insert(self.values);
                self.values.write(&Edit::of(index, register).writing(value), self.global_reset);
                self.histories[index] = History { word: Some(word), ..History::default() };
            }
        }
        if let Some(before) = &before {
            self.review_changes(before, report);
        }
    }

    /// A reset by the word numbered `by`, or else by the pin. The reset bit is itself reset, so the
    /// panel takes the next write as usual.
    pub(super) fn reset(&mut self, by: Option<u64>, report: &mut dyn FnMut(Fault)) {
        for (register, value, history) in self.registers() {
            let latched = history.word.filter(|_| !history.served);
            let last = history.pending.or(latched.map(|word| Write { value, word }));
            let holds_the_switch =
                register.fields.iter().any(|field| field.role == Some(Role::GlobalReset));
            if let Some(lost) = last.filter(|last| last.value != register.reset)
                && !holds_the_switch
            {
                let problem = Problem::LostToReset { register, by };
                report(Fault { word: Some(lost.word), problem });
            }
        }
        self.values.reset();
        self.histories[..self.map.registers.len()].fill(History::default());
        self.is_left_in_reset = by.is_some();
    }

    /// Whether a write to this register ends a global reset. A datasheet seldom says whether the bit
    /// clears itself, so a write that could start the panel is taken to show that it does.
    fn starts_the_panel(&self, target: &Edit) -> bool {
        let is_target = |switch: Edit| switch.index == target.index;
        self.global_reset.is_some_and(is_target) || self.standby.is_none_or(is_target)
    }

    /// Judges the values that differ from `before` and have a limit. Going back to the reset value
    /// is no cause for a warning.
    fn review_changes(&mut self, before: &Values, report: &mut dyn FnMut(Fault)) {
        let map = self.map;
        let enters_standby =
            self.standby.is_some_and(|switch| self.values.holds(&switch) && !before.holds(&switch));
        let mut has_changed = false;
        for (index, register) in map.registers.iter().enumerate() {
            let register = Edit::of(index, register);
            let is_kept = self.values.value(&register) == before.value(&register);
            self.histories[index].served |= enters_standby && is_kept;
            has_changed |= !is_kept;
        }
        if !has_changed {
            return;
        }
        for (register, field) in map.fields() {
            if let Some(limit) = field.limit
                && let Some(value) = in_force(register, field, |address| self.value(address))
                && Some(value)
                    != in_force(register, field, |address| value_in(before, map, address))
                && let Some(finding) =
                    self.panel.row(limit).map(|row| row.judge_at(value, &[], &[]))
                && !finding.passed()
                && (finding.verdict == Verdict::Fail || Some(value) != field.value(field.reset))
            {
                let word = self.history(register.address).and_then(|history| history.word);
                report(Fault { word, problem: Problem::OutOfRange { register, field, finding } });
            }
        }
    }
}

fn value_in(values: &Values, map: RegisterMap, address: u32) -> Option<u32> {
    Some(values.value(&Edit::at(map, address)?))
}
