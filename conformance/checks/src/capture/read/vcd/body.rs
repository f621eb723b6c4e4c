//! The value changes of a dump. Nearly all the time of a check is spent here.

use panelspec_core::digits::{Digits, DigitsError, Radix};

use super::codes::Codes;
use crate::capture::read::chunks::{Chunks, quoted};
use crate::capture::read::pins::Pins;
use crate::capture::read::recorder::{LEVELS, Route};
use crate::capture::read::{Ending, Recorder};
use crate::input::InputError;

/// What is wrong, and at which byte.
type Fault = (usize, InputError);

pub(super) struct Scanner {
    codes: Codes,
    routes: Vec<Route>,
    in_comment: bool,
}

impl Scanner {
    pub(super) fn new(codes: Codes, routes: Vec<Route>) -> Self {
        Self { codes, routes, in_comment: false }
    }

    pub(super) fn run(
        mut self,
        mut chunks: Chunks,
        recorder: &mut Recorder,
    ) -> Result<Ending, InputError> {
        loop {
            let rest = chunks.rest();
            let whole_words =
                rest.iter().rposition(|&byte| byte <= b' ').map_or(0, |last| last + 1);
            match self.scan(&rest[..whole_words], recorder) {
                Ok(length) => chunks.consume(length),
                Err((offset, error)) => return Err(error.at_line(chunks.line_at(offset))),
            }
            if !chunks.fill()? {
                break;
            }
        }
        // Writers end the last line. Without that, only a later time or `$end` is surely whole.
        let is_whole = match chunks.rest().trim_ascii() {
            [] => !self.in_comment,
            b"$end" => true,
            [b'#', digits @ ..] => slow_time(digits).is_some_and(|time| recorder.advance(time)),
            _ => false,
        };
        Ok(if is_whole && !chunks.is_cut_off { Ending::Whole } else { Ending::CutOff })
    }

    /// Reads `text`, which ends in white space. Returns how much it used: a value whose code is
    /// still to come is left.
    fn scan(&mut self, text: &[u8], recorder: &mut Recorder) -> Result<usize, Fault> {
        let mut at = if self.in_comment { self.skip_comment(text, 0) } else { 0 };
        while let Some(&first) = text.get(at) {
            let level = LEVELS[usize::from(first)];
            if level < 4 {
                let end = word_end(text, at + 1);
                let route = self.route(&text[at + 1..end]).map_err(|error| (at, error))?;
                let high = Pins::from(level & 1);
                let undefined = Pins::from(level >> 1);
                recorder.set(route.pins, route.last_bit * high, route.pins * undefined);
                at = end + 1;
            } else if first == b'#' {
                let (time, end) =
                    time(text, at + 1).ok_or_else(|| unexpected(text, at, "a time"))?;
                if !recorder.advance(time) {
                    return Err((at, recorder.refusal(time)));
                }
                at = end + 1;
            } else if first <= b' ' {
                at += 1;
            } else if matches!(first | 0x20, b'b' | b'r' | b's') {
                let value_end = word_end(text, at + 1);
                let Some(gap) = text[value_end..].iter().position(|&byte| byte > b' ') else {
                    return Ok(at);
                };
                let end = word_end(text, value_end + gap);
                let route = self.route(&text[value_end + gap..end]).map_err(|error| (at, error))?;
                if route.pins != 0
                    && !(first | 0x20 == b'b'
                        && recorder.set_digits(route, &text[at + 1..value_end]))
                {
                    return Err(unexpected(text, at, "a binary value"));
                }
                at = end + 1;
            } else {
                at = self.command(text, at, recorder)?;
            }
        }
        Ok(text.len())
    }

    #[inline(always)]
    fn route(&self, code: &[u8]) -> Result<&Route, InputError> {
        match self.codes.route(code) {
            Codes::UNDECLARED => Err(undeclared(code)),
            route => Ok(&self.routes[usize::from(route)]),
        }
    }

