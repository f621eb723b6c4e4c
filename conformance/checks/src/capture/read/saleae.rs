//! Saleae Logic's digital CSV: a time and the level of each channel, at each change.

use panelspec_core::Unit;

use super::chunks::{Chunks, quoted, text};
use super::pins::Pins;
use super::recorder::Route;
use super::timebase::{Clocking, Sampling};
use super::{Body, Ending, Header, Recorder, Signals, Wire};
use crate::input::InputError;

pub(super) struct Saleae<'a> {
    chunks: Chunks<'a>,
    rows: Rows,
}

/// How the rows are written.
struct Rows {
    separator: u8,
    channels: usize,
    /// Whether times are dates rather than seconds.
    is_dated: bool,
    /// The time of the first row, in picoseconds.
    start: i128,
}

impl<'a> Saleae<'a> {
    /// Whether `line` is the header of such a file: `Time [s],Channel 0`.
    pub(super) fn is_header(line: &[u8]) -> bool {
        let line = line.trim_ascii_start();
        let line = line.strip_prefix(b"\"").unwrap_or(line);
        line.get(..4).is_some_and(|word| word.eq_ignore_ascii_case(b"time"))
            && separator(line).is_some()
    }

    /// `chunks` stands at the header.
    pub(super) fn open(mut chunks: Chunks<'a>) -> Result<(Header, Self), InputError> {
        let header = first_line(chunks.rest());
        let separator = separator(header).unwrap_or(b',');
        let mut reader = csv::ReaderBuilder::new().delimiter(separator).from_reader(header);
        let names = reader.byte_headers().map_err(|error| chunks.error(0, error.to_string()))?;
        let mut names: Vec<String> = names.iter().map(|name| text(name.trim_ascii())).collect();
        while names.last().is_some_and(String::is_empty) {
            names.pop();
        }
        let title = names.first().map_or(String::new(), |title| title.to_ascii_lowercase());
        let unit: String = title.chars().skip(4).filter(|char| char.is_alphabetic()).collect();
        if !matches!(unit.as_str(), "" | "s" | "stamp") {
            return Err(chunks.error(
                0,
                format!("the first column is `{}`; expected `Time [s]`", title.escape_debug()),
            ));
        }
        let mut signals = Signals::default();
        for (column, name) in names.iter().skip(1).enumerate() {
            signals.declare(name, 1, column as u32)?;
        }
        chunks.consume(header.len());
        chunks.fill()?;
        let mut rows = Rows { separator, channels: signals.list.len(), is_dated: false, start: 0 };
        let mut lines = chunks.rest().split(|&byte| is_line_end(byte));
        let first =
            lines.find(|line| !rows.is_blank(line)).and_then(|line| rows.cells(line).next());
        rows.is_dated = first.is_some_and(|cell| cell.contains(&b':'));
        rows.start = first.and_then(|cell| rows.picoseconds(cell)).unwrap_or(0);
        let origin = if rows.is_dated { 0 } else { i64::try_from(rows.start).unwrap_or(0) };
        let clocking =
            Clocking { tick: Unit::Picosecond.factor(), origin, sampling: Sampling::Unstated };
        Ok((Header { signals, clocking }, Self { chunks, rows }))
    }
}

impl Body for Saleae<'_> {
    fn stream(
        self: Box<Self>,
        wires: &[Wire],
        recorder: &mut Recorder,
    ) -> Result<Ending, InputError> {
        let Self { mut chunks, rows } = *self;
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
        if chunks.is_cut_off
            || !rows.is_blank(last)
                && rows.cells(last).filter(|cell| !cell.is_empty()).count() <= rows.channels
        {
            // The row before the cut is whole.
            let _ = recorder.advance(recorder.time() + 1);
            return Ok(Ending::CutOff);
        }
        rows.read(last, &pins, recorder).map_err(|error| error.at_line(chunks.line_at(0)))?;
        Ok(Ending::Whole)
    }
}

impl Rows {
    fn is_blank(&self, line: &[u8]) -> bool {
        line.iter().all(|&byte| byte <= b' ' || byte == self.separator || byte == b'"')
    }

