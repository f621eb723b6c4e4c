//! GTKWave's FST, through `fst-reader`.

mod blocks;
mod guard;

use std::fmt::Display;
use std::io::{BufReader, Read, Seek};

use fst_reader::{
    FstFilter, FstHierarchyEntry, FstReader, FstSignalHandle, FstSignalValue, FstVarType,
    ReadSignalsError,
};
use panelspec_core::Ratio;

pub(super) use blocks::{HEADER, WRAPPER, unwrap};
use guard::guarded;

use super::recorder::Route;
use super::vcd::sampling_of_writer;
use super::{Body, Ending, Header, Recorder, Signals, Wire};
use crate::capture::timebase::Clocking;
use crate::input::InputError;

pub(super) struct Fst<R: Read + Seek>(FstReader<BufReader<R>>);

impl<R: Read + Seek> Fst<R> {
    pub(super) fn open(input: R) -> Result<(Header, Self), InputError> {
        let mut input = BufReader::new(input);
        blocks::check(&mut input)?;
        let mut reader = guarded(|| FstReader::open(input))?.map_err(damaged)?;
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
        Ok((Header { signals, clocking }, Self(reader)))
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
        let routes = Route::all(wires);
        let handles =
            routes.iter().map(|(source, _)| FstSignalHandle::from_index(*source as usize));
        let filter = FstFilter::new(0, u64::MAX, handles.collect());
        let change = |time, handle: FstSignalHandle, value: FstSignalValue| {
            if !recorder.advance(time) {
                return Err(recorder.refusal(time));
            }
            let route = routes.binary_search_by_key(&(handle.get_index() as u32), |route| route.0);
            match (route, value) {
                (Ok(index), FstSignalValue::String(digits))
                    if recorder.set_digits(&routes[index].1, digits) =>
                {
                    Ok(())
                }
                _ => Err(damaged("a signal has a value that is not a level")),
            }
        };
        guarded(|| self.0.read_signals(&filter, change))?.map_err(|error| match error {
            ReadSignalsError::ReadError(error) => damaged(error),
            ReadSignalsError::CallbackError(error) => error,
        })?;
        // The header's end is only a help: the changes themselves have all been read.
        let _ = recorder.advance(self.0.get_header().end_time);
        Ok(Ending::Whole)
    }
}

fn damaged(cause: impl Display) -> InputError {
    InputError::new(format!("the FST file is damaged: {cause}"))
}
