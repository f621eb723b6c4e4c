//! Ids that an earlier revision used, which generated code keeps as deprecated aliases.

use super::{Goal, Resolver, keep_all, keep_str};
use crate::diagnostics::{Diagnostic, MOST_SHOWN};
use crate::written::Text;

/// The id of what holds the item, if generated code has a name for such an item.
fn parent(id: &str, is_register: impl Fn(&str) -> bool) -> Option<&str> {
    let (kind, name) = id.split_once('.')?;
    match (kind, name.split_once('.')) {
        ("revisions" | "formats" | "pages" | "controller", _)
        | ("connectors" | "grids" | "timings", Some(_)) => None,
        // The name of a field may have a dot of its own.
        ("registers" | "commands" | "buses", Some(_)) => {
            let mut prefixes = id.match_indices('.').map(|(end, _)| &id[..end]).skip(1);
            Some(prefixes.find(|prefix| is_register(prefix)).unwrap_or(kind))
        }
        _ => Some(kind),
    }
}

impl Resolver<'_> {
    pub(super) fn renamed(&mut self) -> &'static [(&'static str, &'static str)] {
        match self.goal {
            Goal::Inspection => &[],
            Goal::Use { .. } => {
                let written = self.document.renamed.iter();
                let mut all: Vec<_> =
                    written.filter_map(|(old, new)| self.rename(old, new)).collect();
                // The emitter looks each item up among them.
                all.sort_by_key(|&(_, new)| new);
                keep_all(all)
            }
        }
    }

    fn rename(&mut self, old: &Text, new: &Text) -> Option<(&'static str, &'static str)> {
        let places = &self.resolved.places;
        let parent = |id| parent(id, |prefix| places.contains_key(prefix));
        let error = if !places.contains_key(new.as_str()) {
            // Each suggestion looks at every id, which adds up in a large spec.
            let most = if self.errors.len() < MOST_SHOWN { places.len() } else { 0 };
            let mut ids: Vec<_> = places.keys().copied().take(most).collect();
            ids.sort_unstable();
            Diagnostic::at(new.span, format!("no item has the id `{new}`"))
                .suggest(new.as_str(), ids)
        } else if places.contains_key(old.as_str()) {
            Diagnostic::at(old.span, format!("`{old}` is still in the spec"))
        } else if parent(new.as_str()).is_none() {
            Diagnostic::at(new.span, format!("`{new}` has no name of its own in generated code"))
        } else if parent(old.as_str()) != parent(new.as_str()) {
            Diagnostic::at(old.span, format!("`{old}` is not an id beside `{new}`"))
                .help("only the last part of an id can be renamed")
        } else {
            let own = &old.as_str()[parent(old.as_str())?.len() + 1..];
            self.name(&Text::new(old.span, own));
            return Some((keep_str(old.as_str()), keep_str(new.as_str())));
        };
        self.report(error)
    }
}
