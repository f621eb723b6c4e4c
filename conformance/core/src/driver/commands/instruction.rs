//! The steps of a program, as they are written and as they are stored.

use core::marker::PhantomData;

use crate::Unit;
use crate::const_text::ConstText;
use crate::driver::bus::saturated;
use crate::tables::{Command, CommandSequence, CommandStep, Signal};

/// A step of a [`program!`](crate::program) that is not a typed command.
pub struct Instruction<'a, Chip> {
    written: Written<'a>,
    chip: PhantomData<fn() -> Chip>,
}

#[derive(Clone, Copy)]
enum Written<'a> {
    One(Op<'a>, Intent),
    Sequence(&'a CommandSequence),
}

/// What a driver does.
#[derive(Clone, Copy)]
pub(super) enum Op<'a> {
    Send { opcode: u8, params: &'a [u8] },
    Wait { microseconds: u32 },
    Reset { high: bool },
}

/// What bytes are meant as.
#[derive(Clone, Copy)]
pub(super) enum Intent {
    Command(&'static Command),
    Undocumented,
    /// Whatever they mean on the selected page.
    Unstated,
}

impl<'a, Chip> Instruction<'a, Chip> {
    /// Drives the reset pin low, which begins a reset.
    pub const RESET_LOW: Self = Self::one(Op::Reset { high: false }, Intent::Unstated);

    /// Drives the reset pin high, which ends a reset.
    pub const RESET_HIGH: Self = Self::one(Op::Reset { high: true }, Intent::Unstated);

    /// Sends a command as plain bytes, with at most 240 of parameters. They are checked as those of
    /// a typed command are. An opcode that the datasheet does not list is let through.
    pub const fn raw(opcode: u8, params: &'a [u8]) -> Self {
        Self::one(Op::Send { opcode, params }, Intent::Unstated)
    }

    /// [`raw`](Self::raw) for a command that the datasheet does not list on the first page, and
    /// whose opcode it lists on another. `raw` takes that for a missing page select.
    pub const fn undocumented(opcode: u8, params: &'a [u8]) -> Self {
        Self::one(Op::Send { opcode, params }, Intent::Undocumented)
    }

    /// Waits for this many milliseconds.
    ///
    /// # Panics
    ///
    /// If that is over 71 minutes.
    pub const fn wait_ms(milliseconds: u32) -> Self {
        Self::wait_us(milliseconds.checked_mul(1_000).expect("a wait is at most 71 minutes"))
    }

    /// Waits for this many microseconds.
    pub const fn wait_us(microseconds: u32) -> Self {
        Self::one(Op::Wait { microseconds }, Intent::Unstated)
    }

    #[doc(hidden)]
    pub const fn typed(command: &'static Command, bytes: &'a [u8]) -> Self {
        let (opcode, params) = bytes.split_first().expect("a command has an opcode");
        Self::one(Op::Send { opcode: *opcode, params }, Intent::Command(command))
    }

    /// Lets [`program!`](crate::program) treat all kinds of step alike, where no trait can.
    #[doc(hidden)]
    pub const fn instruction(self) -> Self {
        self
    }

    const fn one(op: Op<'a>, intent: Intent) -> Self {
        Self { written: Written::One(op, intent), chip: PhantomData }
    }

    /// The one at `place` of the things that it does.
    pub(super) const fn op(&self, place: usize) -> Option<(Op<'a>, Intent)> {
        match self.written {
            Written::One(op, intent) if place == 0 => Some((op, intent)),
            Written::Sequence(sequence) if place < sequence.steps.len() => {
                Some(op_of(sequence.steps[place]))
            }
            _ => None,
        }
    }
}

impl<Chip> Clone for Instruction<'_, Chip> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Chip> Copy for Instruction<'_, Chip> {}

impl CommandSequence {
    #[doc(hidden)]
    pub const fn instruction<Chip>(&self) -> Instruction<'_, Chip> {
        Instruction { written: Written::Sequence(self), chip: PhantomData }
    }
}

const fn op_of(step: CommandStep) -> (Op<'static>, Intent) {
    match step {
        CommandStep::Command { opcode, params, .. } => {
            (Op::Send { opcode, params }, Intent::Unstated)
        }
        CommandStep::Raw { opcode, params } => (Op::Send { opcode, params }, Intent::Undocumented),
        CommandStep::Pin { signal: Some(Signal::Reset), high, .. } => {
            (Op::Reset { high }, Intent::Unstated)
        }
        CommandStep::Pin { name, .. } => {
            let mut text = ConstText::new();
            text.push("a program drives only the reset pin, and this sequence drives ");
            text.push(name);
            panic!("{}", text.as_str())
        }
        CommandStep::Wait(time) => {
            let time = time.in_unit(Unit::Microsecond).expect("a program cannot count frames");
            (Op::Wait { microseconds: saturated(time.ceil()) }, Intent::Unstated)
        }
    }
}

// A stored step begins with one of these, or with the number of a command's parameters.
const MOST_PARAMS: u8 = 240;
const WAIT: u8 = 0xFD;
const RESET_LOW: u8 = 0xFE;
const RESET_HIGH: u8 = 0xFF;

impl<'a> Op<'a> {
    pub(super) const fn stored_len(self) -> usize {
        match self {
            Self::Send { params, .. } => 2 + params.len(),
            Self::Wait { .. } => 5,
            Self::Reset { .. } => 1,
        }
    }

    /// Writes it to `bytes`, which are [as many](Self::stored_len) as it needs.
    pub(super) const fn store(self, bytes: &mut [u8]) {
        match self {
            Self::Send { opcode, params } => {
                assert!(
                    params.len() <= MOST_PARAMS as usize,
                    "a command of a program has at most 240 bytes of parameters"
                );
                bytes[0] = params.len() as u8;
                bytes[1] = opcode;
                bytes.split_at_mut(2).1.copy_from_slice(params);
            }
            Self::Wait { microseconds } => {
                bytes[0] = WAIT;
                bytes.split_at_mut(1).1.copy_from_slice(&microseconds.to_le_bytes());
            }
            Self::Reset { high } => bytes[0] = if high { RESET_HIGH } else { RESET_LOW },
        }
    }
}

/// A step as it is stored. A command's opcode and parameters lie together.
pub(super) enum Stored<'a> {
    Send(&'a [u8]),
    Wait { microseconds: u32 },
    Reset { high: bool },
}

impl<'a> Stored<'a> {
    /// The first step of `bytes`, and the rest of them.
    #[inline]
    pub(super) const fn first(bytes: &'a [u8]) -> Option<(Self, &'a [u8])> {
        match bytes {
            [] => None,
            [pin @ (RESET_LOW | RESET_HIGH), rest @ ..] => {
                Some((Self::Reset { high: *pin == RESET_HIGH }, rest))
            }
            [WAIT, rest @ ..] => {
                let (count, rest) = some!(rest.split_first_chunk());
                Some((Self::Wait { microseconds: u32::from_le_bytes(*count) }, rest))
            }
            [params, rest @ ..] => {
                let (command, rest) = some!(rest.split_at_checked(*params as usize + 1));
                Some((Self::Send(command), rest))
            }
        }
    }
}
