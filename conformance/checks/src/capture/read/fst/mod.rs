//! GTKWave's FST, streamed a block at a time. Libraries unpack the millions of times of a block
//! all at once, and panic on a damaged file.

mod blocks;
mod bytes;
mod changes;

mod index;
mod names;
mod signal;
mod summary;
mod switches;

use std::fmt::Display;
use std::io::{self, BufReader, Read, Seek};

pub(super) use blocks::unwrap;
use blocks::{Block, BlockType};
use changes::ChangeBlock;
use signal::Wired;
use summary::Summary;
use switches::Switches;

use super::{Body, Ending, Header, Recorder, Wire};
use crate::input::{Account, InputError};

pub(super) struct Fst<R> {
    input: BufReader<R>,
    blocks: Vec<Block>,
    end_time: u64,
}

impl<R: Read + Seek> Fst<R> {
    pub(super) fn open(input: R) -> Result<(Header, Self), InputError> {
        let mut input = BufReader::new(input);
        let mut account = Account::default();
        let blocks = blocks::list(&mut input, &mut account)?;
        let first = blocks.first().filter(|block| block.kind == BlockType::Summary);
        let first = first.ok_or_else(|| damaged("it has no header"))?;
        let Summary { end_time, clocking } =
            Summary::read(&mut input, first).map_err(unreadable)?;
        let signals = names::read(&mut input, &blocks)?;
        Ok((Header { signals, clocking, no_unit: None, account }, Self { input, blocks, end_time }))
    }
}

impl<R: Read + Seek> Body for Fst<R> {
    fn stream(
        mut self: Box<Self>,
        wires: &[Wire],
        recorder: &mut Recorder,
    ) -> Result<Ending, InputError> {
        let input = &mut self.input;
        let geometry = self.blocks.iter().find(|block| block.kind == BlockType::Geometry);
        let geometry = geometry.ok_or_else(|| damaged("it has no table of widths"))?;
        let signals = Wired::all(input, geometry, wires).map_err(unreadable)?;
        let mut switches = Switches::read(input, &self.blocks).map_err(unreadable)?;
        let changes =
            |block: &&Block| matches!(block.kind, BlockType::Changes | BlockType::SignedChanges);
        for (number, block) in self.blocks.iter().filter(changes).enumerate() {
            let block = ChangeBlock::read(input, block).map_err(unreadable)?;
            if number == 0 {
                block.play_first_values(input, &signals, recorder)?;
            }
            block.play(input, &signals, &mut switches, recorder)?;
        }
        switches.play(self.end_time, recorder);
        // The header's end is only a help: the changes themselves have all been read.
        let _ = recorder.advance(self.end_time);
        Ok(Ending::Whole)
    }
}

fn unreadable(error: io::Error) -> InputError {
    match error.kind() {
        io::ErrorKind::UnexpectedEof => damaged("one of its tables ends early"),
        _ => damaged(error),
    }
}

fn damaged(cause: impl Display) -> InputError {
    InputError::new(format!("the FST file is damaged: {cause}"))
}
