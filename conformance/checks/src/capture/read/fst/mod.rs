//! GTKWave's FST. `fst-reader` reads the header and the names. It would unpack the millions of
//! times of a block all at once, so the changes are streamed here.

mod blocks;
mod bytes;
mod changes;
mod guard;
mod index;
mod signal;
mod switches;

use std::fmt::Display;
use std::io::{self, BufReader, Read, Seek};

use fst_reader::{FstHierarchyEntry, FstReader, FstVarType};
use panelspec_core::Ratio;

use blocks::{Block, BlockType};
pub(super) use blocks::{HEADER, WRAPPER, unwrap};
use changes::ChangeBlock;
use guard::guarded;
use signal::Wired;
use switches::Switches;

use super::timebase::Clocking;
use super::vcd::sampling_of_writer;
use super::{Body, Ending, Header, Recorder, Signals, Wire};
use crate::input::InputError;

pub(super) struct Fst<R> {
    input: BufReader<R>,
    blocks: Vec<Block>,
    end_time: u64,
}

impl<R: Read + Seek> Fst<R> {
    pub(super) fn open(input: R) -> Result<(Header, Self), InputError> {
        let mut input = BufReader::new(input);
        let blocks = blocks::list(&mut input)?;
        let mut reader = guarded(|| FstReader::open(&mut input))?.map_err(damaged)?;
        let (mut signals, mut declared) = (Signals::default(), Ok(()));
        let declare = |entry| {
            if declared.is_ok() {
                declared = declare(entry, &mut signals);
            }
        };
        guarded(|| reader.read_hierarchy(declare))?.map_err(damaged)?;
        declared?;
        let header = reader.get_header();
        let scale = 10_i64.checked_pow(header.timescale_exponent.unsigned_abs().into());
        let tick = scale.and_then(|scale| match header.timescale_exponent {
            ..0 => Ratio::new(1, scale),
            _ => Ratio::new(scale, 1),
        });
        let tick = tick.ok_or_else(|| damaged("its timescale is out of range"))?;
        let clocking = Clocking { tick, origin: 0, sampling: sampling_of_writer(&header.version) };
        drop(reader);
        Ok((Header { signals, clocking }, Self { input, blocks, end_time: header.end_time }))
    }
}

fn declare(entry: FstHierarchyEntry, signals: &mut Signals) -> Result<(), InputError> {
    match entry {
        FstHierarchyEntry::Scope { name, .. } => signals.enter(&name)?,
        FstHierarchyEntry::UpScope => signals.leave(),
        FstHierarchyEntry::Var { tpe, name, length, handle, .. } => {
            let has_levels = !tpe.is_real()
                && !matches!(
                    tpe,
                    FstVarType::GenericString | FstVarType::Event | FstVarType::Parameter
                );
            signals.declare(
                &name,
                if has_levels { length } else { 0 },
                handle.get_index() as u32,
            )?;
        }
        _ => {}
    }
    Ok(())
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
