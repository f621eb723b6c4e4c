//! An array pasted from a driver. Those of Rust and Python are read too.

mod entries;
mod extent;
mod marks;

use panelspec_core::tables::Serial;

use super::number::Number;
use super::{Layout, Writes};
use crate::c::{self, Dialect, Language, Preprocessed, ReadOptions, Relevance, Token};
use crate::input::{Account, InputError};
use extent::Array;

const KNOWN_MACROS: &str = "#define REG_SEQ(r, d, us) {.reg = r, .def = d, .delay_us = us}
#define REG_SEQ0(r, d) REG_SEQ(r, d, 0)
";

/// The writes of the arrays in `code`; `None` if it has none.
pub(super) fn read(
    serial: &Serial,
    code: &str,
    layout: Option<Layout>,
    options: &ReadOptions,
) -> Result<Option<Writes>, InputError> {
    if !code.contains(['{', '[']) {
        return Ok(None);
    }
    let language = Language { dialect: Dialect::C, known_macros: KNOWN_MACROS };
    let preprocessed = c::preprocess(code, options, language)?;
    let Some(start) = extent::start(&preprocessed.tokens) else { return Ok(None) };
    let mut account = Account::default();
    let mut lists = Vec::new();
    for array in extent::find(code, &preprocessed.tokens, start, &mut account)? {
        note_assumptions(&preprocessed, &array, &mut account)?;
        let groups = entries::groups(serial, array.tokens, array.is_reg_sequence);
        let groups = groups.map_err(|error| preprocessed.explain(error))?;
        lists.push(list(serial, &array, groups, layout, &mut account)?);
    }
    let mut lists = lists.into_iter();
    Ok(lists.next().map(|first| Writes { account, others: lists.collect(), ..first }))
}

fn list(
    serial: &Serial,
    array: &Array,
    mut groups: Vec<Vec<Number>>,
    layout: Option<Layout>,
    account: &mut Account,
) -> Result<Writes, InputError> {
    let layout = layout.or(array.is_reg_sequence.then_some(Layout::Pairs));
    let braces = array.tokens.iter().filter(|token| token.is("{")).count();
    let is_nested = groups.len() > 1 || braces > 1;
    let mut notes = Vec::new();
    match marks::take_end(serial, &mut groups, is_nested, layout) {
        Some(marks::End::Dropped { line }) => {
            account.pass_over("last entry", "it is taken for the end of the array").at_line(line);
        }
        Some(marks::End::Kept) => notes.push(
            "The last entry is taken for a write. If it only marks the end, leave it out."
                .to_owned(),
        ),
        None => {}
    }
    if is_nested {
        ensure_even(&groups, layout)?;
    }
    let is_of_words = is_nested && groups.iter().all(|group| group.len() == 1);
    let mut numbers: Vec<Number> = groups.into_iter().flatten().collect();
    let layout = match layout {
        Some(layout) => layout,
        None if is_of_words || numbers.is_empty() => Layout::Words,
        None if !is_nested && numbers.iter().any(|number| number.is_wide) => Layout::Words,
        None => Layout::of_small(serial, &numbers)?,
    };
    marks::take_others(serial, &mut numbers, layout, account);
    let name = array.name.to_owned();
    let is_power_off = array.is_named_as_power_off();
    Ok(Writes { notes, name, is_power_off, ..layout.read(serial, &numbers, "an array")? })
}

/// Notes each condition or missing include that may change the array.
fn note_assumptions(
    preprocessed: &Preprocessed,
    array: &Array,
    account: &mut Account,
) -> Result<(), InputError> {
    if let Some((name, line)) = preprocessed.missing_include_on(&array.lines) {
        let cause =
            format!("the array includes {name}, which was not found; name its folder with -I");
        return Err(InputError::new(cause).at_line(line));
    }
    let relevance = |line: &[Token]| match line.first().and_then(Token::input_line) {
        Some(number) if array.lines.contains(&number) => Relevance::Sure,
        Some(_) if extent::initialiser(line).is_some() => Relevance::Possible,
        _ => Relevance::None,
    };
    for warning in preprocessed.assumptions("a write", relevance)? {
        account.doubt("unknown macro", warning).advising("say which it is with -D or -U");
    }
    Ok(())
}

/// Refuses entries whose numbers would be regrouped across their brackets.
fn ensure_even(groups: &[Vec<Number>], layout: Option<Layout>) -> Result<(), InputError> {
    let are_single = groups.iter().all(|group| group.len() == 1);
    let is_odd = |group: &&Vec<Number>| match layout {
        None => !are_single && group.len() != 2,
        Some(Layout::Pairs) => !are_single && !group.len().is_multiple_of(2),
        Some(Layout::Words | Layout::Bytes) => false,
    };
    match groups.iter().find(is_odd) {
        Some(odd) => Err(odd[0]
            .error(format!("expected an address and a value, but found {} numbers", odd.len()))),
        None => Ok(()),
    }
}
