//! The signals that a file declares.

use crate::input::InputError;

/// The most signals, and the most scopes, that a file may declare.
const MOST_SIGNALS: usize = 200_000;
/// The most bytes that all their names may take together.
const MOST_NAME_BYTES: usize = 8 << 20;
const DEEPEST_SCOPE: usize = 256;

/// One declared signal.
#[derive(Debug)]
pub(crate) struct Signal {
    scope: u32,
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
    parent: u32,
    name: Box<str>,
}

/// The signals of a file, in their scopes.
#[derive(Debug, Default)]
pub(crate) struct Signals {
    pub list: Vec<Signal>,
    /// Scope `n` is at `n - 1`; scope 0 is the top.
    scopes: Vec<Scope>,
    open: Vec<u32>,
    name_bytes: usize,
}

impl Signals {
    pub(crate) fn enter(&mut self, name: &str) -> Result<(), InputError> {
        self.count(name)?;
        if self.open.len() == DEEPEST_SCOPE {
            return Err(InputError::new(format!(
                "scopes are nested more than {DEEPEST_SCOPE} deep"
            )));
        }
        self.scopes.push(Scope { parent: self.current(), name: name.into() });
        self.open.push(self.scopes.len() as u32);
        Ok(())
    }

    pub(crate) fn leave(&mut self) {
        self.open.pop();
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
        self.list.push(Signal { scope: self.current(), name, width, range, source });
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

    fn current(&self) -> u32 {
        self.open.last().copied().unwrap_or(0)
    }

    /// The names of the scopes around `signal`, outermost first.
    pub(crate) fn scopes_of(&self, signal: &Signal) -> Vec<&str> {
        let at = |id: u32| self.scopes.get((id as usize).checked_sub(1)?);
        let inside_out = std::iter::successors(at(signal.scope), |scope| at(scope.parent));
        let mut names: Vec<&str> = inside_out.map(|scope| &*scope.name).collect();
        names.reverse();
        names
    }

    /// `top.lcd.data`.
    pub(crate) fn path(&self, signal: &Signal) -> String {
        let mut names = self.scopes_of(signal);
        names.push(&signal.name);
        names.join(".")
    }
}

/// Splits `data[7:0]` into its name and its two indexes.
pub(crate) fn split_range(reference: &str) -> Option<(&str, (i32, i32))> {
    let (name, range) = reference.strip_suffix(']')?.rsplit_once('[')?;
    let (first, last) = range.split_once(':')?;
    Some((name, (first.trim().parse().ok()?, last.trim().parse().ok()?)))
}
