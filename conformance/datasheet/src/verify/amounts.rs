//! The numbers of a passage, each with its unit.

use panelspec_core::{Dimension, Ratio, Unit};

use super::binding::Part;
use super::passages::Passage;
use super::value;
use crate::printed::cells::without_notes;

/// The most characters between the numbers of a range or a product, as in `3 mm (H) x 4`.
const LONGEST_JOINT: usize = 12;

/// A number in a passage.
#[derive(Clone, Copy)]
pub(super) struct Amount {
    pub(super) number: Ratio,
    pub(super) unit: Option<Unit>,
    /// The column that a word or a sign beside it gives.
    pub(super) part: Option<Part>,
    /// Whether it is one of `120 x 75`.
    pub(super) is_factor: bool,
}

pub(super) fn amounts(passage: &Passage) -> Vec<Amount> {
    // A row may give its unit in a cell of its own, or in brackets after its name.
    let in_brackets = |cell: &String| {
        value::unit(cell.rsplit_once(['(', '['])?.1).filter(|_| !cell.contains(char::is_numeric))
    };
    let of_row =
        passage.cells.iter().find_map(|cell| value::unit(cell).or_else(|| in_brackets(cell)));
    // Or as `Weight (g) 13`, on a line.
    let of_line = || {
        let (name, _) = passage.cells.first()?.split_once(')')?;
        value::unit(name.rsplit_once('(')?.1).filter(|unit| unit.dimension() != Dimension::Hardness)
    };
    let of_row = of_row.or_else(of_line);
    let mut amounts = Vec::new();
    for (index, cell) in passage.cells.iter().enumerate() {
        let is_ordinal = index == 0 && passage.cells.len() > 2 && cell.parse::<u8>().is_ok();
        if is_ordinal {
            continue;
        }
        let heading = passage.headings.get(index);
        let named = heading.and_then(|heading| value::unit(heading.strip_prefix("Unit:")?.trim()));
        let unit = heading.and_then(in_brackets).or(named).or(of_row);
        let part = heading.and_then(|heading| part_between(heading.split('(').next()?, ""));
        let text = if passage.table.is_none() { without_ordinal(cell) } else { cell.as_str() };
        for amount in in_text(&without_notes(text), unit) {
            amounts.push(Amount { part: amount.part.or(part), ..amount });
        }
    }
    if let [line] = &passage.cells[..] {
        place_by_dashes(line, &mut amounts);
    }
    amounts
}

/// A line of a list, without its `1.` or `(1)`.
fn without_ordinal(line: &str) -> &str {
    let Some((first, rest)) = line.split_once(' ') else { return line };
    let is_ordinal = first.ends_with(['.', ')'])
        && first.trim_matches(['(', ')', '.']).parse::<u8>().is_ok()
        && rest.starts_with(char::is_uppercase)
        && unit_at(rest).is_none();
    if is_ordinal { rest } else { line }
}

/// A row that lost its table still shows its columns if it has a dash, as in `200 250 -`.
fn place_by_dashes(line: &str, amounts: &mut [Amount]) {
    let words = Vec::from_iter(line.split(' '));
    let is_cell = |word: &str| word == "-" || Ratio::parse(word).is_ok();
    let mut runs = words.split(|word| !is_cell(word));
    let Some(cells) = runs.find(|run| run.len() == 3 && run.contains(&"-")) else { return };
    let mut open = amounts.iter_mut();
    for (cell, part) in cells.iter().zip(Part::CELLS) {
        let Ok(number) = Ratio::parse(cell) else { continue };
        if let Some(amount) = open.find(|it| it.number == number && it.part.is_none()) {
            amount.part = Some(part);
        }
    }
}

/// The two ends that a tolerance gives.
fn ends(centre: Ratio, tolerance: Amount) -> impl Iterator<Item = Amount> {
    let min = (centre.checked_sub(tolerance.number), Part::Min);
    let max = (centre.checked_add(tolerance.number), Part::Max);
    let end = move |(number, part): (Option<Ratio>, Part)| {
        Some(Amount { number: number?, part: Some(part), ..tolerance })
    };
    [min, max].into_iter().filter_map(end)
}

