//! The readers. Each gives the signals of its file, then streams those that are pins.

mod chunks;
mod csv;
#[cfg(feature = "fst")]
mod fst;
mod fst_marks;
pub(crate) mod matching;
pub(crate) mod pins;
pub(crate) mod real_clock;
mod recorder;
mod signals;
#[cfg(feature = "sigrok")]
mod sigrok;
#[cfg(test)]
mod tests;
pub(crate) mod timebase;
mod vcd;

use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom};

use flate2::read::MultiGzDecoder;

use chunks::{Chunks, lines};
use fst_marks::{HEADER, WRAPPER};
pub(crate) use recorder::{Recorder, Recording, Wire};

pub(crate) use signals::{ScopeId, Signal, Signals, split_range};
use timebase::Clocking;

use crate::input::{Account, InputError};

/// What a file says ahead of its values.
pub(crate) struct Header {
    pub signals: Signals,
    pub clocking: Clocking,
    /// Why the times have no unit, if they have none. Only the rate of the clock can give one.
    pub no_unit: Option<InputError>,
    /// What else the header holds.
    pub account: Account,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Whole,
    CutOff,
}

/// The values of a file.
pub(crate) trait Body {
    /// Gives `recorder` every change of the wired signals, in one pass.
    fn stream(
        self: Box<Self>,
        wires: &[Wire],
        recorder: &mut Recorder,
    ) -> Result<Ending, InputError>;
}

type Opened<'a> = Result<(Header, Box<dyn Body + 'a>), InputError>;

/// Tells the format from the first bytes. An archive that cannot seek goes through a temporary file.
pub(crate) fn open<'a>(mut input: impl Read + Seek + 'a) -> Opened<'a> {
    let start = first_bytes(&mut input)?;
    match (is_archive(&start), &start[..]) {
        (true, _) if input.rewind().is_ok() => open_archive(&start, input),
        (_, [0x1F, 0x8B, ..]) => {
            let mut unpacked = MultiGzDecoder::new(Cursor::new(start).chain(input));
            open_stream(first_bytes(&mut unpacked)?, unpacked)
        }
        _ => open_stream(start, input),
    }
}

fn is_archive(start: &[u8]) -> bool {
    matches!(start, [b'P', b'K', 3, 4, ..] | [HEADER | WRAPPER, 0, 0, 0, ..])
}

fn open_archive<'a>(start: &[u8], input: impl Read + Seek + 'a) -> Opened<'a> {
    match start {
        #[cfg(feature = "fst")]
        [HEADER, ..] => boxed(fst::Fst::open(input)),
        #[cfg(feature = "fst")]
        [WRAPPER, ..] => boxed(fst::Fst::open(fst::unwrap(input)?)),
        #[cfg(not(feature = "fst"))]
        [HEADER | WRAPPER, ..] => Err(InputError::needs_feature("an FST file", "fst")),
        #[cfg(feature = "sigrok")]
        _ => boxed(sigrok::Sigrok::open(input)),
        #[cfg(not(feature = "sigrok"))]
        _ => Err(InputError::needs_feature("a sigrok session", "sigrok")),
    }
}

fn open_stream<'a>(start: Vec<u8>, rest: impl Read + 'a) -> Opened<'a> {
    let input = Cursor::new(start.clone()).chain(rest);
    if is_archive(&start) {
        return open_archive(&start, spool(input)?);
    }
    let chunks = Chunks::new(Box::new(input))?;
    let is_vcd = |line: &[u8]| line.trim_ascii_start().starts_with(b"$");
    let telling = lines(chunks.rest())
        .take(Chunks::MOST_LINES_AHEAD)
        .find(|line| is_vcd(line) || csv::starts_like_csv(line));
    let is_csv = || csv::header_line(chunks.rest()).map(|_| false);
    match telling.map(is_vcd).or_else(is_csv) {
        Some(true) => return boxed(vcd::Vcd::open(chunks)),
        Some(false) => return boxed(csv::Csv::open(chunks)),
        None => {}
    }
    Err(InputError::new(match chunks.rest().trim_ascii() {
        [] => "the file is empty",
        _ => {
            "not a capture: expected VCD, FST, a sigrok session, sigrok's CSV, or a CSV whose first column is `Time [s]`"
        }
    }))
}

fn boxed<'a>(opened: Result<(Header, impl Body + 'a), InputError>) -> Opened<'a> {
    opened.map(|(header, body)| (header, Box::new(body) as _))
}

fn first_bytes(input: &mut impl Read) -> Result<Vec<u8>, InputError> {
    let mut start = Vec::new();
    input.take(4).read_to_end(&mut start).map_err(|error| unreadable(&error))?;
    Ok(start)
}

/// Copies a stream to a temporary file, which goes when it is closed.
fn spool(mut input: impl Read) -> Result<File, InputError> {
    let no_room =
        |error| InputError::new(format!("cannot make a temporary file for the archive: {error}"));
    let mut file = tempfile::tempfile().map_err(no_room)?;
    io::copy(&mut input, &mut file)
        .and_then(|_| file.rewind())
        .map_err(|error| unreadable(&error))?;
    Ok(file)
}

fn unreadable(error: &io::Error) -> InputError {
    InputError::new(match error.kind() {
        io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData | io::ErrorKind::UnexpectedEof => {
            format!("the compressed data is damaged: {error}")
        }
        _ => format!("cannot read the capture: {error}"),
    })
}

/// A stream, for code that seeks where it can.
pub(crate) struct Unseekable<R>(pub R);

impl<R: Read> Read for Unseekable<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl<R> Seek for Unseekable<R> {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        Err(io::ErrorKind::NotSeekable.into())
    }
}
