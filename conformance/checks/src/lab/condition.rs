//! The free text that says under what condition a value was measured.

use panelspec_core::{Quantity, Ratio};

use super::amount::unit_named;

#[derive(PartialEq)]
enum Word {
    Letters(String),
    Number(Ratio),
}

/// `Ta=25.0°C` is `ta`, 25 and `c`.
fn words(text: &str) -> Vec<Word> {
    let (mut words, mut rest) = (Vec::new(), text);
    while let Some(first) = rest.chars().next() {
        let letters = rest.find(|char: char| !char.is_alphabetic()).unwrap_or(rest.len());
        rest = if letters > 0 {
            words.push(Word::Letters(rest[..letters].to_lowercase()));
            &rest[letters..]
        } else if let Ok((number, after)) = Ratio::parse_prefix(rest) {
            words.push(Word::Number(number));
            after
        } else {
            &rest[first.len_utf8()..]
        };
    }
    words
}

/// Whether two conditions are the same, but for letter case and punctuation.
pub(super) fn same(a: &str, b: &str) -> bool {
    words(a) == words(b)
}

/// Whether the words of one condition stand, in a row, in the other.
pub(super) fn overlap(a: &str, b: &str) -> bool {
    let (a, b) = (words(a), words(b));
    let holds = |whole: &[Word], part: &[Word]| {
        !part.is_empty() && whole.windows(part.len()).any(|run| run == part)
    };
    holds(&a, &b) || holds(&b, &a)
}

/// The value that a condition such as `25 °C, VDDIO = 1.8 V` gives to a symbol.
pub(super) fn stated(condition: &str, symbol: &str) -> Option<Quantity> {
    condition.match_indices('=').find_map(|(at, _)| {
        let name = condition[..at]
            .trim_end()
            .rsplit(|char: char| !char.is_alphanumeric() && char != '_')
            .next()?;
        name.replace('_', "").eq_ignore_ascii_case(symbol).then_some(())?;
        let value = condition[at + 1..].trim_start().replace(',', ".");
        let (number, rest) = Ratio::parse_prefix(&value).ok()?;
        let unit = rest.trim_start().split(|char: char| !char.is_alphabetic()).next()?;
        Some(Quantity::new(number, unit_named(unit, None)?))
    })
}
