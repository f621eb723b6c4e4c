//! Numbers as people and spreadsheets write them: `3,3`, `10 000`, `1.234,5`, `2E-3`.

use panelspec_core::Ratio;
use panelspec_core::digits::{Digits, Radix};

use super::table::{Cell, CellType, Sheet};
use crate::input::quoted;

/// What stands between the whole part of a number and its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// What is known of the way one sheet writes numbers. It settles whether `1,234` is a thousand.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Notation(Option<DecimalMark>);

/// Spreadsheets keep this many digits. Any more are the noise of a binary float.
const SIGNIFICANT_DIGITS: i64 = 15;
const MOST_PLACES: i64 = 18;

const GROUP_SPACES: [char; 6] = [' ', '\u{A0}', '\u{2009}', '\u{202F}', '\'', '’'];

/// Whether a cell is empty, or says in words that it is.
pub(crate) fn is_blank(text: &str) -> bool {
    const WORDS: [&str; 13] = [
        "",
        "-",
        "--",
        "---",
        "–",
        "—",
        "n/a",
        "na",
        "n.a.",
        "nan",
        "null",
        "none",
        "not measured",
    ];
    WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
}

impl DecimalMark {
    fn symbol(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

/// What the digits of one number say about the decimal mark.
enum Evidence {
    None,
    Shows(DecimalMark),
    /// One mark with three digits after it, which may group thousands.
    Either,
}

impl Notation {
    pub(crate) fn stated(mark: DecimalMark) -> Self {
        Self(Some(mark))
    }

    /// The mark that the user states, or else the one that the numbers in `cells` agree on, or
    /// else the one that goes with the delimiter.
    pub(crate) fn of<'a>(
        sheet: &Sheet,
        cells: impl Iterator<Item = Cell<'a>>,
        stated: Option<DecimalMark>,
    ) -> Self {
        if let Some(mark) = stated {
            return Self::stated(mark);
        }
        let mut shown = [false; 2];
        let mut unsure = [false; 2];
        for cell in cells.filter(|cell| cell.stored_as == CellType::Text) {
            let (digits, _) = split_digits(split_sign(cell.text.trim_start_matches(['±', ' '])).1);
            match evidence(digits) {
                Evidence::Shows(mark) => shown[mark as usize] = true,
                Evidence::Either => unsure[usize::from(digits.contains(','))] = true,
                Evidence::None => {}
            }
        }
        Self(match (shown, unsure, sheet.delimiter) {
            ([true, false], ..) | ([false, false], [_, false], Some(b',')) => {
                Some(DecimalMark::Point)
            }
            ([false, true], ..) | ([false, false], [false, _], Some(b';')) => {
                Some(DecimalMark::Comma)
            }
            _ => None,
        })
    }

    /// The notation of one cell.
    pub(crate) fn in_cell(self, cell: Cell) -> Self {
        if cell.stored_as == CellType::Text { self } else { Self(Some(DecimalMark::Point)) }
    }

    /// `text` with each of its numbers in plain digits and a point.
    pub(crate) fn with_points(self, text: &str) -> String {
        let is_in_number = |char: char| char.is_ascii_digit() || matches!(char, '.' | ',');
        let mut written = String::new();
        let mut rest = text;
        while let Some(start) = rest.find(|char: char| char.is_ascii_digit()) {
            let (before, from) = rest.split_at(start);
            let run = &from[..from.find(|char| !is_in_number(char)).unwrap_or(from.len())];
            let digits = run.trim_end_matches(['.', ',']);
            written += before;
            match self.number(digits) {
                Ok((number, "")) if digits.contains(',') || self.0 == Some(DecimalMark::Comma) => {
                    written += &number.to_f64().to_string();
                }
                _ => written += digits,
            }
            rest = &from[digits.len()..];
        }
        written + rest
    }

    /// The number at the start of `text`, and what follows it.
    pub(crate) fn number(self, text: &str) -> Result<(Ratio, &str), String> {
        let not_a_number = || format!("{} is not a number", quoted(text));
        let (negative, unsigned) = split_sign(text);
        let (digits, rest) = split_digits(unsigned);
        let mark = match evidence(digits) {
            Evidence::None => DecimalMark::Point,
            Evidence::Shows(mark) => mark,
            Evidence::Either => self.0.ok_or_else(|| {
                format!(
                    "{} could be a fraction or thousands; say which with `--decimal point` or \
                     `--decimal comma`",
                    quoted(digits)
                )
            })?,
        };
        let (whole, fraction) = digits.split_once(mark.symbol()).unwrap_or((digits, ""));
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        if !is_grouped_well(whole) || !is_digits(fraction) || whole.len() + fraction.len() == 0 {
            return Err(not_a_number());
        }
        let (exponent, rest) = split_exponent(rest);
        let is_plain = mark == DecimalMark::Point && is_digits(whole) && exponent == 0;
        let magnitude = if is_plain && digits.len() as i64 <= SIGNIFICANT_DIGITS {
            Ratio::parse(digits).ok()
        } else {
            rounded(whole, fraction, exponent)
        };
        let magnitude =
            magnitude.ok_or_else(|| format!("{} is too large or too small", quoted(text)))?;
        let value = if negative { Ratio::ZERO.checked_sub(magnitude) } else { Some(magnitude) };
        Ok((value.ok_or_else(not_a_number)?, rest.trim_start()))
    }
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest.trim_start()),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// The leading digits with the marks between them, and the rest.
fn split_digits(text: &str) -> (&str, &str) {
    let is_digit = |char: char| char.is_ascii_digit();
    let ends = |&(index, char): &(usize, char)| {
        let groups = || {
            GROUP_SPACES.contains(&char) && text[index + char.len_utf8()..].starts_with(is_digit)
        };
        !(is_digit(char) || char == '.' || char == ',' || groups())
    };
    text.split_at(text.char_indices().find(ends).map_or(text.len(), |(index, _)| index))
}

/// The power of ten that `text` starts with, as in `E-03`, and the rest.
fn split_exponent(text: &str) -> (i32, &str) {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return (0, text) };
    let (negative, unsigned) = split_sign(signed);
    let rest = unsigned.trim_start_matches(|char: char| char.is_ascii_digit());
    match Digits::new(&unsigned[..unsigned.len() - rest.len()], Radix::Decimal).value::<i32>() {
        Ok(power) => (if negative { -power } else { power }, rest),
        Err(_) => (0, text),
    }
}

