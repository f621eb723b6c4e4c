//! The check of a simulation or a logic-analyser capture.

use std::fs::File;

use clap::ValueEnum;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use panelspec::tables::HostBus;
use panelspec::{Hertz, Panel, Quantity};
use panelspec_conformance::capture::{self, Checked, Edge};
use panelspec_conformance::report::InputError;

use super::{Part, Result};
use crate::conditions::ConditionArgs;
use crate::files::Source;
use crate::output::ReportFormat;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The timing to hold the video against [default: the nearest]
    #[arg(long, value_name = "NAME")]
    timing: Option<String>,

    /// The bus that carries a controller's commands, by name or kind [default: by the pins]
    #[arg(long, value_name = "NAME")]
    bus: Option<String>,

    /// Take SIGNAL for PIN, instead of matching by name; `PIN=none` leaves a pin out
    #[arg(long, value_name = "PIN=SIGNAL", value_parser = mapping)]
    map: Vec<(String, String)>,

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
}

#[derive(Clone, Copy, ValueEnum)]
enum ClockEdge {
    Rising,
    Falling,
}

/// Whether to keep the last frame, which costs time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pictures {
    Wanted,
    Unwanted,
}

impl Pictures {
    pub(crate) fn for_format(format: ReportFormat) -> Self {
        if format == ReportFormat::Html { Self::Wanted } else { Self::Unwanted }
    }
}

impl Options {
    pub(crate) fn check(
        &self,
        part: &Part,
        source: &Source,
        pictures: Pictures,
    ) -> Result<Checked> {
        let panel = part.under(&self.conditions)?;
        let mut options = capture::Options::default();
        options.timing = part.timing_in(panel, self.timing.as_deref())?;
        options.bus = self.bus.as_deref().map(|name| bus(panel, name)).transpose()?;
        options.map.clone_from(&self.map);
        options.sample_rate = self.sample_rate;
        options.clock = self.clock;
        options.edge = self.edge.map(|edge| match edge {
            ClockEdge::Rising => Edge::Rising,
            ClockEdge::Falling => Edge::Falling,
        });
        options.picture = pictures == Pictures::Wanted;
        let mut checked = stream(panel, source, &options).map_err(|error| source.blame(error))?;
        source.name_in(&mut checked.report);
        Ok(checked)
    }
}

fn bus(panel: &Panel, name: &str) -> Result<&'static HostBus> {
    let buses = || panel.host_buses().iter().copied();
    if buses().next().is_none() {
        return Err(InputError::new(format!(
            "--bus does not apply: the {} takes no commands",
            panel.model
        )));
    }
    let by_name = buses().find(|bus| bus.name.eq_ignore_ascii_case(name));
    let found = by_name.or_else(|| buses().find(|bus| bus.kind.name().eq_ignore_ascii_case(name)));
    found.ok_or_else(|| InputError::unknown("bus", name, buses().map(|bus| bus.name)))
}

/// The progress bar shows only if standard error is a terminal.
fn stream(panel: &'static Panel, source: &Source, options: &capture::Options) -> Result<Checked> {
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
