//! A datasheet as tables of plain text: what the Markdown reference and `panelspec show` print.

mod hardware;
mod limits;
mod serial;

use std::collections::HashMap;

use panelspec_core::tables::{Erratum, Fact, Section};
use panelspec_core::{Named, Panel};

pub(crate) use hardware::{conditions, grid_cell};
pub(crate) use limits::cell;
pub(crate) use serial::{bits, hex, settings, steps};

/// The tables under one key of the spec.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Chapter {
    /// The key of the spec.
    pub name: &'static str,
    /// Its heading.
    pub title: &'static str,
    /// Its tables.
    pub tables: Vec<Table>,
}

/// A table with what is said about it as a whole.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Table {
    /// The name of its timing, register, connector or grid; else empty.
    pub name: &'static str,
    /// Its heading; empty if it is the only table of its chapter.
    pub title: String,
    /// Labelled statements.
    pub notes: Vec<(&'static str, String)>,
    /// The column headings.
    pub columns: Vec<&'static str>,
    /// One cell per column.
    pub rows: Vec<Vec<String>>,
    /// The numbers of the errata that it cites.
    pub errata: Vec<usize>,
}

impl Table {
    /// This without the columns that are empty in every row.
    #[must_use]
    pub fn compact(mut self) -> Self {
        let is_used = |column: usize| self.rows.iter().any(|row| !row[column].is_empty());
        let used: Vec<_> = (0..self.columns.len()).map(is_used).collect();
        fn keep<T>(cells: &mut Vec<T>, used: &[bool]) {
            let mut used = used.iter();
            cells.retain(|_| used.next() == Some(&true));
        }
        keep(&mut self.columns, &used);
        self.rows.iter_mut().for_each(|row| keep(row, &used));
        self
    }
}

/// The number of each erratum, by its item and what it says is printed.
struct Numbers(HashMap<(&'static str, &'static str), usize>);

/// A table that is being filled in.
struct Builder<'a> {
    table: Table,
    numbers: &'a Numbers,
}

impl Numbers {
    /// Starts a table. It gets a last column for the numbers of each row's errata.
    fn table(&self, title: impl Into<String>, columns: &[&'static str]) -> Builder<'_> {
        let columns = [columns, &["errata"]].concat();
        Builder { table: Table { title: title.into(), columns, ..Table::default() }, numbers: self }
    }
}

impl Builder<'_> {
    fn named(mut self, name: &'static str) -> Self {
        self.table.name = name;
        self
    }

    fn note(mut self, label: &'static str, text: impl ToString) -> Self {
        let note = Some(text.to_string()).filter(|text| !text.is_empty());
        self.table.notes.extend(note.map(|text| (label, text)));
        self
    }

    fn facts(self, facts: &[Fact]) -> Self {
        facts.iter().fold(self, |table, fact| table.note(fact.name, fact.text))
    }

    fn errata(mut self, errata: &[Erratum]) -> Self {
        let numbers = self.cite(errata);
        self.note("Errata", numbers)
    }

    fn cite(&mut self, errata: &[Erratum]) -> String {
        let numbers =
            errata.iter().filter_map(|each| self.numbers.0.get(&(each.item, each.printed)));
        self.table.errata.extend(numbers.clone());
        list(numbers)
    }

    fn row(&mut self, cells: impl IntoIterator<Item = String>, errata: &[Erratum]) {
        let numbers = self.cite(errata);
        self.table.rows.push(cells.into_iter().chain([numbers]).collect());
    }
}

pub(crate) fn list(items: impl IntoIterator<Item: ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

pub(crate) fn optional(item: Option<impl ToString>) -> String {
    list(item)
}

/// The parts that are not empty, as one text.
pub(crate) fn joined<'a>(parts: impl IntoIterator<Item = &'a str>) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; ")
}

/// Every table of `panel`. A chapter that would have none is left out.
pub fn chapters(panel: &Panel) -> Vec<Chapter> {
    let keys = panel.all_errata().map(|erratum| (erratum.item, erratum.printed));
    let numbers = &Numbers(keys.zip(1..).collect());
    let chapter = |name, title, tables: Vec<Builder>| Chapter {
        name,
        title,
        tables: tables.into_iter().map(|builder| builder.table).collect(),
    };
    let mut chapters = vec![
        chapter("panel", "Datasheet", vec![identity(panel, numbers)]),
        chapter("connectors", "Pins", hardware::connectors(panel, numbers)),
    ];
    chapters.extend(Section::ALL.iter().map(|&section| {
        chapter(section.name(), limits::title(section), limits::tables(panel, section, numbers))
    }));
    let unknown = (!panel.unknown.is_empty()).then(|| numbers.table("", &[]).facts(panel.unknown));
    chapters.extend([
        chapter("timings", "Video timings", limits::timings(panel, numbers)),
        chapter("ycbcr", "Colour conversion", hardware::ycbcr(panel, numbers)),
        chapter("serial", "Serial interface", serial::interface(panel, numbers)),
        chapter("registers", "Registers", serial::registers(panel, numbers)),
        chapter("sequences", "Command sequences", serial::sequences(panel, numbers)),
        chapter("grids", "Look-up tables", hardware::grids(panel, numbers)),
        chapter("reliability", "Reliability tests", hardware::reliability(panel, numbers)),
        chapter("unknown", "Not known", unknown.into_iter().collect()),
        chapter("errata", "Errata", errata(panel, numbers)),
    ]);
    chapters.retain(|chapter| !chapter.tables.is_empty());
    chapters
}

fn identity<'a>(panel: &Panel, numbers: &'a Numbers) -> Builder<'a> {
    let mut table = (numbers.table("", &["version", "date", "changes"]))
        .note("About", panel.about)
        .note("Version", panel.revision)
        .note("Date", panel.date)
        .errata(panel.errata);
    for revision in panel.revisions {
        table.row(
            [revision.version, revision.date, revision.changes].map(String::from),
            revision.errata,
        );
    }
    table
}

fn errata<'a>(panel: &Panel, numbers: &'a Numbers) -> Vec<Builder<'a>> {
    let mut table =
        numbers.table("", &["number", "item", "status", "printed", "used", "why", "answers"]);
    for (number, erratum) in (1..).zip(panel.all_errata()) {
        let texts =
            [erratum.item, erratum.status.name(), erratum.printed, erratum.used, erratum.why];
        let cells = [format!("{number}")].into_iter().chain(texts.map(String::from));
        table.row(cells.chain([list(erratum.answers)]), &[]);
    }
    if table.table.rows.is_empty() { Vec::new() } else { vec![table] }
}
