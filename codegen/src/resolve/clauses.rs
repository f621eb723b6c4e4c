//! The clauses of a row's `when` that a condition can be chosen by. Its other words are only shown.

use panelspec_core::tables::Clause;
use panelspec_core::{Unit, when};

/// How many clauses of one `when` count. Each is held against those of every other row.
const MOST_CLAUSES: usize = 16;

/// Those of a row, and those of its table about conditions that the row does not name.
pub(super) fn of(row: &'static str, table: &'static str) -> Vec<Clause> {
    let own = read(row);
    let mut shared = read(table);
    shared.retain(|clause| !own.iter().any(|own| own.name.eq_ignore_ascii_case(clause.name)));
    [own, shared].concat()
}

fn read(text: &'static str) -> Vec<Clause> {
    if text.is_empty() {
        return Vec::new();
    }
    let parts = text.split([',', ';']).flat_map(|part| part.split(" and "));
    let parts = parts.take(MOST_CLAUSES).filter(|part| !part.contains(" or "));
    parts.flat_map(|part| ranges(part).or_else(|| word(part)).unwrap_or_default()).collect()
}

/// `VDDI = 1.65 to 3.3 V`, or the two of `0 <= Ta < 40 °C`. `None` if it has no number.
fn ranges(part: &'static str) -> Option<Vec<Clause>> {
    let stated: Vec<_> = when::quantities(part).take(MOST_CLAUSES).collect();
    // A unit at the end is that of both ends.
    let last = *stated.last()?;
    let mut clauses = Vec::new();
    for each in stated {
        // In `VDD = 1.8/2.8 V`, the first number alone would be a misreading.
        let Some(name) = each.name else { return Some(Vec::new()) };
        let shares_unit = each.unit == Unit::One && each.name == last.name;
        clauses.push(Clause {
            name,
            low: each.values.low_end(),
            high: each.values.high_end(),
            exclusive: each.is_exclusive,
            unit: if shares_unit { last.unit } else { each.unit },
            ..Clause::BLANK
        });
    }
    Some(clauses)
}

/// `SPD = on`.
fn word(part: &'static str) -> Option<Vec<Clause>> {
    let is_in_word = |char: char| char.is_alphanumeric() || char == '_';
    let (before, word) = part.split_once('=')?;
    let name = before.split_whitespace().next_back()?;
    let word = word.trim();
    let is_plain = name.chars().all(is_in_word)
        && word.starts_with(char::is_alphanumeric)
        && word.chars().all(|char| is_in_word(char) || matches!(char, ' ' | '-'));
    is_plain.then(|| vec![Clause { name, word, ..Clause::BLANK }])
}
