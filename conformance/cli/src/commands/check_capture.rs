//! `panelspec check capture`.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use panelspec_conformance::capture::Picture;
use panelspec_conformance::report::{InputError, Outcome};

use crate::checks::capture::{Options, Pictures};
use crate::error::{Error, Result};
use crate::files::{Source, write_atomically};
use crate::output::{ReportArgs, ReportFormat};
use crate::panel::PanelArg;
use crate::project::ProjectArg;

/// Check a simulation or a logic-analyser capture
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// VCD, FST, sigrok .sr, or CSV from Saleae or sigrok, gzipped or not; `-` is standard input
    file: Source,

    #[command(flatten)]
    options: Options,

    /// Write the last frame as the panel would show it; only a PNG is replaced
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,

    #[command(flatten)]
    project: ProjectArg,

    #[command(flatten)]
    report: ReportArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check capture A050FTT04 simulation.vcd --png frame.png
  panelspec check capture A050FTT04 untimed.vcd --clock 9MHz
  panelspec check capture A025BN02 bench.sr --map CS=D0 --map SCL=D1 --map SDA=D2
  panelspec check capture ST7789V spi.sr --map DC=D3 --png frame.png
  panelspec check capture A201SN01 digital.csv --timing hv --sample-rate 500MHz";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let (part, mut team) = args.project.load(args.panel.load()?)?;
    let mut pictures = Pictures::for_format(args.report.format);
    if let Some(path) = &args.png {
        guard_png(path)?;
        pictures = Pictures::Wanted;
    }
    let mut checked = args.options.check(&part, &args.file, pictures)?;
    team.apply(&mut checked.report, [&args.file]);
    let written =
        args.png.as_ref().map_or(Ok(()), |path| write_png(path, checked.picture.as_ref()));
    // An error has a JUnit document of its own, and the output can hold only one.
    if args.report.format == ReportFormat::Junit {
        written?;
        return args.report.emit(&checked.report);
    }
    let outcome = args.report.emit(&checked.report)?;
    written.map(|()| outcome)
}

fn write_png(path: &Path, picture: Option<&Picture>) -> Result<()> {
    let picture = picture.ok_or_else(|| {
        Error::new("there is no picture to write: that takes the clock, pixel data and the start of a frame, or pixels written to a frame memory")
    })?;
    // The check may have taken minutes.
    guard_png(path)?;
    Ok(write_atomically(path, &picture.to_png())?)
}

/// Refuses a file that holds anything but a PNG. A pipe or a device has nothing to lose.
fn guard_png(path: &Path) -> Result<()> {
    const SIGNATURE: &[u8; 8] = b"\x89PNG\r\n\x1A\n";
    if !fs::metadata(path).is_ok_and(|metadata| metadata.is_file() && metadata.len() > 0) {
        return Ok(());
    }
    let mut start = [0; 8];
    let read = File::open(path).and_then(|mut file| file.read_exact(&mut start));
    if read.is_ok() && start == *SIGNATURE {
        return Ok(());
    }
    let error = InputError::new("--png would overwrite this file, which is not a PNG");
    Err(error.in_file(path.display().to_string()).into())
}
