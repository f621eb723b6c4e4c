//! Sequences as plain numbers, with no reference to the tables.

use super::bus::saturated;
use crate::tables::{Role, Serial};
use crate::{Dimension, Quantity, Ratio, Unit};

/// A change to one register. It is all in the bits of the word, so that a driver needs no layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Edit {
    /// The place of the register in the panel's table.
    pub index: u8,
    /// The word that writes the reset value.
    pub reset: u32,
    pub mask: u32,
    pub bits: u32,
}

impl Edit {
    /// Sets the `mask` bits of the register at `address` to `bits`.
    pub(super) const fn new(serial: &Serial, address: u32, mask: u32, bits: u32) -> Option<Self> {
        let (index, register) =
            (some!(serial.index_of(address)), some!(serial.register_at(address)));
        if index > u8::MAX as usize {
            return None;
        }
        let frame = &serial.frame;
        let none = frame.word(address, 0, false);
        Some(Self {
            index: index as u8,
            reset: frame.word(address, register.reset, false),
            mask: frame.word(address, mask, false) ^ none,
            bits: frame.word(address, bits & mask, false) ^ none,
        })
    }

    /// Makes the switch with this role act, or not. `None` if the panel has none.
    pub(super) const fn switch(serial: &Serial, role: Role, acts: bool) -> Option<Self> {
        let (register, field) = some!(serial.field_with(role));
        let code = match acts {
            true => field.active,
            false if field.reset != field.active => field.reset,
            false => field.active ^ 1,
        };
        Self::new(serial, register.address, field.mask(), some!(field.set(0, code)))
    }

    pub(super) const fn apply(&self, word: u32) -> u32 {
        word & !self.mask | self.bits
    }

    /// Whether `word`, written to the register at `index`, has this change in it.
    pub(super) const fn is_in(&self, index: u8, word: u32) -> bool {
        self.index == index && word & self.mask == self.bits
    }

    /// This change with the rest of the register at reset, whatever it held before.
    pub(super) const fn whole(self) -> Self {
        Self { mask: u32::MAX, bits: self.apply(self.reset), ..self }
    }

    /// This change, and then `later` to the same register.
    pub(super) const fn then(self, later: Self) -> Self {
        Self { mask: self.mask | later.mask, bits: later.apply(self.bits), ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Op {
    Write(Edit),
    /// Microseconds, counted from when the writes before it have taken effect.
    Wait(u32),
}

/// A list of steps. Its functions give `None` when it is full.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Ops<const N: usize> {
    ops: [Op; N],
    len: usize,
}

impl<const N: usize> Ops<N> {
    const EMPTY: Self = Self { ops: [Op::Wait(0); N], len: 0 };

    pub(super) const fn as_slice(&self) -> &[Op] {
        match self.ops.split_at_checked(self.len) {
            Some((used, _)) => used,
            None => &[],
        }
    }

    /// The steps from `start` on.
    pub(super) const fn tail(&mut self, start: usize) -> Option<&mut [Op]> {
        let (used, _) = some!(self.ops.split_at_mut_checked(self.len));
        Some(some!(used.split_at_mut_checked(start)).1)
    }

    pub(super) const fn push(&mut self, op: Op) -> Option<()> {
        self.insert(self.len, op)
    }

    pub(super) const fn insert(&mut self, at: usize, mut op: Op) -> Option<()> {
        if self.len >= N {
            return None;
        }
        self.len += 1;
        let mut rest = some!(self.tail(at));
        while let [next, tail @ ..] = rest {
            core::mem::swap(next, &mut op);
            rest = tail;
        }
        Some(())
    }

    /// Makes sure that the list ends in a wait of at least `micros`.
    pub(super) const fn end_with_wait(&mut self, micros: u32) -> Option<()> {
        let last = if let [.., Op::Wait(last)] = self.as_slice() { *last } else { 0 };
        if micros > last { self.push(Op::Wait(micros - last)) } else { Some(()) }
    }
}

/// All that a driver needs to know of a mode. Times are in microseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Script {
    pub on: Ops<40>,
    pub off: Ops<8>,
    pub frame: u32,
    pub wake: u32,
    pub sleep: u32,
}

impl Script {
    /// A frame is taken as a sixteenth longer than the mode says, since a real pixel clock is only
    /// near the one asked for.
    pub(super) const fn new(frame_rate: Ratio) -> Option<Self> {
        let frame = some!(Ratio::over(17_000_000, 16).checked_div(frame_rate));
        let frame = saturated(frame.ceil());
        Some(Self { on: Ops::EMPTY, off: Ops::EMPTY, frame, wake: 0, sleep: 0 })
    }

    /// A time or a number of frames.
    pub(super) const fn micros(&self, wait: Quantity) -> Option<u32> {
        let micros = match wait.unit.dimension() {
            Dimension::Frames => wait.value.checked_mul(Ratio::whole(self.frame as i64)),
            _ => wait.in_unit(Unit::Microsecond),
        };
        Some(saturated(some!(micros).ceil()))
    }

    /// The word that the register of `edit` holds after power on.
    pub(super) const fn word_after_power_on(&self, edit: &Edit, reset: Option<Edit>) -> u32 {
        let mut word = edit.reset;
        each!(op in self.on.as_slice() => {
            match op {
                Op::Write(_) if op.is_switching(reset) => word = edit.reset,
                Op::Write(write) if write.index == edit.index => word = write.apply(word),
                _ => {}
            }
        });
        word
    }
}

impl Op {
    /// Whether this step sets `switch`.
    pub(super) const fn is_switching(&self, switch: Option<Edit>) -> bool {
        match (self, switch) {
            (Self::Write(write), Some(switch)) => {
                switch.is_in(write.index, write.apply(write.reset))
            }
            _ => false,
        }
    }
}
