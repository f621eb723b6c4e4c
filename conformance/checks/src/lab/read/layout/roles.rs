//! What each column holds, in a table whose samples run across.

use super::label::Label;
use super::role::Role;
use crate::lab::catalog::Catalog;
use crate::lab::read::amount::is_amount;
use crate::lab::read::labels::{self, RowRole};
use crate::lab::read::limits::{self, Side};
use crate::lab::units::unit_named;
use crate::sheet::{Row, is_blank};

/// What the cells of a column are.
#[derive(Clone, Copy, Default)]
struct Content {
    filled: usize,
    numbers: usize,
    limits: usize,
    units: usize,
    names: usize,
}

pub(super) fn of_columns(stacks: &[Vec<&str>], body: &[Row], catalog: &Catalog) -> Vec<Role> {
    let width = body.iter().map(|row| row.len()).fold(stacks.len(), usize::max);
    let contents = contents(body, width, catalog);
    let mut roles: Vec<Role> = Vec::new();
    let mut has_numbers = false;
    let mut has_names = false;
    for (column, content) in contents.iter().enumerate() {
        let stack = stacks.get(column).map_or(&[][..], Vec::as_slice);
        let is_of_numbers = content.numbers + content.limits > 0;
        let role = match (by_heading(stack, content), roles.last()) {
            _ if !has_names && content.names > 0 => Role::Name,
            (Some(Role::Sample(_) | Role::Level), _) if !has_names => Role::Words,
            (Some(role), _) => role,
            (None, Some(Role::Name)) if stack.is_empty() && content.numbers < content.filled => {
                Role::Name
            }
            (None, _) if content.filled > 0 && content.units == content.filled => Role::Unit,
            (None, _) if !has_numbers && !is_of_numbers && content.names > 0 => Role::Name,
            (None, _) if !has_names => Role::Words,
            // A merged heading stands in its first column.
            (None, Some(left @ (Role::Sample(_) | Role::Limit(_))))
                if stack.is_empty() && is_of_numbers =>
            {
                left.clone()
            }
            (None, _) if content.limits > 0 && !ends_in_digit(stack) => Role::Limit(Side::Either),
            (None, _) if stack.is_empty() => Role::Words,
            (None, _) if is_of_numbers || ends_in_digit(stack) => Role::Sample(sample_name(stack)),
            (None, _) => Role::Words,
        };
        has_names |= role == Role::Name;
        has_numbers |= matches!(role, Role::Sample(_) | Role::Limit(_));
        roles.push(role);
    }
    settle_extremes(&mut roles, stacks);
    roles
}

fn contents(body: &[Row], width: usize, catalog: &Catalog) -> Vec<Content> {
    let mut contents = vec![Content::default(); width];
    for cell in body.iter().flat_map(|row| row.cells()).filter(|cell| !is_blank(cell.text)) {
        let content = &mut contents[cell.column()];
        content.filled += 1;
        if limits::is_in_words(cell.text) {
            content.limits += 1;
        } else if is_amount(cell) {
            content.numbers += 1;
        } else if unit_named(cell.text, None).is_some() {
            content.units += 1;
        } else if content.names == 0 && Label::of(&[cell.text], catalog).is_known {
            content.names += 1;
        }
    }
    contents
}

fn by_heading(stack: &[&str], content: &Content) -> Option<Role> {
    let &last = stack.last()?;
    let has_numbers = content.numbers > 0;
    let is_under_limits =
        stack.iter().any(|text| RowRole::of(text, RowRole::Sample) == RowRole::Limit);
    let is_numbered = last
        .strip_prefix('#')
        .is_some_and(|rest| rest.trim_start().starts_with(|char: char| char.is_ascii_digit()));
    Some(match RowRole::of(last, RowRole::Sample) {
        _ if last.starts_with('#') && !is_numbered => Role::Spare,
        _ if labels::heads_names(last) && !has_numbers => Role::Name,
        _ if labels::heads_units(last) => Role::Unit,
        _ if labels::heads_conditions(last) => Role::Condition,
        _ if labels::heads_results(last) && has_numbers => Role::Sample(sample_name(stack)),
        _ if labels::heads_judgement(last) => Role::Judgement,
        _ if labels::heads_remarks(last)
            || last == "±"
            || labels::says(last, "uncertainty unc") =>
        {
            Role::Words
        }
        _ if is_under_limits => Role::Limit(Side::of(last)),
        _ if labels::is_target(last) => Role::Limit(Side::Either),
        RowRole::Level => Role::Level,
        RowRole::Statistic | RowRole::Limit => Role::Spare,
        _ if labels::heads_samples(last) && has_numbers && !labels::heads_numbers(last) => {
            Role::Sample(String::new())
        }
        _ if labels::is_bookkeeping(last) || labels::is_of_sampling_plan(last) => Role::Spare,
        RowRole::Sample => return None,
    })
}

fn ends_in_digit(stack: &[&str]) -> bool {
    stack.last().is_some_and(|text| text.ends_with(|char: char| char.is_ascii_digit()))
}

/// The headings of a column, less those that any sample might stand under.
fn sample_name(stack: &[&str]) -> String {
    let is_generic =
        |text: &str| is_blank(text) || labels::heads_samples(text) || labels::heads_results(text);
    let telling = stack.iter().copied().filter(|text| ends_in_digit(&[text]) || !is_generic(text));
    telling.collect::<Vec<_>>().join(" ")
}

/// `Min` and `Max` before the samples are limits. After them they are the samples' own extremes,
/// unless the table has no mean and no other limit.
fn settle_extremes(roles: &mut [Role], stacks: &[Vec<&str>]) {
    let side = |column: usize| Side::of(stacks[column].last().copied().unwrap_or(""));
    let levels: Vec<usize> = (0..roles.len()).filter(|&at| roles[at] == Role::Level).collect();
    let first_sample = roles.iter().position(|role| matches!(role, Role::Sample(_)));
    let has_mean = levels.iter().any(|&column| !side(column).is_an_end());
    let has_limits = roles.iter().any(|role| matches!(role, Role::Limit(_)));
    for column in levels {
        let is_before = first_sample.map_or(!has_mean, |first| column < first);
        let is_limit = is_before || !has_limits && !has_mean;
        if side(column).is_an_end() && is_limit {
            roles[column] = Role::Limit(side(column));
        }
    }
}
