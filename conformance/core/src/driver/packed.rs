//! A script as firmware holds it. A `const` is linked whole, so each unused step costs flash too.

use super::script::{MOST_OFF, MOST_ON, Op, Ops, Script};
use super::wire::Placement;
use crate::register_state::Edit;
use crate::tables::Serial;

#[derive(Clone, Copy)]
enum Kind {
    /// There is no step here, nor after it.
    End,
    /// To the register at this place in the map.
    Write(u8),
    Wait,
}

/// Steps, with their kinds apart from their values so that no padding lies between them.
#[derive(Clone, Copy)]
struct Steps<const N: usize> {
    kinds: [Kind; N],
    /// The microseconds of a wait, or the word of a write to a register that is at reset.
    values: [u32; N],
}

impl<const N: usize> Steps<N> {
    const fn new(ops: &Ops<N>, serial: &Serial) -> Self {
        let mut steps = Self { kinds: [Kind::End; N], values: [0; N] };
        let mut place = 0;
        while place < N {
            (steps.kinds[place], steps.values[place]) = match in_word(ops, place, serial) {
                Some(Op::Write(edit)) => (Kind::Write(edit.index as u8), edit.apply(edit.reset)),
                Some(Op::Wait(micros)) => (Kind::Wait, micros),
                None => break,
            };
            place += 1;
        }
        steps
    }

    /// The step at `place`, where a write changes the bits of `mask`.
    #[inline(always)]
    const fn get(&self, place: usize, mask: u32) -> Option<Op> {
        if place >= N {
            return None;
        }
        let value = self.values[place];
        match self.kinds[place] {
            Kind::End => None,
            Kind::Write(index) => Some(Op::Write(Edit {
                index: index as u32,
                reset: value,
                mask,
                bits: value & mask,
            })),
            Kind::Wait => Some(Op::Wait(value)),
        }
    }
}

const fn in_word<const N: usize>(ops: &Ops<N>, place: usize, serial: &Serial) -> Option<Op> {
    match some!(ops.as_slice().split_at_checked(place)).1 {
        [Op::Write(edit), ..] => Some(Op::Write(Placement::InWord.place(serial, *edit))),
        [wait, ..] => Some(*wait),
        [] => None,
    }
}

const fn in_register(op: Op, serial: &Serial) -> Op {
    match op {
        Op::Write(edit) => Op::Write(Placement::InRegister.place(serial, edit)),
        Op::Wait(_) => op,
    }
}

/// A [`Script`] whose bits lie as in the words.
#[derive(Clone, Copy)]
pub(super) struct Packed {
    /// These write whole registers.
    on: Steps<MOST_ON>,
    off: Steps<MOST_OFF>,
    off_masks: [u32; MOST_OFF],
    pub frame: u32,
    pub wake: u32,
    pub sleep: u32,
}

impl Packed {
    pub(super) const fn new(script: &Script, serial: &Serial) -> Self {
        let mut off_masks = [0; MOST_OFF];
        let mut place = 0;
        while place < MOST_OFF {
            if let Some(Op::Write(edit)) = in_word(&script.off, place, serial) {
                off_masks[place] = edit.mask;
            }
            place += 1;
        }
        let on = Steps::new(&script.on, serial);
        let off = Steps::new(&script.off, serial);
        Self { on, off, off_masks, frame: script.frame, wake: script.wake, sleep: script.sleep }
    }

    /// The step of power on at `place`.
    #[inline(always)]
    pub(super) const fn on(&self, place: usize) -> Option<Op> {
        self.on.get(place, u32::MAX)
    }

    /// The step of power off at `place`.
    #[inline(always)]
    pub(super) const fn off(&self, place: usize) -> Option<Op> {
        if place < MOST_OFF { self.off.get(place, self.off_masks[place]) } else { None }
    }

    pub(super) const fn unpack(&self, serial: &Serial) -> Script {
        let Self { frame, wake, sleep, .. } = *self;
        let mut script = Script { on: Ops::EMPTY, off: Ops::EMPTY, frame, wake, sleep };
        let mut place = 0;
        // The lists are as long as those that were packed, so each step fits.
        while place < MOST_ON {
            if let Some(op) = self.on(place) {
                script.on.push(in_register(op, serial));
            }
            if let Some(op) = self.off(place) {
                script.off.push(in_register(op, serial));
            }
            place += 1;
        }
        script
    }
}
