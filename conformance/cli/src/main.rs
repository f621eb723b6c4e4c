//! The `panelspec` command: arguments in, report out.

mod arguments;
mod checks;
mod commands;
mod conditions;
mod documents;
mod error;
mod files;
mod hashing;
mod output;
mod panel;
mod preprocessor;
mod project;
mod repository;

use std::process::ExitCode;

use clap::Parser;

use crate::error::Error;

/// Holds video modes, register writes, captures, lab results and wiring against LCD datasheets.
#[derive(Parser)]
#[command(name = "panelspec", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

const AFTER_HELP: &str = "\
Exit status:
  0  nothing failed
  1  something failed
  2  the input could not be used, or nothing in it could be judged

Examples:
  panelspec list
  panelspec check mode A050FTT04 board.dts
  panelspec solve A050FTT04 --clock 9MHz --as dts";

fn main() -> ExitCode {
    let error = match Cli::try_parse() {
        Ok(cli) => match cli.command.run() {
            Ok(outcome) => return ExitCode::from(outcome as u8),
            Err(error) => error,
        },
        Err(help) if !help.use_stderr() => help.exit(),
        Err(usage) => Error::Usage(usage),
    };
    error.print();
    output::report_error(&error);
    ExitCode::from(error::EXIT_STATUS)
}
