//! Finds the array among the declarations and functions around it.

use std::ops::RangeInclusive;

use crate::c::{Token, TokenKind};
use crate::input::{Account, InputError, quoted};

pub(super) const OPEN: [&str; 3] = ["{", "[", "("];
pub(super) const CLOSE: [&str; 3] = ["}", "]", ")"];

pub(super) struct Array<'a> {
    /// From its first bracket to its last.
    pub(super) tokens: &'a [Token],
    /// The lines of the input that it stands on.
    pub(super) lines: RangeInclusive<usize>,
}

/// A `{` or `[` of the input itself, not of a header.
struct Opening<'a> {
    index: usize,
    bracket: &'a str,
    /// The token before it, other than an `&`.
    after: Option<&'a str>,
}

fn openings(tokens: &[Token]) -> impl Iterator<Item = Opening<'_>> {
    let mut previous = None;
    tokens.iter().enumerate().filter_map(move |(index, token)| {
        if token.input_line().is_none() || token.is("&") {
            return None;
        }
        let bracket = token.text();
        let after = previous.replace(bracket);
        matches!(bracket, "{" | "[").then_some(Opening { index, bracket, after })
    })
}

/// Where the first initialiser opens.
pub(super) fn initialiser(tokens: &[Token]) -> Option<usize> {
    let opens = |opening: &Opening| {
        matches!((opening.after, opening.bracket), (Some("=" | "!"), _) | (Some("]"), "{"))
    };
    openings(tokens).find(opens).map(|opening| opening.index)
}

/// Where the array opens. Only if there is no initialiser may that be at any other brace.
pub(super) fn start(tokens: &[Token]) -> Option<usize> {
    if let Some(Opening { index, after: None, .. }) = openings(tokens).next() {
        return Some(index);
    }
    let any_brace = || openings(tokens).find(|opening| opening.bracket == "{");
    initialiser(tokens).or_else(|| Some(any_brace()?.index))
}

/// The array that opens at `first`. `code` is the text of the input.
pub(super) fn find<'a>(
    code: &str,
    tokens: &'a [Token],
    first: usize,
    account: &mut Account,
) -> Result<Array<'a>, InputError> {
    let end = end(tokens, first)?;
    let about = |token: &Token, what: &str| {
        let line = token.input_line().unwrap_or(1);
        let text = code.lines().nth(line - 1).unwrap_or_default().trim();
        InputError::new(format!("{} {what}; paste one array alone", quoted(text))).at_line(line)
    };
    if let Some(index) = initialiser(&tokens[end..]) {
        return Err(about(&tokens[end + index], "follows the array"));
    }
    for around in [&tokens[..first], &tokens[end..]] {
        for number in stray_numbers(around) {
            if !number.is_from_macro() {
                return Err(about(number, "is outside the array, and may be a write"));
            }
            let reason = "a macro gives it a number that may be a write or a wait";
            account.unjudged("code around the array", reason).at_line(number.input_line());
        }
        for pair in around.windows(2) {
            if let (true, true, Some(line)) =
                (pair[0].is(")"), pair[1].is(";"), pair[1].input_line())
            {
                account.pass_over("calls around the array", "only the array is read").at_line(line);
            }
        }
    }
    let first_line = tokens[first].input_line().unwrap_or(1);
    let last_line = tokens[end - 1].input_line().unwrap_or(usize::MAX);
    Ok(Array { tokens: &tokens[first..end], lines: first_line..=last_line })
}

/// Just past the last bracket. Entries may be pasted without the braces around them all.
fn end(tokens: &[Token], first: usize) -> Result<usize, InputError> {
    let mut depth = 0_usize;
    for (index, token) in tokens.iter().enumerate().skip(first) {
        if token.is(";") {
            return Err(token.error("unexpected `;`"));
        } else if OPEN.contains(&token.text()) {
            depth += 1;
        } else if CLOSE.contains(&token.text()) {
            depth = depth.saturating_sub(1);
            let next = || tokens[index + 1..].iter().find(|next| !next.is(","));
            if depth == 0 && !next().is_some_and(|next| OPEN.contains(&next.text())) {
                return Ok(index + 1);
            }
        }
    }
    let last_line = tokens.iter().rev().find_map(Token::input_line).unwrap_or(1);
    Err(InputError::new("the array has no end").at_line(last_line))
}

/// The numbers that could be sent: those in hexadecimal or with a leading zero, arguments, and those that stand alone.
/// A size, an index or the start of a loop is none.
fn stray_numbers(tokens: &[Token]) -> Vec<&Token> {
    let mut strays = Vec::new();
    let mut squares = 0_usize;
    let mut previous = ";";
    for token in tokens.iter().filter(|token| token.input_line().is_some()) {
        let text = token.text();
        let is_suspect = text.len() > 1 && text.starts_with('0')
            || token.starts_line
            || matches!(previous, "(" | "," | ";" | "{");
        match text {
            "[" => squares += 1,
            "]" => squares = squares.saturating_sub(1),
            _ if token.kind == TokenKind::Number && squares == 0 && is_suspect => {
                strays.push(token)
            }
            _ => {}
        }
        previous = text;
    }
    strays
}
