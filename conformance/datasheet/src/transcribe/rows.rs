//! A printed row of limits, as a row of a spec.

use std::collections::BTreeSet;

use panelspec_core::tables::Measure;
use panelspec_core::{Dimension, Named, Unit};

use super::sheet::{CELLS, Entry, Group, Home, shortened};
use super::{commas, measures, values};
use crate::printed::words::{Names, Words, joined};
use crate::printed::{LimitRow, cells};

const GROUNDS: [&str; 7] = ["GND", "VSS", "DGND", "AGND", "VSSA", "VSSD", "AVSS"];

/// A row that has no place in the spec yet.
pub(super) struct Loose {
    pub(super) entry: Entry,
    pub(super) name: Words,
    /// Its name, its condition and the heading of its set.
    pub(super) in_full: Words,
    pub(super) symbol: Words,
    /// `None` if it prints no unit that we know.
    pub(super) unit: Option<Unit>,
    pub(super) is_absolute: bool,
    /// Whether one cell stands for its minimum, typical value and maximum.
    pub(super) is_one_value: bool,
    /// Whether its values are those of the row above, in merged cells.
    pub(super) shares_cells: bool,
}

impl Loose {
    /// What it measures in a timing.
    pub(super) fn mode_measure(&self) -> Option<Measure> {
        let dimension = match self.unit? {
            Unit::Pencil => Dimension::Lines,
            Unit::One if self.entry.get("unit").is_none() => return None,
            unit => unit.dimension(),
        };
        let by_name = measures::of_mode(&self.name, dimension).map(|it| self.unless_porch(it));
        match (by_name, self.measure_by_symbol()) {
            // A name and a unit that agree outweigh a slip in the symbol.
            (Some(_), _) if dimension == Dimension::Lines && self.name.has(measures::DOWN) => {
                by_name
            }
            // The width of a vertical pulse may be counted in clocks.
            (Some(one), Some(other)) if is_count(one) && one.dimension() != other.dimension() => {
                None
            }
            // Both fields have the same active size.
            (None, Some(Measure::VActive))
                if dimension == Dimension::Lines && self.name.has("display|active") =>
            {
                Some(Measure::VActive)
            }
            (None, Some(measure)) if measures::may_be_of_mode(&self.name) => {
                Some(measure).filter(|measure| measure.dimension() == dimension)
            }
            _ => by_name,
        }
    }

    /// `Sync. back porch` is the back porch of that sync, and `Sync + back porch` a sum.
    fn unless_porch(&self, measure: Measure) -> Measure {
        let is_sum = self.entry.get("name").is_some_and(|name| name.contains(['+', '&']));
        match measure {
            _ if is_sum || !self.name.has("sync back porch") => measure,
            Measure::HStart => Measure::HBackPorch,
            Measure::VStart => Measure::VBackPorch,
            _ => measure,
        }
    }

    pub(super) fn measure_by_symbol(&self) -> Option<Measure> {
        measures::of_symbol(self.entry.get("symbol")?)
    }

    pub(super) fn dimension(&self) -> Option<Dimension> {
        self.unit.map(Unit::dimension)
    }

    pub(super) fn measure(&mut self, measure: Measure) {
        self.entry.set("measures", measure.name());
    }
}

pub(super) fn is_count(measure: Measure) -> bool {
    matches!(measure.dimension(), Dimension::Clocks | Dimension::Lines)
}

/// The rows of one table.
pub(super) fn loose(rows: &[LimitRow], has_decimal_commas: bool) -> Vec<Loose> {
    let mut all = Vec::new();
    let mut above: Option<LimitRow> = None;
    for printed in rows {
        let mut row = printed.clone();
        let took_unit = above.as_ref().is_some_and(|above| inherit(&mut row, above));
        let mut loose = one(&row);
        if has_decimal_commas {
            commas::set_aside(&mut loose.entry, &row);
        }
        if took_unit {
            loose.entry.set("inferred", "Its unit is that of the row above.");
            loose
                .entry
                .doubts
                .push(format!("it has no unit, and takes {} from above", cells::unit(&row.unit)));
        }
        all.push(loose);
        above = Some(row);
    }
    all
}

/// Text has no merged cells: a group's name and unit stand in its first row only. Tells whether
/// the unit was taken.
fn inherit(row: &mut LimitRow, above: &LimitRow) -> bool {
    let missing = above.names.len().saturating_sub(row.names.len());
    if missing == 0 || !row.is_indented {
        return false;
    }
    row.names.splice(0..0, above.names[..missing].iter().cloned());
    let takes_unit = row.unit.is_empty() && !cells::unit(&above.unit).is_empty();
    if takes_unit {
        row.unit.clone_from(&above.unit);
    }
    takes_unit
}

