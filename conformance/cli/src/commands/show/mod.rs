//! `panelspec show`.

mod columns;

use std::collections::BTreeSet;

use panelspec_codegen::reference::{self, Chapter, Table};
use panelspec_conformance::report::{InputError, Outcome, printable};
use panelspec_core::Panel;
use serde_json::{Map, Value, json};

pub(super) use columns::aligned;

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
    /// one timing, register, connector or grid [default: everything]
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

const ERRATA: &str = "errata";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.panel.load()?;
    let mut chapters = reference::chapters(panel);
    if let Some(section) = &args.section {
        chapters = select(chapters, section)?;
    }
    match args.output.format {
        Format::Text => output::print(&text(panel, chapters, args.section.is_none())),
        Format::Json => output::print_json(&json(panel, &chapters)),
    }?;
    Ok(Outcome::Passed)
}

/// The chapter or the tables of this name, and the errata that they cite.
fn select(mut chapters: Vec<Chapter>, section: &str) -> Result<Vec<Chapter>> {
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
        if chapter.name != ERRATA {
            chapter
                .tables
                .retain(|table| if is_chapter { chapter.name == wanted } else { is_named(table) });
            cited.extend(
                chapter.tables.iter().flat_map(|table| &table.errata).map(usize::to_string),
            );
        } else if wanted != ERRATA {
            chapter
                .tables
                .iter_mut()
                .for_each(|table| table.rows.retain(|row| cited.contains(&row[0])));
            chapter.tables.retain(|table| !table.rows.is_empty());
        }
    }
    chapters.retain(|chapter| !chapter.tables.is_empty());
    Ok(chapters)
}

fn json(panel: &Panel, chapters: &[Chapter]) -> Value {
    fn object<'a>(pairs: impl Iterator<Item = (&'a str, &'a String)>) -> Map<String, Value> {
        pairs
            .map(|(key, text)| (key.to_owned(), json!((!text.is_empty()).then_some(text))))
            .collect()
    }
    let table = |table: &Table| {
        let rows: Vec<_> =
            table.rows.iter().map(|row| object(table.columns.iter().copied().zip(row))).collect();
        let notes: Vec<_> =
            table.notes.iter().map(|(name, text)| json!({"name": name, "text": text})).collect();
        json!({"name": table.name, "title": table.title, "facts": notes, "columns": table.columns, "rows": rows})
    };
    let sections = chapters.iter().map(|chapter| {
        json!({"name": chapter.name, "tables": chapter.tables.iter().map(table).collect::<Vec<_>>()})
    });
    json!({
        "version": 1,
        "panel": crate::panel::identity(panel),
        "sections": sections.collect::<Vec<_>>(),
    })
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

fn block(table: Table) -> String {
    let title = if table.title.is_empty() {
        String::new()
    } else {
        format!("\n  {}\n", printable(&table.title))
    };
    let indent = if table.title.is_empty() { "  " } else { "    " };
    let notes = table
        .notes
        .iter()
        .map(|(label, text)| format!("{indent}{}: {}\n", printable(label), printable(text)));
    title + &notes.collect::<String>() + &aligned(&table.columns, &table.rows, indent)
}

/// Errata are sentences, which do not fit beside each other.
fn errata(table: &Table) -> String {
    let entry = |row: &Vec<String>| {
        let labelled = table.columns.iter().zip(row).skip(3).filter(|(_, text)| !text.is_empty());
        let lines: String =
            labelled.map(|(label, text)| format!("      {label}: {}\n", printable(text))).collect();
        format!("  {:>2}. {} ({})\n{lines}", row[0], printable(&row[1]), row[2])
    };
    table.rows.iter().map(entry).collect()
}