fn evidence(digits: &str) -> Evidence {
    let Some(last) = digits.rfind(['.', ',']) else { return Evidence::None };
    let before = &digits[..last];
    let after = &digits[last + 1..];
    let mark =
        if digits[last..].starts_with('.') { DecimalMark::Point } else { DecimalMark::Comma };
    if before.contains(mark.symbol()) {
        Evidence::Shows(mark.other())
    } else if after.len() == 3 && (1..=3).contains(&before.len()) && !before.starts_with('0') {
        Evidence::Either
    } else {
        Evidence::Shows(mark)
    }
}

/// Whether the whole part is plain digits, or digits in threes.
fn is_grouped_well(whole: &str) -> bool {
    let mut groups = whole.split(|char: char| !char.is_ascii_digit());
    let first = groups.next().unwrap_or("");
    first.len() == whole.len()
        || ((1..=3).contains(&first.len()) && groups.all(|group| group.len() == 3))
}

/// A number with no more digits than a spreadsheet would hold.
fn rounded(whole: &str, fraction: &str, exponent: i32) -> Option<Ratio> {
    let all: String = whole.chars().chain(fraction.chars()).filter(char::is_ascii_digit).collect();
    let significant = all.trim_start_matches('0');
    if significant.is_empty() {
        return Some(Ratio::ZERO);
    }
    let length = significant.len() as i64;
    let exponent = i64::from(exponent) - fraction.len() as i64;
    let excess = (length - SIGNIFICANT_DIGITS).max(-MOST_PLACES - exponent).max(0);
    let (kept, dropped) = significant.split_at(usize::try_from(length - excess).ok()?);
    let mantissa = Digits::new(kept, Radix::Decimal).value::<u64>().unwrap_or(0);
    let mantissa = mantissa + u64::from(dropped >= "5");
    let number = Ratio::parse(&format!("{mantissa}e{}", exponent + excess)).ok()?;
    (mantissa > 0).then(|| number.reduced())
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::{Comma, Point};
    use super::*;

    #[test]
    fn reads_each_notation() {
        let cases = [
            (None, "3.3", "3.3", ""),
            (None, "3,3 V", "3.3", "V"),
            (None, "0,313", "0.313", ""),
            (None, ".5", "0.5", ""),
            (None, "−10,5V", "-10.5", "V"),
            (None, "10\u{202F}000 h", "10000", "h"),
            (None, "10'000.5", "10000.5", ""),
            (None, "1.234,5", "1234.5", ""),
            (None, "1,000,000", "1000000", ""),
            (None, "2,1E-02 A", "0.021", "A"),
            (None, "3.6000000000000001", "3.6", ""),
            (None, "3.5999999999999996", "3.6", ""),
            (None, "3.60000000000001", "3.60000000000001", ""),
            (None, "1.2345678901234567e-05", "0.000012345678901235", ""),
            (Some(Point), "1,234", "1234", ""),
            (Some(Point), "1.234", "1.234", ""),
            (Some(Comma), "1,234", "1.234", ""),
            (Some(Comma), "1.234", "1234", ""),
        ];
        for (mark, text, value, rest) in cases {
            assert_eq!(Notation(mark).number(text), Ok((value.parse().unwrap(), rest)), "{text}");
        }
    }

    #[test]
    fn refuses_what_it_would_have_to_guess() {
        for text in ["1,234", "1.234", "3.3.3", "3 3", "12.03.2024", "", ".", "V", "1e99", "1e-99"]
        {
            assert!(Notation(None).number(text).is_err(), "{text}");
        }
    }
}
