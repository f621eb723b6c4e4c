//! `panelspec verify`.

use std::path::{Path, PathBuf};

use panelspec::Verdict;
use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{Outcome, Report};

use crate::documents::{as_printed, read_datasheet};
use crate::error::Result;
use crate::files::Source;
use crate::output::ReportArgs;

/// Hold a spec against its datasheet, row by row
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// A built-in model in any letter case, or the path of a spec file
    spec: PathBuf,

    /// A PDF with a text layer, or text or Markdown; `-` is standard input
    datasheet: Source,

    #[command(flatten)]
    report: ReportArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec verify my-panel.yaml my-panel.pdf
  panelspec verify ST7789V newer-revision.pdf --format html";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let spec = as_printed(&args.spec)?;
    let bytes = args.datasheet.read(panelspec_datasheet::MAX_BYTES)?;
    let document = read_datasheet(&args.datasheet, &bytes)?;
    let mut report = panelspec_datasheet::verify(&spec, &document);
    args.datasheet.name_in(&mut report);
    point_at_spec(&mut report, &spec, &args.spec);
    args.report.emit(&report)
}

/// What is to be mended is the spec, though the input of the report is the datasheet.
fn point_at_spec(report: &mut Report, spec: &AsPrinted, path: &Path) {
    let name = path.display().to_string();
    let is_built_in = crate::panel::built_in(&name).is_some();
    for entry in report.groups.iter_mut().flat_map(|group| &mut group.entries) {
        if entry.verdict != Verdict::Pass {
            let line = entry.stated_on().or_else(|| spec.line(&entry.subject));
            entry.point_at(Some(&name), line.filter(|_| !is_built_in));
        }
    }
}
