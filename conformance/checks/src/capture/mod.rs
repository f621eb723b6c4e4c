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

// A reader turns its file into steps of the panel's pins (`read`, `matching`, `pins`). The
// analyser hands each step to `video`, `serial` and `device`, which put their verdicts in the
// `ledger`; `summary` makes the report of that. Nothing holds more than a frame.
mod agreement;
mod analyser;
mod device;
mod gaps;
mod gauge;
mod ledger;
mod lookahead;
mod matching;
mod picture;
mod pins;
mod power;
mod read;
mod serial;
mod summary;
mod timebase;
mod values;
mod video;
mod waveform;

use std::io::{Read, Seek};
use std::panic::resume_unwind;
use std::sync::mpsc;
use std::thread;

#[doc(no_inline)]
pub use panelspec_core::tables::Edge;
use panelspec_core::{Hertz, Panel, Ratio, Timing};

use analyser::Analyser;
use matching::Wiring;
pub use picture::Picture;
use read::{Header, Recorder, Unseekable};
use timebase::{Sampling, Timebase};

use crate::report::{InputError, Report};

/// How far the reading may run ahead of the measuring.
const BATCHES_AHEAD: usize = 16;

/// How to check a capture. Start from the default, which finds out all that it can by itself.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The timing to hold the video against, instead of the nearest.
    pub timing: Option<&'static Timing>,
    /// Pairs of a pin and the signal to take for it, instead of one matched by name.
    /// The signal `none` leaves the pin out.
    pub map: Vec<(String, String)>,
    /// The rate that the capture was sampled at, instead of what the file says or suggests.
    pub sample_rate: Option<Hertz>,
    /// The edge of the clock that samples video, instead of the datasheet's and the registers'.
    pub edge: Option<Edge>,
    /// Whether to draw a frame, for [`Checked::picture`] and the report's HTML page.
    pub picture: bool,
}

/// The outcome of checking a capture.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The verdicts.
    pub report: Report,
    /// The last frame that the panel would show, if one was asked for and there is pixel data.
    pub picture: Option<Picture>,
}

/// Checks a VCD, FST, sigrok or Saleae CSV file, gzipped or not, in one pass.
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
    let (Header { signals, mut clocking }, body) = read::open(file)?;
    let wiring = Wiring::new(panel, &signals, &options.map)?;
    drop(signals);
    match options.sample_rate.map(Hertz::ratio) {
        Some(rate) if rate < Ratio::ONE => {
            return Err(InputError::new("the sample rate must be at least 1 Hz"));
        }
        Some(rate) => clocking.sampling = Sampling::Stated(rate),
        None => {}
    }
    let start =
        |first: &[_]| Analyser::new(panel, options, &wiring, Timebase::new(clocking, first));
    // Reading and measuring take about as long as each other, so each has a thread.
    let (sender, batches) = mpsc::sync_channel::<Vec<_>>(BATCHES_AHEAD);
    let (read, mut analyser) = thread::scope(|scope| {
        let measuring = scope.spawn(move || {
            let first = batches.recv().unwrap_or_default();
            let mut analyser = start(&first);
            [first].into_iter().chain(batches).for_each(|batch| analyser.push(&batch));
            analyser
        });
        let read = Recorder::record(body, &wiring.wires, sender);
        (read, measuring.join().unwrap_or_else(|panic| resume_unwind(panic)))
    });
    let (end, ending) = read?;
    analyser.finish(end);
    Ok(summary::checked(analyser, end, ending))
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
