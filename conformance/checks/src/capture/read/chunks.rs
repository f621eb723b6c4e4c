//! A text stream, read a large piece at a time.

use std::io::{self, Read};

use crate::input::InputError;

/// The size of a piece, and so the longest line or word.
const CAPACITY: usize = 256 << 10;

pub(super) struct Chunks<'a> {
    input: Box<dyn Read + 'a>,
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    /// The line that the buffer starts in.
    line: usize,
    /// What ends a line: `\r` in a file that has no `\n`.
    line_end: Option<u8>,
    /// Whether a compressed stream stopped short of its end.
    pub is_cut_off: bool,
}

impl<'a> Chunks<'a> {
    /// How many line ends may come before the line that tells the format.
    pub(super) const MOST_LINES_AHEAD: usize = 64;

    /// Reads the first piece, less any byte-order mark. UTF-16 is turned into UTF-8.
    pub(super) fn new(input: Box<dyn Read + 'a>) -> Result<Self, InputError> {
        let buffer = vec![0; CAPACITY];
        let mut chunks =
            Self { input, buffer, start: 0, end: 0, line: 1, line_end: None, is_cut_off: false };
        chunks.fill()?;
        let unit = match chunks.rest() {
            [0xFF, 0xFE, ..] | [1..=127, 0, 1..=127, 0, ..] => {
                Some(u16::from_le_bytes as fn(_) -> _)
            }
            [0xFE, 0xFF, ..] | [0, 1..=127, 0, 1..=127, ..] => {
                Some(u16::from_be_bytes as fn(_) -> _)
            }
            _ => None,
        };
        if let Some(unit) = unit {
            let bytes = io::Cursor::new(chunks.rest().to_vec()).chain(chunks.input);
            chunks.input = Box::new(Utf16 { bytes: io::BufReader::new(bytes), unit });
            chunks.end = 0;
            chunks.fill()?;
        }
        if chunks.rest().starts_with("\u{FEFF}".as_bytes()) {
            chunks.consume(3);
        }
        let has = |byte| chunks.rest().contains(&byte);
        chunks.line_end = Some(if has(b'\r') && !has(b'\n') { b'\r' } else { b'\n' });
        Ok(chunks)
    }

    /// What is read and not yet consumed.
    #[inline]
    pub(super) fn rest(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    #[inline]
    pub(super) fn consume(&mut self, bytes: usize) {
        self.start += bytes;
    }

    /// Adds to [`rest`](Self::rest); `false` at the end of the input.
    pub(super) fn fill(&mut self) -> Result<bool, InputError> {
        self.line = self.line_at(0);
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        let kept = self.end;
        if kept == CAPACITY {
            let limit = CAPACITY >> 10;
            return Err(
                self.error(0, format!("a line or word is longer than the limit of {limit} KiB"))
            );
        }
        while self.end < CAPACITY && !self.is_cut_off {
            match self.input.read(&mut self.buffer[self.end..]) {
                Ok(0) => break,
                Ok(count) => self.end += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                    self.is_cut_off = true
                }
                Err(error) => return Err(super::unreadable(&error)),
            }
        }
        Ok(self.end > kept)
    }

    /// The line of a place in [`rest`](Self::rest).
    pub(super) fn line_at(&self, offset: usize) -> usize {
        let before = &self.buffer[..self.start + offset];
        self.line + memchr::memchr_iter(self.line_end.unwrap_or(b'\n'), before).count()
    }

    pub(super) fn error(&self, offset: usize, message: impl Into<String>) -> InputError {
        InputError::new(message).at_line(self.line_at(offset))
    }
}

/// UTF-16 as UTF-8. It gives whole characters only, so it needs room for four bytes.
struct Utf16<R> {
    bytes: R,
    unit: fn([u8; 2]) -> u16,
}

impl<R: Read> Read for Utf16<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let units = std::iter::from_fn(|| {
            let mut pair = [0; 2];
            match self.bytes.read(&mut pair[..1]) {
                Ok(0) => None,
                first => Some(
                    first
                        .and_then(|_| self.bytes.read_exact(&mut pair[1..]))
                        .map(|()| (self.unit)(pair)),
                ),
            }
        });
        let mut failure = None;
        let mut chars =
            char::decode_utf16(units.map_while(|unit| unit.map_err(|e| failure = Some(e)).ok()));
        let mut length = 0;
        while out.len() - length >= 4
            && let Some(char) = chars.next()
        {
            length +=
                char.unwrap_or(char::REPLACEMENT_CHARACTER).encode_utf8(&mut out[length..]).len();
        }

        failure.filter(|_| length == 0).map_or(Ok(length), Err)
    }
}

/// Each `\r` and each `\n` ends a line.
pub(super) fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(|&byte| matches!(byte, b'\n' | b'\r'))
}

/// A name from a header, in whatever 8-bit encoding it was saved.
pub(super) fn text(bytes: &[u8]) -> String {
    panelspec_core::text::decode(bytes)
        .map_or_else(|_| String::from_utf8_lossy(bytes).into(), Iterator::collect)
}

/// The start of something unexpected, safe to show in a message.
pub(super) fn quoted(bytes: &[u8]) -> String {
    format!("`{}`", text(&bytes[..bytes.len().min(40)]).escape_debug())
}
