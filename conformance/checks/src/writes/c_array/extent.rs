//! Finds the arrays among the declarations and functions around them.

use std::ops::RangeInclusive;

use crate::c::{Token, TokenKind};
use crate::input::{Account, InputError, quoted};

const MAX_ARRAYS: usize = 100;

pub(super) const OPEN: [&str; 3] = ["{", "[", "("];
pub(super) const CLOSE: [&str; 3] = ["}", "]", ")"];

pub(super) struct Array<'a> {
    /// From its first bracket to its last.
    pub(super) tokens: &'a [Token],
    /// The lines of the input that it stands on.
    pub(super) lines: RangeInclusive<usize>,
    /// Empty if it has none.
    pub(super) name: &'a str,
    /// Whether it is of Linux's `struct reg_sequence`.
    pub(super) is_reg_sequence: bool,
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

/// The arrays from the one that opens at `first` on. `code` is the text of the input.
pub(super) fn find<'a>(
    code: &str,
    tokens: &'a [Token],
    first: usize,
    account: &mut Account,
) -> Result<Vec<Array<'a>>, InputError> {
    let mut arrays = Vec::new();
    let mut around = Vec::new();
    let mut done = 0;
    let mut next = Some(first);
    while let Some(start) = next {
        if arrays.len() == MAX_ARRAYS {
            return Err(tokens[start].error(format!("there are more than {MAX_ARRAYS} arrays")));
        }
        around.push(&tokens[done..start]);
        let end = end(tokens, start)?;
        arrays.push(Array::new(&tokens[done..start], &tokens[start..end]));
        done = end;
        next = initialiser(&tokens[end..]).map(|index| end + index);
    }
    around.push(&tokens[done..]);
    // Their type tells the arrays of a whole driver apart, so its other numbers are no error.
    let is_driver = arrays.iter().any(|array| array.is_reg_sequence);
    for other in arrays.extract_if(.., |array| is_driver && !array.is_reg_sequence) {
        account
            .pass_over("other initialisers", "they are no `reg_sequence`")
            .at_line(*other.lines.start());
    }
    for tokens in around {
        if is_driver {
            note_writes(tokens, account)
        } else {
            ensure_no_strays(code, tokens, account)?
        }
        for pair in tokens.windows(2) {
            if let (true, true, Some(line)) =
                (pair[0].is(")"), pair[1].is(";"), pair[1].input_line())
            {
                account.pass_over("calls around the array", "only the array is read").at_line(line);
            }
        }
    }
    Ok(arrays)
}

impl<'a> Array<'a> {
    fn new(before: &'a [Token], tokens: &'a [Token]) -> Self {
        let declaration = before.rsplit(|token| matches!(token.text(), ";" | "{" | "}")).next();
        let declaration = declaration.unwrap_or_default();
        let is_named = |[name, after]: &&[Token; 2]| {
            name.kind == TokenKind::Name && matches!(after.text(), "[" | ":" | "=")
        };
        let first_line = tokens.first().and_then(Token::input_line).unwrap_or(1);
        let last_line = tokens.last().and_then(Token::input_line).unwrap_or(usize::MAX);
        Self {
            tokens,
            lines: first_line..=last_line,
            name: declaration.array_windows().find(is_named).map_or("", |[name, _]| name.text()),
            is_reg_sequence: declaration.iter().any(|token| token.is("reg_sequence")),
        }
    }

    /// Whether a word of its name says that it switches the panel off.
    pub(super) fn is_named_as_power_off(&self) -> bool {
        const WORDS: [&str; 11] = [
            "off",
            "poweroff",
            "down",
            "powerdown",
            "shutdown",
            "exit",
            "deinit",
            "standby",
            "sleep",
            "suspend",
            "disable",
        ];
        let name = self.name.to_lowercase();
        let has = |words: &[&str]| name.split('_').any(|word| words.contains(&word));
        let is_undone = has(&["out", "leave", "exit", "off"]) && has(&["standby", "sleep"]);
        has(&WORDS) && !is_undone
    }
}

fn ensure_no_strays(code: &str, tokens: &[Token], account: &mut Account) -> Result<(), InputError> {
    for number in stray_numbers(tokens) {
        if !number.is_from_macro() {
            let line = number.input_line().unwrap_or(1);
            let text = quoted(code.lines().nth(line - 1).unwrap_or_default().trim());
            let cause =
                format!("{text} is outside the array, and may be a write; paste one array alone");
            return Err(InputError::new(cause).at_line(line));
        }
        let reason = "a macro gives it a number that may be a write or a wait";
        account.unjudged("code around the array", reason).at_line(number.input_line());
    }
    Ok(())
}

/// Notes each call of Linux's regmap that writes one register.
fn note_writes(tokens: &[Token], account: &mut Account) {
    let writes = |name: &str| {
        name == "regmap_write" || name.starts_with("regmap_") && name.ends_with("_bits")
    };
    for call in tokens.iter().filter(|token| writes(token.text())) {
        let remark = account.unjudged(quoted(call.text()), "only the arrays are read");
        remark.at_line(call.input_line());
    }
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
