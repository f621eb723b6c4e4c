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
use read::timebase::{Sampling, Timebase};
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
    let (Header { signals, mut clocking, mut account }, body) = read::open(file)?;
    match options.sample_rate.map(Hertz::ratio) {
        Some(rate) if rate < Ratio::ONE => {
            return Err(InputError::new("the sample rate must be at least 1 Hz"));
        }
        Some(rate) => clocking.sampling = Sampling::Stated(rate),
        None => {}
    }
    let pin_map = PinMap::new(panel, &signals, &options.map, clocking.sampling, &mut account)?;
    drop(signals);
    let start =
        |first: &[_]| Analyser::new(panel, options, &pin_map, Timebase::new(clocking, first));
    // Reading and measuring take about as long as each other, so each has a thread.
    let (sender, batches) = mpsc::sync_channel::<Vec<_>>(BATCHES_AHEAD);
    let (read, mut analyser) = thread::scope(|scope| {
        let measuring = scope.spawn(move || {
            let first = batches.recv().unwrap_or_default();
            let mut analyser = start(&first);
            [first].into_iter().chain(batches).for_each(|batch| analyser.push(&batch));
            analyser
        });
        let read = Recorder::record(body, &pin_map.wires, sender);
        (read, measuring.join().unwrap_or_else(|panic| resume_unwind(panic)))
    });
    let recording = read?;
    analyser.finish(recording.end);
    account.merge(&recording.account);
    Ok(report::checked(analyser, &recording, account))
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
