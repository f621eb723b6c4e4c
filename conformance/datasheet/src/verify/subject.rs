//! What an entry is about: its path in the spec, and words for a reader who has no spec.

use panelspec_conformance::report::{Entry, label};
use panelspec_core::Verdict;
use panelspec_core::tables::{Connector, Row};

#[derive(Clone)]
pub(super) struct Subject {
    pub(super) path: String,
    words: Option<String>,
}

impl Subject {
    fn new(path: String, words: String) -> Self {
        Self { path, words: Some(words) }
    }

    pub(super) fn pin(connector: &Connector, number: u32) -> Self {
        let name = connector.name;
        Self::new(format!("connectors.{name}.{number}"), format!("Pin {number} ({name})"))
    }

    pub(super) fn register(name: &str) -> Self {
        Self::new(format!("registers.{name}"), format!("Register {name}"))
    }

    pub(super) fn command(name: &str) -> Self {
        Self::new(format!("commands.{name}"), format!("Command {name}"))
    }

    /// A field of this register or command.
    pub(super) fn field(self, name: &str) -> Self {
        let words = self.words.map(|owner| format!("{owner}, {name}"));
        Self { path: format!("{}.{name}", self.path), words }
    }

    pub(super) fn entry(self, verdict: Verdict, message: String) -> Entry {
        Entry::new(verdict, self.path, message).titled(self.words)
    }
}

impl From<&Row> for Subject {
    fn from(row: &Row) -> Self {
        Self::new(row.id.to_owned(), label(row))
    }
}

impl From<&Subject> for Subject {
    fn from(subject: &Subject) -> Self {
        subject.clone()
    }
}

/// Something that has no path in the spec.
impl From<&str> for Subject {
    fn from(words: &str) -> Self {
        Self { path: words.to_owned(), words: None }
    }
}
