//! How frames and vertical sync change the registers.

use super::values::{in_force, inspect};
use super::{Fault, MAX_REGISTERS, Problem};
use crate::tables::{Field, Latch, LongFrame, Register, Role, Serial};
use crate::{Panel, Verdict};

/// A value, and the frame that brought it.
#[derive(Clone, Copy)]
pub(super) struct Write {
    pub value: u32,
    pub word: u64,
}

#[derive(Clone, Copy)]
pub(super) struct Cell {
    /// The value in effect.
    pub value: u32,
    /// The frame that it came from, unless it is from a reset.
    pub word: Option<u64>,
    /// Whether the panel ran with it until it was put in standby. A reset then loses nothing.
    served: bool,
    pub pending: Option<Write>,
}

impl Cell {
    const fn at(value: u32) -> Self {
        Self { value, word: None, served: false, pending: None }
    }
}

/// The registers of a panel, driven by serial frames and vertical sync. It has no clock.
///
/// What it finds on the way goes to a `report` function; [`audit`](Self::audit) adds what is
/// wrong with the state at the end.
#[derive(Clone)]
pub struct Controller {
    pub(super) panel: &'static Panel,
    pub(super) serial: &'static Serial,
    cells: [Cell; MAX_REGISTERS],
    words: u64,
}

impl Controller {
    /// The panel just after power on. `None` if it has no registers, or over [`MAX_REGISTERS`].
    pub fn new(panel: &'static Panel) -> Option<Self> {
        let serial = panel.serial.filter(|serial| serial.registers.len() <= MAX_REGISTERS)?;
        let mut cells = [Cell::at(0); MAX_REGISTERS];
        cells.iter_mut().zip(serial.registers).for_each(|(cell, at)| cell.value = at.reset);
        Some(Self { panel, serial, cells, words: 0 })
    }

    /// How many frames it has received, which is the number of the last one.
    pub const fn words(&self) -> u64 {
        self.words
    }

    /// Receives the bits that were clocked in while chip select was active, in that order.
    /// Returns the word that counts, or `None` if the panel ignores the frame.
    pub fn receive(
        &mut self,
        bits: impl IntoIterator<Item = bool>,
        mut report: impl FnMut(Fault),
    ) -> Option<u32> {
        let (word, rule) = (self.serial.frame.bits, self.serial.long_frame);
        let (mut kept, mut clocks) = (0_u32, 0_u64);
        for bit in bits {
            if clocks < word.into() || rule == LongFrame::Last {
                kept = kept << 1 | u32::from(bit);
            }
            clocks += 1;
        }
        self.words += 1;
        let mut blame = |problem| report(Fault { word: Some(self.words), problem });
        if clocks < word.into() {
            blame(Problem::ShortFrame { clocks, word });
            return None;
        }
        if clocks > word.into() && rule == LongFrame::Ignored {
            blame(Problem::LongFrame { clocks, word, ignored: true });
            return None;
        }
        // A host that sends whole bytes cannot help padding the last one.
        if clocks > u64::from(word).next_multiple_of(8) {
            blame(Problem::LongFrame { clocks, word, ignored: false });
        }
        let kept = kept & !u32::MAX.unbounded_shl(word.into());
        self.obey(kept, &mut report);
        Some(kept)
    }

    /// Receives a frame of exactly one word: the low bits of `word`.
    pub fn receive_word(&mut self, word: u32, report: impl FnMut(Fault)) {
        let places = (0..self.serial.frame.bits).rev();
        self.receive(places.map(|place| word.unbounded_shr(place.into()) & 1 == 1), report);
    }

    /// Vertical sync: the writes since the last one take effect.
    pub fn vsync(&mut self, mut report: impl FnMut(Fault)) {
        if let Some(reset) = self.pending_reset() {
            self.reset(Some(reset), &mut report);
        } else if self.cells().any(|(_, cell)| cell.pending.is_some()) {
            self.change(&mut report, |cells| {
                for cell in cells {
                    if let Some(Write { value, word }) = cell.pending {
                        *cell = Cell { word: Some(word), ..Cell::at(value) };
                    }
                }
            });
        }
    }

