//! `panelspec check capture`.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use panelspec::tables::HostBus;
use panelspec::{Hertz, Panel, Quantity};
use panelspec_conformance::capture::{self, Checked, Edge, Options, Picture};
use panelspec_conformance::report::{InputError, Outcome};

use crate::conditions::ConditionArgs;
use crate::error::{Error, Result};
use crate::files::{Source, write_atomically};
use crate::output::{ReportArgs, ReportFormat};
use crate::panel::{self, PanelArg};

/// Check a simulation or a logic-analyser capture
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// VCD, FST, sigrok .sr, or CSV from Saleae or sigrok, gzipped or not; `-` is standard input
    file: Source,

    /// The timing to hold the video against [default: the nearest]
    #[arg(long, value_name = "NAME")]
    timing: Option<String>,

    /// The bus that carries a controller's commands, by name or kind [default: by the pins]
    #[arg(long, value_name = "NAME")]
    bus: Option<String>,

    /// Take SIGNAL for PIN, instead of matching by name; `PIN=none` leaves a pin out
    #[arg(long, value_name = "PIN=SIGNAL", value_parser = mapping)]
    map: Vec<(String, String)>,

    /// Write the last frame as the panel would show it; only a PNG is replaced
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,

    /// The analyser's sample rate, such as 24MHz, where the file does not give it
    #[arg(long, value_name = "FREQ", value_parser = rate)]
    sample_rate: Option<Hertz>,

    /// The real pixel or bus clock, such as 9MHz, of a simulation with no real time scale.
    /// Counts and rates are judged; setup, hold and other times are unknown
    #[arg(long, value_name = "FREQ", value_parser = rate, conflicts_with = "sample_rate")]
    clock: Option<Hertz>,

    /// The clock edge that samples video [default: that of the datasheet and the registers]
    #[arg(long, value_enum)]
    edge: Option<ClockEdge>,

    #[command(flatten)]
    conditions: ConditionArgs,

    #[command(flatten)]
    report: ReportArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum ClockEdge {
    Rising,
    Falling,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check capture A050FTT04 simulation.vcd --png frame.png
  panelspec check capture A050FTT04 untimed.vcd --clock 9MHz
  panelspec check capture A025BN02 bench.sr --map CS=D0 --map SCL=D1 --map SDA=D2
  panelspec check capture ST7789V spi.sr --map DC=D3 --png frame.png
  panelspec check capture A201SN01 digital.csv --timing hv --sample-rate 500MHz";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.conditions.narrow(args.panel.load()?)?;
    let mut options = Options::default();
    options.timing = panel::timing(panel, args.timing.as_deref())?;
    options.bus = args.bus.as_deref().map(|name| bus(panel, name)).transpose()?;
    options.map = args.map;
    options.sample_rate = args.sample_rate;
    options.clock = args.clock;
    options.edge = args.edge.map(|edge| match edge {
        ClockEdge::Rising => Edge::Rising,
        ClockEdge::Falling => Edge::Falling,
    });
    options.picture = args.png.is_some() || args.report.format == ReportFormat::Html;
    if let Some(path) = &args.png {
        guard_png(path)?;
    }
    let mut checked = check(panel, &args.file, &options).map_err(|error| args.file.blame(error))?;
    checked.report.input = Some(args.file.name());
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

fn bus(panel: &Panel, name: &str) -> Result<&'static HostBus> {
    let buses = || panel.host_buses().iter().copied();
    if buses().next().is_none() {
        return Err(Error::new(format!(
            "--bus does not apply: the {} takes no commands",
            panel.model
        )));
    }
    let by_name = buses().find(|bus| bus.name.eq_ignore_ascii_case(name));
    let found = by_name.or_else(|| buses().find(|bus| bus.kind.name().eq_ignore_ascii_case(name)));
    Ok(found.ok_or_else(|| InputError::unknown("bus", name, buses().map(|bus| bus.name)))?)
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

/// The progress bar shows only if standard error is a terminal.
fn check(
    panel: &'static Panel,
    source: &Source,
    options: &Options,
) -> std::result::Result<Checked, InputError> {
    let file = source.path().map(File::open).transpose()?;
    let length = file
        .as_ref()
        .and_then(|file| file.metadata().ok())
        .filter(|it| it.is_file())
        .map(|it| it.len());
    let (bar, template) = match length {
        Some(length) => {
            (ProgressBar::new(length), "{wide_bar} {bytes} of {total_bytes}, {eta} left")
        }
        None => (ProgressBar::no_length(), "{spinner} {bytes} read"),
    };
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = bar.with_style(style).with_finish(ProgressFinish::AndClear);
    match file {
        Some(file) if file.metadata()?.is_dir() => {
            Err(std::io::Error::from(std::io::ErrorKind::IsADirectory).into())
        }
        Some(file) => capture::check(panel, bar.wrap_read(file), options),
        None => capture::check_stream(panel, bar.wrap_read(source.open()?), options),
    }
}

fn mapping(text: &str) -> std::result::Result<(String, String), &'static str> {
    let (pin, signal) = text.split_once('=').ok_or("expected PIN=SIGNAL, such as CLK=top.pclk")?;
    Ok((pin.trim().to_owned(), signal.trim().to_owned()))
}

fn rate(text: &str) -> std::result::Result<Hertz, &'static str> {
    let rate = text.parse::<Quantity>().ok().and_then(Hertz::from_quantity);
    rate.ok_or("expected a frequency with its unit, such as 24MHz")
}
