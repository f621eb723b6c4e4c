//! One row of limits.

use super::{Case, Erratum, Measure};
use crate::{Quantity, Ratio, Unit};

/// Something that a relative limit depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Input {
    /// The actual value of the row with this id, such as the supply in `0.7 * VDDIO`.
    Row(&'static str),
    /// A measure of the video mode, such as the line total in `6 lines`.
    Mode(Measure),
}

/// A multiple of an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// The multiplier.
    pub factor: Ratio,
    /// What is multiplied. It has the dimension of the row.
    pub input: Input,
}

named! {
    /// How far a limit can be relied on. Only a firm one can fail a value.
    #[non_exhaustive]
    pub enum Firmness {
        /// Printed as a limit.
        Firm = "firm",
        /// Printed, but marked as still to be determined.
        Tbd = "tbd",
        /// Printed as advice.
        Recommended = "recommended",
    }
}

table! {
    /// One cell of a row: a number, or a sum of a number and multiples of inputs.
    pub struct Bound {
        /// The cell as the spec has it.
        pub text: &'static str = "",
        /// The constant part, in the unit of the row.
        pub offset: Ratio = Ratio::ZERO,
        /// The parts that depend on inputs.
        pub terms: &'static [Term] = &[],
        /// Whether the value itself is outside the limit, as in `< 900`.
        pub exclusive: bool = false,
        /// How far it can be relied on.
        pub firmness: Firmness = Firmness::Firm,
    }
}

impl Bound {
    /// The value in the unit of the row, if it depends on no input.
    pub const fn constant(&self) -> Option<Ratio> {
        if self.terms.is_empty() { Some(self.offset) } else { None }
    }
}

table! {
    /// The cells of a row.
    pub struct Limits {
        /// The lowest value allowed.
        pub min: Option<Bound> = None,
        /// The typical value.
        pub typ: Option<Bound> = None,
        /// The highest value allowed.
        pub max: Option<Bound> = None,
        /// Whether the typical value is the only one that works, as an active size is.
        pub fixed: bool = false,
    }
}

impl Limits {
    /// Whether there is a minimum or a maximum.
    pub const fn has_range(&self) -> bool {
        self.min.is_some() || self.max.is_some()
    }

    /// The cells that are printed: minimum, typical, maximum.
    pub fn bounds(&self) -> impl Iterator<Item = &Bound> {
        [&self.min, &self.typ, &self.max].into_iter().flatten()
    }
}

named! {
    /// A field of an interlaced signal. A progressive frame is judged as an odd field.
    pub enum Parity {
        /// The field whose picture starts a whole number of lines after vertical sync.
        Odd = "odd",
        /// The field whose picture starts half a line later.
        Even = "even",
    }
}

table! {
    /// One row of a datasheet table, with its errata applied.
    pub struct Row {
        /// The path in the spec, unique in the panel: `electrical.VDD`.
        pub id: &'static str = "",
        /// The symbol as printed, or the name where the datasheet prints none.
        pub symbol: &'static str = "",
        /// What it is, in a few words.
        pub name: &'static str = "",
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// The condition that it holds under, if it has one of its own.
        pub when: &'static str = "",
        /// What tells it from the rows that hold instead under other conditions, if there are any.
        pub case: Option<&'static Case> = None,
        /// What it measures, if a check knows that.
        pub measures: Option<Measure> = None,
        /// The one field of an interlaced signal that it holds for.
        pub field: Option<Parity> = None,
        /// The unit of its cells.
        pub unit: Unit = Unit::One,
        /// The cells.
        pub limits: Limits = Limits::BLANK,
        /// The cells as they are if an open erratum turns out the other way.
        pub other_reading: Option<&'static Limits> = None,
        /// The id of the absolute rating of the same quantity.
        pub rating: Option<&'static str> = None,
        /// The evidence for whatever in this row the datasheet does not print.
        pub inferred: &'static str = "",
        /// Whether it is a rule of ours, which no datasheet prints. Its `source` then names the rule.
        pub own_rule: bool = false,
        /// Corrections to this row.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Row {
    /// The last part of the id, which is unique in the row's section or timing.
    pub fn key(&self) -> &'static str {
        self.id.rsplit('.').next().unwrap_or(self.id)
    }

    /// Whether this row measures `measure`.
    pub const fn is(&self, measure: Measure) -> bool {
        matches!(self.measures, Some(mine) if mine.is(measure))
    }

    /// The minimum, if there is one that depends on no input.
    pub const fn min(&self) -> Option<Quantity> {
        self.constant(&self.limits.min)
    }

    /// The typical value, if there is one that depends on no input.
    pub const fn typ(&self) -> Option<Quantity> {
        self.constant(&self.limits.typ)
    }

    /// The maximum, if there is one that depends on no input.
    pub const fn max(&self) -> Option<Quantity> {
        self.constant(&self.limits.max)
    }

    const fn constant(&self, bound: &Option<Bound>) -> Option<Quantity> {
        Some(Quantity::new(some!(some!(bound.as_ref()).constant()), self.unit))
    }

    /// What the cells depend on, each once, in the order they first appear.
    pub fn inputs(&self) -> impl Iterator<Item = Input> {
        let all = || {
            let readings = [Some(&self.limits), self.other_reading].into_iter().flatten();
            readings.flat_map(Limits::bounds).flat_map(|bound| bound.terms).map(|term| term.input)
        };
        let is_first =
            move |&(index, input): &(usize, Input)| !all().take(index).any(|x| x == input);
        all().enumerate().filter(is_first).map(|(_, input)| input)
    }
}
