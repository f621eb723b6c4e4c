//! Gives every row its id and unit before any is resolved, so that rows can refer to each other
//! in any order.

use std::collections::HashMap;

use panelspec_core::tables::{Measure, Parity, Section};
use panelspec_core::{Dimension, Unit};

use super::literals::{foreign_letter, unit_phrase};
use super::{Resolver, keep_str};
use crate::diagnostics::{Diagnostic, MOST_SHOWN, Span, is_cyrillic};
use crate::written::{At, Row, Text};

/// Where a row stands.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Scope {
    Section(Section),
    Timing(&'static str),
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
}

#[derive(Default)]
pub(super) struct RowIndex {
    entries: Vec<Entry>,
    /// By the address of the row as written: an alias gives two rows one place in the text.
    by_row: HashMap<*const Row, usize>,
    by_name: HashMap<&'static str, Vec<usize>>,
    by_measure: HashMap<(Measure, Scope), usize>,
    /// Which rows each row's cells refer to.
    pub(super) references: HashMap<&'static str, Vec<&'static str>>,
}

impl RowIndex {
    pub(super) fn entry(&self, row: &Row) -> Option<Entry> {
        self.by_row.get(&std::ptr::from_ref(row)).map(|&index| self.entries[index])
    }

    /// The rows of a scope, or of any section, that go by `name`. A key outranks a symbol.
    pub(super) fn named(&self, name: &str, scope: Option<Scope>) -> Vec<Entry> {
        let all = self.by_name.get(name).into_iter().flatten().map(|&index| self.entries[index]);
        let mut found: Vec<_> = all
            .filter(|entry| {
                scope.map_or(matches!(entry.scope, Scope::Section(_)), |scope| entry.scope == scope)
            })
            .collect();
        if found.iter().any(|entry| entry.key == name) {
            found.retain(|entry| entry.key == name);
        }
        found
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
            table.rows.iter().for_each(|row| self.index_row(row, Scope::Section(section)));
        }
        for (name, timing) in document.timings.iter() {
            let scope = Scope::Timing(keep_str(name.as_str()));
            timing.rows.iter().for_each(|row| self.index_row(row, scope));
        }
    }

    fn index_row(&mut self, row: &At<Row>, scope: Scope) {
        let (measures, field) = (self.optional_word(&row.measures), self.optional_word(&row.field));
        let Some(key) = self.key(row, scope, field) else {
            return;
        };
        let id = match scope {
            Scope::Section(section) => format!("{section}.{key}"),
            Scope::Timing(name) => format!("timings.{name}.{key}"),
        };
        if matches!(scope, Scope::Timing(_)) && row.measures.is_none() {
            let error =
                Diagnostic::at(row.span, "no check would judge this row: it has no `measures`");
            self.errors.push(error.help("say what it measures, or move it to a table of `ac`"));
        }
        let id = self.place_once(id, row.span, "give one of the rows a `key` of its own");
        let symbol = row.symbol.as_ref().map(|symbol| keep_str(symbol.as_str()));
        let unit = self.row_unit(row, measures);
        let index = self.index.entries.len();
        self.index.entries.push(Entry { id, scope, key, symbol, measures, field, unit });
        if let Some(measure) = measures {
            self.index.by_measure.entry((measure, scope)).or_insert(index);
        }
        self.index.by_row.insert(std::ptr::from_ref(&row.item), index);
        for name in
            [Some(id), Some(key), symbol.filter(|symbol| *symbol != key)].into_iter().flatten()
        {
            self.index.by_name.entry(name).or_default().push(index);
        }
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

    /// The row that `name` means in `scope`. An absolute rating such as `VCC + 0.3` means the
    /// actual supply, so the operating conditions come before the ratings themselves.
    pub(super) fn find_row(&mut self, name: &str, span: Span, scope: Scope) -> Option<Entry> {
        let electrical = Scope::Section(Section::Electrical);
        let own = if scope == Scope::Section(Section::Absolute) { electrical } else { scope };
        let operating = || {
            let mut found = self.index.named(name, None);
            found.retain(|entry| entry.scope != Scope::Section(Section::Absolute));
            found
        };
        let tries = [
            self.index.named(name, Some(own)),
            self.index.named(name, Some(electrical)),
            operating(),
            self.index.named(name, None),
        ];
        let found = tries.into_iter().find(|found| !found.is_empty()).unwrap_or_default();
        self.only(&found, name, span, |entry| {
            entry.scope == scope || matches!(entry.scope, Scope::Section(_))
        })
    }

    pub(super) fn find_rating(&mut self, name: &Text) -> Option<Entry> {
        let absolute = Scope::Section(Section::Absolute);
        let found = self.index.named(name.as_str(), Some(absolute));
        self.only(&found, name.as_str(), name.span, |entry| entry.scope == absolute)
    }

    fn only(
        &mut self,
        found: &[Entry],
        name: &str,
        span: Span,
        in_reach: impl Fn(&Entry) -> bool,
    ) -> Option<Entry> {
        match found {
            [] => {
                let known = self.index.entries.iter().filter(|entry| in_reach(entry));
                let known = known
                    .flat_map(|entry| {
                        [Some(entry.key), entry.symbol.filter(|symbol| *symbol != entry.key)]
                    })
                    .flatten();
                let error = self.unknown("row", name, span, known)?;
                self.report(error)
            }
            [first, rest @ ..]
                if rest
                    .iter()
                    .all(|other| other.field.is_some() && other.measures == first.measures) =>
            {
                Some(*first)
            }
            several => {
                let ids: Vec<_> = several.iter().map(|entry| entry.id).collect();
                let error = Diagnostic::at(span, format!("`{name}` could be more than one row"));
                self.report(error.help(format!("write one of: {}", ids.join(", "))))
            }
        }
    }

    /// Reports each circle of rows whose cells lead back to themselves.
    pub(super) fn check_cycles(&mut self) {
        let leads_to = |id| self.index.references.get(id).map_or(&[][..], Vec::as_slice).iter();
        // Each row that has been entered, with its place in the path while it is still on it.
        let mut entered = HashMap::new();
        for entry in &self.index.entries {
            let mut path = Vec::new();
            entered.entry(entry.id).or_insert_with(|| {
                path.push((entry.id, leads_to(entry.id)));
                Some(0)
            });
            while let Some((id, rest)) = path.last_mut() {
                let Some(&next) = rest.next() else {
                    entered.insert(*id, None);
                    path.pop();
                    continue;
                };
                match entered.get(next) {
                    None => {
                        entered.insert(next, Some(path.len()));
                        path.push((next, leads_to(next)));
                    }
                    Some(&Some(start)) if self.errors.len() < MOST_SHOWN => {
                        let circle: Vec<_> =
                            path[start..].iter().map(|step| step.0).chain([next]).collect();
                        let message = format!("circular expression: {}", circle.join(" -> "));
                        self.errors.push(Diagnostic::at(self.resolved.places[next], message));
                    }
                    Some(_) => {}
                }
            }
        }
    }
}
