//! The line that states what an entry judges.

/// A line for an annotation to point at.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Origin {
    /// The file, if it is not the input of the report.
    pub(crate) file: Option<String>,
    pub(crate) line: usize,
}

impl Origin {
    /// A line of the input itself.
    pub(crate) fn line(line: usize) -> Self {
        Self { file: None, line }
    }
}
