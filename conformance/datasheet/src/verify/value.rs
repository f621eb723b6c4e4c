//! What a cell stands for, so that two spellings of one value compare equal.

use std::collections::HashSet;
use std::sync::LazyLock;

use panelspec_core::tables::Row;
use panelspec_core::{Dimension, Quantity, Ratio, Unit};

use crate::printed::cells;

/// The most bytes of a unit, with its markup.
const LONGEST_UNIT: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Value {
    Blank,
    /// With its own unit, if it has one.
    Number(Ratio, Option<Unit>),
    /// Such as `0.7 * VDD`: its numbers with their signs, and the letters of its names.
    Formula(Vec<Ratio>, String),
}

impl Value {
    pub(super) fn of(text: &str) -> Self {
        let text = without_markup(&cells::cell(text)).replace("(TBD)", "");
        let text = text.trim_matches(['<', '>', '≤', '≥', '≦', '≧', '=', ' ']);
        let bare = cells::cell(&text.replace(['(', ')'], ""));
        // OCR takes a dash for any small letter.
        let is_speck = bare.chars().count() == 1 && !bare.is_ascii();
        if bare.is_empty() || is_speck || bare.replace('.', "").eq_ignore_ascii_case("TBD") {
            return Self::Blank;
        }
        // A condition may follow in brackets.
        let before_bracket = cells::cell(text.split('(').next().unwrap_or(text));
        Self::number(&bare)
            .or_else(|| Self::number(&before_bracket))
            .unwrap_or_else(|| Self::formula(&bare))
    }

    fn number(text: &str) -> Option<Self> {
        if let Ok(number) = Ratio::parse(text) {
            return Some(Self::Number(number, None));
        }
        let (number, rest) = Ratio::parse_prefix(text).ok()?;
        if matches!(rest.trim(), "K" | "k") {
            return Some(Self::Number(number.checked_mul(Ratio::whole(1000))?, None));
        }
        // A note's star may follow the unit, as in `70%*1`.
        let starred = rest.split_once('*').filter(|(_, note)| note.trim().parse::<u8>().is_ok());
        Some(Self::Number(number, Some(unit(starred.map_or(rest, |(unit, _)| unit))?)))
    }

    fn formula(text: &str) -> Self {
        let mut numbers = Vec::new();
        let mut letters = String::new();
        let text = text.replace(' ', "");
        let mut rest = text.as_str();
        while let Some(first) = rest.chars().next() {
            if let Ok((number, after)) = Ratio::parse_prefix(rest) {
                numbers.push(number);
                rest = after;
                continue;
            }
            if first == '/' {
                letters.push_str("over");
            } else if first.is_alphabetic() && !"xX".contains(first) {
                letters.push(first);
            }
            rest = &rest[first.len_utf8()..];
        }
        Self::Formula(numbers, cells::likeness(&letters))
    }
}

/// `text` without the tags and the TeX that a conversion to Markdown leaves.
pub(super) fn without_markup(text: &str) -> String {
    if !text.contains(['<', '{', '}', '^']) && !text.contains("times ") {
        return text.to_owned();
    }
    let mut text = text.replace("times ", "* ").replace("^{circ}", "°").replace("^circ", "°");
    for mark in [
        "<b>", "</b>", "<i>", "</i>", "<u>", "</u>", "<p>", "</p>", "text{", "mathbf{", "mathrm{",
        "mathbb{", "_{", "{", "}",
    ] {
        text = text.replace(mark, "");
    }
    text
}

/// The unit that `text` names, if it is one that we know.
pub(super) fn unit(text: &str) -> Option<Unit> {
    static SPELT: LazyLock<HashSet<String>> = LazyLock::new(|| {
        Unit::ALL.iter().flat_map(|unit| unit.spellings()).map(|it| letters(it)).collect()
    });
    // A second column of units may hold only a dash.
    let text = text.trim_matches(['\n', '-']);
    if text.is_empty() || text.len() > LONGEST_UNIT {
        return None;
    }
    let text =
        without_markup(&cells::without_notes(&cells::plain(text))).replace(['[', ']', '_'], "");
    let text = text.replace("Volts", "V").replace("Volt", "V").replace("Vs", "V");
    // Most words are no unit, and to look one up among all spellings is slow.
    if !SPELT.contains(&letters(&text)) {
        return None;
    }
    let known = cells::unit(&text);
    known.parse().ok().filter(|_| !known.is_empty())
}

fn letters(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphabetic).map(|char| char.to_ascii_lowercase()).collect()
}

/// The cells of a row of the spec, as text.
pub(super) fn written(row: &Row) -> [&'static str; 3] {
    [row.limits.min, row.limits.typ, row.limits.max].map(|cell| cell.map_or("", |cell| cell.text))
}

/// Whether a unit counts something. Datasheets name such a unit after any symbol of theirs.
pub(super) fn counts(unit: Unit) -> bool {
    use Dimension::{Clocks, Frames, Hardness, Lines, Number};
    matches!(unit.dimension(), Number | Clocks | Lines | Frames | Hardness)
}

/// Whether two units cannot both be right for one number.
pub(super) fn units_differ(ours: Unit, theirs: Unit) -> bool {
    if counts(ours) || counts(theirs) {
        return false;
    }
    let is_share = |unit: Unit| matches!(unit, Unit::Percent | Unit::RelativeHumidity);
    let is_degree = |unit: Unit| matches!(unit, Unit::Degree | Unit::Celsius);
    if is_share(ours) && is_share(theirs) || is_degree(ours) && is_degree(theirs) {
        return false;
    }
    ours.dimension() != theirs.dimension()
        || ours.factor() != theirs.factor()
        || ours.contradicts(theirs)
}

/// Whether two numbers are one amount. With no printed unit, only the digits can be compared.
pub(super) fn same_amount(ours: Quantity, theirs: Ratio, unit: Option<Unit>) -> bool {
    match unit {
        Some(unit) if units_differ(ours.unit, unit) => ours.in_unit(unit) == Some(theirs),
        _ => ours.value == theirs,
    }
}

/// Whether one digit that is changed, added or dropped makes one number of the other.
pub(super) fn one_digit_apart(a: Ratio, b: Ratio) -> bool {
    let digits = |number: Ratio| [format!("{number:?}"), format!("{number:.6}")];
    digits(a).iter().zip(digits(b)).any(|(a, b)| strsim::levenshtein(a, &b) == 1)
}

/// The number of `2Ah`, `(2AH)` or `0x2A`.
pub(super) fn marked_hex(word: &str) -> Option<u32> {
    let word = word.trim_matches(['(', ')', ':', ',', ' ']);
    let digits =
        word.strip_prefix("0x").or(word.strip_suffix(['h', 'H']).filter(|it| it.len() > 1))?;
    u32::from_str_radix(digits, 16).ok().filter(|_| digits.len() <= 2)
}

/// The opcodes of `(2Ah)`, `A4/A5` or `40~7F`, in a column of opcodes.
pub(super) fn opcodes_of(cell: &str) -> Vec<u32> {
    let cell = cells::plain(cell);
    let byte = |word: &str| {
        marked_hex(word)
            .or(u32::from_str_radix(word.trim(), 16).ok().filter(|_| word.trim().len() == 2))
    };
    match cell.split_once('~').and_then(|(first, last)| Some(byte(first)?..=byte(last)?)) {
        Some(run) => run.collect(),
        None => cell.split(['/', ' ', ',']).filter_map(byte).collect(),
    }
}
