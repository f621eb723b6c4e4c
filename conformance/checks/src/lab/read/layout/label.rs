//! One name from the several cells that head a column or a row: `Chromaticity`, `White`, `x`.

use std::collections::HashMap;

use super::role::Role;
use crate::lab::catalog::{Catalog, Colour};
use crate::lab::read::heading::Heading;
use crate::lab::read::labels::{self, RowRole};
use crate::lab::read::limits::Side;
use crate::lab::units::unit_named;
use crate::sheet::{Row, folded, is_blank};

/// No more cells than this make one name.
const MOST_PARTS: usize = 5;

#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::lab) struct Label {
    pub(in crate::lab) name: String,
    pub(in crate::lab) unit: String,
    pub(in crate::lab) condition: String,
    /// Whether the name is that of a parameter.
    pub(in crate::lab) is_known: bool,
    /// What a column holds, where that is not the values of samples.
    pub(in crate::lab) role: Option<Role>,
}

impl Label {
    /// The most of `parts` that make a known name, and of those the last. The others are its unit
    /// and its condition.
    pub(super) fn of(parts: &[&str], catalog: &Catalog) -> Self {
        let parts: Vec<&str> = parts.iter().copied().filter(|part| !is_blank(part)).collect();
        let parts = &parts[parts.len().saturating_sub(MOST_PARTS)..];
        let headings: Vec<Heading> = parts.iter().map(|part| heading(part, catalog)).collect();
        let joined = |set: usize| {
            let chosen = (0..parts.len()).filter(|index| set >> index & 1 == 1);
            chosen.map(|index| headings[index].name).collect::<Vec<_>>().join(" ")
        };
        let sets = (1..1 << parts.len()).filter(|&set| may_name(set, parts));
        let known = sets.filter(|&set| catalog.knows(&joined(set)));
        let known = known.max_by_key(|set: &usize| (set.count_ones(), *set));
        let words = (0..parts.len()).filter(|&index| !is_unit(parts[index]));
        let chosen = known.unwrap_or_else(|| words.fold(0, |set, index| set | 1 << index));
        let mut label = Self { name: joined(chosen), is_known: known.is_some(), ..Self::default() };
        for (index, heading) in headings.iter().enumerate() {
            let is_chosen = chosen >> index & 1 == 1;
            let is_pattern = index + 1 < parts.len() && Colour::named(heading.name).is_some();
            if !heading.unit.is_empty() {
                label.unit = heading.unit.to_owned();
            }
            if is_chosen {
                label.add_condition(heading.condition);
            } else if is_unit(parts[index]) && !is_pattern {
                label.unit = parts[index].to_owned();
            } else if Colour::named(heading.name).is_some() || !catalog.knows(heading.name) {
                label.add_condition(heading.name);
            } else {
                label.add_condition(heading.condition);
            }
        }
        label
    }

    /// `None` for a column whose title says all that there is to say, such as `Sample` or `±`.
    pub(super) fn of_column(stack: &[&str], catalog: &Catalog) -> Option<Self> {
        let (&last, above) = stack.split_last()?;
        let is_uncertainty = Heading::parse(last, |name| catalog.knows(name)).is_uncertainty;
        if is_service(&title(stack)) && !catalog.knows(last) || is_uncertainty {
            return None;
        }
        let is_of_limits = |text: &&str| RowRole::of(text, RowRole::Sample) == RowRole::Limit;
        if above.iter().any(is_of_limits) {
            let role = Some(Role::Limit(Side::of(&stack.join(" "))));
            return Some(Self { role, ..Self::of(stack, catalog) });
        }
        let role = match RowRole::of(last, RowRole::Sample) {
            RowRole::Limit => Role::Limit(Side::of(last)),
            RowRole::Statistic => Role::Spare,
            RowRole::Level if Side::of(last).is_an_end() => Role::Level,
            RowRole::Level if labels::is_target(last) => Role::Spare,
            _ if labels::heads_results(last) => return Some(Self::of(above, catalog)),
            RowRole::Level | RowRole::Sample => return Some(Self::of(stack, catalog)),
        };
        Some(Self { role: Some(role), ..Self::of(above, catalog) })
    }

    fn add_condition(&mut self, condition: &str) {
        if !is_blank(condition) && !self.condition.is_empty() {
            self.condition.push_str("; ");
        }
        if !is_blank(condition) {
            self.condition.push_str(condition);
        }
    }
}

/// A part with its unit taken off. Only a known name has a condition, or a unit with no brackets.
fn heading<'a>(part: &'a str, catalog: &Catalog) -> Heading<'a> {
    let heading = Heading::parse(part, |name| catalog.knows(name));
    let has_unit = !heading.unit.is_empty() && part.ends_with([')', ']']);
    let is_split = catalog.knows(heading.name) || has_unit && !heading.name.is_empty();
    match is_split && !heading.is_uncertainty {
        true => heading,
        false => Heading { name: part, ..Heading::default() },
    }
}

