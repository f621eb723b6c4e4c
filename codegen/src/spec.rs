//! A spec that has been read and found sound.

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use panelspec_core::Panel;

use crate::diagnostics::{Diagnostic, Diagnostics, Source};
use crate::read::{self, Reading, Tree};
use crate::resolve::{Goal, Resolved, resolve};

/// The transcription of one datasheet, read and checked.
///
/// Its tables have the same types as generated ones, so they live until the program ends.
pub struct Spec {
    pub(crate) source: Source,
    pub(crate) used: Resolved,
    /// The tables with no erratum applied, if they differ.
    pub(crate) printed: Option<Resolved>,
}

impl Spec {
    /// Reads the spec at `path`.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Diagnostics> {
        let (path, mut bytes) = (path.as_ref(), Vec::new());
        File::open(path)
            .and_then(|file| file.take(read::MAX_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| Diagnostics::of_file(path.display(), error.to_string()))?;
        Self::parse(&path.display().to_string(), &bytes)
    }

    /// Reads a spec from the bytes of its file. Errors call the file `name`.
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        let text = read::decode(bytes).map_err(|message| Diagnostics::of_file(name, message))?;
        let source = Source { name: name.to_owned(), text };
        match readings(&source.text) {
            Ok((used, printed)) => Ok(Self { source, used, printed }),
            Err(errors) => Err(Diagnostics::new(source, errors)),
        }
    }

    /// The tables, with every erratum applied.
    pub fn panel(&self) -> &'static Panel {
        self.used.panel
    }
}

/// The tables as used, and as printed if errata make those differ.
fn readings(text: &str) -> Result<(Resolved, Option<Resolved>), Vec<Diagnostic>> {
    let (tree, mut errors) = (Tree::parse(text)?, Vec::new());
    let mut read = |reading, goal| {
        let document = tree.document(reading, &mut errors)?;
        Some(resolve(&document, goal, &mut errors))
    };
    let [printed, other] = [Reading::Printed, Reading::Other]
        .map(|reading| tree.has_corrections().then(|| read(reading, Goal::Inspection)).flatten());
    match read(Reading::Used, Goal::Use { other: other.map(|other| other.panel) }) {
        Some(used) if errors.is_empty() => Ok((used, printed)),
        _ => Err(errors),
    }
}

impl fmt::Debug for Spec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Spec").field("name", &self.source.name).finish_non_exhaustive()
    }
}
