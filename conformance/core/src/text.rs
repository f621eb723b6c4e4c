//! Decodes a text file however it was saved. Every reader of users' text goes through here.
//!
//! ```
//! let saved = b"\xEF\xBB\xBF25 \xC2\xB0C\r\n";
//! let text: String = panelspec_core::text::decode(saved).unwrap().collect();
//! assert_eq!(text, "25 °C\n");
//! ```

use core::fmt;

/// An encoding that [`decode`] recognises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8, with or without a byte-order mark.
    Utf8,
    /// UTF-16, little-endian.
    Utf16Le,
    /// UTF-16, big-endian.
    Utf16Be,
    /// Windows-1252, which is taken for 8-bit text with no UTF-8 in it.
    Windows1252,
}

/// The place where bytes stop being text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DecodeError {
    /// The line, from 1.
    pub line: usize,
    /// The encoding that the file appeared to have.
    pub encoding: Encoding,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let encoding = match self.encoding {
            Encoding::Utf8 => "UTF-8",
            Encoding::Utf16Le | Encoding::Utf16Be => "UTF-16",
            Encoding::Windows1252 => "UTF-8 or Windows-1252",
        };
        write!(f, "not {encoding} text: the file is binary, cut off or in mixed encodings")
    }
}

impl core::error::Error for DecodeError {}

/// The characters of a file, with no byte-order mark and every line end as `\n`.
#[derive(Clone, Debug)]
pub struct Chars<'a> {
    bytes: &'a [u8],
    encoding: Encoding,
}

/// Detects the encoding of `bytes` and checks that all of them are text in it.
pub fn decode(bytes: &[u8]) -> Result<Chars<'_>, DecodeError> {
    let chars = detect(bytes);
    let (mut rest, mut line) = (chars.clone(), 1);
    while !rest.bytes.is_empty() {
        match rest.next() {
            Some('\0') | None => return Err(DecodeError { line, encoding: chars.encoding }),
            Some(char) => line += usize::from(char == '\n'),
        }
    }
    Ok(chars)
}

fn detect(bytes: &[u8]) -> Chars<'_> {
    let (encoding, bytes) = match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => (Encoding::Utf8, rest),
        [0xFF, 0xFE, rest @ ..] => (Encoding::Utf16Le, rest),
        [0xFE, 0xFF, rest @ ..] => (Encoding::Utf16Be, rest),
        [1..=127, 0, 1..=255, 0, ..] => (Encoding::Utf16Le, bytes),
        [0, 1..=127, 0, 1..=255, ..] => (Encoding::Utf16Be, bytes),
        _ if is_legacy(bytes) => (Encoding::Windows1252, bytes),
        _ => (Encoding::Utf8, bytes),
    };
    Chars { bytes, encoding }
}

/// Not UTF-8, and with no UTF-8 sequence in it either. A file that mixes both is refused, since
/// reading it as either would garble some of it.
fn is_legacy(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_err() && bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii())
}

/// Windows-1252 from 0x80 to 0x9F, where it differs from Unicode. NUL marks the unassigned bytes.
const WINDOWS_1252: &str = "€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ";

impl Chars<'_> {
    /// The encoding that was detected.
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// The next character as stored, and its length in bytes.
    #[inline]
    fn peek(&self) -> Option<(char, usize)> {
        let first = *self.bytes.first()?;
        match self.encoding {
            Encoding::Utf8 | Encoding::Windows1252 if first.is_ascii() => Some((first.into(), 1)),
            Encoding::Utf8 => {
                let length = first.leading_ones() as usize;
                Some((str::from_utf8(self.bytes.get(..length)?).ok()?.chars().next()?, length))
            }
            Encoding::Windows1252 => {
                let special = WINDOWS_1252.chars().nth(usize::from(first - 0x80));
                Some((special.unwrap_or(first.into()), 1))
            }
            Encoding::Utf16Le => self.peek_utf16(u16::from_le_bytes),
            Encoding::Utf16Be => self.peek_utf16(u16::from_be_bytes),
        }
    }

    fn peek_utf16(&self, unit: fn([u8; 2]) -> u16) -> Option<(char, usize)> {
        let units = self.bytes.as_chunks().0.iter().copied().map(unit);
        let char = char::decode_utf16(units).next()?.ok()?;
        Some((char, char.len_utf16() * 2))
    }
}

impl Iterator for Chars<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        let (char, length) = self.peek()?;
        self.bytes = self.bytes.get(length..)?;
        if char != '\r' {
            return Some(char);
        }
        if let Some(('\n', length)) = self.peek() {
            self.bytes = self.bytes.get(length..)?;
        }
        Some('\n')
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.bytes.len() / 4, Some(self.bytes.len()))
    }
}
