//! A printed row of limits, as a row of a spec.

use panelspec_core::tables::Measure;
use panelspec_core::{Dimension, Named, Unit};

use super::sheet::{CELLS, Entry, Group, Home, shortened};
use super::words::{Names, Words, joined};
use crate::printed::{LimitRow, cells};

const GROUNDS: [&str; 7] = ["GND", "VSS", "DGND", "AGND", "VSSA", "VSSD", "AVSS"];

/// A row that has no place in the spec yet.
pub(super) struct Loose {
    pub(super) entry: Entry,
    pub(super) name: Words,
    /// Its name and its condition.
    pub(super) in_full: Words,
    pub(super) symbol: Words,
    /// `None` if it prints no unit that we know.
    pub(super) unit: Option<Unit>,
    pub(super) is_absolute: bool,
    /// Whether one cell stands for its minimum, typical value and maximum.
    pub(super) is_one_value: bool,
}

impl Loose {
    /// What it measures in a timing.
    pub(super) fn mode_measure(&self) -> Option<Measure> {
        let dimension = match self.unit? {
            Unit::Pencil => Dimension::Lines,
            Unit::One if self.entry.get("unit").is_none() => return None,
            unit => unit.dimension(),
        };
        super::measures::of_mode(&self.name, dimension)
    }

    pub(super) fn dimension(&self) -> Option<Dimension> {
        self.unit.map(Unit::dimension)
    }

    pub(super) fn measure(&mut self, measure: Measure) {
        self.entry.set("measures", measure.name());
    }
}

/// The rows of one table.
pub(super) fn loose(rows: &[LimitRow]) -> Vec<Loose> {
    let mut all = Vec::new();
    let mut above: Option<LimitRow> = None;
    for printed in rows {
        let mut row = printed.clone();
        let took_unit = above.as_ref().is_some_and(|above| inherit(&mut row, above));
        let mut loose = one(&row);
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
    set_cells(&mut entry, row);
    let unit = set_unit(&mut entry, row, &name);

    if !CELLS.iter().any(|key| entry.get(key).is_some()) {
        entry.leave_out("it prints no value");
    }
    if label.is_empty() {
        entry.label = "a row".to_owned();
        entry.leave_out("it has neither a symbol nor a name");
    }
    if row.set > 0 {
        entry.leave_out("it is from a further set of columns; the first set is taken");
    }
    Loose {
        entry,
        name: Words::of(&name),
        in_full: Words::of(&format!("{name} {condition}")),
        symbol: Words::of(&symbol),
        is_one_value: !row.merged.is_empty(),
        unit,
        is_absolute: Words::of(&condition).has("absolute max*"),
    }
}

/// A symbol with no note mark such as `*1` at its end.
fn symbol(text: &str) -> String {
    let symbol = cells::symbol(text);
    let bare = match symbol.rsplit_once('*') {
        Some((bare, mark)) if mark.parse::<u8>().is_ok() => bare,
        _ => &symbol,
    };
    bare.trim_end_matches(',').to_owned()
}

fn set_cells(entry: &mut Entry, row: &LimitRow) {
    for (key, text) in [("min", &row.min), ("typ", &row.typ), ("max", &row.max)] {
        entry.set(key, cell(text));
    }
    let merged = cell(&row.merged);
    if !merged.is_empty() {
        match merged.split_once('~').or(merged.split_once(" to ")) {
            _ if CELLS.iter().any(|key| entry.get(key).is_some()) => {
                entry.query(&merged, "nothing", &format!("`{merged}` stands across two columns"));
            }
            Some((min, max)) => {
                entry.set("min", cell(min));
                entry.set("max", cell(max));
                // A negative rail is printed from zero down.
                if entry.number("min").zip(entry.number("max")).is_some_and(|(min, max)| min > max)
                {
                    entry.set("min", cell(max));
                    entry.set("max", cell(min));
                }
            }
            None => entry.set("typ", merged),
        }
    }

    // `Typ - 0.03` and `Typ + 0.03` are a tolerance.
    let offset = |key: &str, prefix: &str| {
        let text = entry.get(key)?.to_ascii_lowercase().replace(' ', "").replace("typ.", "typ");
        Some(text.strip_prefix(prefix)?.to_owned())
    };
    if let Some(tolerance) =
        offset("min", "typ-").filter(|it| offset("max", "typ+").as_ref() == Some(it))
        && let Some(typ) = entry.take("typ")
    {
        entry.take("min");
        entry.take("max");
        entry.set("typ", format!("{}±{tolerance}", typ.trim_matches(['(', ')'])));
        if typ.starts_with('(') {
            entry.set("firmness", "tbd");
        }
    }
}

fn cell(text: &str) -> String {
    let cell = cells::cell(text).replace("_{", "").replace('}', "");
    let cell = cell
        .replace(" times ", " * ")
        .replace(" x ", " * ")
        .replace(" X ", " * ")
        .replace("xV", " * V");
    if cell.replace('.', "").eq_ignore_ascii_case("tbd") { "TBD".to_owned() } else { cell }
}

/// The unit is in its column, at the end of the name in brackets, or on every value.
fn set_unit(entry: &mut Entry, row: &LimitRow, name: &str) -> Option<Unit> {
    let printed = row.unit.lines().map(cells::unit).filter(|unit| !unit.is_empty());
    let mut text = cells::unit(&Vec::from_iter(printed).join(" "));
    if text.is_empty() {
        let bracketed = name.split(['[', '(']).skip(1).filter_map(|it| it.split([']', ')']).next());
        // A lone letter, such as the H of horizontal, is no unit here.
        let mut units = bracketed.map(cells::unit).filter(|unit| unit.len() > 1 || unit == "%");
        text = units.find(|unit| unit.parse::<Unit>().is_ok()).unwrap_or_default();
    }
    let mut values = CELLS.iter().filter_map(|key| entry.get(key)).peekable();
    if text.is_empty() && values.peek().is_some() && values.all(|value| value.ends_with('%')) {
        text = "%".to_owned();
    }
    if text.is_empty() {
        return (!row.unit.trim().is_empty()).then_some(Unit::One);
    }
    let tight = text.replace([' ', '_', '{', '}', '[', ']'], "").replace("Volt", "V");
    if text.parse::<Unit>().is_err() && tight.parse::<Unit>().is_ok() {
        text = tight;
    }
    if text.parse::<Unit>().is_err() {
        match joined(&text, "").to_ascii_lowercase().as_str() {
            "th" | "hs" | "hsd" | "thp" | "hline" => text = "lines".to_owned(),
            "tclk" | "tdclk" | "tpclk" | "tck" | "clkin" | "dclks" => text = "clk".to_owned(),
            _ => entry.leave_out(&format!("`{text}` is no unit that a spec knows")),
        }
    }
    entry.set("unit", &text);
    text.parse().ok()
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
