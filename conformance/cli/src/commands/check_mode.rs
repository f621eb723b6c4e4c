//! `panelspec check mode`.

use panelspec_conformance::mode::{self, ModeFile};
use panelspec_conformance::report::{Outcome, Report};
use panelspec_core::{Axis, Mode};

use crate::arguments::widths;
use crate::checks::{self, Part};
use crate::error::{Error, Result};
use crate::files::Source;
use crate::output::ReportArgs;
use crate::panel::PanelArg;
use crate::project::{ProjectArg, Team};

/// Check a video mode from a device tree, modeline, EDID, driver or microcontroller project
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// The files, each in any of the formats, or - for standard input
    #[arg(value_name = "FILE", required_unless_present_any = ["modeline", "horizontal", "vertical"])]
    files: Vec<Source>,

    /// A modeline to check in place of a file
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    #[arg(conflicts_with_all = ["files", "name"])]
    modeline: Option<String>,

    /// A line in place of a file, as active/front porch/sync/back porch: 480/8/4/43
    #[arg(long, value_name = "WIDTHS", value_parser = widths)]
    #[arg(requires_all = ["vertical", "clock"], conflicts_with_all = ["files", "modeline", "name"])]
    horizontal: Option<Axis>,

    /// The frame of those lines, in the same order: 272/8/4/12
    #[arg(long, value_name = "WIDTHS", value_parser = widths)]
    #[arg(requires = "horizontal", conflicts_with_all = ["files", "modeline", "name"])]
    vertical: Option<Axis>,

    #[command(flatten)]
    options: checks::mode::Options,

    #[command(flatten)]
    project: ProjectArg,

    #[command(flatten)]
    report: ReportArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check mode A050FTT04 board.dts
  panelspec check mode A050FTT04 boards/*.dts --format github
  panelspec check mode A050FTT04 panel-simple.c --compatible auo,a050ftt04
  panelspec check mode A050FTT04 --modeline '9.2 480 488 529 533 272 276 286 288'
  panelspec check mode A050FTT04 --clock 9.2MHz --horizontal 480/8/41/4 --vertical 272/4/10/2
  panelspec check mode A201SN01 /etc/fb.modes --timing hv
  xrandr --verbose | panelspec check mode M255UW02 - --format junit";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let (part, mut team) = args.project.load(args.panel.load()?)?;
    let mut report = match &args.files[..] {
        [] => {
            let (panel, timing) = args.options.target(&part)?;
            mode::check(panel, &given_mode(&args)?, timing)
        }
        [source] => args.options.check(&part, source)?,
        _ => return args.report.emit(&check_each(&args, &part, &mut team)?),
    };
    team.apply(&mut report, &args.files);
    args.report.emit(&report)
}

fn given_mode(args: &Args) -> Result<ModeFile> {
    if let (Some(clock), Some(across), Some(down)) =
        (args.options.clock, args.horizontal, args.vertical)
    {
        return Ok(ModeFile::of_widths(Mode::progressive(clock, across, down))?);
    }
    let file = mode::read_modeline(args.modeline.as_deref().unwrap_or_default());
    Ok(args.options.with_clock(file.map_err(|error| error.in_file("--modeline"))?))
}

/// One report, in which a file that cannot be used does not hide the others.
fn check_each(args: &Args, part: &Part, team: &mut Team) -> Result<Report> {
    if args.files.iter().filter(|source| source.path().is_none()).count() > 1 {
        return Err(Error::new("standard input can be read only once"));
    }
    let (panel, _) = args.options.target(part)?;
    let mut parts = Vec::new();
    for source in &args.files {
        let checked = args.options.check(part, source);
        let mut report =
            checked.unwrap_or_else(|error| Report::of_error("mode", panel, source.name(), error));
        team.apply(&mut report, [source]);
        parts.push(report);
    }
    Ok(Report::of_parts("mode", panel, parts))
}
