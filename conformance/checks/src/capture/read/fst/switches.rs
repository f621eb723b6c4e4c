//! The times at which the dump was turned off and on, which FST keeps apart from the changes.

use std::collections::VecDeque;
use std::io::{self, BufRead, Seek};

use super::blocks::{Block, BlockType};
use super::bytes::{byte, invalid, stretch, varint};
use crate::capture::read::Recorder;

const MOST_SWITCHES: u64 = 1 << 22;

/// Each time, with whether the dump is off from then on.
pub(super) struct Switches(VecDeque<(u64, bool)>);

impl Switches {
    pub(super) fn read(input: &mut (impl BufRead + Seek), blocks: &[Block]) -> io::Result<Self> {
        let mut switches = VecDeque::new();
        let mut time = 0_u64;
        if let Some(block) = blocks.iter().find(|block| block.kind == BlockType::Blackouts) {
            let mut table = stretch(input, block.place.clone())?;
            let count = varint(&mut table)?;
            if count > MOST_SWITCHES {
                return Err(invalid(
                    "the dump is turned off and on more often than the limit of 2^22 times",
                ));
            }
            for _ in 0..count {
                let is_off = byte(&mut table)? == 0;
                time = time.saturating_add(varint(&mut table)?);
                switches.push_back((time, is_off));
            }
        }
        Ok(Self(switches))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Plays those up to `until`.
    pub(super) fn play(&mut self, until: u64, recorder: &mut Recorder) {
        while let Some(&(time, is_off)) = self.0.front().filter(|switch| switch.0 <= until) {
            // One from before the first values takes effect with them.
            let _ = recorder.advance(time);
            recorder.set_hidden(is_off);
            self.0.pop_front();
        }
    }
}
