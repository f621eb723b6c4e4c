//! The quantities that a condition such as `Ta = 25 °C, VDDI = 1.65 to 3.3 V` states.

use crate::{Interval, Quantity, Ratio, Unit};

/// One value or range of a condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stated<'a> {
    /// What it is a value of, if a sign such as `=` joins it to a name or an expression.
    pub name: Option<&'a str>,
    /// In `unit`. A comparison leaves one side open.
    pub values: Interval,
    /// Whether the end of a comparison is itself outside, as with `<`.
    pub is_exclusive: bool,
    /// [`Unit::One`] for a bare number.
    pub unit: Unit,
}

impl Stated<'_> {
    /// The one or two values that are written.
    pub fn ends(&self) -> impl Iterator<Item = Quantity> + use<> {
        let unit = self.unit;
        let high = self.values.high_end().filter(|_| !self.values.is_point());
        self.values.low_end().into_iter().chain(high).map(move |end| Quantity::new(end, unit))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Relation {
    Equal,
    AtLeast,
    Above,
    AtMost,
    Below,
}

/// The longer of two signs that overlap comes first.
const SIGNS: [(&str, Relation); 9] = [
    (">=", Relation::AtLeast),
    ("<=", Relation::AtMost),
    ("≥", Relation::AtLeast),
    ("≧", Relation::AtLeast),
    ("≤", Relation::AtMost),
    ("≦", Relation::AtMost),
    (">", Relation::Above),
    ("<", Relation::Below),
    ("=", Relation::Equal),
];

const RANGE_MARKS: [&str; 6] = ["to ", "~", "～", "..", "\u{2013}", "-"];
/// No spelling of a unit is longer.
const LONGEST_UNIT: usize = 12;

impl Relation {
    /// The same, read from right to left.
    fn mirrored(self) -> Self {
        match self {
            Self::Equal => Self::Equal,
            Self::AtLeast => Self::AtMost,
            Self::Above => Self::Below,
            Self::AtMost => Self::AtLeast,
            Self::Below => Self::Above,
        }
    }
}

/// Each quantity of `text`, in order. The words around them are passed over.
pub fn quantities(text: &str) -> impl Iterator<Item = Stated<'_>> {
    let mut rest = text;
    core::iter::from_fn(move || {
        loop {
            let (before, from) = rest.split_at_checked(number_start(rest)?)?;
            if let Some((stated, after)) = amount(from) {
                rest = after;
                return Some(related(stated, before, after));
            }
            // The digits after a comma are no number of their own.
            rest = from.trim_start_matches(|char| is_sign(char) || is_in_word(char) || char == ',');
        }
    })
}

fn is_in_word(char: char) -> bool {
    char.is_alphanumeric() || matches!(char, '_' | '.')
}

fn is_sign(char: char) -> bool {
    matches!(char, '-' | '+' | '\u{2212}' | '\u{2013}')
}

/// Where the first number starts that is no part of a word, as those of `V2` and `B.4` are.
fn number_start(text: &str) -> Option<usize> {
    let mut is_after_word = false;
    for (index, char) in text.char_indices() {
        let digits = text.get(index..)?.strip_prefix(is_sign).or(text.get(index..))?;
        if !is_after_word && digits.starts_with(|first: char| first.is_ascii_digit()) {
            return Some(index);
        }
        is_after_word = is_in_word(char);
    }
    None
}

/// `3.3 V`, `1.65 to 3.3 V` or `25±2 °C`, and what follows it.
fn amount(text: &str) -> Option<(Stated<'static>, &str)> {
    let (first, mut rest) = quantity(text)?;
    let mut values = Interval::point(first.value);
    let mut unit = first.unit;
    let next = rest.trim_start();
    let tolerance = next.strip_prefix('±');
    let second = tolerance.or(RANGE_MARKS.iter().find_map(|mark| next.strip_prefix(mark)));
    if let Some((second, after)) = second.and_then(|second| quantity(second.trim_start())) {
        // A unit at the end is that of both.
        let shared = if unit == Unit::One { second.unit } else { unit };
        let other = match second.unit {
            Unit::One => Some(second.value),
            Unit::Percent if tolerance.is_some() && shared != Unit::Percent => {
                let share = second.value.checked_div(Ratio::whole(100))?;
                share.checked_mul(first.value)
            }
            _ => second.in_unit(shared),
        };
        if let Some(other) = other {
            let around = Interval::around(first.value, other);
            values = match tolerance {
                Some(_) => Interval::spanning(around.low, around.high),
                None => Interval::spanning(first.value, other),
            };
            unit = shared;
            rest = after;
        }
    }
    Some((Stated { name: None, values, is_exclusive: false, unit }, rest))
}

/// A number with its unit, if it has one. `None` if it runs into a word, as in `0.7VDD`.
fn quantity(text: &str) -> Option<(Quantity, &str)> {
    let (mut value, mut rest) = Ratio::parse_prefix(text).ok()?;
    if let Some((whole, _)) = text.split_at_checked(text.len() - rest.len())
        && let Some(whole) = whole.strip_suffix('.')
    {
        // The point ends a sentence, or starts `..`.
        value = Ratio::parse(whole).ok()?;
        rest = text.get(whole.len()..)?;
    }
    let word = rest.trim_start();
    for length in (1..=LONGEST_UNIT).rev() {
        if let Some((spelling, after)) = word.split_at_checked(length)
            && !after.starts_with(char::is_alphanumeric)
            && !spelling.ends_with(' ')
            && let Ok(unit) = spelling.parse::<Unit>()
            && unit != Unit::One
        {
            return Some((Quantity::new(value, unit), after));
        }
    }
    (!rest.starts_with(char::is_alphabetic)).then_some((Quantity::new(value, Unit::One), rest))
}

/// Adds the name and the comparison that stand before a value, as in `VDD <= 3.6 V`, or after it.
fn related<'a>(mut stated: Stated<'a>, before: &'a str, after: &'a str) -> Stated<'a> {
    let mut relation = Relation::Equal;
    if let Some((left, sign)) =
        SIGNS.iter().find_map(|(sign, it)| Some((before.trim_end().strip_suffix(sign)?, *it)))
    {
        stated.name = last_name(left);
        relation = sign;
    } else if let Some((right, sign)) =
        SIGNS.iter().find_map(|(sign, it)| Some((after.trim_start().strip_prefix(sign)?, *it)))
    {
        let name = right.trim_start().split(|char| !is_in_word(char)).next();
        stated.name = name.filter(|name| name.starts_with(char::is_alphabetic));
        relation = sign.mirrored();
    }
    match relation {
        Relation::Equal => {}
        Relation::AtLeast | Relation::Above => stated.values.high = Interval::ALL.high,
        Relation::AtMost | Relation::Below => stated.values.low = Interval::ALL.low,
    }
    stated.is_exclusive = matches!(relation, Relation::Above | Relation::Below);
    stated
}

/// The name that ends `text`, or the whole of a difference or sum such as `VGH - VGL`.
fn last_name(text: &str) -> Option<&str> {
    let text = text.trim_end();
    let mut before = text.trim_end_matches(is_in_word);
    while before.len() < text.len()
        && let Some(left) = before.trim_end().strip_suffix(is_sign).map(str::trim_end)
        && left.ends_with(is_in_word)
    {
        before = left.trim_end_matches(is_in_word);
    }
    text.get(before.len()..).filter(|name| !name.is_empty())
}
