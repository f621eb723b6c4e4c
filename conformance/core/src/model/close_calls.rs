//! Writes that took effect only because vertical sync happened to fall between them.
//!
//! Whether a short wait holds a vertical sync depends on when the driver happens to start. A test
//! must not pass on that.

use super::controller::Controller;
use super::fault::Problem;
use crate::register_state::MAX_REGISTERS;

/// A write that a later one must leave a frame for.
#[derive(Clone, Copy)]
struct Recent {
    at: u64,
    word: u64,
    value: u32,
    changed: u32,
}

/// Times are in nanoseconds since power on.
#[derive(Clone)]
pub(super) struct CloseCalls {
    pub frame: u64,
    recent: [Option<Recent>; MAX_REGISTERS],
}

impl CloseCalls {
    pub(super) const fn new(frame: u64) -> Self {
        Self { frame, recent: [None; MAX_REGISTERS] }
    }

    /// A vertical sync that the driver knows of leaves nothing to luck.
    pub(super) fn clear(&mut self) {
        self.recent.fill(None);
    }

    /// Notes the write `word`, which at the time `at` made `after` of `before`.
    pub(super) fn note(
        &mut self,
        before: &Controller,
        after: &Controller,
        word: u32,
        at: u64,
    ) -> Option<Problem> {
        let map = before.bank.map;
        let address = before.serial.frame.address_of(word);
        let value = before.serial.frame.data_of(word);
        let (index, register) = map.find(address)?;
        let had_latched = before.bank.history(address)?.pending.is_none()
            && before.bank.pending_reset().is_none();
        let lucky = self.recent[index].filter(|first| {
            had_latched && at - first.at < self.frame && first.changed & (first.value ^ value) != 0
        });

        let word = after.words();
        if after.bank.pending_reset() == Some(word) {
            for (recent, register) in self.recent.iter_mut().zip(map.registers) {
                *recent = Some(Recent { at, word, value: register.reset, changed: u32::MAX });
            }
        } else {
            let waits = after.bank.history(address)?.pending.is_some();
            let latched_bits = !before.bank.immediate_bits(register);
            let changed = (before.bank.value(address)? ^ value) & latched_bits;
            self.recent[index] = waits.then_some(Recent { at, word, value, changed });
        }
        lucky.map(|first| Problem::TooSoon { register, after: first.word })
    }
}
