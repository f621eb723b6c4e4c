//! A panel's description as a flat list of items, each with the values that can be compared.

use std::borrow::Cow;
use std::collections::HashMap;

use panelspec_core::Panel;
use panelspec_core::describe::{self, Description, Page, Subject, Value};
use panelspec_core::tables::Erratum;

use super::renames::Renames;

#[derive(Default)]
pub(super) struct Item {
    /// Its id in the new revision.
    pub(super) id: String,
    pub(super) renamed_from: Option<&'static str>,
    /// The item that holds it. When that comes or goes, this is not listed too.
    parent: Option<String>,
    /// What to say of it when it comes or goes; `None` if it is only a heading for its values.
    pub(super) summary: Option<String>,
    pub(super) values: Vec<(Cow<'static, str>, Value)>,
}

impl Item {
    pub(super) fn empty(id: &str) -> Self {
        Self { id: id.into(), ..Self::default() }
    }
}

/// In the order of the description.
#[derive(Default)]
pub(super) struct Items {
    all: Vec<Item>,
    places: HashMap<String, usize>,
    /// How many wholes have had each id that more than one has.
    repeats: HashMap<String, usize>,
}

impl Items {
    pub(super) fn of(panel: &Panel, renames: &Renames) -> Self {
        let description = Description::of(panel);
        let mut items = Self::default();
        for page in Page::all(panel) {
            description.tables(page, &mut |table| {
                for item in [table.head].into_iter().chain(table.rows) {
                    items.add(item, renames);
                }
            });
        }
        items
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &Item> {
        self.all.iter()
    }

    pub(super) fn get(&self, id: &str) -> Option<&Item> {
        Some(&self.all[*self.places.get(id)?])
    }

    pub(super) fn has_parent_of(&self, item: &Item) -> bool {
        item.parent.as_ref().is_none_or(|parent| self.places.contains_key(parent))
    }

    fn entry(&mut self, id: &str) -> &mut Item {
        let place = *self.places.entry(id.into()).or_insert(self.all.len());
        if place == self.all.len() {
            self.all.push(Item::empty(id));
        }
        &mut self.all[place]
    }

    /// Two facts or formats may have one name. The later is numbered, so that both are compared.
    fn whole(&mut self, id: &str, summary: String) -> &mut Item {
        let mut id = id.to_owned();
        if self.get(&id).is_some_and(|item| item.summary.is_some()) {
            let count = self.repeats.entry(id.clone()).or_insert(1);
            *count += 1;
            id = format!("{id} ({count})");
        }
        let item = self.entry(&id);
        item.summary = Some(summary);
        item
    }

    fn add(&mut self, described: describe::Item, renames: &Renames) {
        let describe::Item { subject, properties, errata } = described;
        let item = match subject {
            Subject::Repeat => return,
            Subject::PartOf(id) => self.entry(&renames.follow(&id).id),
            Subject::Whole { id, parent, summary } => {
                let now = renames.follow(&id);
                let item = self.whole(&now.id, summary);
                item.renamed_from = now.was;
                item.parent = parent.map(|parent| renames.follow(&parent).id);
                item
            }
        };
        item.values.reserve(properties.iter().filter(|each| each.value.is_some()).count());
        for property in properties {
            item.values.extend(property.value.map(|value| (property.key, value)));
        }
        let owner = item.id.clone();
        for erratum in errata {
            self.add_erratum(erratum, &owner);
        }
    }

    /// It goes by its owner's id, since its own may number a table by an order that means nothing.
    fn add_erratum(&mut self, erratum: &Erratum, owner: &str) {
        let Erratum { printed, used, why, status, item: _, answers: _, non_exhaustive: () } =
            *erratum;
        let item = self.whole(&format!("erratum on {owner} ({printed})"), format!("used: {used}"));
        item.values = vec![
            ("status".into(), Value::Data { text: status.to_string(), meaning: None }),
            ("used".into(), Value::Words(used.into())),
            ("why".into(), Value::Words(why.into())),
        ];
    }
}
