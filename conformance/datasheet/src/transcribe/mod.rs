//! Writes a first spec from the tables of a datasheet.

mod commands;
mod commas;
mod gaps;
mod identity;
mod limits;
mod measures;
mod opcodes;
mod pins;
mod resolution;
mod response;
mod rows;
mod settle;
mod sheet;
mod signals;
mod summary;
mod timings;
mod unheaded;
mod units;
mod values;
pub(crate) mod yaml;

use panelspec_conformance::report::InputError;
use panelspec_core::Panel;

use crate::document::{Block, Document};
use crate::printed::words::Words;
use crate::printed::{Printed, PrintedTable, Rows};
use crate::recover::{Recovered, recovered};
use sheet::{Doubt, Home, Sheet};

/// How many of the titles of a table are not those of an outer section.
const OWN_TITLES: usize = 3;

/// A first spec, which loads as it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transcription {
    /// The text of its file.
    pub yaml: String,
    /// What it holds, and then each thing that needs a person, within 100 columns.
    pub summary: String,
}

/// Transcribes `document`.
///
/// `file_stem` stands in for a model that the document does not label. The summary points to any
/// of the `built_in` parts that the text names.
///
/// # Errors
///
/// The document has no table of limits, pins or commands, and no picture that may be one.
pub fn transcribe(
    document: &Document,
    file_stem: &str,
    built_in: &[&Panel],
) -> Result<Transcription, InputError> {
    let recovered = recovered(document);
    let printed = Printed::of(&recovered.document);
    let mut sheet = Sheet { identity: identity::of(document, file_stem), ..Sheet::default() };
    sheet.doubts = doubts_of(&recovered);
    sheet.has_decimal_commas = commas::are_decimal(&printed);
    let mut passed_over = Vec::new();
    for table in &printed.tables {
        match &table.rows {
            _ if titles(table).iter().take(OWN_TITLES).any(is_history) => passed_over.push(table),
            Rows::Limits(rows) => limits::add(&mut sheet, table, rows),
            Rows::Pins(rows) if titles(table).iter().any(is_of_die) || !pins::are_pins(rows) => {
                passed_over.push(table);
            }
            Rows::Pins(rows) => pins::add(&mut sheet, table, rows),
            Rows::Commands(rows) => commands::add(&mut sheet, table, rows),
            Rows::Other(_) => passed_over.push(table),
        }
    }

    unheaded::add(&mut sheet, &mut passed_over);
    commands::add_from_headings(&mut sheet, document);

    let text = Words::of(&all_text(document));
    let has_two_ports = text.has(
        "2 port*|two port*|dual port*|2 channel*|two channel*|dual channel*|2ch|dual link|odd pixel*",
    );
    let resolution = resolution::of(&printed);
    for timing in sheet.groups.iter_mut().filter(|group| group.home == Home::Timing) {
        timings::settle_ranged_actives(timing, resolution.as_ref().map(|it| it.sizes));
        if let Some(resolution) = &resolution {
            resolution::add_to(timing, resolution);
        }
        timings::finish(timing, has_two_ports);
    }
    timings::name_apart(&mut sheet.groups);
    pins::drop_packages(&mut sheet);
    pins::name_connectors(&mut sheet.groups);
    rows::give_keys(&mut sheet.groups);
    rows::match_names(&mut sheet.groups);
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

fn doubts_of(recovered: &Recovered<'_>) -> Vec<Doubt> {
    let mut doubts = Vec::new();
    if recovered.has_counted_rows {
        let text = "some tables have only single spaces between their cells, so their values were \
                    counted into columns, and a name on several lines is cut";
        doubts.push(Doubt { place: None, text: text.to_owned() });
    }
    if !recovered.moved_rows.is_empty() {
        let places = gaps::places(&recovered.moved_rows.iter().copied().collect());
        let text =
            format!("cells stood one column right of their headings, and were moved: {places}");
        doubts.push(Doubt { place: None, text });
    }
    doubts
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
    let own = [&table.title, &table.section.title, caption(table)];
    let mut titles = Vec::from(own.map(Words::of));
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
