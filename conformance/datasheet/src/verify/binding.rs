//! A row of a spec, and where its document prints it.

use panelspec_core::tables::Row;

use crate::document::Place;

/// What the document has for one row of the spec.
#[derive(Clone, Debug)]
pub struct Binding {
    /// The row, as the spec has it.
    pub row: &'static Row,
    /// Its printed row or sentence; `None` if none is surely its own.
    pub found: Option<Found>,
}

/// A printed row or sentence.
#[derive(Clone, Debug)]
pub struct Found {
    /// Where it is.
    pub place: Place,
    /// What it prints, on one line.
    pub text: String,
    /// How that compares with the spec.
    pub agreement: Agreement,
}

/// How a printed row compares with that of the spec.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Agreement {
    /// Every cell is the same.
    Same,
    /// These are not.
    Differs(Vec<Difference>),
    /// No cell differs, but some could not be read.
    Unclear,
}

/// A part of a row that is printed otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    /// Which part.
    pub part: Part,
    /// What is printed, as a spec would write it. It is empty if the document has no such cell.
    pub printed: String,
}

/// A part of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The minimum.
    Min,
    /// The typical or fixed value.
    Typ,
    /// The maximum.
    Max,
    /// The unit.
    Unit,
}

impl Part {
    pub(super) const CELLS: [Self; 3] = [Self::Min, Self::Typ, Self::Max];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Min => "min",
            Self::Typ => "typ",
            Self::Max => "max",
            Self::Unit => "unit",
        }
    }
}
