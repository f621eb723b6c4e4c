//! Turns the changes of a file's signals into batches of [`Step`]s.

use std::sync::mpsc::SyncSender;

use super::pins::{HIDDEN, Pins, Step};
use super::timebase::LAST_TICK;
use super::{Body, Ending};
use crate::input::{Account, InputError};

const BATCH: usize = 4096;

/// One bit of one signal, joined to a pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Wire {
    pub source: u32,
    /// Counted from the signal's last bit. Below 64.
    pub bit: u32,
    pub pin: Pins,
}

/// Where the bits of one signal go.
#[derive(Clone, Debug, Default)]
pub(super) struct Route {
    /// Every pin that the signal drives.
    pub pins: Pins,
    /// The pins that its last bit drives.
    pub last_bit: Pins,
    /// The bits that move by the same distance, with the rotation that takes them there.
    moves: Vec<(u64, u32)>,
}

impl Route {
    /// The route of each source that `wires` use.
    pub(super) fn all(wires: &[Wire]) -> Vec<(u32, Self)> {
        let mut sources: Vec<u32> = wires.iter().map(|wire| wire.source).collect();
        sources.sort_unstable();
        sources.dedup();
        let bits_of = |source| wires.iter().filter(move |wire| wire.source == source);
        let route = |source| Self::new(bits_of(source).map(|wire| (wire.bit, wire.pin)));
        sources.into_iter().map(|source| (source, route(source))).collect()
    }

    pub(super) fn new(bits: impl Iterator<Item = (u32, Pins)>) -> Self {
        let mut route = Self::default();
        for (bit, pin) in bits {
            route.pins |= pin;
            route.last_bit |= if bit == 0 { pin } else { 0 };
            let rotation = pin.trailing_zeros().wrapping_sub(bit) % 64;
            match route.moves.iter_mut().find(|known| known.1 == rotation) {
                Some(known) => known.0 |= 1 << bit,
                None => route.moves.push((1 << bit, rotation)),
            }
        }
        route
    }

    /// The pins that the set bits of `value` drive.
    #[inline]
    pub(super) fn spread(&self, value: u64) -> Pins {
        self.moves
            .iter()
            .fold(0, |pins, &(bits, rotation)| pins | (value & bits).rotate_left(rotation))
    }

    /// The pins that `digits` set high, and those that they leave undefined. Missing digits are 0,
    /// or undefined if the first one is. `None` if one is not a level.
    #[inline]
    pub(super) fn levels(&self, digits: &[u8]) -> Option<(Pins, Pins)> {
        let first = LEVELS[usize::from(*digits.first()?)];
        let mut high = 0_u64;
        let mut seen = first;
        for &digit in digits {
            let level = LEVELS[usize::from(digit)];
            high = high << 1 | u64::from(level & 1);
            seen |= level;
        }
        let mut undefined = 0;
        if seen & 2 != 0 {
            let is_undefined = |&digit: &u8| u64::from(LEVELS[usize::from(digit)] == 2);
            let fill = if first == 2 { u64::MAX } else { 0 };
            undefined = self
                .spread(digits.iter().fold(fill, |bits, digit| bits << 1 | is_undefined(digit)));
        }
        (seen & 4 == 0).then(|| (self.spread(high), undefined))
    }
}

/// Bit 0: high. Bit 1: undefined. Bit 2: not a value. VHDL's weak levels count as levels.
pub(super) static LEVELS: [u8; 256] = {
    let mut levels = [4; 256];
    let mut index = 0;
    while index < 256 {
        levels[index] = match (index as u8).to_ascii_lowercase() {
            b'0' | b'l' => 0,
            b'1' | b'h' => 1,
            b'x' | b'z' | b'u' | b'w' | b'-' => 2,
            _ => 4,
        };
        index += 1;
    }
    levels
};

/// What is known of a file once all its steps are sent.
pub(crate) struct Recording {
    /// The last time.
    pub end: u64,
    pub ending: Ending,
    /// What the values hold beside the changes of the pins.
    pub account: Account,
}

/// Collects the state of the pins at each time that one of them changes.
pub(crate) struct Recorder {
    /// The state so far at the current time.
    now: Step,
    recorded: (Pins, Pins),
    batch: Vec<Step>,
    sink: SyncSender<Vec<Step>>,
    pub account: Account,
}

impl Recorder {
    /// Sends all of `body` to `sink`.
    pub(crate) fn record(
        body: Box<dyn Body + '_>,
        wires: &[Wire],
        sink: SyncSender<Vec<Step>>,
    ) -> Result<Recording, InputError> {
        let now = Step::UNDEFINED;
        let mut recorder = Self {
            now,
            recorded: (now.high, now.undefined),
            batch: Vec::new(),
            sink,
            account: Account::default(),
        };
        let ending = body.stream(wires, &mut recorder)?;
        // In a file that is cut off, the last time may lack some of its changes.
        if ending == Ending::Whole {
            recorder.keep();
        }
        recorder.flush();
        Ok(Recording { end: recorder.now.time, ending, account: recorder.account })
    }

    pub(crate) fn time(&self) -> u64 {
        self.now.time
    }

    #[inline]
    pub(super) fn set(&mut self, pins: Pins, high: Pins, undefined: Pins) {
        self.now.high = self.now.high & !pins | high;
        self.now.undefined = self.now.undefined & !pins | undefined;
    }

    /// From now on the file says nothing of any pin.
    pub(super) fn begin_gap(&mut self) {
        self.set(Pins::MAX, HIDDEN, !HIDDEN);
    }

    /// The dump is turned off or on.
    pub(super) fn set_hidden(&mut self, is_hidden: bool) {
        self.set(HIDDEN, if is_hidden { HIDDEN } else { 0 }, 0);
    }

    /// Sets a signal from its digits. `false` if one is not a level.
    #[inline]
    pub(super) fn set_digits(&mut self, route: &Route, digits: &[u8]) -> bool {
        route
            .levels(digits)
            .map(|(high, undefined)| self.set(route.pins, high, undefined))
            .is_some()
    }

    /// Moves on to `time`. `false` if that is earlier than now, or past [`LAST_TICK`].
    #[inline]
    #[must_use]
    pub(super) fn advance(&mut self, time: u64) -> bool {
        if time <= self.now.time || time > LAST_TICK {
            return time == self.now.time;
        }
        self.keep();
        self.now.time = time;
        true
    }

    /// Why [`advance`](Self::advance) refused `time`.
    #[cold]
    pub(super) fn refusal(&self, time: u64) -> InputError {
        InputError::new(match time > LAST_TICK {
            true => "the time is past the limit of 2^61 ticks".to_owned(),
            false => format!("time runs backwards, from {} to {time}", self.now.time),
        })
    }

    #[inline]
    fn keep(&mut self) {
        if self.recorded != (self.now.high, self.now.undefined) {
            self.recorded = (self.now.high, self.now.undefined);
            self.batch.push(self.now);
            if self.batch.len() == BATCH {
                self.flush();
            }
        }
    }

    #[inline(never)]
    fn flush(&mut self) {
        // The receiver goes only by a panic, which its own thread reports.
        let _ = self.sink.send(std::mem::replace(&mut self.batch, Vec::with_capacity(BATCH)));
    }
}
