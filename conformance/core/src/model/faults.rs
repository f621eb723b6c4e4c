//! Lists of faults that need no allocator.

use core::fmt;
use core::ops::Deref;

use super::fault::{Fault, Problem};
use super::judge::{CommandFinding, Observed};
use crate::Verdict;
use crate::tables::Commands;

const CAPACITY: usize = 64;

macro_rules! fault_list {
    ($(#[$doc:meta])* $list:ident of $fault:ty) => {
        $(#[$doc])*
        #[derive(Clone)]
        pub struct $list {
            kept: [$fault; CAPACITY],
            len: usize,
            omitted: u64,
            verdict: Verdict,
        }

        impl $list {
            const fn empty(filler: $fault) -> Self {
                Self { kept: [filler; CAPACITY], len: 0, omitted: 0, verdict: Verdict::Pass }
            }

            /// Once the list is full, a fault that is worse than all before it takes the last place.
            fn add(&mut self, fault: $fault, verdict: Verdict) {
                if let Some(free) = self.kept.get_mut(self.len) {
                    *free = fault;
                    self.len += 1;
                } else {
                    self.omitted += 1;
                    if verdict > self.verdict {
                        self.kept[CAPACITY - 1] = fault;
                    }
                }
                self.verdict = self.verdict.worst(verdict);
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

        impl Deref for $list {
            type Target = [$fault];

            fn deref(&self) -> &[$fault] {
                self.kept.get(..self.len).unwrap_or_default()
            }
        }

        /// One fault per line.
        impl fmt::Display for $list {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.iter().try_for_each(|fault| writeln!(f, "{fault}"))?;
                match self.omitted {
                    0 => Ok(()),
                    omitted => writeln!(f, "and {omitted} more"),
                }
            }
        }

        /// The same sentences: the tables that the faults point into would fill pages.
        impl fmt::Debug for $list {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    };
}

fault_list! {
    /// The first faults of a run, as a slice, and a count of any more.
    Faults of Fault
}

fault_list! {
    /// The first findings on a stream of commands that do not pass, and a count of any more.
    CommandFaults of CommandFinding
}

impl Faults {
    pub(super) const fn new() -> Self {
        Self::empty(Fault { word: None, problem: Problem::UndefinedFormat })
    }

    pub(super) fn push(&mut self, fault: Fault) {
        self.add(fault, fault.verdict());
    }
}

impl CommandFaults {
    pub(super) const fn new() -> Self {
        let about = Observed::StrayData { commands: &Commands::BLANK };
        Self::empty(CommandFinding { number: None, verdict: Verdict::Pass, disputed: false, about })
    }

    pub(super) fn keep(&mut self, finding: &CommandFinding) {
        if finding.verdict != Verdict::Pass {
            self.add(*finding, finding.verdict);
        }
    }

    pub(super) fn keep_all(&mut self, findings: &[CommandFinding]) {
        findings.iter().for_each(|finding| self.keep(finding));
    }
}
