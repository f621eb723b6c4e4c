//! The conditions that can be chosen.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::tables::Clause;

/// One condition, with the values that rows are printed for.
#[derive(Clone, Debug)]
pub struct Choosable {
    /// Its first clause, which has its name and unit.
    pub first: &'static Clause,
    values: Vec<String>,
}

impl Choosable {
    /// The conditions of `clauses`, in the order that they first appear.
    pub fn all(clauses: impl IntoIterator<Item = &'static Clause>) -> Vec<Self> {
        const MOST_CONDITIONS: usize = 256;
        const MOST_VALUES: usize = 16;
        let mut all: Vec<Self> = Vec::new();
        for clause in clauses {
            let values = clause.values().to_string();
            let has_room = all.len() < MOST_CONDITIONS;
            match all.iter_mut().find(|known| known.first.name.eq_ignore_ascii_case(clause.name)) {
                Some(known)
                    if known.values.len() < MOST_VALUES && !known.values.contains(&values) =>
                {
                    known.values.push(values);
                }
                None if has_room => all.push(Self { first: clause, values: [values].into() }),
                _ => {}
            }
        }
        all
    }

    /// `1.8 V or 3.3 V`.
    pub fn values(&self) -> String {
        self.values.join(" or ")
    }

    /// `VDDI: 1.8 V or 3.3 V`.
    pub fn summary(&self) -> String {
        format!("{}: {}", self.first.name, self.values())
    }
}
