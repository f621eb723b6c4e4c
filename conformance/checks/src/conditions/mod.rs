//! Narrows a panel to the rows that hold under conditions, such as a supply voltage.
//!
//! Every check takes the result in place of the panel. With no choice made, a value on which the
//! rows for different conditions disagree is unknown.

mod copy;

use panelspec_core::describe::Choosable;
use panelspec_core::tables::{ChoiceValue, Clause};
use panelspec_core::{Choice, Panel, Quantity, Unit};

use crate::input::{InputError, quoted};
use crate::lab;
pub(crate) use copy::with_changed_rows;

/// Reads `VDDI=3.3V` or `SPD=on`. Its text is kept until the program ends.
pub fn read(text: &str) -> Result<Choice, InputError> {
    let parts = text.split_once('=').map(|(name, value)| (name.trim(), value.trim()));
    let is_plain = |(name, value): &(&str, &str)| {
        !name.is_empty()
            && !name.ends_with(['<', '>', '!'])
            && !value.is_empty()
            && !value.contains('=')
    };
    let Some((name, value)) = parts.filter(is_plain) else {
        let message = format!("{} is not one name and its value, such as VDDI=3.3V", quoted(text));
        return Err(InputError::new(message));
    };
    let name = name.to_owned().leak();
    Ok(match value.parse::<Quantity>() {
        Ok(amount) => Choice::amount(name, amount),
        Err(_) => Choice::word(name, value.to_owned().leak()),
    })
}

/// `panel` without the rows that give way to an alternative under `choices`, which are added to any
/// earlier ones. The result is kept until the program ends.
///
/// It refuses a condition that is given twice or picks nothing, and a value that no row is for.
pub fn choose(panel: &'static Panel, choices: &[Choice]) -> Result<&'static Panel, InputError> {
    if choices.is_empty() {
        return Ok(panel);
    }
    let whole = panel.chosen.map_or(panel, |chosen| chosen.whole);
    let mut all = panel.chosen.map_or(Vec::new(), |chosen| chosen.choices.to_vec());
    for &choice in choices {
        if all.iter().any(|earlier| earlier.name.eq_ignore_ascii_case(choice.name)) {
            return Err(InputError::new(format!("{} is chosen twice", quoted(choice.name))));
        }
        all.push(checked(whole, choice)?);
    }
    Ok(copy::narrowed(whole, all.leak()))
}

/// `choice`, with its name as the datasheet spells it.
fn checked(panel: &'static Panel, choice: Choice) -> Result<Choice, InputError> {
    let clauses: Vec<_> = panel.clauses().filter(|clause| clause.concerns(&choice)).collect();
    if let Some(clause) = clauses.iter().find(|clause| clause.admits(choice.value)) {
        let mut choice = choice;
        choice.name = clause.name;
        return Ok(choice);
    }
    if let Some(condition) = Choosable::all(clauses).first() {
        let fault = fault(condition.first, choice);
        return Err(InputError::new(format!(
            "{fault}; the datasheet has rows for {}",
            condition.values()
        )));
    }
    if lab::is_told_apart_by(panel, choice) {
        return Ok(choice);
    }
    let known = Choosable::all(panel.clauses());
    if known.is_empty() {
        let choice = quoted(&choice.to_string());
        return Err(InputError::new(format!(
            "{choice} picks nothing: no row of {} gives way to another under it",
            panel.model
        )));
    }
    Err(InputError::unknown("condition", choice.name, known.iter().map(|each| each.first.name)))
}

/// Why `choice` meets no clause like this one.
fn fault(clause: &Clause, choice: Choice) -> String {
    let given = quoted(&choice.to_string());
    let wanted = clause.unit.dimension();
    match choice.value {
        _ if !clause.word.is_empty() => format!("no row holds at {given}"),
        ChoiceValue::Amount(amount) if amount.unit.dimension() == wanted => {
            format!("no row holds at {given}")
        }
        _ if clause.unit == Unit::One => format!("{given} needs a plain number"),
        _ => format!("{given} needs a number with a unit of {wanted}, such as {}", clause.unit),
    }
}
