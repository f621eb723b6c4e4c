//! Arithmetic on the codes of fields.

use super::{FieldPlace, Firmness, Measure, Setting};

/// A multiple of the code of a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FieldTerm {
    /// The multiplier.
    pub factor: i32,
    /// The field.
    pub field: FieldPlace,
}

/// A number, plus multiples of codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FieldSum {
    /// The number.
    pub constant: i32,
    /// The multiples.
    pub terms: &'static [FieldTerm],
}

impl FieldSum {
    /// Nothing.
    pub const ZERO: Self = Self { constant: 0, terms: &[] };

    /// The sum, given the value of each slot and which of its bits are known. `None` if a field
    /// is not wholly known.
    pub const fn value(&self, values: &[u32], known: &[u32]) -> Option<i64> {
        let mut sum = self.constant as i64;
        each!(term in self.terms => {
            let slot = term.field.slot as usize;
            if slot >= values.len() || slot >= known.len() || term.field.mask() & !known[slot] != 0 {
                return None;
            }
            let code = term.field.get(values[slot]) as i64;
            sum = some!(sum.checked_add(some!(code.checked_mul(term.factor as i64))));
        });
        Some(sum)
    }
}

named! {
    /// How the two sides of a relation compare.
    #[non_exhaustive]
    pub enum Comparison {
        /// The left is less.
        Less = "<",
        /// The left is less or equal.
        AtMost = "<=",
        /// They are equal.
        Equal = "=",
        /// The left is greater or equal.
        AtLeast = ">=",
        /// The left is greater.
        Greater = ">",
    }
}

impl Comparison {
    /// Whether two numbers compare in this way.
    pub const fn holds(self, left: i64, right: i64) -> bool {
        match self {
            Self::Less => left < right,
            Self::AtMost => left <= right,
            Self::Equal => left == right,
            Self::AtLeast => left >= right,
            Self::Greater => left > right,
        }
    }
}

table! {
    /// What must hold between fields once a command is sent. A breach fails.
    pub struct FieldRelation {
        /// As the spec has it: `XS <= XE`.
        pub text: &'static str = "",
        /// The left side.
        #[doc(hidden)]
        pub left: FieldSum = FieldSum::ZERO,
        /// How the sides compare.
        pub comparison: Comparison = Comparison::Equal,
        /// The right side.
        #[doc(hidden)]
        pub right: FieldSum = FieldSum::ZERO,
        /// The settings that it holds under.
        pub when: &'static [Setting] = &[],
    }
}

table! {
    /// What a controller expects of the video mode, given its fields.
    pub struct Expectation {
        /// The measure of the mode.
        pub measures: Measure = Measure::VActive,
        /// What it must be, in clocks or lines, as the spec has it: `8 * LINE + 8`.
        pub text: &'static str = "",
        /// What the measure must be, in clocks or lines. A polarity is 0 for active low and 1 for high.
        #[doc(hidden)]
        pub equals: FieldSum = FieldSum::ZERO,
        /// Only a firm expectation fails another mode.
        pub firmness: Firmness = Firmness::Firm,
        /// The settings that it holds under.
        pub when: &'static [Setting] = &[],
    }
}
