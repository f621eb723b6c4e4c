//! Finds the row that a name means, and circles of rows that refer to each other.

use std::collections::HashMap;

use panelspec_core::Unit;
use panelspec_core::tables::Section;

use super::Resolver;
use super::row_index::{Among, Entry, Namesakes, Scope};
use crate::diagnostics::{Diagnostic, MOST_SHOWN, Span};
use crate::written::Text;

const ABSOLUTE: Scope = Scope::Section(Section::Absolute);
const ELECTRICAL: Scope = Scope::Section(Section::Electrical);

/// Units that are also the symbols of rows, as in `40 ns + 4 UI` beside a row for `UI` in ns.
const UNITS_AND_SYMBOLS: [&str; 3] = ["UI", "TH", "Tc"];

/// How many of the rows that a name could mean are offered.
const MOST_OFFERED: usize = 24;

impl Resolver<'_> {
    /// The row that `name` means in `scope`. An absolute rating such as `VCC + 0.3` means the
    /// actual supply, so the operating conditions come before the ratings themselves.
    pub(super) fn find_row(&mut self, name: &str, span: Span, scope: Scope) -> Option<Entry> {
        let found = self.rows_named(name, scope);
        self.only(found, name, span, |it| it == scope || matches!(it, Scope::Section(_)))
    }

    /// Whether `word`, which follows a number in a cell of `row`, is a name and not a unit.
    pub(super) fn is_multiplied(&self, word: &str, row: Entry) -> bool {
        let named = self.rows_named(word, row.scope).map(|found| found.first);
        if word.parse::<Unit>().is_err() {
            return self.constants.contains_key(word) || named.or(self.index.by_id(word)).is_some();
        }
        let dimension = |entry: Entry| entry.unit.map(Unit::dimension);
        let fits = |named: Entry| named.id != row.id && dimension(named) == dimension(row);
        UNITS_AND_SYMBOLS.contains(&word) && named.is_some_and(fits)
    }

    fn rows_named(&self, name: &str, scope: Scope) -> Option<Namesakes> {
        let own = if scope == ABSOLUTE { ELECTRICAL } else { scope };
        let named = |among| self.index.named(name, among);
        let rating = named(Among::Scope(ABSOLUTE));
        let is_key_of_rating = rating.is_some_and(|rating| rating.is_key);
        named(Among::Scope(own))
            .or(named(Among::Scope(ELECTRICAL)))
            .or(named(Among::Operating).filter(|operating| operating.is_key || !is_key_of_rating))
            .or(rating)
    }

    pub(super) fn find_rating(&mut self, name: &Text) -> Option<Entry> {
        let found = self.index.named(name.as_str(), Among::Scope(ABSOLUTE));
        self.only(found, name.as_str(), name.span, |scope| scope == ABSOLUTE)
    }

    /// The one row that was `found`, or else the one in reach whose id is `name`.
    fn only(
        &mut self,
        found: Option<Namesakes>,
        name: &str,
        span: Span,
        in_reach: impl Fn(Scope) -> bool,
    ) -> Option<Entry> {
        let entries = self.index.entries().iter();
        let Some(found) = found else {
            if let Some(entry) = self.index.by_id(name).filter(|entry| in_reach(entry.scope)) {
                return Some(entry);
            }
            let known = entries.filter(|entry| in_reach(entry.scope)).flat_map(Entry::names);
            let error = self.unknown("row", name, span, known)?;
            return self.report(error);
        };
        if !found.is_ambiguous {
            return Some(found.first);
        }
        let mut error = Diagnostic::at(span, format!("`{name}` could be more than one row"));
        if self.errors.len() < MOST_SHOWN {
            let meant = entries.filter(|entry| found.includes(entry, name));
            let ids: Vec<_> = meant.map(|entry| entry.id).take(MOST_OFFERED).collect();
            error = error.help(format!("write one of: {}", ids.join(", ")));
        }
        self.report(error)
    }

    /// Reports each circle of rows whose cells lead back to themselves.
    pub(super) fn check_cycles(&mut self) {
        let leads_to = |id| self.index.references.get(id).map_or(&[][..], Vec::as_slice).iter();
        // Each row that has been entered, with its place in the path while it is still on it.
        let mut entered = HashMap::new();
        for entry in self.index.entries() {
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
                        self.errors
                            .push(Diagnostic::at(self.resolved.place(&next.into()), message));
                    }
                    Some(_) => {}
                }
            }
        }
    }
}
