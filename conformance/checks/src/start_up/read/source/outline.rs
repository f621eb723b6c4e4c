//! The brackets, functions and arrays of a source file.

use std::ops::Range;

use crate::c::{Token, TokenKind};
use crate::input::InputError;

const MAX_DEPTH: usize = 64;

/// Places among the tokens.
pub(super) type Span = Range<usize>;

pub(super) struct Outline<'a> {
    pub(super) tokens: &'a [Token],
    /// For an opening bracket, the place of the closing one. For any other token, its own.
    ends: Vec<usize>,
    pub(super) functions: Vec<Function<'a>>,
    pub(super) arrays: Vec<Array<'a>>,
}

pub(super) struct Function<'a> {
    pub(super) name: &'a Token,
    /// The place of its name.
    pub(super) start: usize,
    pub(super) parameters: Vec<&'a str>,
    /// Inside its braces.
    pub(super) body: Span,
}

pub(super) struct Array<'a> {
    /// Empty if it is pasted without its declaration.
    pub(super) name: &'a str,
    /// Inside its brackets.
    pub(super) content: Span,
}

pub(super) fn is_keyword(token: &Token) -> bool {
    matches!(
        token.text(),
        "if" | "else" | "for" | "while" | "do" | "switch" | "case" | "return" | "sizeof" | "catch"
    )
}

impl<'a> Outline<'a> {
    pub(super) fn new(tokens: &'a [Token]) -> Result<Self, InputError> {
        let mut outline =
            Self { tokens, ends: ends(tokens)?, functions: Vec::new(), arrays: Vec::new() };
        let mut at = 0;
        while at < tokens.len() {
            let function = outline.function_at(at);
            at = function.as_ref().map_or(at, |function| function.body.end) + 1;
            outline.functions.extend(function);
        }
        outline.arrays = (0..tokens.len()).filter_map(|at| outline.array_at(at)).collect();
        if outline.arrays.is_empty() && outline.functions.is_empty() {
            outline.arrays.extend(outline.pasted_array());
        }
        Ok(outline)
    }

    /// The text of the token at `at`; empty past the end.
    pub(super) fn text(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", Token::text)
    }

