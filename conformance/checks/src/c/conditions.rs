//! Works out whether the timings depend on a condition that names an unknown macro.
//!
//! The preprocessor takes such a macro as undefined, but a build may well define it, in a header
//! that is not at hand or on its command line.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::{Kind, Token};
use crate::input::{InputError, quoted};

/// Parts of the names that only timings have, in a device tree or in C.
const TIMING_WORDS: [&str; 12] = [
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
];

/// A condition's use of an unknown macro.
pub(super) struct Doubt {
    pub(super) name: Token,
    /// Whether its value is used, not only whether it is defined.
    pub(super) by_value: bool,
}

#[derive(Default)]
pub(super) struct Conditions {
    doubts: Vec<Doubt>,
    /// The doubts that enclose a line of a timing, and whether it surely is one.
    affected: BTreeMap<usize, bool>,
    /// The names on such lines.
    used: Vec<(String, bool)>,
    /// For each macro, the names in its definitions and the doubts that enclose them.
    definitions: HashMap<String, (Vec<String>, Vec<usize>)>,
}

impl Conditions {
    /// Records a doubt, and gives its number.
    pub(super) fn doubt(&mut self, doubt: Doubt) -> usize {
        self.doubts.push(doubt);
        self.doubts.len() - 1
    }

    /// Takes a line of code, whether or not its branch is taken.
    pub(super) fn line(&mut self, tokens: &[Token], enclosing: impl Iterator<Item = usize>) {
        let names = || tokens.iter().filter(|token| token.kind == Kind::Name).map(Token::text);
        let surely = names().any(|name| TIMING_WORDS.iter().any(|word| name.contains(word)));
        // Much else has a clock too.
        if surely || names().any(|name| name == "clock") {
            self.used.extend(names().map(|name| (name.to_owned(), surely)));
            enclosing.for_each(|doubt| *self.affected.entry(doubt).or_default() |= surely);
        }
    }

    /// Takes a `#define`, whether or not its branch is taken.
    pub(super) fn definition(
        &mut self,
        name: &Token,
        body: &[Token],
        enclosing: impl Iterator<Item = usize> + Clone,
    ) {
        self.line(body, enclosing.clone());
        let (names, doubts) = self.definitions.entry(name.text().to_owned()).or_default();
        names.extend(body.iter().filter(|t| t.kind == Kind::Name).map(|t| t.text().to_owned()));
        doubts.extend(enclosing);
    }

    /// A warning for each macro that was taken as undefined where that matters, or the error for
    /// one whose value matters.
    pub(super) fn warnings(mut self) -> Result<Vec<String>, InputError> {
        let mut seen = HashSet::new();
        while let Some(used @ (_, surely)) = self.used.pop() {
            let Some((names, doubts)) = self.definitions.get(&used.0) else { continue };
            if seen.insert(used) {
                self.used.extend(names.iter().map(|name| (name.clone(), surely)));
                doubts.iter().for_each(|&doubt| *self.affected.entry(doubt).or_default() |= surely);
            }
        }
        let (mut warnings, mut named) = (Vec::new(), HashSet::new());
        for (index, surely) in self.affected {
            let Doubt { name: token, by_value } = &self.doubts[index];
            let name = quoted(token.text());
            if surely && *by_value {
                return Err(token.error(format!("unknown macro {name}, which selects a timing")));
            }
            if named.insert(token.text()) {
                let place = token.place();
                warnings.push(format!(
                    "{name} ({place}) may select a timing, and is taken as undefined"
                ));
            }
        }
        Ok(warnings)
    }
}
