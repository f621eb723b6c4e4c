//! `panelspec convert`.

use panelspec_codegen::{rust_command, rust_module};
use panelspec_conformance::report::Outcome;
use panelspec_conformance::start_up;

use crate::checks::writes::read_code;
use crate::error::Result;
use crate::files::Source;
use crate::output;
use crate::panel::PanelArg;
use crate::preprocessor::PreprocessorArgs;

/// Write a controller's start-up code in another form
///
/// Reads any form that `check writes` does. What the new form cannot carry, and what fails the
/// check, is told on standard error.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// The start-up code, or - for standard input
    file: Source,

    /// The form to write
    #[arg(long = "as", value_enum, value_name = "FORM")]
    target: Target,

    /// The table or function to write [default: the file's only start-up]
    #[arg(long, value_name = "NAME")]
    sequence: Option<String>,

    #[command(flatten)]
    preprocessor: PreprocessorArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    /// The `command` and `delay` lines of Linux's panel-mipi-dbi
    MipiDbi,
    /// The rows of structs of ESP-IDF's esp_lcd
    EspLcd,
    /// Counted bytes, as Adafruit's ST77xx drivers play them
    Counted,
    /// A const program that the Rust compiler checks
    Rust,
}

const EXAMPLES: &str = "\
Examples:
  panelspec convert ST7789V driver.cpp --as mipi-dbi
  panelspec convert ST7701S board.dts --as esp-lcd --sequence panel-init-sequence";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.panel.load()?;
    let file = &args.file;
    let code = read_code(panel, file, &args.preprocessor, args.sequence.as_deref())?;
    let target = match args.target {
        Target::MipiDbi => start_up::Target::MipiDbi,
        Target::EspLcd => start_up::Target::EspLcd,
        Target::Counted => start_up::Target::Counted,
        Target::Rust => start_up::Target::Rust,
    };
    let names = start_up::RustNames { module: rust_module, command: rust_command };
    let converted =
        start_up::convert_with(panel, &code, target, &names).map_err(|error| file.blame(error))?;
    super::encode::warn(&converted.warnings);
    output::print(&converted.text)?;
    Ok(Outcome::Passed)
}