    fn cells<'a>(&self, line: &'a [u8]) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let separator = self.separator;
        line.split(move |&byte| byte == separator).map(|cell| match cell.trim_ascii() {
            [b'"', inner @ .., b'"'] => inner.trim_ascii(),
            bare => bare,
        })
    }

    /// `pins` has the pins of each channel.
    fn read(&self, line: &[u8], pins: &[Pins], recorder: &mut Recorder) -> Result<(), InputError> {
        if self.is_blank(line) {
            return Ok(());
        }
        let mut cells = self.cells(line);
        let written = cells.next().unwrap_or_default();
        let time = self.picoseconds(written).ok_or_else(|| {
            let wanted = if self.is_dated { "an ISO 8601 timestamp" } else { "a time in seconds" };
            InputError::new(format!("{} is not {wanted}", quoted(written)))
        })?;
        let ticks = time - self.start;
        if ticks < recorder.time().into() {
            return Err(InputError::new(format!("time runs backwards, to {}", quoted(written))));
        }
        let ticks = u64::try_from(ticks).unwrap_or(u64::MAX);
        if !recorder.advance(ticks) {
            return Err(recorder.refusal(ticks));
        }
        let miscounted = || {
            InputError::new(format!(
                "the row does not have the header's {} channels",
                self.channels
            ))
        };
        let (mut all, mut high) = (0, 0);
        for &pins in pins {
            all |= pins;
            match cells.next().ok_or_else(miscounted)? {
                [level @ (b'0' | b'1')] => high |= pins * Pins::from(level & 1),
                _ if pins == 0 => {}
                other => {
                    return Err(InputError::new(format!(
                        "expected 0 or 1, found {}; export digital channels",
                        quoted(other)
                    )));
                }
            }
        }
        recorder.set(all, high, 0);
        if cells.all(<[u8]>::is_empty) { Ok(()) } else { Err(miscounted()) }
    }

    fn picoseconds(&self, cell: &[u8]) -> Option<i128> {
        if !self.is_dated {
            return decimal_picoseconds(cell);
        }
        let cell = str::from_utf8(cell).ok()?;
        let in_utc = |_| jiff::tz::Offset::UTC.to_timestamp(cell.parse()?);
        Some(cell.parse::<jiff::Timestamp>().or_else(in_utc).ok()?.as_nanosecond() * 1_000)
    }
}

/// Seconds such as `-0.0000125`, `0,5` or `1.25E-05`, to the nearest picosecond.
fn decimal_picoseconds(cell: &[u8]) -> Option<i128> {
    let (sign, cell) = match cell {
        [b'-', rest @ ..] => (-1, rest),
        [b'+', rest @ ..] | rest => (1, rest),
    };
    let (mut value, mut digits, mut whole_digits, mut power) = (0_i128, 0, None, 12);
    for (index, &byte) in cell.iter().enumerate() {
        match byte {
            b'0'..=b'9' if digits < 30 => {
                (value, digits) = (value * 10 + i128::from(byte - b'0'), digits + 1)
            }
            b'.' | b',' if whole_digits.is_none() => whole_digits = Some(digits),
            b'e' | b'E' => {
                power += i32::from(str::from_utf8(&cell[index + 1..]).ok()?.parse::<i8>().ok()?);
                break;
            }
            _ => return None,
        }
    }
    power -= digits - whole_digits.unwrap_or(digits);
    let scale = 10_i128.checked_pow(power.unsigned_abs()).filter(|_| digits > 0)?;
    let value = if power >= 0 { value.checked_mul(scale)? } else { (value + scale / 2) / scale };
    (value < i128::MAX / 2).then_some(sign * value)
}

pub(super) fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

fn first_line(text: &[u8]) -> &[u8] {
    text.split(|&byte| is_line_end(byte)).next().unwrap_or_default()
}

fn separator(header: &[u8]) -> Option<u8> {
    header.iter().copied().find(|byte| b",;\t".contains(byte))
}
