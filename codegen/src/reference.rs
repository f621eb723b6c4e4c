//! A panel's description in chapters, with its errata numbered: what the Markdown reference and
//! `panelspec show` print.

use std::collections::HashMap;

use panelspec_core::describe::phrases::list;
use panelspec_core::describe::{Description, Page, Printed, View};
use panelspec_core::tables::Erratum;
use panelspec_core::{Panel, layout};

/// The name of the last chapter, and of the column that refers to it.
pub const ERRATA: &str = "errata";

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
        layout::drop_empty_columns(&mut self.columns, &mut self.rows);
        self
    }
}

/// The number of each erratum, by its item and what it says is printed.
struct ErratumNumbers(HashMap<(&'static str, &'static str), usize>);

impl ErratumNumbers {
    fn of(panel: &Panel) -> Self {
        let keys = panel.all_errata().map(|erratum| (erratum.item, erratum.printed));
        Self(keys.zip(1..).collect())
    }

    /// The numbers of `errata` as text. They are also added to `cited`.
    fn cite(&self, errata: &[Erratum], cited: &mut Vec<usize>) -> String {
        let start = cited.len();
        cited.extend(errata.iter().filter_map(|each| self.0.get(&(each.item, each.printed))));
        list(&cited[start..])
    }

    /// The table with a note for its own errata, and a last column for those of each row.
    fn cite_in(&self, table: Printed) -> Table {
        let Printed { name, title, mut notes, mut columns, mut rows, errata, row_errata } = table;
        let mut cited = Vec::new();
        if !errata.is_empty() {
            notes.push(("Errata", self.cite(errata, &mut cited)));
        }
        columns.push(ERRATA);
        for (row, errata) in rows.iter_mut().zip(row_errata) {
            row.push(self.cite(errata, &mut cited));
        }
        Table { name, title, notes, columns, rows, errata: cited }
    }
}

/// Every table of `panel`. A chapter that would have none is left out.
pub fn chapters(panel: &Panel) -> Vec<Chapter> {
    let description = Description::of(panel);
    let numbers = ErratumNumbers::of(panel);
    let mut chapters: Vec<Chapter> = Vec::new();
    for page in Page::all(panel) {
        let mut tables = Vec::new();
        description.tables(page, &mut |table| {
            tables.extend(table.print(View::Reference).map(|table| numbers.cite_in(table)));
        });
        match chapters.last_mut() {
            Some(chapter) if chapter.name == page.key() => chapter.tables.extend(tables),
            _ => chapters.push(Chapter { name: page.key(), title: page.title(), tables }),
        }
    }
    chapters.push(errata(panel, |_| true));
    chapters.retain(|chapter| !chapter.tables.is_empty());
    chapters
}

/// The chapter of the errata whose numbers are wanted.
pub fn errata(panel: &Panel, is_wanted: impl Fn(usize) -> bool) -> Chapter {
    let mut rows = Vec::new();
    for (number, erratum) in (1..).zip(panel.all_errata()) {
        let Erratum { item, answers, printed, used, why, status, non_exhaustive: () } = *erratum;
        if is_wanted(number) {
            let cells =
                [&number.to_string(), item, status.name(), printed, used, why, &list(answers), ""];
            rows.push(cells.map(String::from).to_vec());
        }
    }
    let columns = vec!["number", "item", "status", "printed", "used", "why", "answers", ERRATA];
    let tables = if rows.is_empty() {
        Vec::new()
    } else {
        vec![Table { columns, rows, ..Table::default() }]
    };
    Chapter { name: ERRATA, title: "Errata", tables }
}
