//! Works out whether what a reader found depends on a condition that names an unknown macro.
//!
//! The preprocessor takes such a macro as undefined, but a build may well define it, in a header
//! that is not at hand or on its command line.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;
use std::rc::Rc;

use super::{Token, TokenKind};
use crate::input::{InputError, quoted};

/// Whether a line of code is one of those that a reader is after.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Relevance {
    None,
    Possible,
    Sure,
}

/// A condition's use of an unknown macro.
pub(super) struct Doubt {
    pub(super) name: Token,
    /// Whether its value is used, not only whether it is defined.
    pub(super) by_value: bool,
}

/// A line of code or the body of a macro, whether or not its branch is taken.
pub(super) struct Line {
    pub(super) file: Rc<Vec<Token>>,
    pub(super) tokens: Range<usize>,
    /// The numbers of the doubts that enclose it.
    pub(super) doubts: Rc<[usize]>,
}

#[derive(Default)]
pub(super) struct Conditions {
    doubts: Vec<Doubt>,
    lines: Vec<Line>,
    /// For each macro, the numbers of the lines that define it.
    definitions: HashMap<String, Vec<usize>>,
}

impl Line {
    fn tokens(&self) -> &[Token] {
        &self.file[self.tokens.clone()]
    }
}

impl Conditions {
    /// Records a doubt, and gives its number.
    pub(super) fn doubt(&mut self, doubt: Doubt) -> usize {
        self.doubts.push(doubt);
        self.doubts.len() - 1
    }

    pub(super) fn line(&mut self, line: Line) {
        self.lines.push(line);
    }

    pub(super) fn definition(&mut self, name: &Token, body: Line) {
        self.definitions.entry(name.text().to_owned()).or_default().push(self.lines.len());
        self.lines.push(body);
    }

    /// A warning for each macro that was taken as undefined where that may select `what`, or the
    /// error for one whose value surely does.
    pub(super) fn warnings(
        &self,
        what: &str,
        relevance: impl Fn(&[Token]) -> Relevance,
    ) -> Result<Vec<String>, InputError> {
        let mut warnings = Vec::new();
        let mut named = HashSet::new();
        for (index, relevance) in self.affected(relevance) {
            let Doubt { name: token, by_value } = &self.doubts[index];
            let name = quoted(token.text());
            if relevance == Relevance::Sure && *by_value {
                return Err(token.error(format!("unknown macro {name}, which selects {what}")));
            }
            if named.insert(token.text()) {
                let place = token.place();
                warnings
                    .push(format!("{name} ({place}) may select {what}, and is taken as undefined"));
            }
        }
        Ok(warnings)
    }

    pub(super) fn names(&self, relevance: impl Fn(&[Token]) -> Relevance) -> Vec<&str> {
        let affected = self.affected(relevance).into_keys();
        affected.map(|index| self.doubts[index].name.text()).collect()
    }

    /// The doubts that enclose a relevant line, or the definition of a macro that one uses.
    fn affected(&self, relevance: impl Fn(&[Token]) -> Relevance) -> BTreeMap<usize, Relevance> {
        let mut affected = BTreeMap::new();
        if self.doubts.is_empty() {
            return affected;
        }
        let mut waiting = Vec::new();
        for line in &self.lines {
            match relevance(line.tokens()) {
                Relevance::None => {}
                relevance => waiting.push((line, relevance)),
            }
        }
        let mut followed = HashSet::new();
        while let Some((line, relevance)) = waiting.pop() {
            for &doubt in line.doubts.iter() {
                let highest = affected.entry(doubt).or_insert(relevance);
                *highest = relevance.max(*highest);
            }
            for name in line.tokens().iter().filter(|token| token.kind == TokenKind::Name) {
                if let Some(bodies) = self.definitions.get(name.text())
                    && followed.insert((name.text(), relevance))
                {
                    waiting.extend(bodies.iter().map(|&body| (&self.lines[body], relevance)));
                }
            }
        }
        affected
    }
}
