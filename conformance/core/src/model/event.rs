//! What happens at a panel's pins. A start-up file, a capture and a driver each give a stream of
//! these to a [`Simulation`](super::Simulation), for words, or to a
//! [`CommandJudge`](super::CommandJudge), for commands and waits.

use core::time::Duration;

use crate::tables::Trigger;

/// One thing that happens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A serial frame ends.
    Write(Transfer),
    /// A pin goes to its active level.
    Assert(Control),
    /// A pin leaves its active level.
    Release(Control),
    /// Time passes.
    Wait(Duration),
    /// At least the first time passes, and at most the second, if that is known.
    WaitBetween(Duration, Option<Duration>),
    /// A byte with D/C low: an opcode, or a parameter where those are sent so. `None` if its value
    /// is not known.
    CommandByte(Option<u8>),
    /// A byte with D/C high: a parameter, or part of a pixel.
    DataByte(Option<u8>),
    /// Any number of parameters, whose values are not known.
    UnknownData,
    /// No more bytes belong to the latest command. The next opcode says as much.
    EndCommand,
    /// A rail, a pin, the video or the backlight changes.
    Edge(Trigger),
}

impl Event {
    /// Any time may pass, or none.
    pub const UNKNOWN_WAIT: Self = Self::WaitBetween(Duration::ZERO, None);
}

/// A pin whose edges the registers heed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Control {
    /// The supplies, which reset the registers as they come on.
    Supply,
    /// The reset pin. While it is active, writes are lost.
    Reset,
    /// The pin that keeps the panel out of standby whatever its registers say.
    Display,
    /// Chip select, which only times the gap between writes.
    ChipSelect,
    /// Vertical sync, or the start of a frame where there is none.
    Vsync,
}

/// The bits that were clocked in while chip select was active. A panel keeps one end of them, so
/// the middle of a long transfer is left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Transfer {
    first: u32,
    last: u32,
    clocks: u64,
}

impl Transfer {
    /// The low `count` bits of `word`, highest first.
    pub fn of_word(word: u32, count: u8) -> Self {
        (0..count).rev().map(|place| word.unbounded_shr(place.into()) & 1 == 1).collect()
    }

    pub(super) const fn clocks(&self) -> u64 {
        self.clocks
    }

    /// The first `count` bits, of a transfer that has as many.
    pub(super) fn first_bits(&self, count: u8) -> u32 {
        let kept = self.clocks.min(u32::BITS.into()) as u32;
        self.first.unbounded_shr(kept.saturating_sub(count.into()))
    }

    pub(super) fn last_bits(&self, count: u8) -> u32 {
        self.last & !u32::MAX.unbounded_shl(count.into())
    }
}

impl FromIterator<bool> for Transfer {
    fn from_iter<Bits: IntoIterator<Item = bool>>(bits: Bits) -> Self {
        let mut transfer = Self::default();
        for bit in bits {
            transfer.last = transfer.last << 1 | u32::from(bit);
            transfer.clocks += 1;
            if transfer.clocks <= u32::BITS.into() {
                transfer.first = transfer.last;
            }
        }
        transfer
    }
}
