//! `panelspec show`.

mod json;

use std::collections::BTreeSet;

use panelspec_codegen::reference::{self, Chapter, ERRATA, Table};
use panelspec_conformance::report::{InputError, Outcome, printable};
use panelspec_core::{Panel, layout};

use crate::error::Result;
use crate::output::{self, Format, FormatArgs};
use crate::panel::PanelArg;

/// Print the tables of a datasheet
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// A key of the spec, such as pins, electrical, timings, registers or errata, or the name of
    /// one timing, register, command, bus, connector or grid [default: everything]
    section: Option<String>,

    #[command(flatten)]
    output: FormatArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec show A050FTT04
  panelspec show A050FTT04 pins
  panelspec show A025BN02 R5
  panelspec show my_panel.yaml errata --format json";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let mut panel = args.panel.load()?;
    let mut chapters = reference::chapters(panel);
    if let Some(section) = &args.section {
        // A module has its commands from its controller.
        chapters = select(panel, chapters, section).or_else(|unknown| {
            let Some(controller) = panel.controller else { return Err(unknown) };
            panel = controller.part;
            select(panel, reference::chapters(panel), section).map_err(|_| unknown)
        })?;
    }
    match args.output.format {
        Format::Text => output::print_prose(&text(panel, chapters, args.section.is_none())),
        Format::Json => output::print_json(&json::Document::new(panel, &chapters)),
    }?;
    Ok(Outcome::Passed)
}

/// The chapter or the tables of this name, and the errata that they cite.
fn select(panel: &Panel, mut chapters: Vec<Chapter>, section: &str) -> Result<Vec<Chapter>> {
    let wanted = match section.to_lowercase().replace('-', "_").as_str() {
        "pins" => "connectors".to_owned(),
        "timing" => "timings".to_owned(),
        name => name.to_owned(),
    };
    let is_chapter = chapters.iter().any(|chapter| chapter.name == wanted);
    let is_named = |table: &Table| !section.is_empty() && table.name.eq_ignore_ascii_case(section);
    let tables = || chapters.iter().flat_map(|chapter| &chapter.tables);
    if !is_chapter && !tables().any(is_named) {
        return Err(InputError::unknown(
            "section",
            section,
            chapters.iter().map(|chapter| chapter.name),
        )
        .into());
    }
    let mut cited = BTreeSet::new();
    for chapter in &mut chapters {
        chapter
            .tables
            .retain(|table| if is_chapter { chapter.name == wanted } else { is_named(table) });
        cited.extend(chapter.tables.iter().flat_map(|table| table.errata.iter().copied()));
    }
    chapters.push(reference::errata(panel, |number| cited.contains(&number)));
    chapters.retain(|chapter| !chapter.tables.is_empty());
    Ok(chapters)
}

fn text(panel: &Panel, chapters: Vec<Chapter>, is_whole: bool) -> String {
    let mut text = format!("{} {}\n", printable(panel.vendor), panel.model);
    for chapter in chapters {
        text += &format!("\n{}", chapter.title);
        text += &if is_whole { format!(" ({})\n", chapter.name) } else { "\n".into() };
        for table in chapter.tables {
            text += &if chapter.name == ERRATA { errata(&table) } else { block(table.compact()) };
        }
    }
    text
}

fn block(mut table: Table) -> String {
    let mut text = String::new();
    let mut indent = "  ";
    if !table.title.is_empty() {
        text += &format!("\n  {}\n", printable(&table.title));
        indent = "    ";
    }
    for (label, note) in &table.notes {
        text += &format!("{indent}{}: {}\n", printable(label), printable(note));
    }
    for cell in table.rows.iter_mut().flatten() {
        *cell = printable(cell).into_owned();
    }
    let headings: Vec<_> = table.columns.iter().map(|heading| printable(heading)).collect();
    let headings: Vec<&str> = headings.iter().map(AsRef::as_ref).collect();
    text + &layout::narrow_table(&headings, &table.rows, indent)
}

/// Errata are sentences, which do not fit beside each other.
fn errata(table: &Table) -> String {
    let mut text = String::new();
    for row in &table.rows {
        let [number, item, status, sentences @ ..] = row.as_slice() else { continue };
        text += &format!("  {number:>2}. {} ({status})\n", printable(item));
        let labels = &table.columns[row.len() - sentences.len()..];
        for (label, sentence) in labels.iter().zip(sentences) {
            if !sentence.is_empty() {
                text += &format!("      {label}: {}\n", printable(sentence));
            }
        }
    }
    text
}
