//! The footnotes of a report.

use panelspec_core::tables::Erratum;

/// The errata cited so far, which are numbered in this order.
#[derive(Default)]
pub(super) struct Citations(pub Vec<&'static Erratum>);

impl Citations {
    /// The number of `erratum`, from 1.
    pub(super) fn cite(&mut self, erratum: &'static Erratum) -> usize {
        let known = self.0.iter().position(|&known| known == erratum);
        1 + known.unwrap_or_else(|| {
            self.0.push(erratum);
            self.0.len() - 1
        })
    }
}
