//! `panelspec check writes`.

use std::ffi::OsString;
use std::path::Path;

use panelspec_conformance::report::Outcome;
use panelspec_conformance::writes;
use panelspec_core::Panel;

use crate::checks::writes::{Options, Sent};
use crate::error::{Error, Result};
use crate::files::Source;
use crate::output::ReportArgs;
use crate::panel::PanelArg;
use crate::project::ProjectArg;

/// Explain serial words or start-up code, and check what they do to the panel
///
/// For a command controller, a file is start-up code as it stands in a driver: C or C++ tables and
/// calls, mipi-dbi text, CircuitPython, a Rockchip device tree or ESPHome's YAML.
///
/// For a panel with registers, it holds one word or one address and value per line, a C array, or the output of sigrok's
/// SPI decoder. A list has no timing, so a VSYNC is assumed after each word.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("timing", |timing| timing.requires("mode")))]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// A file, - for standard input, or hexadecimal words
    #[arg(value_name = "FILE|WORD", required = true)]
    input: Vec<OsString>,

    #[command(flatten)]
    options: Options,

    #[command(flatten)]
    project: ProjectArg,

    #[command(flatten)]
    output: ReportArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check writes A050FTT04 0A1E 0A5E 0A5F
  panelspec check writes A025BN02 init.c --mode board.dts
  panelspec check writes ST7789V driver.cpp --sequence generic_st7789";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let (part, mut team) = args.project.load(args.panel.load()?)?;
    let options = &args.options;
    let panel = options.panel(&part)?;
    if args.input == ["-"] && options.mode.as_ref().is_some_and(|file| file.path().is_none()) {
        return Err(Error::new("the words and the mode cannot both come from standard input"));
    }
    let (sent, source) = read(panel, &args)?;
    let mut report = match &options.mode {
        None => sent.check(panel)?,
        Some(file) => {
            let modes = options.of_mode().read(panel, file)?;
            let timing = options.timing(&part, panel, None)?;
            sent.serve(panel, &modes, file, timing)?.report
        }
    };
    if let Some(source) = &source {
        source.name_in(&mut report);
    }
    team.apply(&mut report, source.iter().chain(&options.mode));
    args.output.emit(&report)
}

/// What is sent, and its file if it comes from one.
fn read(panel: &Panel, args: &Args) -> Result<(Sent, Option<Source>)> {
    let takes_commands = panel.chip().commands.is_some();
    let takes_words = panel.serial.is_some();
    let is_file = |it: &OsString| it == "-" || Path::new(it).exists();
    let texts: Vec<_> = args.input.iter().map(|it| it.to_string_lossy()).collect();
    if let [only] = &args.input[..]
        && (takes_commands || takes_words && (is_file(only) || texts[0].contains(['.', '/', '\\'])))
    {
        let source = Source::from(only.clone());
        return Ok((args.options.read(panel, &source)?, Some(source)));
    }
    if takes_commands {
        let model = panel.model;
        return Err(Error::new(format!("{model} takes commands: give one file of start-up code")));
    }
    match writes::read_arguments(panel, &texts, args.options.layout()) {
        Ok(words) => Ok((args.options.chosen(words)?, None)),
        Err(_) if takes_words && args.input.iter().any(is_file) => {
            Err(Error::new("give either one file or words"))
        }
        Err(error) if takes_words && args.input.len() == 1 => {
            Err(Error::new(format!("{}, and no file has that name", error.cause())))
        }
        Err(error) => Err(error.into()),
    }
}
