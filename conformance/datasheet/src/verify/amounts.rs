//! The numbers of a passage, each with its unit.

use panelspec_core::{Ratio, Unit};

use super::binding::Part;
use super::passages::Passage;
use super::value;
use crate::printed::cells::without_notes;

/// A number in a passage.
pub(super) struct Amount {
    pub(super) number: Ratio,
    pub(super) unit: Option<Unit>,
    /// The column that a word or a sign beside it gives.
    pub(super) part: Option<Part>,
}

pub(super) fn amounts(passage: &Passage) -> Vec<Amount> {
    // A row may give its unit in a cell of its own, or in brackets after its name.
    let in_brackets = |cell: &String| {
        value::unit(cell.rsplit_once('(')?.1).filter(|_| !cell.contains(char::is_numeric))
    };
    let cells = || passage.cells.iter().filter(|_| passage.is_row);
    let of_row = cells().find_map(|cell| value::unit(cell).or_else(|| in_brackets(cell)));
    let mut amounts = Vec::new();
    for (index, cell) in passage.cells.iter().enumerate() {
        let is_ordinal = index == 0 && passage.cells.len() > 2 && cell.parse::<u8>().is_ok();
        if !is_ordinal {
            amounts.extend(amounts_in(&without_notes(cell), of_row));
        }
    }
    amounts
}

fn amounts_in(text: &str, of_row: Option<Unit>) -> Vec<Amount> {
    let text = without_thousands(text);
    let mut amounts: Vec<Amount> = Vec::new();
    let mut start = 0;
    while let Some(offset) = text[start..].find(|char: char| char.is_ascii_digit()) {
        let (before, rest) = text.split_at(start + offset);
        let Ok((number, after)) = Ratio::parse_prefix(rest) else {
            start += offset + 1;
            continue;
        };
        start = text.len() - after.len();
        let stem = before.trim_end_matches(['x', 'X']);
        let is_product = stem.len() < before.len() && !amounts.is_empty();
        if before.ends_with(char::is_alphabetic) && !is_product || before.ends_with('^') {
            continue;
        }
        let is_negative = before.trim() == "-"
            || before.strip_suffix('-').is_some_and(|it| !it.ends_with(char::is_alphanumeric));
        let number =
            if is_negative { Ratio::ZERO.checked_sub(number).unwrap_or(number) } else { number };
        let unit = unit_at(after).or(of_row);
        if before.trim_end().ends_with('±') {
            let centre = amounts
                .last()
                .filter(|_| before.trim_end_matches(['±', ' ']).ends_with(char::is_numeric));
            let centre = centre.map_or(Ratio::ZERO, |centre| centre.number);
            let ends =
                [(centre.checked_sub(number), Part::Min), (centre.checked_add(number), Part::Max)];
            amounts.extend(
                ends.into_iter().filter_map(|(end, part)| {
                    Some(Amount { number: end?, unit, part: Some(part) })
                }),
            );
        }
        amounts.push(Amount { number, unit, part: part_between(before, after) });
    }
    // A unit at the end of `3 x 4 mm` is that of both.
    for index in (1..amounts.len()).rev() {
        if amounts.len() <= 3
            && amounts[index - 1].unit.is_none()
            && text.contains(['x', 'X', '*', '~'])
        {
            amounts[index - 1].unit = amounts[index].unit;
        }
    }
    amounts
}

fn without_thousands(text: &str) -> String {
    let mut plain = String::new();
    for part in text.split(',') {
        let is_group = plain.ends_with(char::is_numeric)
            && part.chars().take_while(char::is_ascii_digit).count() == 3;
        plain.extend([if is_group || plain.is_empty() { "" } else { ", " }, part]);
    }
    plain
}

fn unit_at(text: &str) -> Option<Unit> {
    let text = text.trim_start_matches([' ', ')']);
    if text.starts_with(['"', '”', '″']) || text.starts_with("''") {
        return Some(Unit::Inch);
    }
    let word = text.split([' ', ',', '(', ')', ';', '~', '*']).next()?.trim_end_matches('.');
    value::unit(word).filter(|_| word != "in")
}

/// The column that `< 900`, `at least 5` or `12 (max.)` gives.
fn part_between(before: &str, after: &str) -> Option<Part> {
    const BEFORE: [(&str, Part); 9] = [
        ("<", Part::Max),
        ("≤", Part::Max),
        ("≦", Part::Max),
        ("less than", Part::Max),
        (">", Part::Min),
        ("≥", Part::Min),
        ("≧", Part::Min),
        ("at least", Part::Min),
        ("more than", Part::Min),
    ];
    let before = before.trim_end_matches([' ', '=']);
    if let Some((_, part)) = BEFORE.iter().find(|(words, _)| before.ends_with(words)) {
        return Some(*part);
    }
    let near: String =
        after.chars().take_while(|char| !char.is_numeric() && *char != ',').take(12).collect();
    let near = near.to_lowercase();
    let is_marked = |part: &Part| {
        near.contains(&format!("({}", part.name())) || near.contains(&format!("{}.", part.name()))
    };
    Part::CELLS.into_iter().find(is_marked).filter(|_| {
        !after.trim_start_matches(|it: char| !it.is_numeric()).starts_with(char::is_numeric)
            || near.contains(')')
    })
}
