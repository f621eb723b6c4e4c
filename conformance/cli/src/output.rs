//! Standard output: the formats, colour, and a reader that has gone away.

use std::io::{self, Write};

use clap::ValueEnum;
use panelspec_conformance::report::{
    InputError, Outcome, Report, Strictness, TextOptions, github_of_error, junit_of_error,
};
use panelspec_core::layout;
use serde::Serialize;

use crate::error::{Error, Result};
use crate::repository;

/// `--format`, for a command that is not a check.
#[derive(clap::Args)]
pub(crate) struct FormatArgs {
    /// The form of the output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    pub format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    Text,
    Json,
}

/// `--format`, `--strict` and `--verbose`, for a check.
#[derive(clap::Args)]
pub(crate) struct ReportArgs {
    /// The form of the report
    #[arg(long, value_enum, default_value_t = ReportFormat::Text)]
    pub format: ReportFormat,

    /// Also fail on warn and unknown
    #[arg(long)]
    pub strict: bool,

    /// Show every verdict of a long text report, with none folded
    #[arg(long, short)]
    pub verbose: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum ReportFormat {
    Text,
    Json,
    Junit,
    Html,
    Github,
}

impl ReportArgs {
    /// Prints the report, and gives what it comes to.
    pub(crate) fn emit(&self, report: &Report) -> Result<Outcome> {
        let strictness = if self.strict { Strictness::Strict } else { Strictness::Normal };
        let text =
            TextOptions { is_coloured: wants_colour(), is_verbose: self.verbose, strictness };
        match self.format {
            ReportFormat::Text if text.is_coloured => print_styled(&report.to_text_with(text)),
            ReportFormat::Text => print(&report.to_text_with(text)),
            ReportFormat::Json => print(&report.to_json()),
            ReportFormat::Junit => print(&report.to_junit(strictness)),
            ReportFormat::Html => print(&report.to_html()),
            ReportFormat::Github => print(&report.to_github(strictness, &repository::path_of)),
        }?;
        complain(report);
        Ok(report.outcome(strictness))
    }
}

/// Says on standard error why a report comes to the exit status of an error, if it does.
fn complain(report: &Report) {
    const NOTHING: &str = "nothing in the input could be judged";
    let judges_nothing = |it: &Report| it.outcome(Strictness::Normal) == Outcome::NothingJudged;
    if report.parts.is_empty() && judges_nothing(report) {
        Error::new(NOTHING).print();
    }
    for part in report.parts.iter().filter(|part| judges_nothing(part)) {
        let error = part.error().cloned().unwrap_or_else(|| InputError::new(NOTHING));
        Error::from(error.in_file(part.input.as_deref().unwrap_or_default())).print();
    }
}

/// Gives a check that was asked for a format of CI its error in that form too, so that a missing
/// report is never taken for a green one. The arguments are looked at raw, as they may be what is
/// wrong.
pub(crate) fn report_error(error: &Error) {
    let command = std::env::args_os().nth(1).unwrap_or_default();
    if command != "check" && command != "verify" {
        return;
    }
    // The error is on standard error already.
    if asks_for_format("junit") {
        let _ = print(&junit_of_error(error.file(), &error.message()));
    } else if asks_for_format("github") {
        for each in error.each() {
            let _ = print(&github_of_error(&each, &repository::path_of));
        }
    }
}

/// Whether the command line has `--format NAME`, whichever command it is for.
pub(crate) fn asks_for_format(name: &str) -> bool {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    arguments.iter().any(|argument| *argument == *format!("--format={name}"))
        || arguments.windows(2).any(|pair| pair[0] == "--format" && pair[1] == name)
}

/// Whether standard output is a terminal that takes colour, and `NO_COLOR` is not set.
pub(crate) fn wants_colour() -> bool {
    anstream::AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never
}

/// Prints `text` as it is.
pub(crate) fn print(text: &str) -> Result<()> {
    write(io::stdout().lock(), text)
}

/// Prints sentences, with the lines that are too wide for the page wrapped.
pub(crate) fn print_prose(text: &str) -> Result<()> {
    print(&layout::fitted(text))
}

/// Prints `text`, less its ANSI styles where colour is not wanted.
pub(crate) fn print_styled(text: &str) -> Result<()> {
    write(anstream::stdout().lock(), text)
}

/// Prints `value` as indented JSON.
pub(crate) fn print_json(value: &impl Serialize) -> Result<()> {
    let json =
        serde_json::to_string_pretty(value).map_err(|error| Error::new(error.to_string()))?;
    print(&(json + "\n"))
}

/// A closed pipe is no error, so that `| head` leaves the exit status as the verdict has it.
fn write(mut stream: impl Write, text: &str) -> Result<()> {
    match stream.write_all(text.as_bytes()).and_then(|()| stream.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::new(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}
