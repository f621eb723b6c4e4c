//! Sequences as plain numbers, with no reference to the tables.

use super::bus::saturated;
use crate::register_state::{Edit, MAX_REGISTERS, RegisterState};
use crate::{Dimension, Quantity, Ratio, Unit};

/// The most steps of power on, and of power off.
pub(super) const MOST_ON: usize = 40;
pub(super) const MOST_OFF: usize = 8;

/// The registers of any panel, in a `const fn`.
pub(super) type AnyRegisters = RegisterState<[u32; MAX_REGISTERS]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Op {
    Write(Edit),
    /// Microseconds, counted from when the writes before it have taken effect.
    Wait(u32),
}

/// A list of steps. Its functions give `None` when it is full, or for a register past
/// [`MAX_REGISTERS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Ops<const N: usize> {
    ops: [Op; N],
    len: usize,
}

impl<const N: usize> Ops<N> {
    pub(super) const EMPTY: Self = Self { ops: [Op::Wait(0); N], len: 0 };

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
        if self.len >= N || matches!(op, Op::Write(edit) if edit.index as usize >= MAX_REGISTERS) {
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
    /// Each of its writes is of a whole register.
    pub on: Ops<MOST_ON>,
    pub off: Ops<MOST_OFF>,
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

    /// What one register holds after power on.
    pub(super) const fn value_after_power_on(
        &self,
        register: &Edit,
        global_reset: Option<Edit>,
    ) -> u32 {
        let mut value = register.reset;
        each!(op in self.on.as_slice() => {
            if let Op::Write(write) = op {
                value = register.after(value, write, global_reset);
            }
        });
        value
    }

    pub(super) const fn after_power_on(&self, global_reset: Option<Edit>) -> AnyRegisters {
        let mut state = RegisterState::new([0; MAX_REGISTERS]);
        each!(op in self.on.as_slice() => {
            if let Op::Write(edit) = op {
                state.const_write(edit, global_reset);
            }
        });
        state
    }
}

impl Op {
    /// Whether this step sets `switch`.
    pub(super) const fn sets(&self, switch: Option<Edit>) -> bool {
        matches!(self, Self::Write(edit) if edit.sets(switch))
    }
}
