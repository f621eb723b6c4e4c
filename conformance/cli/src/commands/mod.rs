//! The commands. Each has one file, with its `Args` and its `run`.

mod check_capture;
mod check_lab;
mod check_mode;
mod check_project;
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
    Check(CheckArgs),
    Solve(solve::Args),
    Encode(encode::Args),
    Convert(convert::Args),
    Completions(completions::Args),
}

/// Hold every file of panelspec.yaml, or one kind of file, against a datasheet
#[derive(clap::Args)]
#[command(after_help = CHECK_EXAMPLES, args_conflicts_with_subcommands = true)]
pub(crate) struct CheckArgs {
    #[command(subcommand)]
    check: Option<Check>,

    #[command(flatten)]
    project: check_project::Args,
}

#[derive(Subcommand)]
enum Check {
    Mode(check_mode::Args),
    Writes(check_writes::Args),
    Capture(check_capture::Args),
    Lab(check_lab::Args),
    Wiring(check_wiring::Args),
}

const CHECK_EXAMPLES: &str = "\
With no command, it checks the files of panelspec.yaml, where each long option of a check is a key:
  format: 1
  part: A050FTT04
  mode: boards/*.dts
  capture:
    - {files: sim/*.vcd, timing: de}

Examples:
  panelspec check
  panelspec check --strict --format github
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
            Self::Check(args) => args.run(),
            Self::Solve(args) => solve::run(args),
            Self::Encode(args) => encode::run(args),
            Self::Convert(args) => convert::run(args),
            Self::Completions(args) => completions::run(args),
        }
    }
}

impl CheckArgs {
    fn run(self) -> Result<Outcome> {
        match self.check {
            None => check_project::run(self.project),
            Some(Check::Mode(args)) => check_mode::run(args),
            Some(Check::Writes(args)) => check_writes::run(args),
            Some(Check::Capture(args)) => check_capture::run(args),
            Some(Check::Lab(args)) => check_lab::run(args),
            Some(Check::Wiring(args)) => check_wiring::run(args),
        }
    }
}
