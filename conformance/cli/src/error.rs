//! Why a command could not do its job.

use std::io::Write;

use anstyle::AnsiColor;
use panelspec_codegen::{Diagnostics, Problem};
use panelspec_conformance::report::{InputError, Location, printable};
use panelspec_core::layout;

/// The exit status of every error.
pub(crate) const EXIT_STATUS: u8 = 2;

pub(crate) type Result<T> = std::result::Result<T, Error>;

#[derive(Debug)]
pub(crate) enum Error {
    /// One sentence, which is printed after `error:`.
    Input(InputError),
    /// Diagnostics that are laid out already, on several lines.
    Diagnostics(String),
    /// All that is wrong with a spec or a project file.
    Problems(Diagnostics),
    /// A command line that is not understood.
    Usage(clap::Error),
}

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self::Input(InputError::new(cause))
    }

    /// Prints to standard error. If that is closed there is nobody left to tell.
    pub(crate) fn print(&self) {
        let (mut stderr, red) = (anstream::stderr(), AnsiColor::Red.on_default().bold());
        let _ = match self {
            Self::Input(error) => {
                let text = layout::paragraph("error: ", &error.to_string());
                write!(stderr, "{red}error{red:#}{}", &text["error".len()..])
            }
            Self::Problems(problems) => return Self::Diagnostics(problems.to_string()).print(),
            Self::Diagnostics(text) => text
                .lines()
                .try_for_each(|line| writeln!(stderr, "{}", layout::fitted(&printable(line)))),
            Self::Usage(usage) => match layout::fitted(&usage.to_string()) {
                same if same == usage.to_string() => usage.print(),
                wrapped => write!(stderr, "{wrapped}"),
            },
        };
    }

    /// The file that it blames, if it knows one.
    pub(crate) fn file(&self) -> Option<&str> {
        match self {
            Self::Input(error) => error.file(),
            Self::Diagnostics(_) | Self::Problems(_) | Self::Usage(_) => None,
        }
    }

    pub(crate) fn message(&self) -> String {
        match self {
            Self::Input(error) => error.to_string(),
            Self::Diagnostics(text) => text.clone(),
            Self::Problems(problems) => problems.to_string(),
            Self::Usage(usage) => usage.to_string(),
        }
    }

    /// Each thing that is wrong, with its place.
    pub(crate) fn each(&self) -> Vec<InputError> {
        match self {
            Self::Input(error) => vec![error.clone()],
            Self::Problems(problems) => problems.problems().map(placed).collect(),
            Self::Diagnostics(_) | Self::Usage(_) => vec![InputError::new(self.message())],
        }
    }
}

fn placed(problem: Problem) -> InputError {
    let error = match problem.help {
        Some(help) => InputError::new(format!("{}\nhelp: {help}", problem.message)),
        None => InputError::new(problem.message),
    };
    let error = error.in_file(problem.file);
    match problem.position {
        Some((line, column)) => error.at(Location::Line { line, column: Some(column) }),
        None => error,
    }
}

impl From<Diagnostics> for Error {
    fn from(problems: Diagnostics) -> Self {
        Self::Problems(problems)
    }
}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}
