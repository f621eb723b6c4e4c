//! `panelspec check mode`.

use panelspec_conformance::mode::{self, ModeFile};
use panelspec_conformance::report::Outcome;
use panelspec_core::{Hertz, Panel};

use crate::conditions::ConditionArgs;
use crate::error::Result;
use crate::files::Source;
use crate::output::ReportArgs;
use crate::panel::{self, PanelArg};
use crate::preprocessor::PreprocessorArgs;

/// Check a video mode from a device tree, modeline, EDID, fb.modes, config.txt or C source
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// The file, in any of the formats, or - for standard input
    #[arg(required_unless_present = "modeline")]
    file: Option<Source>,

    /// A modeline to check in place of a file
    #[arg(long, value_name = "TEXT", conflicts_with = "file", allow_hyphen_values = true)]
    modeline: Option<String>,

    /// The timing of the datasheet to check against [default: the nearest]
    #[arg(long, value_name = "NAME")]
    timing: Option<String>,

    /// The clock that the hardware really makes, in place of the file's
    #[arg(long, value_name = "FREQ", value_parser = crate::arguments::clock)]
    clock: Option<Hertz>,

    #[command(flatten)]
    preprocessor: PreprocessorArgs,

    #[command(flatten)]
    conditions: ConditionArgs,

    #[command(flatten)]
    report: ReportArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check mode A050FTT04 board.dts
  panelspec check mode A050FTT04 --modeline '9.2 480 488 529 533 272 276 286 288'
  panelspec check mode A201SN01 /etc/fb.modes --timing hv
  xrandr --verbose | panelspec check mode M255UW02 - --format junit";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.conditions.narrow(args.panel.load()?)?;
    let timing = panel::timing(panel, args.timing.as_deref())?;
    let mut file = match &args.file {
        Some(source) => read(panel, source, &args.preprocessor)?,
        None => mode::read_modeline(&args.modeline.unwrap_or_default())
            .map_err(|error| error.in_file("--modeline"))?,
    };
    if let Some(clock) = args.clock {
        file = file.with_clock(clock);
    }
    if let Some(source) = &args.file {
        file.ensure_read(panel, timing).map_err(|error| source.blame(error))?;
    }
    let mut report = mode::check(panel, &file, timing);
    report.input = args.file.as_ref().map(Source::name);
    args.report.emit(&report)
}

/// The modes of a file, with the includes that can be found from where it is.
pub(super) fn read(
    panel: &Panel,
    source: &Source,
    preprocessor: &PreprocessorArgs,
) -> Result<ModeFile> {
    let file = mode::read_for(
        panel,
        panelspec::PANELS,
        &source.read(mode::MAX_BYTES)?,
        &preprocessor.options(source),
    );
    Ok(file.map_err(|error| source.blame(error))?)
}
