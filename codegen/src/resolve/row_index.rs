//! Gives every row its id and unit before any is resolved, so that rows can refer to each other
//! in any order.

use std::collections::HashMap;

use panelspec_core::tables::{Measure, Parity, Section};
use panelspec_core::{Dimension, Unit};

use super::literals::{foreign_letter, unit_phrase};
use super::timing_units::{self, PixelCount};
use super::{Resolver, keep_str};
use crate::diagnostics::{Diagnostic, is_cyrillic};
use crate::written::{At, Row, Timing};

/// Where a row stands.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Scope {
    Section(Section),
    Timing(&'static str),
    Bus(&'static str),
    Waits,
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) id: &'static str,
    pub(super) scope: Scope,
    pub(super) key: &'static str,
    pub(super) symbol: Option<&'static str>,
    pub(super) measures: Option<Measure>,
    pub(super) field: Option<Parity>,
    /// `None` after an error in the unit.
    pub(super) unit: Option<Unit>,
    pub(super) pixels: Option<PixelCount>,
}

impl Entry {
    /// Its key, and its symbol if that differs.
    pub(super) fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.key].into_iter().chain(self.symbol.filter(|symbol| *symbol != self.key))
    }
}

/// The rows that a name is looked for in.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Among {
    Scope(Scope),
    /// Every section but the absolute ratings.
    Operating,
}

impl Among {
    fn holds(self, scope: Scope) -> bool {
        match self {
            Self::Scope(own) => own == scope,
            Self::Operating => {
                matches!(scope, Scope::Section(section) if section != Section::Absolute)
            }
        }
    }
}

/// The rows that go by one name.
#[derive(Clone, Copy)]
pub(super) struct Namesakes<First = Entry> {
    pub(super) first: First,
    among: Among,
    /// Whether the name is their key, which outranks a symbol.
    pub(super) is_key: bool,
    /// Whether they are more than one row, or the fields of one measure.
    pub(super) is_ambiguous: bool,
}

impl Namesakes {
    pub(super) fn includes(&self, entry: &Entry, name: &str) -> bool {
        let own = if self.is_key { Some(entry.key) } else { entry.symbol };
        self.among.holds(entry.scope) && own == Some(name)
    }
}

#[derive(Default)]
pub(super) struct RowIndex {
    entries: Vec<Entry>,
    /// By the address of the row as written: an alias gives two rows one place in the text.
    by_row: HashMap<*const Row, usize>,
    by_id: HashMap<&'static str, usize>,
    by_name: HashMap<(&'static str, Among), Namesakes<usize>>,
    by_measure: HashMap<(Measure, Scope), usize>,
    /// Which rows each row's cells refer to.
    pub(super) references: HashMap<&'static str, Vec<&'static str>>,
}

impl RowIndex {
    fn add(&mut self, row: &Row, entry: Entry) {
        let index = self.entries.len();
        self.entries.push(entry);
        self.by_row.insert(std::ptr::from_ref(row), index);
        self.by_id.insert(entry.id, index);
        if let Some(measure) = entry.measures {
            self.by_measure.entry((measure, entry.scope)).or_insert(index);
        }
        let groups = [Among::Scope(entry.scope), Among::Operating];
        for among in groups.into_iter().filter(|among| among.holds(entry.scope)) {
            for name in entry.names() {
                let alone = Namesakes {
                    first: index,
                    among,
                    is_key: name == entry.key,
                    is_ambiguous: false,
                };
                let all = self.by_name.entry((name, among)).or_insert(alone);
                if alone.is_key && !all.is_key {
                    *all = alone;
                } else if all.first != index && alone.is_key == all.is_key {
                    all.is_ambiguous |=
                        entry.field.is_none() || entry.measures != self.entries[all.first].measures;
                }
            }
        }
    }

    pub(super) fn entries(&self) -> &[Entry] {
        &self.entries
    }

    pub(super) fn entry(&self, row: &Row) -> Option<Entry> {
        self.by_row.get(&std::ptr::from_ref(row)).map(|&index| self.entries[index])
    }

    pub(super) fn by_id(&self, id: &str) -> Option<Entry> {
        self.by_id.get(id).map(|&index| self.entries[index])
    }

    pub(super) fn named(&self, name: &str, among: Among) -> Option<Namesakes> {
        let by_name: &HashMap<(&str, Among), _> = &self.by_name;
        let &Namesakes { first, among, is_key, is_ambiguous } = by_name.get(&(name, among))?;
        Some(Namesakes { first: self.entries[first], among, is_key, is_ambiguous })
    }

