//! `panelspec check writes`.

use std::ffi::OsString;
use std::path::Path;

use panelspec_conformance::report::Outcome;
use panelspec_conformance::start_up::{self, StartUpCode};
use panelspec_conformance::writes::{self, Writes};
use panelspec_core::Panel;

use crate::conditions::ConditionArgs;
use crate::error::{Error, Result};
use crate::files::Source;
use crate::output::ReportArgs;
use crate::panel::{self, PanelArg};
use crate::preprocessor::PreprocessorArgs;

/// Explain serial words or start-up code, and check what they do to the panel
///
/// For a command controller, a file is start-up code as it stands in a driver: C or C++ tables and
/// calls, mipi-dbi text, CircuitPython, a Rockchip device tree or ESPHome's YAML.
///
/// For a panel with registers, it holds one word or one address and value per line, a C array, or the output of sigrok's
/// SPI decoder. A list has no timing, so a VSYNC is assumed after each word.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// A file, - for standard input, or hexadecimal words
    #[arg(value_name = "FILE|WORD", required = true)]
    input: Vec<OsString>,

    /// What the numbers are, where the input does not show it
    #[arg(long, value_enum)]
    layout: Option<Layout>,

    /// Only the table or function of this name [default: each one]
    #[arg(long, value_name = "NAME")]
    sequence: Option<String>,

    /// The words switch a running panel off [default: if their array is named so]
    #[arg(long)]
    power_off: bool,

    /// Also hold the registers against the video mode in this file
    #[arg(long, value_name = "FILE")]
    mode: Option<Source>,

    /// The timing of that mode [default: one that accepts it]
    #[arg(long, value_name = "NAME", requires = "mode")]
    timing: Option<String>,

    #[command(flatten)]
    preprocessor: PreprocessorArgs,

    #[command(flatten)]
    conditions: ConditionArgs,

    #[command(flatten)]
    output: ReportArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Layout {
    /// Each number is a whole word
    Words,
    /// An address, then a value, in turn
    Pairs,
    /// The bytes of the words, as they are sent
    Bytes,
}

const EXAMPLES: &str = "\
Examples:
  panelspec check writes A050FTT04 0A1E 0A5E 0A5F
  panelspec check writes A025BN02 init.c --mode board.dts
  panelspec check writes ST7789V driver.cpp --sequence generic_st7789";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.conditions.narrow(args.panel.load()?)?;
    let timing = panel::timing(panel, args.timing.as_deref())?;
    if args.input == ["-"] && args.mode.as_ref().is_some_and(|file| file.path().is_none()) {
        return Err(Error::new("the words and the mode cannot both come from standard input"));
    }
    if panel.chip().commands.is_some() {
        return check_code(panel, &args);
    }
    let (mut writes, name) = read(panel, &args)?;
    if let Some(name) = &args.sequence {
        writes = writes.choose(name)?;
    }
    if args.power_off {
        writes = writes.powering_off();
    }
    let mut report = match &args.mode {
        None => writes::check(panel, &writes)?,
        Some(file) => {
            let modes = super::check_mode::read(panel, file, &args.preprocessor)?;
            writes::check_with_mode(panel, &writes, &modes, timing).map_err(|it| file.blame(it))?
        }
    };
    report.input = name;
    args.output.emit(&report)
}

fn check_code(panel: &'static Panel, args: &Args) -> Result<Outcome> {
    if args.layout.is_some() || args.timing.is_some() || args.power_off {
        return Err(Error::new(
            "--layout, --timing and --power-off are for panels that take words",
        ));
    }
    let [only] = &args.input[..] else {
        return Err(Error::new(format!(
            "{} takes commands: give one file of start-up code",
            panel.model
        )));
    };
    let file = Source::from(only.clone());
    let code = read_code(panel, &file, &args.preprocessor, args.sequence.as_deref())?;
    let mut report = match &args.mode {
        None => start_up::check(panel, &code)?,
        Some(file) => {
            let modes = super::check_mode::read(panel, file, &args.preprocessor)?;
            start_up::check_with_mode(panel, &code, &modes).map_err(|it| file.blame(it))?
        }
    };
    report.input = Some(file.name());
    args.output.emit(&report)
}

/// The start-up code in `file`, or only its `sequence`.
pub(super) fn read_code(
    panel: &Panel,
    file: &Source,
    preprocessor: &PreprocessorArgs,
    sequence: Option<&str>,
) -> Result<StartUpCode> {
    let bytes = file.read(start_up::MAX_BYTES)?;
    let mut code = start_up::read_with(panel, &bytes, &preprocessor.options(file));
    if let Some(name) = sequence {
        code = code.and_then(|code| code.choose(name));
    }
    Ok(code.map_err(|error| file.blame(error))?)
}

/// The words, and the name of their file if they come from one.
fn read(panel: &Panel, args: &Args) -> Result<(Writes, Option<String>)> {
    let layout = args.layout.map(|layout| match layout {
        Layout::Words => writes::Layout::Words,
        Layout::Pairs => writes::Layout::Pairs,
        Layout::Bytes => writes::Layout::Bytes,
    });
    let is_file = |it: &OsString| it == "-" || Path::new(it).exists();
    let texts: Vec<_> = args.input.iter().map(|it| it.to_string_lossy()).collect();
    let as_words = writes::read_arguments(panel, &texts, layout);
    match &args.input[..] {
        [only]
            if panel.serial.is_some() && (is_file(only) || texts[0].contains(['.', '/', '\\'])) =>
        {
            let file = Source::from(only.clone());
            let options = args.preprocessor.options(&file);
            let writes = writes::read_with(panel, &file.read(writes::MAX_BYTES)?, layout, &options);
            Ok((writes.map_err(|error| file.blame(error))?, Some(file.name())))
        }
        several if as_words.is_err() && panel.serial.is_some() && several.iter().any(is_file) => {
            Err(Error::new("give either one file or words"))
        }
        [_] if panel.serial.is_some() => match as_words {
            Ok(writes) => Ok((writes, None)),
            Err(error) => Err(Error::new(format!("{}, and no file has that name", error.cause()))),
        },
        _ => Ok((as_words?, None)),
    }
}
