//! The JSON of `show`. It borrows from the chapters, since a tree of values would take many times
//! their memory.

use std::collections::BTreeMap;

use panelspec_codegen::reference::{Chapter, Table};
use panelspec_core::Panel;
use serde::{Serialize, Serializer};

#[derive(Serialize)]
pub(super) struct Document<'a> {
    panel: serde_json::Value,
    sections: Vec<Section<'a>>,
    version: u32,
}

#[derive(Serialize)]
struct Section<'a> {
    name: &'a str,
    tables: Vec<TableEntry<'a>>,
}

#[derive(Serialize)]
struct TableEntry<'a> {
    columns: &'a [&'static str],
    facts: Vec<Fact<'a>>,
    name: &'a str,
    rows: Rows<'a>,
    title: &'a str,
}

#[derive(Serialize)]
struct Fact<'a> {
    name: &'a str,
    text: &'a str,
}

/// An object per row, in which an empty cell is `null`.
struct Rows<'a>(&'a Table);

impl Serialize for Rows<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(table) = self;
        serializer.collect_seq(table.rows.iter().map(|row| {
            let cells = row.iter().map(|cell| (!cell.is_empty()).then_some(cell));
            table.columns.iter().zip(cells).collect::<BTreeMap<_, _>>()
        }))
    }
}

impl<'a> Document<'a> {
    pub(super) fn new(panel: &Panel, chapters: &'a [Chapter]) -> Self {
        let mut sections = Vec::new();
        for chapter in chapters {
            let tables = chapter.tables.iter().map(table_entry).collect();
            sections.push(Section { name: chapter.name, tables });
        }
        Self { panel: crate::panel::identity(panel), sections, version: 1 }
    }
}

fn table_entry(table: &Table) -> TableEntry<'_> {
    TableEntry {
        columns: &table.columns,
        facts: table.notes.iter().map(|(name, text)| Fact { name, text }).collect(),
        name: table.name,
        rows: Rows(table),
        title: &table.title,
    }
}
