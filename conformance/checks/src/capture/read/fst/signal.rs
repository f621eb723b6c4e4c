//! A signal that is wired to pins, and its changes within one block.

use std::io::{self, BufRead, Seek};

use super::blocks::Block;
use super::bytes::{invalid, number, stretch, table, varint};
use crate::capture::read::Wire;
use crate::capture::read::pins::Pins;
use crate::capture::read::recorder::Route;

/// The levels of a single bit other than 0 and 1, by their codes.
const OTHER_LEVELS: &[u8; 8] = b"xzhuwl-?";
/// The widths that stand for a real number and for a text.
const REAL: u64 = 0;
const TEXT: u64 = u32::MAX as u64;

/// As wide as the longest word of a VCD.
const WIDEST: u64 = 1 << 18;

pub(super) struct Wired {
    pub number: u64,
    pub width: usize,
    /// Where it is among the first values of a block, which take a byte for each bit.
    pub offset: u64,
    route: Route,
}

/// What happens to the pins at one time.
#[derive(Clone, Copy, Default)]
pub(super) struct Change {
    pub pins: Pins,
    pub high: Pins,
    pub undefined: Pins,
}

impl Wired {
    /// The signals that `wires` use, in the order of the file.
    pub(super) fn all(
        input: &mut (impl BufRead + Seek),
        geometry: &Block,
        wires: &[Wire],
    ) -> io::Result<Vec<Self>> {
        let size = number(&mut stretch(input, geometry.place.clone())?)?;
        let mut widths = table(input, geometry.place.start + 16..geometry.place.end, size)?;
        let mut next = 0;
        let mut offset = 0_u64;
        let mut all = Vec::new();
        for (source, route) in Route::all(wires) {
            let number = u64::from(source);
            while next <= number {
                let width = varint(&mut widths)?;
                if next == number {
                    if width == REAL || width >= TEXT {
                        return Err(invalid("its tables disagree on the type of a signal"));
                    }
                    if width > WIDEST {
                        return Err(invalid(
                            "a pin is part of a vector past the limit of 2^18 bits",
                        ));
                    }
                    all.push(Self { number, width: width as usize, offset, route: route.clone() });
                }
                offset = offset.saturating_add(match width {
                    REAL => 8,
                    TEXT => 0,
                    bits => bits,
                });
                next += 1;
            }
        }
        Ok(all)
    }

    pub(super) fn change_to(&self, digits: &[u8]) -> io::Result<Change> {
        let levels = self.route.levels(digits);
        let (high, undefined) =
            levels.ok_or_else(|| invalid("a signal has a value that is not a level"))?;
        Ok(Change { pins: self.route.pins, high, undefined })
    }

    /// Takes one change from the front of `rest`, with how many times it comes after the last.
    #[inline]
    fn next_change(&self, rest: &mut &[u8]) -> io::Result<(u64, Change)> {
        let code = varint(rest)?;
        let pins = self.route.pins;
        let mut take = |count| rest.split_off(..count).ok_or(io::ErrorKind::UnexpectedEof);
        let is_binary = code & 1 == 0;
        let defined = |high| Change { pins, high, undefined: 0 };
        Ok(match (self.width, is_binary) {
            (1, true) => (code >> 2, defined(self.route.last_bit * (code >> 1 & 1))),
            (1, false) => (code >> 4, self.change_to(&[OTHER_LEVELS[code as usize >> 1 & 7]])?),
            (width, true) => {
                let bytes = take(width.div_ceil(8))?;
                let bits = bytes.iter().fold(0, |bits, &byte| bits << 8 | u128::from(byte));
                (code >> 1, defined(self.route.spread((bits >> (bytes.len() * 8 - width)) as u64)))
            }
            (width, false) => (code >> 1, self.change_to(take(width)?)?),
        })
    }
}

/// The changes of a signal that have not been played yet.
pub(super) struct Chain<'a> {
    signal: &'a Wired,
    rest: &'a [u8],
    /// The place, in the block's table of times, of the change that was played last.
    place: u64,
}

impl<'a> Chain<'a> {
    pub(super) fn new(signal: &'a Wired, changes: &'a [u8]) -> Self {
        Self { signal, rest: changes, place: 0 }
    }

    pub(super) fn is_finished(&self) -> bool {
        self.rest.is_empty()
    }

    /// Enters its changes in `window`, which covers the times from place `first` on.
    pub(super) fn fill(&mut self, window: &mut [Change], first: u64) -> io::Result<()> {
        let mut rest = self.rest;
        while !rest.is_empty() {
            let (delay, change) = self.signal.next_change(&mut rest)?;
            let place = self.place.saturating_add(delay);
            let slot = usize::try_from(place - first).ok().and_then(|slot| window.get_mut(slot));
            let Some(slot) = slot else { break };
            slot.pins |= change.pins;
            slot.high = slot.high & !change.pins | change.high;
            slot.undefined = slot.undefined & !change.pins | change.undefined;
            self.rest = rest;
            self.place = place;
        }
        Ok(())
    }
}
