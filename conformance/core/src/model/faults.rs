//! A list of faults that needs no allocator.

use core::fmt;
use core::ops::Deref;

use super::fault::{Fault, Problem};
use crate::Verdict;

const CAPACITY: usize = 64;

/// The first faults of a run, as a slice, and a count of any more.
#[derive(Clone)]
pub struct Faults {
    kept: [Fault; CAPACITY],
    len: usize,
    omitted: u64,
    verdict: Verdict,
}

impl Faults {
    pub(super) const fn new() -> Self {
        let filler = Fault { word: None, problem: Problem::UndefinedFormat };
        Self { kept: [filler; CAPACITY], len: 0, omitted: 0, verdict: Verdict::Pass }
    }

    pub(super) fn push(&mut self, fault: Fault) {
        self.verdict = self.verdict.worst(fault.verdict());
        match self.kept.get_mut(self.len) {
            Some(free) => (*free, self.len) = (fault, self.len + 1),
            None => self.omitted += 1,
        }
    }

    /// The worst verdict of all, omitted ones included.
    pub const fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// How many more there are than the slice holds.
    pub const fn omitted(&self) -> u64 {
        self.omitted
    }
}

impl Deref for Faults {
    type Target = [Fault];

    fn deref(&self) -> &[Fault] {
        self.kept.get(..self.len).unwrap_or_default()
    }
}

/// One fault per line.
impl fmt::Display for Faults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.iter().try_for_each(|fault| writeln!(f, "{fault}"))?;
        match self.omitted {
            0 => Ok(()),
            omitted => writeln!(f, "and {omitted} more"),
        }
    }
}

/// The same sentences: the tables that the faults point into would fill pages.
impl fmt::Debug for Faults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