pub(super) fn in_text(text: &str, of_row: Option<Unit>) -> Vec<Amount> {
    let text = without_thousands(text);
    let mut amounts: Vec<Amount> = Vec::new();
    let mut start = 0;
    let mut last_end = 0;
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
        let is_negative =
            before.strip_suffix('-').is_some_and(|it| !it.ends_with(char::is_alphanumeric));
        let number =
            if is_negative { Ratio::ZERO.checked_sub(number).unwrap_or(number) } else { number };
        let unit = unit_at(after).or(of_row);
        // What stands between the amount before and this one, after that one's unit.
        let between = text[last_end..before.len()].trim_end_matches(['+', '-', '(', ' ']);
        last_end = start;
        let mut amount =
            Amount { number, unit, part: part_between(before, after), is_factor: false };
        let last = amounts.last_mut().filter(|_| between.chars().count() <= LONGEST_JOINT);
        if between.ends_with('±') && between.to_lowercase().contains("tolerance") {
            // It is that of each size before it.
            let mut sizes = Vec::from_iter(amounts.iter().filter(|it| it.is_factor).copied());
            if sizes.is_empty() {
                sizes.push(Amount {
                    number: amounts.last().map_or(Ratio::ZERO, |it| it.number),
                    ..amount
                });
            }
            amounts.extend(sizes.iter().flat_map(|size| ends(size.number, amount)));
        } else if between.ends_with('±') {
            let mut centre = Ratio::ZERO;
            if let Some(last) = last {
                last.part = Some(Part::Typ);
                last.unit = last.unit.or(unit);
                centre = last.number;
            }
            amounts.extend(ends(centre, amount));
        } else if let Some(last) = last {
            if between.ends_with('~')
                || between.ends_with(" to")
                || before.contains("between") && between.ends_with(" and")
            {
                let is_rising = last.number <= number;
                last.part = Some(if is_rising { Part::Min } else { Part::Max });
                amount.part = Some(if is_rising { Part::Max } else { Part::Min });
                last.unit = last.unit.or(unit);
            } else if between.ends_with(['x', 'X', '*']) {
                last.is_factor = true;
                amount.is_factor = true;
            }
        }
        amounts.push(amount);
    }
    // A unit at the end of `3 x 4 mm` is that of both.
    let of_factors = amounts.iter().rfind(|amount| amount.is_factor).and_then(|amount| amount.unit);
    for amount in amounts.iter_mut().filter(|amount| amount.is_factor) {
        amount.unit = amount.unit.or(of_factors);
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
    let mut text = text.trim_start_matches([' ', ')']);
    // A direction or a column may come first, as in `67.2 (V) mm`.
    if let Some((_, after)) = text.strip_prefix('(').and_then(|it| it.split_once(')')) {
        text = after.trim_start();
    }
    if text.starts_with(['"', '”', '″']) || text.starts_with("''") {
        return Some(Unit::Inch);
    }
    let word = text.split([' ', ',', '(', ')', ';', '~', '*']).next()?.trim_end_matches('.');
    let unmarked = ["Max", "Min", "Typ"].iter().find_map(|mark| word.strip_suffix(mark));
    // A capacitor is given as `2.2uF/6V`.
    let first =
        || value::unit(word.split_once('/').filter(|(_, it)| it.starts_with(char::is_numeric))?.0);
    value::unit(unmarked.unwrap_or(word)).or_else(first).filter(|_| word != "in")
}

/// The column that `< 900`, `at least 5` or `12 (max.)` gives.
fn part_between(before: &str, after: &str) -> Option<Part> {
    const BEFORE: [(Part, &[&str]); 3] = [
        (
            Part::Min,
            &[
                ">",
                "≥",
                "≧",
                "at least",
                "more than",
                "larger than",
                "more than or equal to",
                " min",
                "minimum",
            ],
        ),
        (Part::Typ, &[" typ", "typical", "approximately", "approx"]),
        (
            Part::Max,
            &[
                "<",
                "≤",
                "≦",
                "at most",
                "less than",
                "less than or equal to",
                "up to",
                "within",
                " under",
                " below",
                " max",
                "maximum",
            ],
        ),
    ];
    const AFTER: [(Part, &[&str]); 3] = [
        (Part::Min, &["(min", "min.", "or more", "minimum"]),
        (Part::Typ, &["typ"]),
        (Part::Max, &["max", "or less"]),
    ];
    let before = format!(" {}", before.to_lowercase().replace('(', " "));
    let before = before.trim_end_matches([' ', '=', '.', ':', '-', '+']);
    if before.ends_with(" not exceed") {
        return Some(Part::Max);
    }
    if before.contains(" not ") || before.contains(" no ") {
        return None;
    }
    let ends_before = |words: &[&str]| words.iter().any(|it| before.ends_with(it));
    if let Some((part, _)) = BEFORE.iter().find(|(_, words)| ends_before(words)) {
        return Some(*part);
    }
    // As in `maximum speed 550`.
    match before.rsplit(' ').nth(1).filter(|_| before.ends_with(char::is_alphabetic)) {
        Some("minimum") => return Some(Part::Min),
        Some("maximum") => return Some(Part::Max),
        _ => {}
    }
    // A word that a number follows at once is that number's.
    let near = after.split(|char: char| char.is_numeric() || ",;".contains(char)).next()?;
    if near.len() < after.len()
        && !near.contains([')', '('])
        && after[near.len()..].starts_with(char::is_numeric)
    {
        return None;
    }
    let near = String::from_iter(near.chars().take(14)).to_lowercase();
    AFTER.iter().find(|(_, words)| words.iter().any(|it| near.contains(it))).map(|(part, _)| *part)
}
