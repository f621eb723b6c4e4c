//! The commands. Each has one file, with its `Args` and its `run`.

mod check_capture;
mod check_lab;
mod check_mode;
mod check_wiring;
mod check_writes;
mod completions;
mod convert;
mod diff;
mod encode;
mod generate;
mod lint;
mod list;
mod show;
mod solve;
mod transcribe;
mod verify;

use clap::Subcommand;
use panelspec_conformance::report::Outcome;

use crate::error::Result;

#[derive(Subcommand)]
pub(crate) enum Command {
    List(list::Args),
    Show(show::Args),
    Transcribe(transcribe::Args),
    Lint(lint::Args),
    Verify(verify::Args),
    Diff(diff::Args),
    Generate(generate::Args),
    /// Hold a mode, register writes, a capture, lab results or wiring against a datasheet
    #[command(subcommand, after_help = CHECK_EXAMPLES)]
    Check(Check),
    Solve(solve::Args),
    Encode(encode::Args),
    Convert(convert::Args),
    Completions(completions::Args),
}

#[derive(Subcommand)]
pub(crate) enum Check {
    Mode(check_mode::Args),
    Writes(check_writes::Args),
    Capture(check_capture::Args),
    Lab(check_lab::Args),
    Wiring(check_wiring::Args),
}

const CHECK_EXAMPLES: &str = "\
Examples:
  panelspec check mode A050FTT04 board.dts
  panelspec check writes A050FTT04 0A1E 0A5E 0A5F
  panelspec check capture A050FTT04 simulation.vcd --format junit";

impl Command {
    pub(crate) fn run(self) -> Result<Outcome> {
        match self {
            Self::List(args) => list::run(args),
            Self::Show(args) => show::run(args),
            Self::Transcribe(args) => transcribe::run(args),
            Self::Lint(args) => lint::run(args),
            Self::Verify(args) => verify::run(args),
            Self::Diff(args) => diff::run(args),
            Self::Generate(args) => generate::run(args),
            Self::Check(Check::Mode(args)) => check_mode::run(args),
            Self::Check(Check::Writes(args)) => check_writes::run(args),
            Self::Check(Check::Capture(args)) => check_capture::run(args),
            Self::Check(Check::Lab(args)) => check_lab::run(args),
            Self::Check(Check::Wiring(args)) => check_wiring::run(args),
            Self::Solve(args) => solve::run(args),
            Self::Encode(args) => encode::run(args),
            Self::Convert(args) => convert::run(args),
            Self::Completions(args) => completions::run(args),
        }
    }
}
