//! A row of a spec, and where its document prints it.

use panelspec_core::tables::Row;

use crate::document::Place;

/// What the document has for one row of the spec.
pub(crate) struct Binding {
    pub(crate) row: &'static Row,
    pub(crate) found: Option<Found>,
}

/// A printed row or sentence.
pub(crate) struct Found {
    pub(crate) place: Place,
    /// The index of its table; `None` for a line.
    pub(super) table: Option<usize>,
    /// What it prints, on one line.
    pub(crate) text: String,
    pub(crate) agreement: Agreement,
    /// Whether no other printed row could be meant, so that its cells may replace the spec's.
    pub(crate) is_sure: bool,
}

/// How a printed row compares with that of the spec.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Agreement {
    Same,
    Differs(Vec<Difference>),
    /// It differs, but the document leaves the column or the unit to its reader, or may mean
    /// something else.
    Doubtful(Vec<Difference>),
    /// No cell differs, but some could not be read.
    Unclear,
}

/// A part of a row that is printed otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Difference {
    pub(crate) part: Part,
    /// What is printed, as a spec would write it. It is empty if the document has no such cell.
    pub(crate) printed: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Min,
    /// The typical or fixed value.
    Typ,
    Max,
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

impl Difference {
    /// A value that the spec has in one column, and the document in another.
    pub(super) fn moved(ours: Part, theirs: Part, printed: String) -> Vec<Self> {
        vec![Self { part: ours, printed: String::new() }, Self { part: theirs, printed }]
    }
}
