//! Start-up code in C and C++: arrays of any form, and functions that send commands.

mod byte_code;
mod calls;
mod dcs;
mod outline;
mod rows;
mod values;

use std::collections::{HashMap, HashSet};

use panelspec_core::tables::Commands;

use super::item::Item;
use super::{Found, tables};
use crate::c::{self, Dialect, Language, Preprocessed, ReadOptions, Relevance, Token, TokenKind};
use crate::input::{InputError, quoted};
use crate::start_up::sequence::Sequence;
use outline::{Array, Outline};
use values::{Source, Variables};

/// An array of more elements is a picture or a font.
const MAX_ELEMENTS: usize = 16_384;
/// How many unknown macros are tried, where all commands depend on one.
const MOST_TRIED: usize = 4;

const KNOWN_MACROS: &str =
    "#define FIELD_PREP(mask, value) (((value) * ((mask) & -(mask))) & (mask))
#define pdMS_TO_TICKS(ms) ((ms) / portTICK_PERIOD_MS)
";

pub(super) fn read(
    commands: &'static Commands,
    text: &str,
    options: &ReadOptions,
) -> Result<Found, InputError> {
    let code = preprocess(text, options)?;
    let found = find(commands, &code)?;
    if !found.sequences.is_empty() {
        return Ok(found);
    }
    // Libraries wrap a whole file in a condition that their build makes true.
    let mut unknown = code.unknown_macros(relevance);
    unknown.truncate(MOST_TRIED);
    let together = (2..=unknown.len()).map(|count| &unknown[..count]);
    for names in unknown.chunks(1).chain(together) {
        let mut options = options.clone();
        options.define.extend(names.iter().map(|&name| name.to_owned()));
        let other = preprocess(text, &options).and_then(|code| find(commands, &code));
        if let Some(mut other) = other.ok().filter(|other| !other.sequences.is_empty()) {
            let flags = names.join(" -D ");
            other
                .notes
                .push(format!("It is read with -D {flags}, since nothing is sent otherwise."));
            return Ok(other);
        }
    }
    Ok(found)
}

fn preprocess(text: &str, options: &ReadOptions) -> Result<Preprocessed, InputError> {
    let language = Language { dialect: Dialect::C, known_macros: KNOWN_MACROS };
    c::preprocess_keeping(text, options, language, calls::is_plain_write)
}

fn is_known_call([name, open]: &[Token; 2]) -> bool {
    open.is("(") && calls::is_known(name.text())
}

/// Whether a line may send or wait, or be a line of a table.
fn relevance(line: &[Token]) -> Relevance {
    let is_of_table =
        |token: &Token| token.kind != TokenKind::Text && !token.is(";") && !token.is("=");
    let is_in_table = line.last().is_some_and(|last| last.is(","))
        && line.iter().all(is_of_table)
        && line.iter().any(|token| token.kind == TokenKind::Number);
    let is_own = line.first().is_some_and(|first| first.input_line().is_some());
    if is_own && (is_in_table || line.array_windows().any(is_known_call)) {
        Relevance::Possible
    } else {
        Relevance::None
    }
}

fn find(commands: &'static Commands, code: &Preprocessed) -> Result<Found, InputError> {
    let outline = Outline::new(&code.tokens).map_err(|error| code.explain(error))?;
    let source = Source::new(commands, outline);
    let arrays = &source.outline.arrays;
    let is_own = |array: &&Array| source.origin(&array.content).line().is_some();
    let is_alone = arrays.iter().filter(is_own).count() == 1;
    let data = calls::names_of_data(&source);
    let mut tables = HashMap::new();
    for array in arrays {
        let is_expected = tables::is_named_as_start_up(array.name) || is_alone && is_own(&array);
        let is_expected = is_expected && !data.contains(array.name);
        tables.extend(table(&source, array, is_expected).map(|it| (array.content.start, it)));
    }

    let mut found = Found::default();
    let mut buffers = HashSet::new();
    let mut placed = calls::read(&source, &tables, &mut buffers, &mut found.account)?;
    let played: HashSet<String> = placed.iter().flat_map(|(_, it)| it.plays.clone()).collect();
    let has_own = !placed.is_empty()
        || arrays.iter().filter(is_own).any(|array| tables.contains_key(&array.content.start));
    for array in arrays.iter().filter(|array| !buffers.contains(&array.content.start)) {
        let line = source.origin(&array.content).line();
        match tables.remove(&array.content.start) {
            Some(table) if line.is_some() || !has_own || played.contains(array.name) => {
                placed.push((array.content.start, table));
            }
            None if line.is_none() || is_data_of_a_row(&source, array) => {}
            None if tables::is_named_as_start_up(array.name) => {
                found.account.unjudged(quoted(array.name), tables::NO_COMMANDS).at_line(line);
            }
            None => {
                _ = found.account.pass_over(quoted(array.name), tables::NO_COMMANDS).at_line(line)
            }
            Some(_) => _ = found.account.pass_over(quoted(array.name), "it is in an included file"),
        }
    }
    placed.sort_by_key(|(place, _)| *place);
    found.sequences = placed.into_iter().map(|(_, sequence)| sequence).collect();
    for sequence in &found.sequences {
        let mut lines = sequence.steps.iter().filter_map(|step| step.origin.line());
        if let Some(first) = lines.next()
            && let Some((name, line)) =
                code.missing_include_on(&(first..=lines.next_back().unwrap_or(first)))
        {
            let remark =
                found.account.unjudged(name, "it is included among commands, and was not found");
            remark.at_line(line).advising("name its folder with -I");
        }
    }
    found.note_assumptions(code, relevance)?;
    Ok(found)
}

/// Whether the array's name follows an opcode in a row, as in `{0xE0, gamma, 14, 0}`.
fn is_data_of_a_row(source: &Source, array: &Array) -> bool {
    const MOST_ARRAYS: usize = 100;
    let outline = &source.outline;
    let is_there =
        |[open, _, comma, name]: &[Token; 4]| name.is(array.name) && comma.is(",") && open.is("{");
    outline.arrays.len() <= MOST_ARRAYS && outline.tokens.array_windows().any(is_there)
}

/// The commands in `array`, if it holds any.
fn table(source: &Source, array: &Array, is_expected: bool) -> Option<Sequence> {
    let elements = source.outline.split(&array.content);
    if elements.is_empty() || elements.len() > MAX_ELEMENTS {
        return None;
    }
    if elements.iter().any(|span| source.outline.braces(span).is_some()) {
        return rows::read(source, array.name, &elements);
    }
    if let Some(sequence) = byte_code::read(source, array.name, &elements) {
        return Some(sequence);
    }
    let mut items = source.items(&array.content, &Variables::new());
    let is_byte = |item: &Item| item.value.is_none() || item.byte().is_some();
    if !items.iter().any(|item| item.opcode().is_some())
        || !is_expected && !items.iter().all(is_byte)
    {
        return None;
    }
    let mut flag = None;
    for (item, span) in items.iter_mut().zip(&elements).filter(|(item, _)| item.value.is_none()) {
        item.as_count = source.flagged_count(span).and_then(|count| u8::try_from(count).ok());
        flag = flag.or(item.as_count.map(|_| quoted(&item.text)));
    }
    let mut sequence = tables::read(source.commands, array.name, &items, is_expected)?;
    if let Some(flag) = flag {
        sequence
            .notes
            .push(format!("In a count such as {flag}, the undefined macro is taken for 0x80."));
    }
    Some(sequence)
}