    /// `$dumpvars` and its like only wrap value changes, which are read as any others.
    #[cold]
    fn command(&mut self, text: &[u8], at: usize, recorder: &mut Recorder) -> Result<usize, Fault> {
        let end = word_end(text, at);
        match &text[at..end] {
            b"$dumpvars" | b"$dumpall" | b"$end" => Ok(end),
            b"$dumpoff" => {
                // Not every writer lists the signals as X here.
                recorder.begin_gap();
                Ok(end)
            }
            b"$dumpon" => {
                recorder.set_hidden(false);
                Ok(end)
            }
            b"$comment" => Ok(self.skip_comment(text, end)),
            command @ [b'$', ..] => {
                let why =
                    "this is no command among a dump's values, so all up to its $end is left out";
                recorder.account.unjudged(quoted(command), why);
                Ok(self.skip_comment(text, end))
            }
            _ => Err(unexpected(text, at, "a time or a value change")),
        }
    }

    fn skip_comment(&mut self, text: &[u8], at: usize) -> usize {
        let end = memchr::memmem::find(&text[at..], b"$end");
        self.in_comment = end.is_none();
        end.map_or(text.len(), |end| at + end + 4)
    }
}

#[cold]
fn undeclared(code: &[u8]) -> InputError {
    InputError::new(format!("no $var declares the code {}", quoted(code)))
}

#[cold]
fn unexpected(text: &[u8], at: usize, wanted: &str) -> Fault {
    (
        at,
        InputError::new(format!(
            "expected {wanted}, found {}",
            quoted(&text[at..word_end(text, at)])
        )),
    )
}

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

#[inline(always)]
fn eight_bytes(text: &[u8], at: usize) -> Option<u64> {
    Some(u64::from_le_bytes(*text.get(at..)?.first_chunk()?))
}

/// The first white space from `at` on.
#[inline(always)]
fn word_end(text: &[u8], mut at: usize) -> usize {
    while let Some(bytes) = eight_bytes(text, at) {
        let blanks = bytes.wrapping_sub(EACH_BYTE * 0x21) & !bytes & (EACH_BYTE * 0x80);
        if blanks != 0 {
            return at + blanks.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    at + text[at..].iter().take_while(|&&byte| byte > b' ').count()
}

/// The time at `at`, and where it ends. Up to 15 digits are read eight at a time.
#[inline(always)]
fn time(text: &[u8], at: usize) -> Option<(u64, usize)> {
    const POWERS: [u64; 9] =
        [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
    if let (Some(first), Some(second)) = (eight_bytes(text, at), eight_bytes(text, at + 8)) {
        let (mut time, mut length) = leading_digits(first);
        if length == 8 {
            let (low, more) = leading_digits(second);
            time = time * POWERS[more] + low;
            length = 8 + more;
        }
        if length > 0 && text.get(at + length).is_some_and(|&byte| byte <= b' ') {
            return Some((time, at + length));
        }
    }
    let end = word_end(text, at);
    Some((slow_time(&text[at..end])?, end))
}

/// The value and the count of the decimal digits that `bytes` start with.
#[inline(always)]
fn leading_digits(bytes: u64) -> (u64, usize) {
    let digits = bytes ^ (EACH_BYTE * 0x30);
    let others = (digits.wrapping_add(EACH_BYTE * 0x76) | digits) & (EACH_BYTE * 0x80);
    let count = others.trailing_zeros() / 8;
    // Neighbours are joined into twos, then fours, then all eight.
    let value = digits.unbounded_shl(64 - 8 * count);
    let value = (value.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
    let value = (value.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_FFFF_0000_FFFF;
    (value.wrapping_mul(10_000 << 32 | 1) >> 32, count as usize)
}

/// Some writers add `.0`. A time that does not fit is given as the largest that does.
#[cold]
fn slow_time(word: &[u8]) -> Option<u64> {
    let digits = word.strip_suffix(b".0").unwrap_or(word);
    match Digits::new(str::from_utf8(digits).ok()?, Radix::Decimal).value() {
        Ok(time) => Some(time),
        Err(DigitsError::TooLarge) => Some(u64::MAX),
        Err(DigitsError::NotDigits) => None,
    }
}
