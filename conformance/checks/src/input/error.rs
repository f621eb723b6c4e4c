//! The one error for input that cannot be used.

use std::{fmt, io};

use super::{nearest, printable, quoted};

/// Where in the input something is wrong. Lines, rows and columns count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Location {
    /// In text.
    Line {
        /// The line.
        line: usize,
        /// The character in the line, if known.
        column: Option<usize>,
    },
    /// In a spreadsheet.
    Cell {
        /// The row.
        row: usize,
        /// The column, if known.
        column: Option<usize>,
    },
    /// In a binary file: the offset from its start.
    Byte(u64),
}

/// Why input could not be used, and where. It displays as `file:line:column: cause`, with any
/// control characters made harmless.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError {
    file: Option<String>,
    location: Option<Location>,
    cause: String,
}

impl InputError {
    /// An error with no place yet. The cause starts in lower case and has no full stop.
    pub fn new(cause: impl Into<String>) -> Self {
        Self { file: None, location: None, cause: cause.into() }
    }

    /// The input is in a format whose reader this build leaves out.
    #[cfg(not(all(feature = "fst", feature = "sigrok", feature = "xlsx")))]
    pub(crate) fn needs_feature(format: &str, feature: &str) -> Self {
        Self::new(format!(
            "this looks like {format}, which panelspec-conformance reads only with its feature `{feature}`"
        ))
    }

    /// The error for input of more than `limit` bytes.
    pub fn too_large(limit: u64) -> Self {
        let size = match limit.trailing_zeros() {
            20.. => format!("{} MiB", limit >> 20),
            10.. => format!("{} KiB", limit >> 10),
            _ => format!("{limit} bytes"),
        };
        Self::new(format!("the input is larger than the limit of {size}"))
    }

    /// The error for a name that is not among `known`. It suggests the nearest, or else lists them.
    pub fn unknown<S: AsRef<str>>(
        kind: &str,
        name: &str,
        known: impl IntoIterator<Item = S>,
    ) -> Self {
        const MOST_LISTED: usize = 24;
        let known: Vec<S> = known.into_iter().collect();
        let names = || known.iter().map(AsRef::as_ref);
        let help = match nearest(name, names()) {
            Some(meant) => format!("; did you mean {}?", quoted(meant)),
            None if known.is_empty() => String::new(),
            None => {
                let more = if known.len() > MOST_LISTED { ", ..." } else { "" };
                let listed: Vec<_> = names().take(MOST_LISTED).collect();
                format!("; choose from {}{more}", listed.join(", "))
            }
        };
        Self::new(format!("unknown {kind} {}{help}", quoted(name)))
    }

    /// This error at a location.
    #[must_use]
    pub fn at(self, location: Location) -> Self {
        Self { location: Some(location), ..self }
    }

    /// This error at a line.
    #[must_use]
    pub fn at_line(self, line: usize) -> Self {
        self.at(Location::Line { line, column: None })
    }

    /// This error at the line and column of a byte offset into `text`.
    #[must_use]
    pub(crate) fn at_offset(self, text: &str, offset: usize) -> Self {
        let before = text.get(..offset).unwrap_or(text);
        let column = before.chars().rev().take_while(|&char| char != '\n').count() + 1;
        self.at(Location::Line { line: before.matches('\n').count() + 1, column: Some(column) })
    }

    /// This error with a remark after its cause.
    #[must_use]
    pub(crate) fn adding(self, remark: &str) -> Self {
        Self { cause: format!("{} ({remark})", self.cause), ..self }
    }

    /// This error in a file, unless it already names one.
    #[must_use]
    pub fn in_file(mut self, file: impl Into<String>) -> Self {
        self.file.get_or_insert_with(|| file.into());
        self
    }

    /// The name of the file, if known.
    pub fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }

    /// The place in the input, if the cause has one.
    pub fn location(&self) -> Option<Location> {
        self.location
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (word, number, column) = match *self {
            Self::Line { line, column } => ("line", line, column),
            Self::Cell { row, column } => ("row", row, column),
            Self::Byte(offset) => return write!(f, "byte {offset}"),
        };
        write!(f, "{word} {number}")?;
        column.map_or(Ok(()), |column| write!(f, ", column {column}"))
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = match (&self.file, self.location) {
            (Some(file), Some(Location::Line { line, column })) => match column {
                Some(column) => format!("{file}:{line}:{column}: "),
                None => format!("{file}:{line}: "),
            },
            (Some(file), Some(location)) => format!("{file}: {location}: "),
            (Some(file), None) => format!("{file}: "),
            (None, Some(location)) => format!("{location}: "),
            (None, None) => String::new(),
        };
        write!(f, "{}{}", printable(&place), printable(&self.cause))
    }
}

impl std::error::Error for InputError {}

impl From<io::Error> for InputError {
    fn from(error: io::Error) -> Self {
        Self::new(match error.kind() {
            io::ErrorKind::NotFound => "no such file or directory".to_owned(),
            io::ErrorKind::IsADirectory => "this is a directory, not a file".to_owned(),
            io::ErrorKind::PermissionDenied => "permission denied".to_owned(),
            _ => error.to_string(),
        })
    }
}
