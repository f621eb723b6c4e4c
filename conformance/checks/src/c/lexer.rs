//! Splits text into the tokens of the C preprocessor.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use crate::input::{InputError, Location};
use crate::report::Origin;

/// Further along a line than this, an error names no column.
const MAX_COLUMN: usize = 10_000;

/// A text that tokens point into.
pub(super) struct Source {
    /// The path of an included file; `None` for the input itself.
    name: Option<String>,
    text: String,
    /// The offset of each line end. Only a message needs them.
    line_ends: OnceCell<Vec<u32>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum TokenKind {
    Name,
    Number,
    /// A string, with its quotes.
    Text,
    /// A character, with its quotes.
    Char,
    /// One character of anything else. `<<` is two, since a device tree could mean either.
    Mark,
}

#[derive(Clone)]
pub(crate) struct Token {
    pub(crate) kind: TokenKind,
    /// Whether white space or a comment comes before it.
    pub(crate) spaced: bool,
    pub(crate) starts_line: bool,
    is_from_macro: bool,
    source: Rc<Source>,
    span: Range<u32>,
    /// 0 in an included file.
    input_line: u32,
}

impl Token {
    pub(crate) fn text(&self) -> &str {
        &self.source.text[self.span.start as usize..self.span.end as usize]
    }

    pub(crate) fn is(&self, text: &str) -> bool {
        self.text() == text
    }

    /// The line that it is written on, in whichever file that is.
    pub(crate) fn line(&self) -> u32 {
        self.source.line_at(self.span.start)
    }

    /// The line of the input itself that it stands on, or that uses the macro it comes from.
    pub(crate) fn input_line(&self) -> Option<usize> {
        (self.input_line > 0).then_some(self.input_line as usize)
    }

    /// Its own line, which may be in an included file.
    pub(crate) fn origin(&self) -> Origin {
        Origin { file: self.source.name.clone(), line: self.line() as usize }
    }

    pub(crate) fn is_from_macro(&self) -> bool {
        self.is_from_macro
    }

    /// This token of a macro's body, where `call` uses the macro.
    pub(super) fn used_at(&self, call: &Self) -> Self {
        Self { is_from_macro: true, input_line: call.input_line, ..self.clone() }
    }

    /// `line 12`, or `panel.dtsi:12` in an included file.
    pub(crate) fn place(&self) -> String {
        match &self.source.name {
            Some(name) => format!("{name}:{}", self.line()),
            None => format!("line {}", self.line()),
        }
    }

    /// `error`, placed at this token.
    pub(crate) fn blame(&self, error: InputError) -> InputError {
        self.source.blame(error, self.span.start as usize)
    }

    pub(crate) fn error(&self, cause: impl Into<String>) -> InputError {
        self.blame(InputError::new(cause))
    }
}

impl Source {
    pub(super) fn new(name: Option<String>, text: String) -> Self {
        Self { name, text, line_ends: OnceCell::new() }
    }

    fn line_at(&self, offset: u32) -> u32 {
        let find_all = || self.text.match_indices('\n').map(|(end, _)| end as u32).collect();
        self.line_ends.get_or_init(find_all).partition_point(|&end| end < offset) as u32 + 1
    }

    fn blame(&self, error: InputError, offset: usize) -> InputError {
        // A file may have thousands of errors, so none of them may cost a scan of it.
        let mut before = self.text[..offset].chars().rev().take(MAX_COLUMN);
        let column = match before.position(|char| char == '\n') {
            Some(count) => Some(count + 1),
            None if offset < MAX_COLUMN => Some(self.text[..offset].chars().count() + 1),
            None => None,
        };
        let line = self.line_at(offset as u32) as usize;
        let error = error.at(Location::Line { line, column });
        match &self.name {
            Some(name) => error.in_file(name),
            None => error,
        }
    }
}

/// The tokens of the input itself.
pub(crate) fn tokens(text: &str) -> Result<Vec<Token>, InputError> {
    lex(Source::new(None, text.to_owned()))
}

pub(super) fn lex(source: Source) -> Result<Vec<Token>, InputError> {
    let source = Rc::new(source);
    let (mut tokens, mut at, mut line) = (Vec::new(), 0, 1);
    let (mut spaced, mut starts_line) = (true, true);
    while let Some(first) = source.text[at..].chars().next() {
        let rest = &source.text[at..];
        let gap = gap_length(rest, first)
            .ok_or_else(|| source.blame(InputError::new("this comment is never closed"), at))?;
        if gap > 0 {
            line += rest[..gap].matches('\n').count() as u32;
            (spaced, starts_line) = (true, starts_line || first == '\n');
            at += gap;
            continue;
        }
        let (kind, length) = token(rest, first);
        let span = at as u32..(at + length) as u32;
        let input_line = if source.name.is_none() { line } else { 0 };
        tokens.push(Token {
            kind,
            spaced,
            starts_line,
            is_from_macro: false,
            source: source.clone(),
            span,
            input_line,
        });
        line += rest[..length].matches('\n').count() as u32;
        (spaced, starts_line, at) = (false, false, at + length);
    }
    Ok(tokens)
}

/// The length of the white space or comment that `rest` starts with; `None` if it has no end.
pub(super) fn gap_length(rest: &str, first: char) -> Option<usize> {
    Some(match rest.as_bytes() {
        [b'/', b'*', ..] => rest[2..].find("*/")? + 4,
        [b'/', b'/', ..] => rest.find('\n').unwrap_or(rest.len()),
        [b'\\', ..] => {
            let after = rest[1..].trim_start_matches([' ', '\t']);
            if after.starts_with('\n') { rest.len() - after.len() + 1 } else { 0 }
        }
        _ if first.is_whitespace() => first.len_utf8(),
        _ => 0,
    })
}

pub(super) fn token(rest: &str, first: char) -> (TokenKind, usize) {
    let run = |also: char| {
        let ends = |char: char| !char.is_ascii_alphanumeric() && char != '_' && char != also;
        rest.find(ends).unwrap_or(rest.len())
    };
    match rest.as_bytes() {
        [b'0'..=b'9', ..] => (TokenKind::Number, run('.')),
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => (TokenKind::Name, run('_')),
        [b'\'', b'\\', b' '..=b'~', b'\'', ..] => (TokenKind::Char, 4),
        [b'\'', b' '..=b'~', b'\'', ..] => (TokenKind::Char, 3),
        [b'"', ..] => (TokenKind::Text, string_length(rest.as_bytes())),
        _ => (TokenKind::Mark, first.len_utf8()),
    }
}

/// A string that is not closed ends with its line.
fn string_length(bytes: &[u8]) -> usize {
    let mut at = 1;
    loop {
        match bytes.get(at) {
            Some(b'"') => return at + 1,
            Some(b'\\') => at += 2,
            Some(b'\n') | None => return at.min(bytes.len()),
            Some(_) => at += 1,
        }
    }
}