fn one(row: &LimitRow) -> Loose {
    let names = row.names.iter().map(|name| cells::without_notes(&cells::plain(name)));
    let mut names = Vec::from_iter(names.filter(|name| name.contains(char::is_alphanumeric)));
    names.dedup();
    let name = names.join(", ");
    let symbol = symbol(&row.symbol);
    let condition = cells::plain(&row.condition);
    let label = if symbol.is_empty() { &name } else { &symbol };
    let mut entry = Entry::new(&shortened(label, 40), row.place);
    entry.set("symbol", &symbol);
    entry.set("name", &name);
    if condition.contains(char::is_alphabetic) {
        entry.set("when", &condition);
    }
    let note = cells::without_notes(&cells::plain(&row.note));
    if note.replace("Note", "").chars().filter(|char| char.is_alphabetic()).count() > 2 {
        entry.remark = shortened(&note, 100);
    }
    if !row.merged.is_empty() && row.merged == row.unit {
        entry.leave_out("it is in words");
    }
    let unit = values::set(&mut entry, row, &name);

    if !CELLS.iter().any(|key| entry.get(key).is_some()) {
        entry.leave_out("it prints no value");
    }
    if label.is_empty() {
        entry.label = "a row".to_owned();
        entry.leave_out("it has neither a symbol nor a name");
    }
    Loose {
        entry,
        name: Words::of(&name),
        in_full: Words::of(&format!("{name} {condition} {}", row.heading)),
        symbol: Words::of(&symbol),
        shares_cells: row.shares_cells,
        is_one_value: !row.merged.is_empty(),
        unit,
        is_absolute: Words::of(&condition).has("absolute max*"),
    }
}

/// A symbol with no note mark such as `*1` or `(1)` at its end.
fn symbol(text: &str) -> String {
    let mut symbol = cells::symbol(text);
    // What a font does not name.
    symbol.retain(|char| !matches!(char, '\u{E000}'..='\u{F8FF}' | char::REPLACEMENT_CHARACTER));
    if ["/", "N/A"].contains(&symbol.as_str()) {
        return String::new();
    }
    let bare = match symbol.rsplit_once('*') {
        Some((bare, mark)) if mark.parse::<u8>().is_ok() => bare,
        _ => match symbol.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')) {
            Some((bare, mark))
                if bare.len() > 1 && mark.len() == 1 && mark.parse::<u8>().is_ok() =>
            {
                bare
            }
            _ => &symbol,
        },
    };
    bare.trim_end_matches(',').to_owned()
}

/// Gives a `key` to each row whose symbol or name would make no id, or that of another row.
pub(super) fn give_keys(groups: &mut [Group]) {
    for &section in panelspec_core::tables::Section::ALL {
        let mut names = Names::default();
        let tables = groups.iter_mut().filter(|group| group.home == Home::Table(section));
        for entry in tables.flat_map(|table| &mut table.entries).filter(|it| it.left_out.is_none())
        {
            let default = entry.get("symbol").or(entry.get("name")).unwrap_or_default();
            let is_fit = |text: &&str| {
                text.contains(|char: char| char.is_ascii_alphanumeric())
                    && text.chars().all(|char| char.is_ascii() || !char.is_alphanumeric())
            };
            let is_default = is_fit(&default);
            let others = entry.get("measures").or(entry.get("name")).unwrap_or("row");
            let stem = joined(if is_default { default } else { others }, "_");
            let key = names.unique(if stem.is_empty() { "row" } else { &stem });
            if !is_default || key != stem {
                entry.set("key", key);
            }
        }
    }
}

/// A cell may print `VCC` for the row `Vcc`, or `Vss` for ground. It is given the one spelling that
/// names something.
pub(super) fn match_names(groups: &mut [Group]) {
    let symbols = groups.iter().flat_map(Group::kept).filter_map(|entry| entry.get("symbol"));
    let known = BTreeSet::from_iter(symbols.chain(GROUNDS).map(str::to_owned));
    for entry in groups.iter_mut().flat_map(|group| &mut group.entries) {
        for (_, cell) in entry.keys.iter_mut().filter(|(key, _)| CELLS.contains(key)) {
            for word in cell.clone().split(|char: char| !char.is_ascii_alphabetic()) {
                if word.len() < 3 || known.contains(word) || word.parse::<Unit>().is_ok() {
                    continue;
                }
                let mut alike = known.iter().filter(|name| name.eq_ignore_ascii_case(word));
                if let (Some(name), None) = (alike.next(), alike.next()) {
                    *cell = cell.replace(word, name);
                }
            }
        }
    }
}

/// The names of ground that cells use, and that no row has.
pub(super) fn grounds(groups: &[Group]) -> Vec<&'static str> {
    let entries = Vec::from_iter(groups.iter().flat_map(Group::kept));
    let mut used = Vec::new();
    for ground in GROUNDS {
        let mut cells = entries.iter().flat_map(|entry| CELLS.map(|key| entry.get(key))).flatten();
        let is_used =
            cells.any(|cell| cell.split(|it: char| !it.is_alphabetic()).any(|it| it == ground));
        if is_used && entries.iter().all(|entry| entry.get("symbol") != Some(ground)) {
            used.push(ground);
        }
    }
    used
}
