//! Names that look the same are the same sample.

use std::hash::{Hash, Hasher};

/// A name that is compared without its letter case, its invisible characters, and the width and
/// sort of its spaces and dashes.
#[derive(Clone, Copy)]
pub(super) struct SampleKey<'a>(pub(super) &'a str);

impl SampleKey<'_> {
    fn chars(&self) -> impl Iterator<Item = char> {
        let words = self.0.split_whitespace().filter(|word| !word.chars().all(is_invisible));
        let spaced = words.flat_map(|word| word.chars().chain([' ']));
        spaced.filter(|&char| !is_invisible(char)).map(plain).flat_map(char::to_lowercase)
    }
}

/// Soft hyphens, joiners, marks of direction and selectors of variants.
fn is_invisible(char: char) -> bool {
    matches!(
        char,
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}'
            | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}'
    )
}

fn plain(char: char) -> char {
    const TO_FULL_WIDTH: u32 = 0xFEE0;
    match char {
        '\u{2010}'..='\u{2015}' | '−' => '-',
        '‘' | '’' => '\'',
        '\u{FF01}'..='\u{FF5E}' => char::from_u32(char as u32 - TO_FULL_WIDTH).unwrap_or(char),
        _ => char,
    }
}

impl PartialEq for SampleKey<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || self.chars().eq(other.chars())
    }
}

impl Eq for SampleKey<'_> {}

impl Hash for SampleKey<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        for char in self.chars() {
            char.hash(state);
        }
    }
}
