//! The free text that says under what condition a value was measured.

use panelspec_core::{Quantity, Ratio, when};

use super::units::unit_named;

/// Words that deny what follows them, and those that may stand in between: `not in standby`.
const DENIALS: &[&str] = &["non", "not", "no", "without", "out", "never", "except"];
const FILLERS: &[&str] = &["in", "of", "at", "the", "while", "during"];
/// Words that deny what they end: `standby off`.
const LAST_DENIALS: &[&str] = &["no", "off", "false", "disabled", "inactive"];

/// `Ta=25.0°C` is `ta`, `<25/1>` and `c`. The brackets keep numbers apart when words are joined.
fn words(text: &str) -> Vec<String> {
    let mut words = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let letters = rest.find(|char: char| !char.is_alphabetic()).unwrap_or(rest.len());
        rest = if letters > 0 {
            words.push(rest[..letters].to_lowercase());
            &rest[letters..]
        } else if let Ok((number, after)) = Ratio::parse_prefix(rest) {
            let number = number.reduced();
            words.push(format!("<{}/{}>", number.numerator(), number.denominator()));
            after
        } else {
            &rest[first.len_utf8()..]
        };
    }
    words
}

/// A condition without its letter case, spaces and punctuation.
pub(super) fn key(condition: &str) -> String {
    words(condition).concat()
}

/// Whether the condition `given` holds that of a row, `when`, or is a part of it, and does not deny it.
pub(super) fn overlap(given: &str, when: &str) -> bool {
    holds(given, when) || rests_after(&words(when), &key(given)).next().is_some()
}

/// Whether the condition `given` has the words of `part`, and does not deny them.
pub(super) fn holds(given: &str, part: &str) -> bool {
    let is_denial =
        |rest: &[String]| matches!(rest, [last] if LAST_DENIALS.contains(&last.as_str()));
    rests_after(&words(given), &key(part)).any(|rest| !is_denial(rest))
}

/// What follows each run of whole words that spells `part` and has no denial before it.
fn rests_after<'a>(words: &'a [String], part: &'a str) -> impl Iterator<Item = &'a [String]> {
    (0..words.len()).filter_map(move |start| {
        let mut left = part;
        for (index, word) in words.iter().enumerate().skip(start) {
            left = left.strip_prefix(word.as_str())?;
            if left.is_empty() {
                let before =
                    words[..start].iter().map(String::as_str).rfind(|word| !FILLERS.contains(word));
                return before
                    .is_none_or(|word| !DENIALS.contains(&word))
                    .then(|| &words[index + 1..]);
            }
        }
        None
    })
}

/// A text as labs write it, with the decimal points and the units that `when` reads.
pub(super) fn as_core_reads(text: &str) -> String {
    let is_digit = |char: char| char.is_ascii_digit();
    let mut written = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let letters = rest.find(|char: char| !char.is_alphabetic()).unwrap_or(rest.len());
        let (piece, after) = rest.split_at(letters.max(first.len_utf8()));
        let follows_a_number = written.trim_end().ends_with(is_digit);
        let is_mark = first == ',' && written.ends_with(is_digit) && after.starts_with(is_digit);
        let is_whole_word = letters > 0 && !after.starts_with(['/', '-']) && follows_a_number;
        match is_whole_word.then(|| unit_named(piece, None)).flatten() {
            Some(unit) => written += unit.symbol(),
            None if is_mark => written.push('.'),
            None => written += piece,
        }
        rest = after;
    }
    written
}

/// Each symbol that a text such as `25 °C, VDDIO = 1.8 V` gives one value to, with that value.
pub(super) fn statements(text: &str) -> impl Iterator<Item = (String, Quantity)> {
    let mut statements = Vec::new();
    if text.contains(['=', ':']) {
        let text = as_core_reads(text).replace(':', "=");
        for stated in when::quantities(&text) {
            let is_closed = stated.values.low_end().and(stated.values.high_end()).is_some();
            if let Some(name) = stated.name
                && (stated.values.is_point() || is_closed && text.contains('±'))
            {
                let value = Quantity::new(stated.values.middle(), stated.unit);
                statements.push((name.to_owned(), value));
            }
        }
    }
    statements.into_iter()
}

/// The value that a condition gives to a symbol.
pub(super) fn stated(condition: &str, symbol: &str) -> Option<Quantity> {
    let is_symbol = |name: &str| name.replace('_', "").eq_ignore_ascii_case(symbol);
    statements(condition).find(|(name, _)| is_symbol(name)).map(|(_, value)| value)
}
