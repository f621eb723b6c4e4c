//! What to say of a name that no parameter has. A wrong suggestion is worse than none: whoever
//! follows it has a value judged by the limits of something else.

use std::collections::HashSet;

use panelspec_core::tables::Section;
use panelspec_core::{Dimension, Unit};

use super::Catalog;
use crate::input::{InputError, quoted};
use crate::sheet::folded;

const MOST_LISTED: usize = 24;

/// In a name of fewer letters, each one is a meaning: `VOH` is not a slip for `VIH`.
const SHORTEST_WORD: usize = 6;

impl Catalog {
    /// `dimension` is that of the unit which the sheet gives the value, if it gives one.
    pub(super) fn unknown(&self, name: &str, dimension: Option<Dimension>) -> InputError {
        let wanted = folded(name);
        let mut timings = self.panel.timings.iter().flat_map(|timing| timing.rows);
        if timings.any(|row| folded(row.symbol) == wanted || folded(row.name) == wanted) {
            let help = "`check mode` and `check capture` judge those";
            return InputError::new(format!("{} is a row of a video timing; {help}", quoted(name)));
        }
        let known = self.names_in(dimension);
        let slips = known.iter().filter_map(|it| Some((slip(&wanted, &folded(it))?, it)));
        let help = match slips.min_by_key(|(distance, _)| *distance) {
            Some((_, meant)) => format!("did you mean {}?", quoted(meant)),
            None if known.is_empty() => "the datasheet has no row in its unit".to_owned(),
            None if known.len() > MOST_LISTED => {
                format!("choose from {}, ...", known[..MOST_LISTED].join(", "))
            }
            None => format!("choose from {}", known.join(", ")),
        };
        InputError::new(format!("unknown parameter {}; {help}", quoted(name)))
    }

    /// The symbols and then the names of what is measured in `dimension`.
    fn names_in(&self, dimension: Option<Dimension>) -> Vec<String> {
        let fits = |unit: Unit| dimension.is_none_or(|dimension| unit.dimension() == dimension);
        let mut items: Vec<_> = self.items().iter().filter(|item| fits(item.row.unit)).collect();
        items.sort_by_key(|item| item.is_absolute() || item.table.section == Section::Physical);
        let mut known: Vec<_> = items.iter().map(|item| item.row.symbol.to_owned()).collect();
        known.extend(items.iter().map(|item| item.row.name.to_owned()));
        let auxiliaries = self.auxiliaries.iter().filter(|it| it.unit().is_none_or(fits));
        known.extend(auxiliaries.map(|auxiliary| auxiliary.name()));
        let mut seen = HashSet::new();
        known.retain(|name| seen.insert(name.clone()));
        known
    }
}

/// How many edits lie between two folded names, if so few that one is a slip for the other.
fn slip(written: &str, known: &str) -> Option<usize> {
    let digits = |name: &str| name.matches(char::is_numeric).collect::<String>();
    if written.len().abs_diff(known.len()) > 2 || digits(written) != digits(known) {
        return None;
    }
    let distance = strsim::osa_distance(written, known);
    let length = written.chars().count();
    let is_slip = match length {
        ..=3 => false,
        4..SHORTEST_WORD => distance == 1 && letters(written) == letters(known),
        _ => distance <= (length / SHORTEST_WORD).min(2),
    };
    is_slip.then_some(distance)
}

fn letters(name: &str) -> Vec<char> {
    let mut letters: Vec<char> = name.chars().collect();
    letters.sort_unstable();
    letters
}
