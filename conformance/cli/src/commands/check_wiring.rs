//! `panelspec check wiring`.

use panelspec_conformance::report::Outcome;

use crate::checks::wiring::Options;
use crate::error::Result;
use crate::files::Source;
use crate::output::ReportArgs;
use crate::panel::PanelArg;
use crate::project::ProjectArg;

/// Check a board's connector against the pin table
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// A KiCad board or netlist, an Eagle board, or a CSV file or .xlsx workbook of pin and net;
    /// `-` is standard input
    file: Source,

    #[command(flatten)]
    options: Options,

    #[command(flatten)]
    project: ProjectArg,

    #[command(flatten)]
    report: ReportArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check wiring A050FTT04 pins.csv
  panelspec check wiring A050FTT04 board.net --reference J3
  panelspec check wiring M255UW02 board.net --reference J4 --connector inverter";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let (part, mut team) = args.project.load(args.panel.load()?)?;
    let mut report = args.options.check(&part, &args.file)?;
    team.apply(&mut report, [&args.file]);
    args.report.emit(&report)
}
