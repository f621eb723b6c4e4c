//! The footnotes of a report.

use panelspec_core::tables::Erratum;

/// What the entries so far rest on.
#[derive(Default)]
pub(super) struct Citations {
    pub(super) errata: Footnotes<&'static Erratum>,
    pub(super) inferences: Footnotes<&'static str>,
}

/// The notes cited so far, which are numbered in this order.
pub(super) struct Footnotes<T>(pub Vec<T>);

impl<T> Default for Footnotes<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: PartialEq> Footnotes<T> {
    /// The number of `note`, from 1.
    pub(super) fn cite(&mut self, note: T) -> usize {
        if let Some(index) = self.0.iter().position(|known| *known == note) {
            return index + 1;
        }
        self.0.push(note);
        self.0.len()
    }
}