/// Whether the parts in `set` may be a name. `W` alone is a unit and `White` above `x` is a
/// pattern, though each is a name too.
fn may_name(set: usize, parts: &[&str]) -> bool {
    let chosen = || (0..parts.len()).filter(move |index| set >> index & 1 == 1);
    let is_only_a_unit = |part: &str| {
        folded(part).is_empty() || part.starts_with(['(', '[']) && part.ends_with([')', ']'])
    };
    if chosen().any(|index| is_only_a_unit(parts[index])) {
        return false;
    }
    let index = set.trailing_zeros() as usize;
    if set.count_ones() > 1 || parts.len() == 1 {
        return true;
    }
    let is_last = parts[index + 1..].iter().all(|part| is_unit(part));
    !is_unit(parts[index]) && (is_last || Colour::named(parts[index]).is_none())
}

fn is_unit(text: &str) -> bool {
    !text.starts_with(|char: char| char.is_ascii_digit()) && unit_named(text, None).is_some()
}

/// Whether a heading is that of a column which serves the table, whatever stands above it.
fn is_service(text: &str) -> bool {
    labels::heads_samples(text)
        || labels::heads_names(text)
        || labels::heads_units(text)
        || labels::heads_conditions(text)
        || labels::heads_judgement(text)
        || labels::heads_remarks(text)
        || labels::is_bookkeeping(text)
}

/// The headings of each column, from the top. A merged heading stands in its first column, and
/// goes on over those that have a heading under it.
pub(super) fn stacks<'a>(rows: &[Row<'a>]) -> Vec<Vec<&'a str>> {
    let width = rows.iter().map(|row| row.len()).max().unwrap_or(0);
    let mut stacks = vec![Vec::new(); width];
    for (depth, row) in rows.iter().enumerate() {
        let mut group = "";
        for (column, stack) in stacks.iter_mut().enumerate() {
            let has = |rows: &[Row]| rows.iter().any(|row| !row.cell(column).text.is_empty());
            let own = row.cell(column).text;
            let is_subdivided = has(&rows[depth + 1..]);
            if !own.is_empty() || !is_subdivided || has(&rows[..depth]) {
                group = own;
            }
            if !group.is_empty() && stack.last() != Some(&group) {
                stack.push(group);
            }
            if !is_subdivided {
                group = "";
            }
        }
    }
    stacks
}

/// What a report calls the column of these headings.
pub(super) fn title(stack: &[&str]) -> String {
    match stack {
        [.., last] if is_service(last) => (*last).to_owned(),
        [first, unit] if is_service(first) && (is_unit(unit) || labels::heads_units(unit)) => {
            (*first).to_owned()
        }
        _ => stack.join(" "),
    }
}

/// The label of each row, by its number. A merged name stands in its first row.
pub(super) fn of_rows(body: &[Row], roles: &[Role], catalog: &Catalog) -> HashMap<usize, Label> {
    let with = |role: Role| (0..roles.len()).filter(move |&column| roles[column] == role);
    let names: Vec<usize> = with(Role::Name).collect();
    let unit = with(Role::Unit).next();
    let condition = with(Role::Condition).next();
    let mut labels = HashMap::new();
    let mut parts = vec![""; names.len()];
    let mut unit_above = String::new();
    // A row with a name and no values may head those below it: `Viewing angle`, then `Top`.
    let mut group: Option<(usize, &str)> = None;
    for &row in body {
        let first = names.iter().position(|&column| !row.cell(column).text.is_empty());
        let stated = row.text(condition);
        let Some(first) = first.or((!stated.is_empty()).then_some(names.len())) else { continue };
        for (part, &column) in parts.iter_mut().zip(&names).skip(first) {
            *part = row.cell(column).text;
        }
        let mut label = Label::of(&parts, catalog);
        let mut is_continued = first > 0;
        if row.cells().all(|cell| matches!(roles.get(cell.column()), Some(Role::Name | Role::Unit)))
        {
            group = parts.first().map(|&name| (row.number(), name));
        } else if let Some((number, name)) = group {
            let whole = Label::of(&[&[name], &parts[..]].concat(), catalog);
            if whole.is_known && whole.name != label.name && whole.name != name {
                labels.remove(&number);
                label = whole;
                is_continued = true;
            } else {
                group = None;
            }
        }
        // The pattern of a coordinate, or the side of an angle, may stand among the conditions.
        if !label.is_known {
            let whole = Label::of(&[&parts[..], &[stated]].concat(), catalog);
            if whole.is_known {
                label = whole;
            }
        } else {
            label.add_condition(stated);
        }
        if !is_blank(row.text(unit)) {
            label.unit = row.text(unit).to_owned();
        } else if label.unit.is_empty() && row.text(unit).is_empty() {
            let fits = catalog.is_measured_in(&label.name, &label.condition, &unit_above);
            if is_continued && fits {
                label.unit.clone_from(&unit_above);
            }
        }
        unit_above.clone_from(&label.unit);
        labels.insert(row.number(), label);
    }
    labels
}
