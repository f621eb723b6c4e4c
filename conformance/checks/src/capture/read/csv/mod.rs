//! The CSV that analysers export: the level of each channel, at each change or at each sample.

mod columns;
mod preamble;
mod times;
mod units;

pub(super) use preamble::{header_line, starts_like_csv};

use columns::Columns;
use preamble::Preamble;
use times::Times;

use super::chunks::{Chunks, lines, quoted, text};
use super::pins::{HIDDEN, Pins};
use super::recorder::Route;
use super::{Body, Ending, Header, Recorder, Signals, Wire};
use crate::input::{Account, InputError};

pub(super) struct Csv<'a> {
    chunks: Chunks<'a>,
    rows: Rows,
}

/// How the rows are written.
struct Rows {
    separator: u8,
    channels: usize,
    times: Times,
    /// How many have been read.
    count: u64,
}

impl<'a> Csv<'a> {
    pub(super) fn open(mut chunks: Chunks<'a>) -> Result<(Header, Self), InputError> {
        let mut account = Account::default();
        let preamble = Preamble::read(&mut chunks, &mut account)?;
        let header_line = chunks.line_at(0);
        let mut columns = Columns::read(&mut chunks, &preamble)?;
        let mut signals = Signals::default();
        for (source, name) in (0..).zip(&columns.channels) {
            signals.declare(name, 1, source)?;
        }
        chunks.fill()?;
        let separator = columns.separator;
        if let Some(title) = &mut columns.time
            && let Some(unit) = take_row_of_units(&mut chunks, separator)
        {
            *title = format!("{title} {unit}");
        }
        let rows = lines(chunks.rest()).filter(|line| !is_blank(line, separator));
        let first: Vec<&[u8]> =
            rows.filter_map(|row| cells(row, separator).next()).take(2).collect();
        let title = columns.time.as_deref();
        let times =
            Times::new(title, &first, &preamble).map_err(|error| error.at_line(header_line))?;
        let lack_of_unit = || Times::lack_of_unit(title.unwrap_or_default()).at_line(header_line);
        let no_unit = times.is_none().then(lack_of_unit);
        let times = times.unwrap_or(Times::in_any_unit(first.first().copied().unwrap_or_default()));
        let clocking = times.clocking(preamble.rate);
        let rows = Rows { separator, channels: signals.list.len(), times, count: 0 };
        Ok((Header { signals, clocking, no_unit, account }, Self { chunks, rows }))
    }
}

/// Takes a row such as `(us),,` from under the header, and gives its unit of time.
fn take_row_of_units(chunks: &mut Chunks, separator: u8) -> Option<String> {
    let blank = chunks.rest().iter().take_while(|byte| byte.is_ascii_whitespace()).count();
    let line = lines(&chunks.rest()[blank..]).next()?;
    let unit = text(cells(line, separator).next()?);
    let has_levels = cells(line, separator).any(|cell| matches!(cell, b"0" | b"1"));
    if !units::is_unit(&unit) || has_levels {
        return None;
    }
    chunks.consume(blank + line.len());
    Some(unit)
}

impl Body for Csv<'_> {
    fn stream(
        self: Box<Self>,
        wires: &[Wire],
        recorder: &mut Recorder,
    ) -> Result<Ending, InputError> {
        let Self { mut chunks, mut rows } = *self;
        let mut pins = vec![0; rows.channels];
        for (source, route) in Route::all(wires) {
            pins[source as usize] = route.pins;
        }
        loop {
            let mut start = 0;
            for end in memchr::memchr2_iter(b'\n', b'\r', chunks.rest()) {
                let row = rows.read(&chunks.rest()[start..end], &pins, recorder);
                row.map_err(|error| error.at_line(chunks.line_at(start)))?;
                start = end + 1;
            }
            chunks.consume(start);
            if !chunks.fill()? {
                break;
            }
        }
        let last = chunks.rest();
        if chunks.is_cut_off || rows.is_partial(last) {
            // The row before the cut is whole.
            let _ = recorder.advance(recorder.time() + 1);
            return Ok(Ending::CutOff);
        }
        rows.read(last, &pins, recorder).map_err(|error| error.at_line(chunks.line_at(0)))?;
        Ok(Ending::Whole)
    }
}

impl Rows {
    fn is_partial(&self, line: &[u8]) -> bool {
        let filled = cells(line, self.separator).filter(|cell| !cell.is_empty()).count();
        filled > 0 && filled < self.channels + usize::from(self.times.has_column())
    }

    /// `pins` has the pins of each channel.
    fn read(
        &mut self,
        line: &[u8],
        pins: &[Pins],
        recorder: &mut Recorder,
    ) -> Result<(), InputError> {
        if is_blank(line, self.separator) {
            return Ok(());
        }
        let mut cells = cells(line, self.separator);
        let written = if self.times.has_column() { cells.next() } else { None };
        let written = written.unwrap_or_default();
        let ticks = self.times.ticks(written, self.count)?;
        self.count += 1;
        if ticks < recorder.time().into() {
            return Err(InputError::new(format!("time runs backwards, to {}", quoted(written))));
        }
        let ticks = u64::try_from(ticks).unwrap_or(u64::MAX);
        if !recorder.advance(ticks) {
            return Err(recorder.refusal(ticks));
        }
        let mut all = 0;
        let mut high = 0;
        let mut has_gap = false;
        for &pins in pins {
            all |= pins;
            match cells.next().ok_or_else(|| self.miscounted())? {
                [level @ (b'0' | b'1')] | [level @ (b'0' | b'1'), b'.', b'0'] => {
                    high |= pins * Pins::from(level & 1)
                }
                _ if pins == 0 => {}
                // Saleae's mark for no data. The other pins cannot be judged without this one.
                b"X" | b"x" => has_gap = true,
                other => return Err(not_a_level(other)),
            }
        }
        if has_gap {
            recorder.begin_gap();
        } else {
            recorder.set(all | HIDDEN, high, 0);
        }
        if cells.all(<[u8]>::is_empty) { Ok(()) } else { Err(self.miscounted()) }
    }

    #[cold]
    fn miscounted(&self) -> InputError {
        InputError::new(format!("the row does not have the header's {} channels", self.channels))
    }
}

#[cold]
fn not_a_level(cell: &[u8]) -> InputError {
    InputError::new(format!("expected 0 or 1, found {}; export digital channels", quoted(cell)))
}

fn is_blank(line: &[u8], separator: u8) -> bool {
    line.iter().all(|&byte| byte <= b' ' || byte == separator || byte == b'"')
}

fn cells(line: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> {
    line.split(move |&byte| byte == separator).map(|cell| match cell.trim_ascii() {
        [b'"', inner @ .., b'"'] => inner.trim_ascii(),
        bare => bare,
    })
}
