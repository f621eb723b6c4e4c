//! `panelspec transcribe`.

use std::io::Write;
use std::path::{Path, PathBuf};

use panelspec_conformance::report::{Outcome, printable};
use panelspec_core::layout::fitted;

use crate::documents::{as_printed, read_datasheet};
use crate::error::Result;
use crate::files::Source;
use crate::output;

/// Print a first spec from a datasheet
///
/// The spec loads as it is. A row that cannot be placed stays in it as a comment, and a summary on
/// standard error lists what needs a person.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// A PDF with a text layer, a text or Markdown file, or - for standard input
    #[arg(value_name = "DATASHEET")]
    datasheet: Source,

    /// Read the file as Linux's panel-simple.c, and write a spec from this entry
    #[arg(long, value_name = "STRING", conflicts_with = "update")]
    compatible: Option<String>,

    /// Print this spec with the cells of the datasheet, and all else as it is
    #[arg(long, value_name = "SPEC")]
    update: Option<PathBuf>,
}

const EXAMPLES: &str = "\
Examples:
  panelspec transcribe kx2440.pdf > kx2440.yaml
  panelspec transcribe --update kx2440.yaml kx2440-b.pdf > kx2440-b.yaml
  panelspec transcribe panel-simple.c --compatible acme,kx4300 > kx4300.yaml";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let source = &args.datasheet;
    let bytes = source.read(panelspec_datasheet::MAX_BYTES)?;
    if let Some(compatible) = &args.compatible {
        let spec = panelspec_datasheet::transcribe_driver(&bytes, compatible)
            .map_err(|error| source.blame(error))?;
        return print(&spec.yaml, &spec.summary);
    }
    let document = read_datasheet(source, &bytes)?;
    if let Some(spec) = &args.update {
        let update = panelspec_datasheet::update(&as_printed(spec)?, &document);
        let changes = match update.changes[..] {
            [] => "No cell changed.\n".to_owned(),
            _ => list("Changed", &update.changes),
        };
        return print(&update.yaml, &(changes + &list("Needs a person", &update.to_review)));
    }
    let stem = source.path().and_then(Path::file_stem).unwrap_or_default().to_string_lossy();
    let first = panelspec_datasheet::transcribe(&document, &stem, panelspec::PANELS)
        .map_err(|error| source.blame(error))?;
    print(&first.yaml, &first.summary)
}

fn list(title: &str, items: &[String]) -> String {
    let mut text = if items.is_empty() { String::new() } else { format!("{title}\n") };
    for item in items {
        text += &format!("  {}\n", printable(item));
    }
    text
}

fn print(yaml: &str, summary: &str) -> Result<Outcome> {
    output::print(yaml)?;
    // If standard error is closed there is nobody left to tell.
    let _ = std::io::stderr().write_all(fitted(summary).as_bytes());
    Ok(Outcome::Passed)
}
