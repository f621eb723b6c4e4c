//! `panelspec verify`.

use std::path::{Path, PathBuf};

use panelspec::{PANELS, Verdict};
use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{InputError, Outcome, Report};

use crate::error::Result;
use crate::files::Source;
use crate::output::ReportArgs;

/// The stem of each file of specs/, with its bytes.
const BUILT_IN: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/specs.rs"));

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
    let document = super::transcribe::read_datasheet(&args.datasheet, &bytes)?;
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

/// The built-in spec of this name, or else the spec at this path, before its errata.
pub(super) fn as_printed(argument: &Path) -> Result<AsPrinted> {
    let name = argument.to_string_lossy();
    let is_bare_name = argument.extension().is_none() && argument.components().count() <= 1;
    let spec = match BUILT_IN.iter().find(|(stem, _)| stem.eq_ignore_ascii_case(&name)) {
        Some((stem, bytes)) => AsPrinted::parse(&format!("{stem}.yaml"), bytes),
        None if is_bare_name && !argument.is_file() => {
            let models = PANELS.iter().map(|panel| panel.model);
            return Err(InputError::unknown("panel", &name, models).into());
        }
        None => AsPrinted::read(argument),
    };
    Ok(spec?)
}
