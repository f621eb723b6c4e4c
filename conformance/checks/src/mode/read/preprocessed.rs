//! Runs the C preprocessor for the readers of device trees and of C, and tells what it assumed.

use crate::c::{self, Dialect, Language, ReadOptions, Relevance, Token, TokenKind};
use crate::input::InputError;
use crate::mode::ModeFile;

/// Parts of the names that only timings have, in a device tree or in C.
const TIMING_WORDS: [&str; 19] = [
    "porch",
    "hsync",
    "vsync",
    "hactive",
    "vactive",
    "hdisplay",
    "vdisplay",
    "htotal",
    "vtotal",
    "pixelclock",
    "DRM_MODE",
    "native",
    "pixelclk",
    "interlaced",
    "doublescan",
    "doubleclk",
    "DISPLAY_FLAGS",
    "DRM_BUS_FLAG",
    "MEDIA_BUS_FMT",
];

/// Properties of a device tree whose halves are common words.
const HYPHENATED: [(&str, &str); 4] =
    [("de", "active"), ("data", "mapping"), ("bus", "format"), ("syncclk", "active")];

pub(super) struct Preprocessed {
    pub(super) tokens: Vec<Token>,
    missing_includes: Option<String>,
    warnings: Vec<String>,
}

pub(super) fn preprocess(
    text: &str,
    options: &ReadOptions,
    dialect: Dialect,
) -> Result<Preprocessed, InputError> {
    let language = Language { dialect, known_macros: include_str!("known_macros.h") };
    let code: c::Preprocessed = c::preprocess(text, options, language)?;
    let warnings = code.assumptions("a timing", relevance)?;
    let missing_includes = code.missing_includes();
    Ok(Preprocessed { tokens: code.tokens, missing_includes, warnings })
}

fn relevance(line: &[Token]) -> Relevance {
    let is_named = |[first, dash, last]: &[Token; 3]| {
        dash.is("-") && HYPHENATED.contains(&(first.text(), last.text()))
    };
    if line.array_windows().any(is_named) {
        return Relevance::Sure;
    }
    let mut relevance = Relevance::None;
    for name in line.iter().filter(|token| token.kind == TokenKind::Name) {
        if TIMING_WORDS.iter().any(|word| name.text().contains(word)) {
            return Relevance::Sure;
        }
        // Much else has a clock too.
        if name.is("clock") {
            relevance = Relevance::Possible;
        }
    }
    relevance
}

impl Preprocessed {
    /// What was read from the tokens, with whatever the preprocessor had to leave out or assume.
    pub(super) fn annotate(
        &self,
        result: Result<ModeFile, InputError>,
    ) -> Result<ModeFile, InputError> {
        let explained = |error: InputError| match &self.missing_includes {
            Some(note) => error.adding(note),
            None => error,
        };
        let mut file = result.map_err(explained)?;
        for unread in &mut file.unread {
            unread.error = explained(unread.error.clone());
        }
        file.notes.extend(self.missing_includes.clone());
        for warning in &self.warnings {
            file.account.doubt("unknown macro", warning);
        }
        Ok(file)
    }
}