    pub(super) fn measuring(&self, measure: Measure, scope: Scope) -> Option<Entry> {
        self.by_measure.get(&(measure, scope)).map(|&index| self.entries[index])
    }
}

/// `Viewing angle (top)` as `Viewing_angle_top`.
pub(super) fn key_from(text: &str) -> String {
    text.split(|char: char| !char.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join("_")
}

impl Resolver<'_> {
    pub(super) fn index_rows(&mut self) {
        let document = self.document;
        for (section, table) in document.tables() {
            table.rows.iter().for_each(|row| self.index_row(row, Scope::Section(section), None));
        }
        for (name, timing) in document.timings.iter() {
            let scope = Scope::Timing(keep_str(name.as_str()));
            timing.rows.iter().for_each(|row| self.index_row(row, scope, Some(timing)));
        }
        for (name, bus) in document.buses.iter() {
            let scope = Scope::Bus(keep_str(name.as_str()));
            bus.rows.iter().for_each(|row| self.index_row(row, scope, None));
        }
    }

    pub(super) fn index_row(&mut self, row: &At<Row>, scope: Scope, timing: Option<&Timing>) {
        if self.budget.exceeded().is_some() {
            return;
        }
        let (measures, field) = (self.optional_word(&row.measures), self.optional_word(&row.field));
        let Some(key) = self.key(row, scope, field) else {
            return;
        };
        let id = match scope {
            Scope::Section(section) => format!("{section}.{key}"),
            Scope::Timing(name) => format!("timings.{name}.{key}"),
            Scope::Bus(name) => format!("buses.{name}.{key}"),
            Scope::Waits => format!("waits.{key}"),
        };
        if let Some(access) = row.access.as_ref().filter(|_| !matches!(scope, Scope::Bus(_))) {
            self.fail::<()>(access.text.span, "only a row of a bus has `access`");
        }
        if matches!(scope, Scope::Timing(_)) && row.measures.is_none() {
            let error =
                Diagnostic::at(row.span, "no check would judge this row: it has no `measures`");
            self.errors.push(error.help("say what it measures, or move it to a table of `ac`"));
        }
        let id = self.place_once(id, row.span, "give one of the rows a `key` of its own");
        let symbol = row.symbol.as_ref().map(|symbol| keep_str(symbol.as_str()));
        let pixels = timing.and_then(|timing| PixelCount::of(row, measures, timing));
        let unit = match pixels {
            Some(PixelCount { is_unit_of_row: true, .. }) => Some(Unit::Clock),
            _ => self.row_unit(row, measures),
        };
        self.index.add(row, Entry { id, scope, key, symbol, measures, field, unit, pixels });
    }

    /// A timing's rows go by what they measure, which stays the same from maker to maker.
    fn key(&mut self, row: &At<Row>, scope: Scope, field: Option<Parity>) -> Option<&'static str> {
        if let Some((symbol, odd)) = row.symbol.as_ref().and_then(|symbol| {
            Some((symbol, symbol.as_str().chars().find(|&char| is_cyrillic(char))?))
        }) {
            return self.report(foreign_letter(symbol, odd));
        }
        let measure = row.measures.as_ref().map(|measure| &measure.text);
        let first = if matches!(scope, Scope::Timing(_)) { measure } else { None };
        let Some(text) =
            row.key.as_ref().or(first).or(row.symbol.as_ref()).or(row.name.as_ref()).or(measure)
        else {
            return self.fail(row.span, "a row needs a `symbol`, a `name` or `measures`");
        };
        let key = key_from(text.as_str());
        match key.chars().find(|char| !char.is_ascii()) {
            Some(odd) if is_cyrillic(odd) || row.key.is_some() => {
                self.report(foreign_letter(text, odd))
            }
            Some(odd) => {
                self.report(foreign_letter(text, odd).help("give the row a `key` in ASCII"))
            }
            None if key.is_empty() => self.fail(text.span, "a name needs a letter or a digit"),
            None => Some(keep_str(match field {
                Some(field) if row.key.is_none() => format!("{key}_{field}"),
                _ => key,
            })),
        }
    }

    fn row_unit(&mut self, row: &At<Row>, measures: Option<Measure>) -> Option<Unit> {
        let natural = measures.map(Measure::dimension);
        let unit = match (&row.unit, natural) {
            (Some(unit), _) => self.unit_for(unit, natural)?,
            (None, Some(words @ (Dimension::Polarity | Dimension::Scan))) => words.base_unit(),
            (None, _) => Unit::One,
        };
        let unit = natural.map_or(unit, |wanted| timing_units::in_context(unit, wanted));
        let span = row.unit.as_ref().map_or(row.span, |unit| unit.span);
        match (measures, natural, unit.dimension()) {
            (None, _, Dimension::Polarity | Dimension::Scan) => {
                self.fail(span, format!("a row of {unit} needs `measures`"))
            }
            (None, _, _)
            | (_, Some(Dimension::Lines), Dimension::Clocks | Dimension::Time)
            | (_, Some(Dimension::Clocks | Dimension::Frames), Dimension::Time) => Some(unit),
            (_, natural, found) if natural == Some(found) => Some(unit),
            (Some(measure), _, _) => {
                let (expected, found) = (measure.dimension(), unit_phrase(unit));
                self.fail(
                    span,
                    format!("`{measure}` needs a unit of {expected}, but this row is {found}"),
                )
            }
        }
    }
}
