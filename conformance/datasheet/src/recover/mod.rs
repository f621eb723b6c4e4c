//! Recovers the tables of a text that lost their columns on its way out of a PDF.

mod ragged;
mod spaced;

use std::borrow::Cow;

use crate::document::{Document, Place};

/// A document, and what was taken for granted in mending it.
pub(crate) struct Recovered<'a> {
    pub(crate) document: Cow<'a, Document>,
    /// Whether any values were counted into columns.
    pub(crate) has_counted_rows: bool,
    /// The rows whose cells were moved one column to the left.
    pub(crate) moved_rows: Vec<Place>,
}

pub(crate) fn recovered(document: &Document) -> Recovered<'_> {
    let tabulated = spaced::tabulated(document);
    let has_counted_rows = tabulated.is_some();
    let mut document = tabulated.map_or(Cow::Borrowed(document), Cow::Owned);
    let moved_rows = ragged::mend(&mut document);
    Recovered { document, has_counted_rows, moved_rows }
}
