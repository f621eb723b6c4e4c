//! An array pasted from a driver. Those of Rust and Python are read too.

use panelspec_core::tables::Serial;

use super::number::Number;
use super::{Layout, Writes};
use crate::input::{InputError, quoted};

const OPEN: [char; 3] = ['{', '[', '('];
const CLOSE: [char; 3] = ['}', ']', ')'];

/// `text` with its comments and preprocessor lines blanked, and its lines where they were.
pub(super) fn without_comments(text: &str) -> Result<String, InputError> {
    let (mut code, mut rest) = (String::with_capacity(text.len()), text);
    let mut is_first = true;
    while let Some(start) = rest.find(['/', '#']) {
        let (before, from) = rest.split_at(start);
        code.push_str(before);
        is_first &= before.trim().is_empty();
        let error = |cause| InputError::new(cause).at_offset(text, text.len() - from.len());
        let length = if let Some(comment) = from.strip_prefix("/*") {
            comment.find("*/").ok_or_else(|| error("this comment has no end"))? + 4
        } else if is_conditional(from, is_first) {
            return Err(error(
                "the words depend on the preprocessor; paste only those that are sent",
            ));
        } else if from.starts_with('#') || from.starts_with("//") {
            from.find('\n').unwrap_or(from.len())
        } else {
            code.push('/');
            rest = &from[1..];
            continue;
        };
        code.push(' ');
        code.extend(from[..length].matches('\n'));
        rest = &from[length..];
    }
    Ok(code + rest)
}

/// Whether this starts a branch. An `#ifndef` before anything else is the guard of a header.
fn is_conditional(line: &str, is_first: bool) -> bool {
    let word = line.strip_prefix('#').and_then(|it| it.split([' ', '\t', '\n', '(']).next());
    matches!(word, Some("if" | "ifdef" | "elif" | "else")) || (word == Some("ifndef") && !is_first)
}

/// Where the first initialiser opens: at a brace, or at a bracket that is no array type or size.
fn start(code: &str) -> Option<usize> {
    let mut previous = None;
    for (at, char) in code.char_indices().filter(|(_, char)| !char.is_whitespace() && *char != '&')
    {
        if char == '{' || (char == '[' && matches!(previous, None | Some('=' | '!'))) {
            return Some(at);
        }
        previous = Some(char);
    }
    None
}

pub(super) fn has_one(code: &str) -> bool {
    start(code).is_some()
}

pub(super) fn read(
    serial: &Serial,
    code: &str,
    layout: Option<Layout>,
) -> Result<Writes, InputError> {
    let groups = groups(serial, code)?;
    let numbers = groups.concat();
    let is_nested = groups.len() > 1 || code.matches('{').count() > 1;
    let layout = match layout {
        Some(layout) => layout,
        None if is_nested && groups.iter().all(|group| group.len() == 1) => Layout::Words,
        None if is_nested => {
            if let Some(odd) = groups.iter().find(|group| group.len() != 2) {
                let cause =
                    format!("expected an address and a value, but found {} numbers", odd.len());
                return Err(odd[0].error(cause));
            }
            Layout::of_small(serial, &numbers)?
        }
        None if numbers.is_empty() || numbers.iter().any(|it| it.is_wide) => Layout::Words,
        None => Layout::of_small(serial, &numbers)?,
    };
    layout.read(serial, &numbers, "an array")
}

/// The numbers in each innermost pair of brackets.
fn groups(serial: &Serial, code: &str) -> Result<Vec<Vec<Number>>, InputError> {
    let first = start(code).unwrap_or_default();
    let mut line = code[..first].matches('\n').count() + 1;
    let (mut groups, mut depth, mut is_over) = (vec![Vec::new()], 0_usize, false);
    let is_mark =
        |char| OPEN.contains(&char) || CLOSE.contains(&char) || [',', ';'].contains(&char);
    for piece in code[first..].split_inclusive(is_mark) {
        let mark = piece.chars().next_back().filter(|&char| is_mark(char));
        let body = piece.strip_suffix(is_mark).unwrap_or(piece);
        let (item, leading) = (body.trim(), body.len() - body.trim_start().len());
        let item_line = line + body[..leading].matches('\n').count();
        line += piece.matches('\n').count();
        let opens = mark.is_some_and(|mark| OPEN.contains(&mark));
        if is_over || (depth == 0 && !item.is_empty()) {
            if !item.is_empty() || opens {
                let cause =
                    format!("{} follows the array; paste one array alone", quoted(piece.trim()));
                return Err(InputError::new(cause).at_line(item_line));
            }
        } else if !item.is_empty()
            && let Some(group) = groups.last_mut()
        {
            group.push(Number::literal(serial, item, item_line)?);
        }
        match mark {
            Some(',') | None => continue,
            Some(';') if depth > 0 => return Err(InputError::new("unexpected `;`").at_line(line)),
            Some(';') => is_over = true,
            Some(_) if opens => depth += 1,
            Some(_) => depth = depth.saturating_sub(1),
        }
        groups.push(Vec::new());
    }
    if depth > 0 {
        return Err(InputError::new("the array has no end").at_line(code.lines().count()));
    }
    groups.retain(|group| !group.is_empty());
    Ok(groups)
}
