//! Walks over tokens.

use super::Token;
use crate::input::{InputError, quoted};

#[derive(Clone)]
pub(crate) struct Cursor<'a> {
    tokens: &'a [Token],
    at: usize,
}

impl<'a> Iterator for Cursor<'a> {
    type Item = &'a Token;

    fn next(&mut self) -> Option<&'a Token> {
        self.peek().inspect(|_| self.at += 1)
    }
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(tokens: &'a [Token]) -> Self {
        Self { tokens, at: 0 }
    }

    pub(crate) fn rest(&self) -> &'a [Token] {
        &self.tokens[self.at..]
    }

    pub(crate) fn peek(&self) -> Option<&'a Token> {
        self.rest().first()
    }

    pub(crate) fn sees(&self, text: &str) -> bool {
        self.peek().is_some_and(|token| token.is(text))
    }

    /// Steps over the next token if it is `text`.
    pub(crate) fn eat(&mut self, text: &str) -> bool {
        self.eat_all(&[text])
    }

    /// Steps over the next tokens if they are all of `texts`.
    pub(crate) fn eat_all(&mut self, texts: &[&str]) -> bool {
        let next = self.rest().iter().take(texts.len()).map(Token::text);
        let found = next.eq(texts.iter().copied());
        self.at += if found { texts.len() } else { 0 };
        found
    }

    pub(crate) fn expect(&mut self, text: &str) -> Result<(), InputError> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&quoted(text))) }
    }

    /// The next token, which must be there.
    pub(crate) fn require(&mut self, what: &str) -> Result<&'a Token, InputError> {
        self.next().ok_or_else(|| self.expected(what))
    }

    /// The error for finding something other than `what` next.
    pub(crate) fn expected(&self, what: &str) -> InputError {
        match (self.peek(), self.tokens.last()) {
            (Some(next), _) => next.error(format!("expected {what}, not {}", quoted(next.text()))),
            (None, Some(last)) => {
                last.error(format!("expected {what} after {}", quoted(last.text())))
            }
            (None, None) => InputError::new(format!("expected {what}")),
        }
    }

    /// The tokens up to the first of `ends` outside brackets, or else all the rest.
    pub(crate) fn until(&mut self, ends: &[&str]) -> &'a [Token] {
        let (start, mut depth) = (self.at, 0_usize);
        while let Some(token) = self.peek() {
            match token.text() {
                text if depth == 0 && ends.contains(&text) => break,
                "(" | "{" => depth += 1,
                ")" | "}" => depth = depth.saturating_sub(1),
                _ => {}
            }
            self.at += 1;
        }
        &self.tokens[start..self.at]
    }
}
