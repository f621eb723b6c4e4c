//! Lines of words with `#` comments, which most of the plain formats are.

use panelspec_core::digits::{Digits, Notation};
use panelspec_core::{Hertz, Quantity, Ratio, Unit};

use crate::input::{InputError, InputPart, Location, quoted};

#[derive(Clone, Copy)]
pub(super) struct Word<'a> {
    /// Without its quotes.
    pub(super) text: &'a str,
    pub(super) is_quoted: bool,
    line: usize,
    column: usize,
}

#[derive(Clone)]
pub(super) struct Line<'a> {
    pub(super) number: usize,
    /// At least one.
    pub(super) words: Vec<Word<'a>>,
}

/// The lines that have words. White space and `=` separate words.
pub(super) fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let lines =
        (1..).zip(text.lines()).map(|(number, text)| Line { number, words: split(text, number) });
    lines.filter(|line| !line.words.is_empty())
}

fn split(text: &str, line: usize) -> Vec<Word<'_>> {
    // Word processors and blogs curl the quotes.
    const QUOTES: [char; 3] = ['"', '“', '”'];
    let is_gap = |char: char| char.is_whitespace() || char == '=';
    let mut words = Vec::new();
    let mut rest = text;
    let mut column = 1;
    loop {
        let start = rest.trim_start_matches(is_gap);
        column += rest[..rest.len() - start.len()].chars().count();
        if start.is_empty() || start.starts_with('#') {
            return words;
        }
        let in_quotes = start.strip_prefix(QUOTES).and_then(|inner| inner.split_once(QUOTES));
        let end = || start.find(|char| is_gap(char) || char == '#').unwrap_or(start.len());
        let (text, after) = in_quotes.unwrap_or_else(|| start.split_at(end()));
        words.push(Word { text, is_quoted: in_quotes.is_some(), line, column });
        column += start[..start.len() - after.len()].chars().count();
        rest = after;
    }
}

/// A whole number, in decimal or after `0x`.
pub(super) fn count(text: &str, what: &str) -> Result<u32, InputError> {
    Digits::of(text, Notation::Plain).value().map_err(|_| {
        let found = quoted(text);
        let most = u32::MAX;
        InputError::new(format!("the {what} must be a whole number from 0 to {most}, not {found}"))
    })
}

impl Word<'_> {
    pub(super) fn is(&self, keyword: &str) -> bool {
        self.text.eq_ignore_ascii_case(keyword)
    }

    pub(super) fn is_number(&self) -> bool {
        !self.is_quoted && Ratio::parse(self.text).is_ok()
    }

    pub(super) fn blame(&self, error: InputError) -> InputError {
        error.at(Location::Line { line: self.line, column: Some(self.column) })
    }

    pub(super) fn error(&self, cause: impl Into<String>) -> InputError {
        self.blame(InputError::new(cause))
    }

    pub(super) fn count(&self, what: &str) -> Result<u32, InputError> {
        count(self.text, what).map_err(|error| self.blame(error))
    }

    /// A clock in MHz, with or without that unit.
    pub(super) fn megahertz(&self) -> Result<Hertz, InputError> {
        let refuse = |why| self.error(format!("{} is no clock in MHz: {why}", quoted(self.text)));
        let value = Ratio::parse(self.text.trim_end_matches("MHz"))
            .map_err(|error| refuse(error.to_string()))?;
        Hertz::from_quantity(Quantity::new(value, Unit::Megahertz))
            .ok_or_else(|| refuse("too large".to_owned()))
    }
}

/// The lines that a reader has no use for are listed together.
impl InputPart for Line<'_> {
    fn name(&self) -> String {
        "other text".to_owned()
    }

    fn line(&self) -> Option<usize> {
        Some(self.number)
    }
}

impl InputPart for Word<'_> {
    fn name(&self) -> String {
        quoted(self.text)
    }

    fn line(&self) -> Option<usize> {
        Some(self.line)
    }
}

impl Line<'_> {
    pub(super) fn starts_with(&self, keywords: &[&str]) -> bool {
        self.words.len() >= keywords.len()
            && self.words.iter().zip(keywords).all(|(word, keyword)| word.is(keyword))
    }

    pub(super) fn error(&self, cause: impl Into<String>) -> InputError {
        InputError::new(cause).at_line(self.number)
    }

    /// The word at `index`, which the format requires.
    pub(super) fn word(&self, index: usize, what: &str) -> Result<Word<'_>, InputError> {
        let missing = || self.error(format!("the line ends before the {what}"));
        self.words.get(index).copied().ok_or_else(missing)
    }

    /// A whole number for each of `names`, from the word at `start` on.
    pub(super) fn counts<const N: usize>(
        &self,
        start: usize,
        names: [&str; N],
    ) -> Result<[u32; N], InputError> {
        let mut counts = [0; N];
        for (index, name) in names.into_iter().enumerate() {
            counts[index] = self.word(start + index, name)?.count(name)?;
        }
        Ok(counts)
    }

    /// Refuses any word from `index` on.
    pub(super) fn ends_at(&self, index: usize) -> Result<(), InputError> {
        match self.words.get(index) {
            Some(word) => Err(word.error(format!("{} is one value too many", quoted(word.text)))),
            None => Ok(()),
        }
    }

    /// Puts the value of a keyword's line, which has `length` words, where none may be yet.
    pub(super) fn set_once<T>(
        &self,
        slot: &mut Option<T>,
        value: T,
        length: usize,
    ) -> Result<(), InputError> {
        let keyword = self.words[0];
        if slot.replace(value).is_some() {
            return Err(keyword.error(format!("this mode has {} twice", quoted(keyword.text))));
        }
        self.ends_at(length)
    }

    /// The number after the word `key`.
    pub(super) fn count_after(&self, key: &str) -> Result<u32, InputError> {
        let index = self.words.iter().position(|word| word.is(key));
        let index = index.ok_or_else(|| self.error(format!("the line has no `{key}`")))?;
        self.word(index + 1, key)?.count(key)
    }
}
