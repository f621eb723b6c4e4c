//! A sequence of commands that the compiler has checked.

use core::fmt;
use core::marker::PhantomData;

use super::check::Checker;
use super::instruction::Instruction;
use super::terms::Terms;
use crate::CommandDevice;

/// Commands, waits and edges of the reset pin for the part `D`, as plain bytes.
/// [`program!`](crate::program) makes one.
pub struct Program<D> {
    pub(super) bytes: &'static [u8],
    pub(super) terms: Terms,
    device: PhantomData<fn() -> D>,
}

/// A [`Program`](crate::driver::Program) that the compiler holds against the datasheet.
///
/// `program!(Part, [step, ...])` is for the state after power on, and
/// `program!(Part, after [FIRST, ...], [step, ...])` for the state that other programs leave.
/// A step is a typed command, an [`Instruction`](crate::driver::Instruction) or one of the
/// datasheet's own sequences.
///
/// What the datasheet forbids is a compile error that cites the section: a missing wait, a wrong
/// page or state, a wrong number of bytes, a forbidden value. So is turning the display on without
/// what a module requires.
#[macro_export]
macro_rules! program {
    ($part:ty, [$($step:expr),* $(,)?] $(,)?) => {
        $crate::program!($part, after [], [$($step),*])
    };
    ($part:ty, after [$($earlier:expr),* $(,)?], [$($step:expr),* $(,)?] $(,)?) => {
        const {
            $crate::driver::Program::<$part>::checked(
                &[$(&$earlier),*],
                &[$($step.instruction()),*],
                &const {
                    $crate::driver::Program::<$part>::stored::<
                        { $crate::driver::Program::<$part>::stored_len(&[$($step.instruction()),*]) },
                    >(&[$($step.instruction()),*])
                },
            )
        }
    };
}

impl<D: CommandDevice> Program<D> {
    #[doc(hidden)]
    pub const fn stored_len(steps: &[Instruction<D::Chip>]) -> usize {
        let mut len = 0;
        each!(step in steps => {
            let mut place = 0;
            while let Some((op, _)) = step.op(place) {
                len += op.stored_len();
                place += 1;
            }
        });
        len
    }

    #[doc(hidden)]
    pub const fn stored<const LEN: usize>(steps: &[Instruction<D::Chip>]) -> [u8; LEN] {
        let mut bytes = [0; LEN];
        let mut free = bytes.as_mut_slice();
        each!(step in steps => {
            let mut place = 0;
            while let Some((op, _)) = step.op(place) {
                let (own, rest) = free.split_at_mut(op.stored_len());
                op.store(own);
                free = rest;
                place += 1;
            }
        });
        bytes
    }

    /// `bytes` are the [stored](Self::stored) `steps`.
    #[doc(hidden)]
    #[track_caller]
    pub const fn checked(
        earlier: &[&Self],
        steps: &[Instruction<D::Chip>],
        bytes: &'static [u8],
    ) -> Self {
        let mut checker = Checker::new(D::PANEL);
        each!(program in earlier => { checker.replay(program.bytes, &program.terms) });
        checker.begin();
        each!(step in steps => {
            checker.step += 1;
            let mut place = 0;
            while let Some((op, intent)) = step.op(place) {
                checker.check(op, intent);
                place += 1;
            }
        });
        match checker.finish() {
            Ok(terms) => Self { bytes, terms, device: PhantomData },
            Err(message) => panic!("{}", message.as_str()),
        }
    }
}

impl<D> Clone for Program<D> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D> Copy for Program<D> {}

impl<D> fmt::Debug for Program<D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Program").field("bytes", &self.bytes.len()).finish_non_exhaustive()
    }
}
