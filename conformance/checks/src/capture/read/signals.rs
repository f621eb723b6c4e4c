//! The signals that a file declares.

use std::collections::HashMap;

use crate::input::InputError;

/// The most signals, and the most scopes, that a file may declare.
const MOST_SIGNALS: usize = 200_000;
/// The most bytes that all their names may take together.
const MOST_NAME_BYTES: usize = 8 << 20;
const DEEPEST_SCOPE: usize = 256;

/// The most characters of a path that a message shows.
const LONGEST_PATH: usize = 240;

/// A scope. One that the file enters twice has one id.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ScopeId(u32);

/// How a path that a user gives fits a signal. Less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct PathFit {
    is_only_the_end: bool,
    differs_in_case: bool,
}

/// One declared signal.
#[derive(Debug)]
pub(crate) struct Signal {
    pub scope: ScopeId,
    /// With no scope and no range. One bit of a vector keeps its index: `data[3]`.
    pub name: Box<str>,
    pub width: u32,
    /// The declared indexes of its first and last bit.
    pub range: (i32, i32),
    /// What the reader calls it. Two names of one wire share this.
    pub source: u32,
}

#[derive(Debug)]
struct Scope {
    parent: ScopeId,
    depth: usize,
    name: Box<str>,
}

/// The signals of a file, in their scopes.
#[derive(Debug, Default)]
pub(crate) struct Signals {
    pub list: Vec<Signal>,
    /// Scope `n` is at `n - 1`; scope 0 is the top.
    scopes: Vec<Scope>,
    ids: HashMap<(ScopeId, Box<str>), ScopeId>,
    current: ScopeId,
    name_bytes: usize,
}

impl Signals {
    /// The most signals that an error lists.
    pub(crate) const MOST_LISTED: usize = 64;

    pub(crate) fn enter(&mut self, name: &str) -> Result<(), InputError> {
        self.count(name)?;
        let depth = self.depth(self.current) + 1;
        if depth > DEEPEST_SCOPE {
            return Err(InputError::new(format!(
                "scopes are nested more than {DEEPEST_SCOPE} deep"
            )));
        }
        let parent = self.current;
        self.current = *self.ids.entry((parent, name.into())).or_insert_with(|| {
            self.scopes.push(Scope { parent, depth, name: name.into() });
            ScopeId(self.scopes.len() as u32)
        });
        Ok(())
    }

    pub(crate) fn leave(&mut self) {
        self.current = self.scope(self.current).map_or(ScopeId::default(), |scope| scope.parent);
    }

    /// Adds a signal to the open scope. `reference` may end in a range: `data [7:0]`.
    pub(crate) fn declare(
        &mut self,
        reference: &str,
        width: u32,
        source: u32,
    ) -> Result<(), InputError> {
        self.count(reference)?;
        let reference = reference.trim().trim_start_matches('\\');
        let (name, range) = match split_range(reference) {
            Some((name, range)) if range.0.abs_diff(range.1) == width.wrapping_sub(1) => {
                (name, range)
            }
            _ => (reference, (i32::try_from(width).unwrap_or(i32::MAX) - 1, 0)),
        };
        let name = name.trim_end().replace(" [", "[").into();
        self.list.push(Signal { scope: self.current, name, width, range, source });
        Ok(())
    }

    /// Counts a name against the limits, which bound the memory that a header can take.
    pub(crate) fn count(&mut self, name: &str) -> Result<(), InputError> {
        self.name_bytes += name.len();
        if self.list.len().max(self.scopes.len()) < MOST_SIGNALS
            && self.name_bytes <= MOST_NAME_BYTES
        {
            return Ok(());
        }
        Err(InputError::new(format!(
            "the file declares more than {MOST_SIGNALS} signals or {} MiB of names; dump only the \
             scope that holds the panel's pins",
            MOST_NAME_BYTES >> 20
        )))
    }

    /// `None` for the top.
    fn scope(&self, id: ScopeId) -> Option<&Scope> {
        self.scopes.get((id.0 as usize).checked_sub(1)?)
    }

    pub(crate) fn depth(&self, id: ScopeId) -> usize {
        self.scope(id).map_or(0, |scope| scope.depth)
    }

    /// `id` and the scopes around it, innermost first.
    fn outwards(&self, id: ScopeId) -> impl Iterator<Item = &Scope> {
        std::iter::successors(self.scope(id), |scope| self.scope(scope.parent))
    }

    /// Whether `inner` is below `outer`, at any depth.
    pub(crate) fn is_within(&self, inner: ScopeId, outer: ScopeId) -> bool {
        self.outwards(inner).any(|scope| scope.parent == outer)
    }

    /// `top.lcd.data`, less its start if it is very long.
    pub(crate) fn path(&self, signal: &Signal) -> String {
        let mut names = vec![&*signal.name];
        names.extend(self.outwards(signal.scope).map(|scope| &*scope.name));
        names.reverse();
        let path = names.join(".");
        match path.char_indices().nth_back(LONGEST_PATH) {
            Some((start, _)) => format!("...{}", &path[start..]),
            None => path,
        }
    }

    /// Whether `wanted` is the path of `signal`, or an end of it that starts after a dot.
    pub(crate) fn fit(&self, signal: &Signal, wanted: &str) -> Option<PathFit> {
        let scopes = self.outwards(signal.scope);
        let scopes = scopes.flat_map(|scope| std::iter::once(b'.').chain(scope.name.bytes().rev()));
        let mut backwards = signal.name.bytes().rev().chain(scopes);
        let mut differs_in_case = false;
        for byte in wanted.bytes().rev() {
            let own = backwards.next().filter(|own| own.eq_ignore_ascii_case(&byte))?;
            differs_in_case |= own != byte;
        }
        let before = backwards.next();
        (wanted.len() >= signal.name.len() && matches!(before, None | Some(b'.')))
            .then_some(PathFit { is_only_the_end: before.is_some(), differs_in_case })
    }

    /// The paths of `some`, or of the first `most` of them.
    pub(crate) fn paths<'a>(
        &self,
        mut some: impl Iterator<Item = &'a Signal>,
        most: usize,
    ) -> String {
        let listed: Vec<String> =
            some.by_ref().take(most).map(|signal| self.path(signal)).collect();
        match some.count() {
            0 => listed.join(", "),
            more => format!("{} and {more} more", listed.join(", ")),
        }
    }

    /// What there is to choose from, for the end of an error.
    pub(crate) fn listing(&self) -> String {
        let mut with_levels = self.list.iter().filter(|signal| signal.width > 0).peekable();
        match with_levels.peek() {
            Some(_) => format!("the file has {}", self.paths(with_levels, Self::MOST_LISTED)),
            None => "the file has no signals".to_owned(),
        }
    }
}

/// Splits `data[7:0]` into its name and its two indexes.
pub(crate) fn split_range(reference: &str) -> Option<(&str, (i32, i32))> {
    let (name, range) = reference.strip_suffix(']')?.rsplit_once('[')?;
    let (first, last) = range.split_once(':')?;
    Some((name, (first.trim().parse().ok()?, last.trim().parse().ok()?)))
}
