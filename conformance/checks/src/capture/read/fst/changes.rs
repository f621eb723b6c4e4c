//! A block of value changes. It has the first value of every signal, the changes of each signal
//! in turn, their index, and the table of times that the changes refer to.

use std::io::{self, BufRead, Read, Seek, SeekFrom};
use std::ops::Range;

use super::blocks::{Block, BlockType};
use super::bytes::{MOST_BYTES, Packing, all_of, byte, invalid, number, stretch, table, varint};
use super::signal::{Chain, Change, Wired};
use super::switches::Switches;
use super::{damaged, index, unreadable};
use crate::capture::read::Recorder;
use crate::input::InputError;

/// The changes of all signals are merged for this many times at once.
const WINDOW: u64 = 1024;

/// A table that may be compressed.
struct Table {
    place: Range<u64>,
    size: u64,
}

pub(super) struct ChangeBlock {
    kind: BlockType,
    start_time: u64,
    first_values: Table,
    packing: Packing,
    changes: Range<u64>,
    index: Range<u64>,
    times: Table,
    time_count: u64,
}

fn play(change: Change, time: u64, recorder: &mut Recorder) -> Result<(), InputError> {
    if !recorder.advance(time) {
        return Err(recorder.refusal(time));
    }
    recorder.set(change.pins, change.high, change.undefined);
    Ok(())
}

impl ChangeBlock {
    /// Finds the parts: two from the front of the block, and two from its back.
    pub(super) fn read(input: &mut (impl BufRead + Seek), block: &Block) -> io::Result<Self> {
        let overlap = || invalid("the parts of a block overlap");
        input.seek(SeekFrom::Start(block.place.start))?;
        let start_time = number(input)?;
        let _end_time = number(input)?;
        let _memory = number(input)?;
        let size = varint(input)?;
        let stored = varint(input)?;
        let _signals = varint(input)?;
        let start = input.stream_position()?;
        let end = start.checked_add(stored).filter(|&end| end < block.place.end);
        let first_values = Table { place: start..end.ok_or_else(overlap)?, size };
        input.seek(SeekFrom::Start(first_values.place.end))?;
        let _signals = varint(input)?;
        let front = input.stream_position()?;
        let packing = Packing::from_mark(byte(input)?);

        let before = |end: u64, length: u64| {
            let start = end.checked_sub(length).filter(|&start| start > front);
            start.map(|start| start..end).ok_or_else(overlap)
        };
        let sizes = before(block.place.end, 24)?;
        input.seek(SeekFrom::Start(sizes.start))?;
        let size = number(input)?;
        let stored = number(input)?;
        let time_count = number(input)?;
        let times = Table { place: before(sizes.start, stored)?, size };
        let length = before(times.place.start, 8)?;
        let index = before(length.start, number(&mut stretch(input, length)?)?)?;
        let kind = block.kind;
        let changes = front..index.start;
        Ok(Self { kind, start_time, first_values, packing, changes, index, times, time_count })
    }

    /// Only those of the first block are news.
    pub(super) fn play_first_values(
        &self,
        input: &mut (impl BufRead + Seek),
        signals: &[Wired],
        recorder: &mut Recorder,
    ) -> Result<(), InputError> {
        let Table { place, size } = &self.first_values;
        let mut values = table(input, place.clone(), *size).map_err(unreadable)?;
        let mut offset = 0;
        for signal in signals {
            let mut digits = Vec::new();
            let width = signal.width as u64;
            let change =
                io::copy(&mut values.by_ref().take(signal.offset - offset), &mut io::sink())
                    .and_then(|_| values.by_ref().take(width).read_to_end(&mut digits))
                    .and_then(|count| match count == signal.width {
                        true => signal.change_to(&digits),
                        false => Err(io::ErrorKind::UnexpectedEof.into()),
                    });
            play(change.map_err(unreadable)?, self.start_time, recorder)?;
            offset = signal.offset + width;
        }
        Ok(())
    }

    /// The changes of each signal, at about a byte each.
    fn unpack(
        &self,
        input: &mut (impl BufRead + Seek),
        signals: &[Wired],
    ) -> io::Result<Vec<Vec<u8>>> {
        let index = all_of(stretch(input, self.index.clone())?, MOST_BYTES)?;
        let mut room = MOST_BYTES - index.len() as u64;
        let unpack = |signal: &Wired| {
            let Some(place) = index::locate(&index, self.kind, signal.number, &self.changes)?
            else {
                return Ok(Vec::new());
            };
            let changes = self.packing.unpack(stretch(input, place)?, room)?;
            room -= changes.len() as u64;
            Ok(changes)
        };
        signals.iter().map(unpack).collect()
    }

    pub(super) fn play(
        &self,
        input: &mut (impl BufRead + Seek),
        signals: &[Wired],
        switches: &mut Switches,
        recorder: &mut Recorder,
    ) -> Result<(), InputError> {
        let changes = self.unpack(input, signals).map_err(unreadable)?;
        let mut chains: Vec<_> =
            signals.iter().zip(&changes).map(|(signal, bytes)| Chain::new(signal, bytes)).collect();
        let mut delays =
            table(input, self.times.place.clone(), self.times.size).map_err(unreadable)?;
        let mut time = 0_u64;
        let mut window = Vec::new();
        for first in (0..self.time_count).step_by(WINDOW as usize) {
            window.resize(WINDOW.min(self.time_count - first) as usize, Change::default());
            for chain in &mut chains {
                chain.fill(&mut window, first).map_err(unreadable)?;
            }
            // Few dumps are ever turned off, and the others are spared the test at each time.
            if !switches.is_empty() {
                for change in window.drain(..) {
                    time = time.saturating_add(varint(&mut delays).map_err(unreadable)?);
                    switches.play(time, recorder);
                    play(change, time, recorder)?;
                }
            }
            for change in window.drain(..) {
                time = time.saturating_add(varint(&mut delays).map_err(unreadable)?);
                play(change, time, recorder)?;
            }
        }
        match chains.iter().all(Chain::is_finished) {
            true => Ok(()),
            false => Err(damaged("a signal changes after the last time of its block")),
        }
    }
}
