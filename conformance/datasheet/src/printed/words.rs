//! Looks for words in a title or a name, whatever their case and punctuation, and makes names.

use std::collections::HashMap;

/// The words that say which table a title stands over, or what a pin is for.
const CHINESE: [(&str, &str); 13] = [
    ("极限", "absolute"),
    ("绝对最大", "absolute"),
    ("电气", "electrical"),
    ("背光", "backlight"),
    ("光学", "optical"),
    ("时序", "timing"),
    ("触摸", "touch"),
    ("引脚", "pin"),
    ("接口", "interface"),
    ("数据线", "data"),
    ("复位", "reset"),
    ("存储温度", "storage temperature"),
    ("工作温度", "operating temperature"),
];

/// Words in lower case, with one space around each.
pub(crate) struct Words(String);

impl Words {
    pub(crate) fn of(text: &str) -> Self {
        let mut words = format!(" {} ", joined(text, " ").to_ascii_lowercase());
        if !text.is_ascii() {
            for (_, english) in CHINESE.iter().filter(|(chinese, _)| text.contains(chinese)) {
                words.extend([english, " "]);
            }
        }
        Self(words)
    }

    /// Whether it has any of the phrases, which stand between bars. One that ends in `*` may be
    /// the start of a word.
    pub(crate) fn has(&self, phrases: &str) -> bool {
        phrases.split('|').any(|phrase| {
            let start = phrase.trim_end_matches('*');
            let is_at = |(gap, _): (usize, &str)| {
                let rest = self.0[gap + 1..].strip_prefix(start);
                rest.is_some_and(|rest| start != phrase || rest.starts_with(' '))
            };
            self.0.contains(start) && self.0.match_indices(' ').any(is_at)
        })
    }

    pub(crate) fn without(&self, phrase: &str) -> Self {
        Self(self.0.replace(&format!(" {phrase} "), " "))
    }

    /// The first word that starts so.
    pub(crate) fn starting(&self, start: &str) -> Option<&str> {
        self.0.split(' ').find(|word| word.starts_with(start))
    }

    /// Whether it is no more than one of the phrases.
    pub(crate) fn is(&self, phrases: &str) -> bool {
        phrases.split('|').any(|phrase| self.0.trim() == phrase)
    }

    /// What stands beside the first of the phrases that it has.
    pub(crate) fn pick<T: Copy>(&self, choices: &[(&str, T)]) -> Option<T> {
        choices.iter().find(|(phrases, _)| self.has(phrases)).map(|&(_, choice)| choice)
    }
}

/// The runs of ASCII letters and digits in `text`, with `gap` between them.
pub(crate) fn joined(text: &str, gap: &str) -> String {
    let words = text.split(|char: char| !char.is_ascii_alphanumeric());
    Vec::from_iter(words.filter(|word| !word.is_empty())).join(gap)
}

/// The names that are taken, each with the last number that it was given.
#[derive(Default)]
pub(crate) struct Names(HashMap<String, usize>);

impl Names {
    /// `name`, with a number if generated code could not tell it from an earlier one.
    pub(crate) fn unique(&mut self, name: &str) -> String {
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
