//! Finds the array among the declarations and functions around it.

use crate::input::{InputError, quoted};

pub(super) const OPEN: [char; 3] = ['{', '[', '('];
pub(super) const CLOSE: [char; 3] = ['}', ']', ')'];

pub(super) struct Array<'a> {
    /// From its first bracket to its last.
    pub(super) text: &'a str,
    pub(super) line: usize,
    pub(super) has_calls_around: bool,
}

/// The opening brackets, each with the last character before it that is no space or `&`.
fn openings(code: &str) -> impl Iterator<Item = (usize, char, Option<char>)> {
    let chars = code.char_indices().filter(|(_, char)| !char.is_whitespace() && *char != '&');
    let all = chars.scan(None, |previous, (at, char)| Some((at, char, previous.replace(char))));
    all.filter(|(_, char, _)| matches!(char, '{' | '['))
}

/// Where the first initialiser opens. Only if there is none may it be any other brace.
fn initialiser(code: &str) -> Option<usize> {
    let opens = |&(_, char, before): &(usize, char, Option<char>)| {
        matches!((before, char), (Some('=' | '!'), _) | (Some(']'), '{'))
    };
    openings(code).find(opens).map(|(at, ..)| at)
}

pub(super) fn start(code: &str) -> Option<usize> {
    let first = |test: fn(char, Option<char>) -> bool| {
        openings(code).find(|&(_, char, before)| test(char, before)).map(|(at, ..)| at)
    };
    first(|_, before| before.is_none()).or(initialiser(code)).or(first(|char, _| char == '{'))
}

pub(super) fn find(code: &str) -> Result<Array<'_>, InputError> {
    let line_at = |at: usize| code[..at].matches('\n').count() + 1;
    let first = start(code).unwrap_or_default();
    let end = end(code, first)?;
    let about = |at: usize, what: &str| {
        let line = line_at(at);
        let text = code.lines().nth(line - 1).unwrap_or_default().trim();
        InputError::new(format!("{} {what}; paste one array alone", quoted(text))).at_line(line)
    };
    if let Some(at) = initialiser(&code[end..]) {
        return Err(about(end + at, "follows the array"));
    }
    let (before, after) = (&code[..first], &code[end..]);
    if let Some(at) = stray_number(before).or(stray_number(after).map(|at| end + at)) {
        return Err(about(at, "is outside the array, and may be a write"));
    }
    let has_calls_around = before.contains(");") || after.contains(");");
    Ok(Array { text: &code[first..end], line: line_at(first), has_calls_around })
}

/// Just past the last bracket. Entries may be pasted without the braces around them all.
fn end(code: &str, first: usize) -> Result<usize, InputError> {
    let mut depth = 0_usize;
    for (at, char) in code[first..].char_indices().map(|(at, char)| (first + at, char)) {
        if char == ';' {
            return Err(InputError::new("unexpected `;`").at_offset(code, at));
        } else if OPEN.contains(&char) {
            depth += 1;
        } else if CLOSE.contains(&char) {
            depth = depth.saturating_sub(1);
            let next =
                || code[at + 1..].trim_start_matches(|it: char| it.is_whitespace() || it == ',');
            if depth == 0 && !next().starts_with(OPEN) {
                return Ok(at + 1);
            }
        }
    }
    Err(InputError::new("the array has no end").at_line(code.lines().count()))
}

/// The first number that could be sent: one in hexadecimal, an argument, or one that stands
/// alone. A size, an index or the start of a loop is none.
fn stray_number(code: &str) -> Option<usize> {
    let (mut squares, mut adjacent, mut previous) = (0_usize, ' ', '\n');
    for (at, char) in code.char_indices() {
        let starts_number = char.is_ascii_digit() && !adjacent.is_alphanumeric() && adjacent != '_';
        let is_suspect = code[at..].starts_with("0x") || "(,;{\n".contains(previous);
        match char {
            '[' => squares += 1,
            ']' => squares = squares.saturating_sub(1),
            _ if starts_number && squares == 0 && is_suspect => return Some(at),
            _ => {}
        }
        adjacent = char;
        previous = if char == '\n' || !char.is_whitespace() { char } else { previous };
    }
    None
}