    /// The text of the token before `at`.
    pub(super) fn before(&self, at: usize) -> &'a str {
        self.text(at.wrapping_sub(1))
    }

    pub(super) fn is_name(&self, at: usize) -> bool {
        self.tokens.get(at).is_some_and(|token| token.kind == TokenKind::Name)
    }

    pub(super) fn slice(&self, span: &Span) -> &'a [Token] {
        self.tokens.get(span.clone()).unwrap_or_default()
    }

    /// The place after the token at `at`, and after all that it encloses.
    pub(super) fn after(&self, at: usize) -> usize {
        self.ends.get(at).map_or(at, |&end| end) + 1
    }

    /// What the bracket at `at` encloses.
    pub(super) fn inside(&self, at: usize) -> Span {
        at + 1..(self.after(at) - 1).max(at + 1)
    }

    /// The first place in `span`, outside brackets, of one of `texts`; or else its end.
    pub(super) fn find(&self, span: &Span, texts: &[&str]) -> usize {
        let mut at = span.start;
        while at < span.end && !texts.contains(&self.text(at)) {
            at = self.after(at);
        }
        at.min(span.end)
    }

    /// The parts of `span` between commas. None is empty.
    pub(super) fn split(&self, span: &Span) -> Vec<Span> {
        let mut parts = Vec::new();
        let mut start = span.start;
        while start < span.end {
            let end = self.find(&(start..span.end), &[","]);
            parts.extend((start < end).then_some(start..end));
            start = end + 1;
        }
        parts
    }

    /// The content of `{...}` or `(uint8_t[]){...}`, if that is all of `span`.
    pub(super) fn braces(&self, span: &Span) -> Option<Span> {
        let opening =
            if self.text(span.start) == "(" { self.after(span.start) } else { span.start };
        (self.text(opening) == "{" && self.after(opening) == span.end).then(|| self.inside(opening))
    }

    /// `span` as it is written, cut if it is long.
    pub(super) fn spelling(&self, span: &Span) -> String {
        const MOST_TOKENS: usize = 40;
        let mut text = String::new();
        for token in self.slice(span).iter().take(MOST_TOKENS) {
            if token.spaced && !text.is_empty() {
                text.push(' ');
            }
            text.push_str(token.text());
        }
        text
    }

    fn function_at(&self, at: usize) -> Option<Function<'a>> {
        let name = &self.tokens[at];
        if !self.is_name(at) || self.text(at + 1) != "(" || is_keyword(name) {
            return None;
        }
        let mut opening = self.after(at + 1);
        while matches!(self.text(opening), "const" | "override" | "noexcept" | "final") {
            opening += 1;
        }
        if self.text(opening) != "{" {
            return None;
        }
        let mut parameters = Vec::new();
        for declaration in self.split(&self.inside(at + 1)) {
            let end = self.find(&declaration, &["=", "["]);
            parameters.push(self.before(end));
        }
        Some(Function { name, start: at, parameters, body: self.inside(opening) })
    }

    /// The array whose name is at `at`: `name[] = {`, or in Rust and Python `name = [`.
    pub(super) fn array_at(&self, at: usize) -> Option<Array<'a>> {
        const MOST_ATTRIBUTES: usize = 6;
        if !self.is_name(at) || !matches!(self.text(at + 1), "[" | ":" | "=") {
            return None;
        }
        let mut equals = at + 1;
        for _ in 0..MOST_ATTRIBUTES {
            if !matches!(self.text(equals), "=" | "{" | ";" | "," | ")" | "}") {
                equals = self.after(equals);
            }
        }
        let mut opening = equals + usize::from(self.text(equals) == "=");
        let is_c = self.text(at + 1) == "[" && self.text(opening) == "{";
        if matches!(self.text(opening), "bytes" | "bytearray") {
            opening += 2;
        }
        opening += usize::from(self.text(opening) == "&");
        let is_script = self.text(equals) == "=" && self.text(opening) == "[";
        let is_declared = self.before(at) != "." && !is_keyword(&self.tokens[at]);
        ((is_c || is_script) && is_declared)
            .then(|| Array { name: self.text(at), content: self.inside(opening) })
    }

    /// Numbers or rows with no declaration around them.
    fn pasted_array(&self) -> Option<Array<'a>> {
        let end = self.tokens.len() - usize::from(self.tokens.last()?.is(";"));
        let has_statements = self.slice(&(0..end)).iter().any(|token| token.is(";"));
        let is_bracketed = matches!(self.text(0), "{" | "[") && self.after(0) == end;
        let content = if is_bracketed { self.inside(0) } else { 0..end };
        let is_list = is_bracketed || self.find(&content, &[","]) < content.end;
        (is_list && !has_statements).then_some(Array { name: "", content })
    }
}

fn ends(tokens: &[Token]) -> Result<Vec<usize>, InputError> {
    let mut ends: Vec<usize> = (0..tokens.len()).collect();
    let mut open: Vec<usize> = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let opening = match token.text() {
            "(" | "[" | "{" if open.len() == MAX_DEPTH => {
                return Err(token.error(format!("brackets are nested more than {MAX_DEPTH} deep")));
            }
            "(" | "[" | "{" => {
                open.push(at);
                continue;
            }
            ")" => "(",
            "]" => "[",
            "}" => "{",
            _ => continue,
        };
        match open.pop() {
            Some(start) if tokens[start].is(opening) => ends[start] = at,
            Some(start) => return Err(never_closed(&tokens[start])),
            None => return Err(token.error(format!("this `{}` closes nothing", token.text()))),
        }
    }
    open.last().map_or(Ok(ends), |&start| Err(never_closed(&tokens[start])))
}

fn never_closed(bracket: &Token) -> InputError {
    bracket.error(format!("this `{}` is never closed", bracket.text()))
}
