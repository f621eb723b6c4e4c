//! Looks for words in a title or a name, whatever their case and punctuation, and makes names.

use std::collections::HashMap;

/// Words in lower case, with one space around each.
pub(super) struct Words(String);

impl Words {
    pub(super) fn of(text: &str) -> Self {
        Self(format!(" {} ", joined(text, " ").to_ascii_lowercase()))
    }

    /// Whether it has any of the phrases, which stand between bars. One that ends in `*` may be
    /// the start of a word.
    pub(super) fn has(&self, phrases: &str) -> bool {
        phrases.split('|').any(|phrase| match phrase.strip_suffix('*') {
            Some(start) => self.0.contains(&format!(" {start}")),
            None => self.0.contains(&format!(" {phrase} ")),
        })
    }

    /// Whether it is no more than one of the phrases.
    pub(super) fn is(&self, phrases: &str) -> bool {
        phrases.split('|').any(|phrase| self.0.trim() == phrase)
    }

    /// What stands beside the first of the phrases that it has.
    pub(super) fn pick<T: Copy>(&self, choices: &[(&str, T)]) -> Option<T> {
        choices.iter().find(|(phrases, _)| self.has(phrases)).map(|&(_, choice)| choice)
    }
}

/// The runs of ASCII letters and digits in `text`, with `gap` between them.
pub(super) fn joined(text: &str, gap: &str) -> String {
    let words = text.split(|char: char| !char.is_ascii_alphanumeric());
    Vec::from_iter(words.filter(|word| !word.is_empty())).join(gap)
}

/// The names that are taken, each with the last number that it was given.
#[derive(Default)]
pub(super) struct Names(HashMap<String, usize>);

impl Names {
    /// `name`, with a number if generated code could not tell it from an earlier one.
    pub(super) fn unique(&mut self, name: &str) -> String {
        let folded = |name: &str| joined(name, "").to_ascii_lowercase();
        let mut unique = name.to_owned();
        while self.0.contains_key(&folded(&unique)) {
            let number = self.0.entry(folded(name)).or_insert(1);
            *number += 1;
            unique = format!("{name}_{number}");
        }
        self.0.insert(folded(&unique), 1);
        unique
    }
}
