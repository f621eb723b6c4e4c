//! EDIDs in hex: plain, as a C array, or from edid-decode, xrandr, xxd, `hexdump -C` or i2cdump.

use panelspec_core::digits::{Digits, Radix};

use panelspec_core::edid::{BLOCK_LENGTH, HEADER};

use crate::input::{InputError, quoted};
use crate::mode::read::words::Line;

const ROW_LENGTH: usize = 16;
const MAX_LENGTH: usize = 256 * BLOCK_LENGTH;

/// A run of lines of hex that starts with the header of an EDID.
#[derive(Default)]
pub(super) struct Dump<'a> {
    pub(super) bytes: Vec<u8>,
    pub(super) first_line: usize,
    last_line: usize,
    /// The line that ended the run, with its number.
    stopped_by: Option<(usize, &'a str)>,
}

impl Dump<'_> {
    /// `error`, placed where the hex ends.
    pub(super) fn blame(&self, error: InputError) -> InputError {
        match self.stopped_by {
            Some((line, text)) => {
                error.adding(&format!("{} is not whole bytes of hex", quoted(text))).at_line(line)
            }
            None => error.at_line(self.last_line),
        }
    }
}

pub(super) fn dumps(text: &str) -> Vec<Dump<'_>> {
    let mut dumps = Vec::new();
    let mut dump = Dump::default();
    let mut repeats = false;
    for (number, line) in (1..).zip(text.lines().map(str::trim)) {
        if line == "*" {
            repeats = true;
            continue;
        }
        let has_offsets = repeats || !dump.bytes.is_empty();
        let Some((offset, bytes)) = row(line, has_offsets.then_some(dump.bytes.len())) else {
            dump.stopped_by = Some((number, line));
            keep(&mut dumps, std::mem::take(&mut dump));
            continue;
        };
        // hexdump prints `*` for rows that equal the one before.
        while std::mem::take(&mut repeats)
            && let Some(last) = dump.bytes.len().checked_sub(ROW_LENGTH)
            && offset.is_some_and(|offset| dump.bytes.len() < offset.min(MAX_LENGTH))
        {
            dump.bytes.extend_from_within(last..);
            repeats = true;
        }
        if !bytes.is_empty() {
            if !HEADER.starts_with(&dump.bytes[..dump.bytes.len().min(HEADER.len())]) {
                dump.bytes.clear();
            }
            dump.first_line = if dump.bytes.is_empty() { number } else { dump.first_line };
            dump.last_line = number;
            dump.bytes.extend(bytes);
        }
    }
    keep(&mut dumps, dump);
    dumps
}

/// Whether a line is part of one of `dumps`, which are in the order of the file.
pub(super) fn is_within(dumps: &[Dump], line: usize) -> bool {
    let next = dumps.partition_point(|dump| dump.last_line < line);
    dumps.get(next).is_some_and(|dump| dump.first_line <= line)
}

pub(super) fn is_full_row(line: &Line) -> bool {
    let words: Vec<_> = line.words.iter().map(|word| word.text).collect();
    row(&words.join(" "), None).is_some_and(|(_, bytes)| bytes.len() >= ROW_LENGTH)
}

fn keep<'a>(dumps: &mut Vec<Dump<'a>>, dump: Dump<'a>) {
    if is_binary(&dump.bytes) {
        dumps.push(dump);
    }
}

/// The offset and the bytes of a line; `None` if it is not hex. `so_far` counts earlier bytes.
fn row(line: &str, so_far: Option<usize>) -> Option<(Option<usize>, Vec<u8>)> {
    let (first, rest) = line.split_once([' ', '\t']).unwrap_or((line, ""));
    let digits = first.trim_end_matches(':').trim_start_matches("0x");
    let offset = Digits::new(digits, Radix::Hexadecimal).value::<usize>().ok();
    // hexdump ends with a line that has only the length.
    let is_length = rest.is_empty() && first.len() == 8 && first.starts_with("0000");
    if offset.is_some()
        && (first.ends_with(':') || rest.ends_with('|') || is_length && offset >= so_far)
    {
        let mut bytes = Vec::new();
        // What follows a full row is the same bytes as characters.
        for word in rest.split_whitespace() {
            match word_bytes(word) {
                Some(more) if bytes.len() < ROW_LENGTH => bytes.extend(more),
                _ => break,
            }
        }
        return Some((offset, bytes));
    }
    let code = line.split(['#', '/']).next().unwrap_or_default();
    let code = code.rsplit(['{', '[']).next().unwrap_or_default();
    let code = code.split(['}', ']']).next().unwrap_or_default();
    let words = code.split(|char: char| char.is_whitespace() || matches!(char, ',' | ':' | '"'));
    let bytes = words.map(word_bytes).collect::<Option<Vec<_>>>()?;
    Some((None, bytes.concat()))
}

fn word_bytes(word: &str) -> Option<Vec<u8>> {
    let prefixed = word.strip_prefix("0x").or(word.strip_prefix("0X"));
    let digits = prefixed.unwrap_or(word).chars().map(|char| Some(char.to_digit(16)? as u8));
    let digits = digits.collect::<Option<Vec<_>>>()?;
    match digits.as_chunks() {
        (pairs, []) => Some(pairs.iter().map(|[high, low]| high << 4 | low).collect()),
        ([], [digit]) if prefixed.is_some() => Some(vec![*digit]),
        _ => None,
    }
}

/// Whether the bytes are an EDID's, even if it is cut off inside its header.
pub(in crate::mode::read) fn is_binary(bytes: &[u8]) -> bool {
    bytes.starts_with(&HEADER[..4])
}
