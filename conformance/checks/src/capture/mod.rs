//! Holds a waveform against a datasheet: a simulation, or a capture from a logic analyser.
//!
//! ```
//! use panelspec::{Verdict, a025bn02};
//! use panelspec_conformance::capture::{self, Options};
//!
//! // Chip select is high for 100 ns between two frames, and the panel needs 400 ns.
//! let vcd = "$timescale 1 ns $end $var wire 1 ! cs $end $enddefinitions $end
//!            #0 1! #1000 0! #5000 1! #5100 0! #9000 1! #10000";
//! let checked = capture::check_stream(&a025bn02::PANEL, vcd.as_bytes(), &Options::default())?;
//! assert_eq!(checked.report.verdict(), Verdict::Fail);
//! # Ok::<(), panelspec_conformance::report::InputError>(())
//! ```

// `read` turns a file into steps of the panel's pins. `decode` finds the words, lines and frames in
// them, and hands each to `judge`, which keeps a tally of its verdicts. `report` words that tally.
// Imports run report -> decode -> judge -> read, and nothing holds more than a frame.
mod decode;
mod judge;
mod options;
mod read;
mod report;
mod untimed;

use std::io::{Read, Seek};
use std::panic::resume_unwind;
use std::sync::mpsc;
use std::thread;

#[doc(no_inline)]
pub use panelspec_core::tables::Edge;
use panelspec_core::{Hertz, Panel, Ratio};

use decode::analyser::Analyser;
pub use options::Options;
use read::matching::PinMap;
use read::pins::Step;
use read::real_clock::ClockWatch;
use read::timebase::{Clocking, Sampling, Timebase};
use read::{Header, Recorder, Unseekable};
pub use report::Checked;
pub use report::picture::Picture;

use crate::report::InputError;

/// How far the reading may run ahead of the measuring.
const BATCHES_AHEAD: usize = 16;

/// Checks a VCD, FST, sigrok session or CSV file, gzipped or not, in one pass.
///
/// # Errors
///
/// If the file is damaged or past a limit, or its signals cannot be matched to the panel's pins.
/// A text file that is cut off is checked as far as it goes, with a warning in the report.
pub fn check(
    panel: &'static Panel,
    file: impl Read + Seek,
    options: &Options,
) -> Result<Checked, InputError> {
    let (Header { signals, mut clocking, no_unit, mut account }, body) = read::open(file)?;
    if let Some(error) = no_unit.filter(|_| options.clock.is_none()) {
        return Err(error);
    }
    clocking.sampling = sampling(clocking.sampling, options)?;
    let pin_map = PinMap::new(panel, &signals, &options.map, clocking.sampling, &mut account)?;
    drop(signals);
    let mut watch = ClockWatch::new(pin_map.pins);
    // Reading and measuring take about as long as each other, so each has a thread.
    let (sender, batches) = mpsc::sync_channel::<Vec<_>>(BATCHES_AHEAD);
    let (read, analyser) = thread::scope(|scope| {
        let measuring =
            scope.spawn(|| measure(panel, options, &pin_map, clocking, watch.as_mut(), batches));
        let read = Recorder::record(body, &pin_map.wires, sender);
        (read, measuring.join().unwrap_or_else(|panic| resume_unwind(panic)))
    });
    let recording = read?;
    let mut analyser = analyser?;
    analyser.finish(recording.end);
    account.merge(&recording.account);
    let sampling = analyser.context.tally.timebase.clocking.sampling;
    let mut checked = report::checked(analyser, &recording, account);
    match (options.clock, &watch) {
        (Some(_), _) => untimed::withhold(&mut checked.report, sampling),
        (None, Some(watch)) => untimed::hint(&mut checked.report, watch, clocking),
        (None, None) => {}
    }
    Ok(checked)
}

/// What the options make of the sampling that the file states.
fn sampling(of_file: Sampling, options: &Options) -> Result<Sampling, InputError> {
    let stated = options.sample_rate.map(Hertz::ratio);
    if stated.is_some_and(|rate| rate < Ratio::ONE) {
        return Err(InputError::new("the sample rate must be at least 1 Hz"));
    }
    let sampling = stated.map_or(of_file, Sampling::Stated);
    match (options.clock.map(Hertz::ratio), sampling) {
        (None, _) => Ok(sampling),
        (Some(clock), _) if clock < Ratio::ONE => {
            Err(InputError::new("the clock must be at least 1 Hz"))
        }
        (Some(_), Sampling::Stated(_)) => Err(InputError::new(
            "--clock is for a simulation, and this capture has a sample rate, so its times are real",
        )),
        (Some(_), _) => Ok(Sampling::Exact),
    }
}

/// Gives every batch to an analyser, once the first ones have shown the time scale.
fn measure<'a>(
    panel: &'static Panel,
    options: &'a Options,
    pin_map: &'a PinMap,
    mut clocking: Clocking,
    mut watch: Option<&mut ClockWatch>,
    batches: mpsc::Receiver<Vec<Step>>,
) -> Result<Analyser<'a>, InputError> {
    let mut first = Vec::new();
    if let Some(clock) = options.clock {
        let message = "--clock cannot set the time scale: the capture has no clock";
        let watch = watch.take().ok_or_else(|| InputError::new(message))?;
        while !watch.is_done()
            && let Ok(batch) = batches.recv()
        {
            watch.push(&batch);
            first.push(batch);
        }
        clocking = watch.clocking(clock.ratio())?;
    } else {
        first.push(batches.recv().unwrap_or_default());
    }
    let timebase = Timebase::new(clocking, first.first().map_or(&[], Vec::as_slice));
    let mut analyser = Analyser::new(panel, options, pin_map, timebase);
    for batch in first.into_iter().chain(batches) {
        if let Some(watch) = &mut watch {
            watch.push(&batch);
        }
        analyser.push(&batch);
    }
    Ok(analyser)
}

/// [`check`] for a stream, such as standard input. An FST or sigrok file is first copied to a
/// temporary file, since its index comes last.
///
/// # Errors
///
/// As for [`check`].
pub fn check_stream(
    panel: &'static Panel,
    stream: impl Read,
    options: &Options,
) -> Result<Checked, InputError> {
    check(panel, Unseekable(stream), options)
}
