//! Writes a first spec from the tables of a datasheet.

mod commands;
mod gaps;
mod identity;
mod limits;
mod measures;
mod pins;
mod rows;
mod settle;
mod sheet;
pub(crate) mod spaced;
mod summary;
mod timings;
mod words;
pub(crate) mod yaml;

use panelspec_conformance::report::InputError;
use panelspec_core::Panel;

use crate::document::{Block, Document};
use crate::printed::{Printed, PrintedTable, Rows};
use sheet::{Home, Sheet};
use words::Words;

/// A first spec, which loads as it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transcription {
    /// The text of its file.
    pub yaml: String,
    /// What it holds, and then a line for each thing that needs a person.
    pub summary: String,
}

/// Transcribes `document`.
///
/// `file_stem` stands in for a model that the document does not label. The summary points to any
/// of the `built_in` parts that the text names.
pub fn transcribe(
    document: &Document,
    file_stem: &str,
    built_in: &[&Panel],
) -> Result<Transcription, InputError> {
    let tabulated = spaced::tabulated(document);
    let printed = Printed::of(tabulated.as_ref().unwrap_or(document));
    let mut sheet = Sheet { identity: identity::of(document, file_stem), ..Sheet::default() };
    if tabulated.is_some() {
        let text = "some tables have only single spaces between their cells, so their values were \
                    counted into columns, and a name on several lines is cut"
            .to_owned();
        sheet.doubts.push(sheet::Doubt { place: None, text });
    }
    let mut passed_over = Vec::new();
    for table in &printed.tables {
        match &table.rows {
            _ if titles(table).iter().take(2).any(is_history) => passed_over.push(table),
            Rows::Limits(rows) => limits::add(&mut sheet, table, rows),
            Rows::Pins(_) if titles(table).iter().any(is_of_die) => passed_over.push(table),
            Rows::Pins(rows) => pins::add(&mut sheet, table, rows),
            Rows::Commands(rows) => commands::add(&mut sheet, table, rows),
            Rows::Other(_) => passed_over.push(table),
        }
    }

    commands::add_from_headings(&mut sheet, document);

    let text = Words::of(&all_text(document));
    let has_two_ports = text.has(
        "2 port*|two port*|dual port*|2 channel*|two channel*|dual channel*|2ch|dual link|odd pixel*",
    );
    for timing in sheet.groups.iter_mut().filter(|group| group.home == Home::Timing) {
        timings::finish(timing, has_two_ports);
    }
    timings::name_apart(&mut sheet.groups);
    pins::name_connectors(&mut sheet.groups);
    rows::give_keys(&mut sheet.groups);
    sheet.grounds = rows::grounds(&sheet.groups);

    let body = settle::settle(&mut sheet)?;
    gaps::note(&mut sheet, &printed, &passed_over);
    gaps::point_to_controller(&mut sheet, &text, built_in);
    if sheet.groups.is_empty() && printed.pictures.is_empty() {
        return Err(InputError::new(
            "it has no table of limits, pins or commands that can be read",
        ));
    }
    Ok(Transcription { yaml: summary::heading(&sheet) + &body, summary: summary::of(&sheet) })
}

/// A record of revisions may quote whole tables, as they once were.
fn is_history(title: &Words) -> bool {
    title.has("record of revision*|records of revision*|revision history|revision record*")
}

/// The places of the bumps on a die are no connector.
fn is_of_die(title: &Words) -> bool {
    title.has("coordinate*|pad location*|pad arrangement")
}

/// What a table stands under, nearest first.
fn titles(table: &PrintedTable) -> Vec<Words> {
    let mut titles = vec![Words::of(&table.section.title), Words::of(caption(table))];
    titles.extend(table.section.within.iter().rev().map(|title| Words::of(title)));
    titles
}

/// The line above a table, unless that is a sentence or a note.
fn caption(table: &PrintedTable) -> &str {
    let line = table.line_above.trim();
    let is_prose = line.ends_with('.') || line.split(' ').count() > 9 || line.starts_with("Note");
    if is_prose { "" } else { line }
}

/// The section of a table, as a spec cites it.
fn source(table: &PrintedTable) -> String {
    let section = sheet::one_line(&format!("{} {}", table.section.number, table.section.title));
    if section.is_empty() { format!("The table on {}", table.place) } else { section }
}

fn all_text(document: &Document) -> String {
    let mut texts = Vec::new();
    for block in &document.blocks {
        match block {
            Block::Line(line) => texts.push(line.text.as_str()),
            Block::Table(table) => {
                let cells = table.rows.iter().flat_map(|row| &row.cells);
                texts.extend(cells.filter(|cell| !cell.is_continued).map(|it| it.text.as_str()));
            }
            Block::Picture(_) => {}
        }
    }
    texts.join("\n")
}