    /// A pulse on the reset pin: every register goes back to its reset value at once.
    pub fn reset_by_pin(&mut self, mut report: impl FnMut(Fault)) {
        self.reset(None, &mut report);
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = (&'static Register, &Cell)> {
        self.serial.registers.iter().copied().zip(&self.cells)
    }

    pub(super) fn cell(&self, address: u32) -> Option<&Cell> {
        self.cells.get(self.serial.index_of(address)?)
    }

    /// The frame whose global reset waits for vertical sync.
    pub(super) fn pending_reset(&self) -> Option<u64> {
        let (register, field) = self.serial.field_with(Role::GlobalReset)?;
        let write = self.cell(register.address)?.pending?;
        (field.get(write.value) == field.active).then_some(write.word)
    }

    fn obey(&mut self, word: u32, report: &mut dyn FnMut(Fault)) {
        let (serial, number) = (self.serial, self.words);
        let mut blame = |problem| report(Fault { word: Some(number), problem });
        let frame = &serial.frame;
        let (address, value) = (frame.address_of(word), frame.data_of(word));
        if frame.word(address, value, frame.is_read(word)) != word {
            blame(Problem::FrameBits { word });
        }
        let Some(register) = serial.register_at(address) else {
            return blame(Problem::UnknownAddress { address });
        };
        if !frame.is_read(word) {
            inspect(serial, register, value, &mut blame);
            self.write(register, value, report);
        } else if !serial.readable {
            blame(Problem::Unreadable { register });
        }
    }

    fn write(&mut self, register: &'static Register, value: u32, report: &mut dyn FnMut(Fault)) {
        let Some(index) = self.serial.index_of(register.address) else { return };
        let read_only = register.defined_bits() & !register.writable_bits();
        let (value, word) = (value & !read_only | register.reset & read_only, self.words);
        let at_once = self.immediate_bits(register);
        let resets_at_once = |field: &Field| {
            field.role == Some(Role::GlobalReset)
                && field.mask() & at_once != 0
                && field.get(value) == field.active
        };
        if register.fields.iter().any(resets_at_once) {
            return self.reset(Some(word), report);
        }
        let cell = self.cells[index];
        // Writing a register twice loses nothing if the second word keeps what the first changed.
        if let Some(first) = cell.pending
            && (first.value ^ cell.value) & (first.value ^ value) & !at_once != 0
        {
            let problem = Problem::Overwritten { register, by: word };
            report(Fault { word: Some(first.word), problem });
        }
        self.cells[index].pending = Some(Write { value, word });
        if at_once != 0 {
            self.change(report, |cells| {
                let now = cell.value & !at_once | value & at_once;
                let pending = (now != value).then_some(Write { value, word });
                cells[index] = Cell { word: Some(word), pending, ..Cell::at(now) };
            });
        }
    }

    /// The bits of `register` that do not wait for vertical sync.
    pub(super) fn immediate_bits(&self, register: &Register) -> u32 {
        let immediate = register.fields.iter().filter(|field| field.immediate);
        match self.serial.latch {
            Latch::Immediate => u32::MAX,
            Latch::Vsync => immediate.fold(0, |bits, field| bits | field.mask()),
        }
    }

    /// Lets `edit` put new values into effect, and judges those that have a limit. Going back to
    /// the reset value is no cause for a warning.
    fn change(&mut self, report: &mut dyn FnMut(Fault), edit: impl FnOnce(&mut [Cell])) {
        let (serial, was_standby) = (self.serial, self.is_standby());
        let cells = &mut self.cells[..serial.registers.len()];
        let mut before = [0; MAX_REGISTERS];
        before.iter_mut().zip(&*cells).for_each(|(old, cell)| *old = cell.value);
        edit(cells);
        if cells.iter().zip(&before).all(|(cell, old)| cell.value == *old) {
            return;
        }
        if self.is_standby() && !was_standby {
            for (cell, old) in self.cells.iter_mut().zip(&before) {
                cell.served |= cell.value == *old;
            }
        }
        let earlier = |address| before.get(serial.index_of(address)?).copied();
        for (register, field) in serial.fields() {
            if let Some(limit) = field.limit
                && let Some(value) = in_force(register, field, |address| self.value(address))
                && Some(value) != in_force(register, field, earlier)
                && let Some(finding) = self.panel.row(limit).map(|row| row.judge(value, &[]))
                && !finding.passed()
                && (finding.verdict == Verdict::Fail || Some(value) != field.value(field.reset))
            {
                let word = self.cell(register.address).and_then(|cell| cell.word);
                report(Fault { word, problem: Problem::OutOfRange { register, field, finding } });
            }
        }
    }

    /// The reset bit is itself reset, so the panel takes the next write as usual.
    fn reset(&mut self, by: Option<u64>, report: &mut dyn FnMut(Fault)) {
        for (&register, cell) in self.serial.registers.iter().zip(&mut self.cells) {
            let latched = cell.word.filter(|_| !cell.served);
            let last = cell.pending.or(latched.map(|word| Write { value: cell.value, word }));
            let holds_the_switch =
                register.fields.iter().any(|field| field.role == Some(Role::GlobalReset));
            if let Some(lost) = last.filter(|last| last.value != register.reset)
                && !holds_the_switch
            {
                let problem = Problem::LostToReset { register, by };
                report(Fault { word: Some(lost.word), problem });
            }
            *cell = Cell::at(register.reset);
        }
    }
}
