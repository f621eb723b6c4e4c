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
    /// What is left of it without its tokens.
    pub(super) source: c::Preprocessed,
    /// It is an error if the value of an unknown macro selects a timing.
    warnings: Result<Vec<String>, InputError>,
}

pub(super) fn preprocess(
    text: &str,
    options: &ReadOptions,
    dialect: Dialect,
) -> Result<Preprocessed, InputError> {
    let code = preprocess_for(text, options, dialect, relevance)?;
    code.ensure_decided()?;
    Ok(code)
}

/// [`preprocess`], for a reader whose timings stand on the lines that `relevance` picks. It must
/// [ask](Preprocessed::ensure_decided) whether an unknown macro selects one.
pub(super) fn preprocess_for(
    text: &str,
    options: &ReadOptions,
    dialect: Dialect,
    relevance: impl Fn(&[Token]) -> Relevance,
) -> Result<Preprocessed, InputError> {
    let language = Language { dialect, known_macros: include_str!("known_macros.h") };
    let mut source = c::preprocess(text, options, language)?;
    let warnings = source.assumptions("a timing", relevance);
    Ok(Preprocessed { tokens: std::mem::take(&mut source.tokens), source, warnings })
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
    pub(super) fn ensure_decided(&self) -> Result<(), InputError> {
        self.warnings.as_ref().map(drop).map_err(InputError::clone)
    }

    /// What was read from the tokens, with whatever the preprocessor had to leave out or assume.
    pub(super) fn annotate(
        &self,
        result: Result<ModeFile, InputError>,
    ) -> Result<ModeFile, InputError> {
        let missing_includes = self.source.missing_includes();
        let explained = |error: InputError| match &missing_includes {
            Some(note) => error.adding(note),
            None => error,
        };
        let mut file = result.map_err(explained)?;
        for unread in &mut file.unread {
            unread.error = explained(unread.error.clone());
        }
        file.notes.extend(missing_includes);
        for warning in self.warnings.iter().flatten() {
            file.account.doubt("unknown macro", warning);
        }
        Ok(file)
    }
}
