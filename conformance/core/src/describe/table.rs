//! Items and tables of them, and a table as cells of text.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::property::Property;
use crate::tables::Erratum;

/// What an item's properties are about.
#[derive(Clone, Debug)]
pub enum Subject {
    /// Something of the spec that can be added, removed and renamed.
    Whole {
        /// Its path in the spec.
        id: String,
        /// The id of what holds it. When that comes or goes, this is not listed too.
        parent: Option<String>,
        /// What to say of it when it comes or goes.
        summary: String,
    },
    /// More about what has this id.
    PartOf(String),
    /// What is described elsewhere, and repeated for the reader of the reference.
    Repeat,
}

/// A row of a table, or what is said of a table as a whole.
#[derive(Clone, Debug)]
pub struct Item {
    /// What it is about.
    pub subject: Subject,
    /// What is said.
    pub properties: Vec<Property>,
    /// Its corrections.
    pub errata: &'static [Erratum],
}

impl Item {
    pub(super) fn whole(id: impl ToString, summary: impl ToString) -> Self {
        Self::of(Subject::Whole { id: id.to_string(), parent: None, summary: summary.to_string() })
    }

    pub(super) fn part_of(id: impl ToString) -> Self {
        Self::of(Subject::PartOf(id.to_string()))
    }

    pub(super) fn repeat() -> Self {
        Self::of(Subject::Repeat)
    }

    fn of(subject: Subject) -> Self {
        Self { subject, properties: Vec::new(), errata: &[] }
    }

    pub(super) fn inside(mut self, id: &str) -> Self {
        if let Subject::Whole { parent, .. } = &mut self.subject {
            *parent = Some(id.into());
        }
        self
    }

    pub(super) fn with(mut self, properties: impl IntoIterator<Item = Property>) -> Self {
        self.properties.extend(properties);
        self
    }

    pub(super) fn errata(self, errata: &'static [Erratum]) -> Self {
        Self { errata, ..self }
    }
}

/// Who a table is printed for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    /// The user of a panel: the reference page and `show`.
    Reference,
    /// The reviewer of a spec: the harness's snapshots, with every digit and nothing twice.
    Listing,
}

impl View {
    fn text(self, property: &Property) -> &str {
        match (self, &property.listed) {
            (Self::Listing, Some(listed)) => listed,
            _ => &property.shown,
        }
    }
}

/// Rows, and notes on them as a whole.
#[derive(Clone, Debug)]
pub struct Table {
    name: &'static str,
    title: String,
    /// The columns that it always has. A property under another heading adds its own.
    columns: Vec<&'static str>,
    is_detail: bool,
    /// The item whose properties are the notes.
    pub head: Item,
    /// The items whose properties are the cells.
    pub rows: Vec<Item>,
}

/// A table as text.
#[derive(Clone, Debug)]
pub struct Printed {
    /// The name of its timing, register, connector or grid; else empty.
    pub name: &'static str,
    /// Its heading; empty if it is the only table of its page.
    pub title: String,
    /// Labelled statements.
    pub notes: Vec<(&'static str, String)>,
    /// The column headings.
    pub columns: Vec<&'static str>,
    /// One cell per column.
    pub rows: Vec<Vec<String>>,
    /// Corrections to the table as a whole.
    pub errata: &'static [Erratum],
    /// Corrections to each row.
    pub row_errata: Vec<&'static [Erratum]>,
}

impl Table {
    pub(super) fn new(title: impl ToString, columns: &[&'static str], head: Item) -> Self {
        let title = title.to_string();
        Self { name: "", title, columns: columns.into(), is_detail: false, head, rows: Vec::new() }
    }

    /// A table that the reference leaves out, or puts into a note.
    pub(super) fn detail(columns: &[&'static str]) -> Self {
        Self { is_detail: true, ..Self::new("", columns, Item::repeat()) }
    }

    /// Lets `show` select it by this name.
    pub(super) fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }

    pub(super) fn with_rows(mut self, rows: impl IntoIterator<Item = Item>) -> Self {
        self.rows.extend(rows);
        self
    }

    /// The table as `view` has it, if it does.
    pub fn print(self, view: View) -> Option<Printed> {
        let Self { name, title, mut columns, is_detail, head, rows: mut items } = self;
        match view {
            View::Reference if is_detail => return None,
            View::Reference => {}
            View::Listing => items.retain(|item| !matches!(item.subject, Subject::Repeat)),
        }
        let mut notes = Vec::new();
        for property in &head.properties {
            if !view.text(property).is_empty() {
                notes.push((property.heading, view.text(property).into()));
            }
        }
        let mut rows = Vec::new();
        for item in &items {
            rows.push(cells(item, view, &mut columns));
        }
        for row in &mut rows {
            row.resize(columns.len(), String::new());
        }
        let row_errata = items.iter().map(|item| item.errata).collect();
        Some(Printed { name, title, notes, columns, rows, errata: head.errata, row_errata })
    }
}

fn cells(item: &Item, view: View, columns: &mut Vec<&'static str>) -> Vec<String> {
    let mut cells = alloc::vec![String::new(); columns.len()];
    for property in &item.properties {
        let text = view.text(property);
        if text.is_empty() {
            continue;
        }
        let by_heading = || columns.iter().position(|heading| *heading == property.heading);
        match property.column.or_else(by_heading) {
            Some(column) if cells[column].is_empty() => cells[column].push_str(text),
            Some(column) => cells[column].extend(["; ", text]),
            None => {
                columns.push(property.heading);
                cells.push(text.into());
            }
        }
    }
    cells
}
