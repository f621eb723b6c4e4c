//! `panelspec check wiring`.

use panelspec_conformance::report::Outcome;
use panelspec_conformance::wiring;

use crate::conditions::ConditionArgs;
use crate::error::Result;
use crate::files::Source;
use crate::output::ReportArgs;
use crate::panel::PanelArg;

/// Check a board's connector against the pin table
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// A CSV file or an .xlsx workbook of pin and net, or a KiCad netlist; `-` is standard input
    file: Source,

    /// The connector on the board, such as J1, if the file has several that could be it
    #[arg(long, visible_alias = "ref", value_name = "REF")]
    reference: Option<String>,

    /// The connector of the panel [default: the one that carries the video]
    #[arg(long, value_name = "NAME")]
    connector: Option<String>,

    #[command(flatten)]
    conditions: ConditionArgs,

    #[command(flatten)]
    report: ReportArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check wiring A050FTT04 pins.csv
  panelspec check wiring A050FTT04 board.net --reference J3
  panelspec check wiring M255UW02 board.net --reference J4 --connector inverter";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.conditions.narrow(args.panel.load()?)?;
    let mut options = wiring::Options::default();
    options.reference = args.reference;
    options.connector = args.connector;
    let input = args.file.read(wiring::MAX_BYTES)?;
    let mut report =
        wiring::check(panel, &input, &options).map_err(|error| args.file.blame(error))?;
    report.input = Some(args.file.name());
    args.report.emit(&report)
}
