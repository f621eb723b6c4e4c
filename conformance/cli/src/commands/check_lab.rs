//! `panelspec check lab`.

use clap::ValueEnum;
use panelspec_conformance::lab::{self, DecimalMark};
use panelspec_conformance::report::Outcome;

use crate::conditions::ConditionArgs;
use crate::error::Result;
use crate::files::Source;
use crate::output::{self, ReportArgs};
use crate::panel::PanelArg;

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

    /// The decimal mark, for a file that does not show whether 1,234 is a fraction or thousands
    #[arg(long, value_enum, value_name = "MARK")]
    decimal: Option<Mark>,

    #[command(flatten)]
    conditions: ConditionArgs,

    #[command(flatten)]
    report: ReportArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    Point,
    Comma,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check lab A050FTT04 --template > lot.csv
  panelspec check lab A050FTT04 lot.csv
  panelspec check lab A050FTT04 lot.xlsx --format html > lot.html";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.conditions.narrow(args.panel.load()?)?;
    let Some(file) = args.file else {
        let template = if args.reliability { lab::reliability_template } else { lab::template };
        output::print(&template(panel))?;
        return Ok(Outcome::Passed);
    };
    let mut options = lab::Options::default();
    options.decimal = args.decimal.map(|mark| match mark {
        Mark::Point => DecimalMark::Point,
        Mark::Comma => DecimalMark::Comma,
    });
    let mut input = file.read(lab::MAX_BYTES)?;
    // Growing may have left as much room again unused.
    input.shrink_to_fit();
    let mut report = lab::check(panel, &input, &options).map_err(|error| file.blame(error))?;
    report.input = Some(file.name());
    args.report.emit(&report)
}
