//! `panelspec check lab`.

use panelspec_conformance::lab;
use panelspec_conformance::report::Outcome;

use crate::checks::lab::Options;
use crate::error::Result;
use crate::files::Source;
use crate::output::{self, ReportArgs};
use crate::panel::PanelArg;
use crate::project::ProjectArg;

/// Check bench measurements of a sample or a lot, or a log of reliability tests
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// A CSV file or an .xlsx workbook; `-` is standard input
    #[arg(required_unless_present = "template")]
    file: Option<Source>,

    /// Print a CSV file to fill in, instead of checking one
    #[arg(long, conflicts_with_all = ["file", "decimal", "format", "strict"])]
    template: bool,

    /// With --template: for the reliability tests instead of the measurements
    #[arg(long, requires = "template", conflicts_with = "file")]
    reliability: bool,

    #[command(flatten)]
    options: Options,

    #[command(flatten)]
    project: ProjectArg,

    #[command(flatten)]
    report: ReportArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check lab A050FTT04 --template > lot.csv
  panelspec check lab A050FTT04 lot.csv
  panelspec check lab A050FTT04 lot.xlsx --format html > lot.html";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let (part, mut team) = args.project.load(args.panel.load()?)?;
    let Some(file) = args.file else {
        let template = if args.reliability { lab::reliability_template } else { lab::template };
        output::print(&template(part.under(&args.options.conditions)?))?;
        return Ok(Outcome::Passed);
    };
    let mut report = args.options.check(&part, &file)?;
    team.apply(&mut report, [&file]);
    args.report.emit(&report)
}
