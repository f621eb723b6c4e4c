//! Follows an id of the old revision to the new one.

use std::collections::HashMap;

use panelspec_core::Panel;

/// The ids that a spec declares under `renamed`, each with today's.
#[derive(Default)]
pub(super) struct Renames(HashMap<&'static str, &'static str>);

/// Where an item is now.
pub(super) struct Followed {
    pub(super) id: String,
    /// Its earlier id as declared, if the item itself was renamed and not just what holds it.
    pub(super) was: Option<&'static str>,
}

impl Renames {
    pub(super) fn of(panel: &Panel) -> Self {
        Self(panel.renamed.iter().copied().collect())
    }

    /// Goes down the path, since a renamed field is declared under today's name of its register.
    pub(super) fn follow(&self, path: &str) -> Followed {
        let mut id = String::new();
        let mut was = None;
        for (depth, name) in path.split('.').enumerate() {
            if depth > 0 {
                id.push('.');
            }
            id.push_str(name);
            was = None;
            if let Some((&old, &new)) = self.0.get_key_value(id.as_str()) {
                id = new.into();
                was = Some(old);
            }
        }
        Followed { id, was }
    }
}
