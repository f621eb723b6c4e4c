//! `panelspec transcribe`.

use std::io::Write;
use std::path::Path;

use panelspec_conformance::report::Outcome;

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
}

const EXAMPLES: &str = "\
Examples:
  panelspec transcribe kx2440.pdf > kx2440.yaml";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let source = &args.datasheet;
    let bytes = source.read(panelspec_datasheet::MAX_BYTES)?;
    let document = panelspec_datasheet::read(&bytes).map_err(|error| source.blame(error))?;
    let stem = source.path().and_then(Path::file_stem).unwrap_or_default().to_string_lossy();
    let first = panelspec_datasheet::transcribe(&document, &stem, panelspec::PANELS)
        .map_err(|error| source.blame(error))?;
    output::print(&first.yaml)?;
    // If standard error is closed there is nobody left to tell.
    let _ = std::io::stderr().write_all(first.summary.as_bytes());
    Ok(Outcome::Passed)
}
