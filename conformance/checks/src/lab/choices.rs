//! The choices that the condition of a value makes among rows that are alternatives.

use panelspec_core::tables::{ChoiceValue, Clause, Row};
use panelspec_core::{Choice, Quantity, Unit, when};

use super::condition;

/// Words that say nothing without the name of what they are about.
const GENERIC: [&str; 10] = ["on", "off", "h", "l", "high", "low", "yes", "no", "open", "typ"];

/// What `text` says of the conditions that `row` and its alternatives depend on. `defaults` give
/// those that it says nothing of.
pub(super) fn made_by(text: &str, row: &Row, defaults: &[Choice]) -> Vec<Choice> {
    let rows = [row].into_iter().chain(row.alternatives().iter().copied());
    let clauses: Vec<_> = rows.flat_map(Row::clauses).collect();
    let mut choices: Vec<Choice> = Vec::new();
    for clause in &clauses {
        if !choices.iter().any(|choice| clause.concerns(choice)) {
            let stated = match clause.word {
                "" => amount(text, clause, &clauses),
                _ => word(text, clause, &clauses),
            };
            choices.extend(stated.or(defaults.iter().copied().find(|it| clause.concerns(it))));
        }
    }
    choices
}

/// The value in `Ta = 30 °C` or `Ta: 30 °C`; or in `30 °C`, if no other condition is a temperature.
fn amount(text: &str, clause: &Clause, all: &[&Clause]) -> Option<Choice> {
    let dimension = clause.unit.dimension();
    let is_own = |name: &str| condition::key(name) == condition::key(clause.name);
    let is_sole = clause.unit != Unit::One
        && all.iter().all(|other| other.unit.dimension() != dimension || is_own(other.name));
    let fits = |value: &Quantity| value.unit.dimension() == dimension;
    let as_labs_write =
        condition::statements(text).find(|(name, value)| is_own(name) && fits(value));
    // A tolerance may straddle a clause.
    let as_labs_write = as_labs_write.filter(|_| !text.contains('±'));
    let value = as_labs_write.map(|(_, value)| value).or_else(|| {
        let has_names =
            condition::statements(text).any(|(name, value)| !is_own(&name) && fits(&value));
        let text = condition::as_core_reads(text);
        let mut stated = when::quantities(&text).filter(|stated| {
            let is_meant = stated.name.map_or(is_sole && !has_names, is_own);
            is_meant && stated.unit.dimension() == dimension
        });
        let only = stated.next().filter(|_| stated.next().is_none())?;
        // A range picks a row only if all of it is on one side of every clause.
        let ends = [only.values.low_end()?, only.values.high_end()?];
        let middle = only.values.middle();
        let admits =
            |it: &Clause, value| it.admits(ChoiceValue::Amount(Quantity::new(value, only.unit)));
        let straddles = |it: &&Clause| {
            let is_point = it.low == it.high;
            is_own(it.name)
                && !is_point
                && ends.iter().any(|&end| admits(it, end) != admits(it, middle))
        };
        (!all.iter().any(straddles)).then_some(Quantity::new(middle, only.unit))
    })?;
    Some(Choice::amount(clause.name, value))
}

/// The one word of the condition that `text` has: `SPD on`, or for a telling word `sleep` alone.
fn word(text: &str, clause: &Clause, all: &[&Clause]) -> Option<Choice> {
    let is_said = |other: &&&Clause| {
        let is_telling = !GENERIC.contains(&other.word.to_lowercase().as_str());
        condition::holds(text, &format!("{} {}", other.name, other.word))
            || is_telling && condition::holds(text, other.word)
            || condition::key(text) == condition::key(other.word)
    };
    let alike =
        all.iter().filter(|it| it.name.eq_ignore_ascii_case(clause.name) && !it.word.is_empty());
    let mut said = alike.filter(is_said);
    let first = said.next()?;
    said.all(|other| other.word.eq_ignore_ascii_case(first.word))
        .then_some(Choice::word(clause.name, first.word))
}
