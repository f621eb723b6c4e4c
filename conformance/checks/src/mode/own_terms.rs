//! Gives advice in a file's own terms: its keys, and the values to write for them.

use panelspec_core::Mode;
use panelspec_core::tables::{Edge, Signal};

use super::convention::{other_edge, other_polarity, polarity_of};
use super::file::NamedMode;

/// What the file must say in place of what it does, for `new` rather than `old`.
fn edits(named: &NamedMode, old: Mode, mut new: Mode, edge: Option<Edge>) -> Option<String> {
    let spelling = named.spelling.as_ref().filter(|_| old.counting == new.counting)?;
    let convention = spelling.convention;
    if new.horizontal.active != old.horizontal.active {
        new.horizontal.active /= spelling.clocks_per_pixel;
    }
    let mut edits = Vec::new();
    for (key, spelled) in &spelling.keys {
        let value = convention.value(key, new, edge);
        if value != convention.value(key, old, named.sampling_edge) {
            edits.push(format!("`{spelled}{}{}`", convention.joint, value?));
        }
    }
    (!edits.is_empty()).then(|| format!("write {}", edits.join(", ")))
}

/// `advice`, which turns `old` into `new`, and what to write for that.
pub(super) fn spelled_out(named: &NamedMode, advice: String, old: Mode, new: Mode) -> String {
    match edits(named, old, new, named.sampling_edge) {
        Some(edits) => format!("{advice}: {edits}"),
        None => advice,
    }
}

/// What to write so that the data is sampled on the other edge.
pub(super) fn for_other_edge(named: &NamedMode) -> Option<String> {
    edits(named, named.mode, named.mode, named.sampling_edge.map(other_edge))
}

/// What to write so that `signal` has the other polarity.
pub(super) fn for_other_polarity(named: &NamedMode, signal: Signal) -> Option<String> {
    let mut flipped = named.mode;
    let polarity = polarity_of(&mut flipped, signal);
    *polarity = polarity.map(other_polarity);
    edits(named, named.mode, flipped, named.sampling_edge)
}
