//! A spec that has been read, and one that has also been found sound.

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use panelspec_core::Panel;

use crate::diagnostics::{Diagnostic, Diagnostics, NAME, STALE, Source, Span};
use crate::emit::rust::names_unique;
use crate::lint::{self, Finding};
use crate::read::{self, Reading, Tree};
use crate::resolve::{Goal, Resolved, resolve};

/// The transcription of one datasheet, read and checked: errata answer all that lint finds in it.
///
/// Its tables have the same types as generated ones, so they live until the program ends.
pub struct Spec {
    pub(crate) source: Source,
    pub(crate) used: Resolved,
}

impl Spec {
    /// Reads the spec at `path`.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Diagnostics> {
        Draft::read(path)?.into_spec()
    }

    /// Reads a spec from the bytes of its file. Errors call the file `name`.
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        Draft::parse(name, bytes)?.into_spec()
    }

    /// The tables, with every erratum applied.
    pub fn panel(&self) -> &'static Panel {
        self.used.panel
    }
}

/// A spec that can be read, though lint may refuse it: a revision whose errata are not yet in
/// order. It can be linted and compared, but nothing is generated from it.
pub struct Draft {
    spec: Spec,
    findings: Vec<Finding>,
    errors: Vec<Diagnostic>,
    /// Whether its tables are free of the faults that would make generated code wrong.
    pub(crate) is_sound: bool,
}

impl Draft {
    /// The most bytes that the file of a spec may have.
    pub const MAX_BYTES: u64 = read::MAX_BYTES as u64;

    /// Reads the spec at `path`.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Diagnostics> {
        let (path, mut bytes) = (path.as_ref(), Vec::new());
        File::open(path)
            .and_then(|file| file.take(Self::MAX_BYTES + 1).read_to_end(&mut bytes))
            .map_err(|error| Diagnostics::of_file(path.display(), error.to_string()))?;
        Self::parse(&path.display().to_string(), &bytes)
    }

    /// Reads a spec from the bytes of its file. Errors call the file `name`.
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        let text = read::decode(bytes).map_err(|message| Diagnostics::of_file(name, message))?;
        let (source, mut errors) = (Source::new(name, text), Vec::new());
        let Some((used, printed)) = readings(&source.text, &[], &mut errors) else {
            return Err(Diagnostics::new(source, errors));
        };
        let is_whole = errors.iter().all(|error| error.code.is_some());
        let has_typical_modes = errors.iter().all(|error| error.code == Some(STALE));
        let review = lint::review(&source, &used, printed.as_ref(), is_whole);
        errors.extend(review.errors);
        if !is_whole {
            return Err(Diagnostics::new(source, errors));
        }
        let (used, is_sound) = match printed.and_then(|_| without(&review.stale, &source)) {
            Some(revised) => revised,
            None => (used, review.is_sound && has_typical_modes),
        };
        let clashes = if is_sound { names_unique::check(&used) } else { Vec::new() };
        let (findings, is_sound) = (review.findings, is_sound && clashes.is_empty());
        errors.extend(clashes.into_iter().map(|clash| clash.code(NAME)));
        Ok(Self { spec: Spec { source, used }, findings, errors, is_sound })
    }

    /// The tables, with every erratum applied that is not stale.
    pub fn panel(&self) -> &'static Panel {
        self.spec.panel()
    }

    /// What lint finds in the datasheet, answered or not, in the order of the spec.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The spec, if every finding is answered and no erratum is stale.
    pub fn into_spec(self) -> Result<Spec, Diagnostics> {
        match self.errors.is_empty() {
            true => Ok(self.spec),
            false => Err(Diagnostics::new(self.spec.source, self.errors)),
        }
    }
}

/// The tables without the errata that lint found `stale`, and whether they are sound. Such an
/// erratum must not override the revision that made it so.
fn without(stale: &[Span], source: &Source) -> Option<(Resolved, bool)> {
    stale.first()?;
    let mut errors = Vec::new();
    let (used, _) = readings(&source.text, stale, &mut errors)?;
    let is_sound = errors.iter().all(|error| error.code == Some(STALE))
        && lint::review(source, &used, None, true).is_sound;
    errors.iter().all(|error| error.code.is_some()).then_some((used, is_sound))
}

/// The tables as used, and as printed if errata make those differ.
fn readings(
    text: &str,
    withdrawn: &[Span],
    errors: &mut Vec<Diagnostic>,
) -> Option<(Resolved, Option<Resolved>)> {
    let tree = Tree::parse(text, errors)?;
    let mut read = |reading, goal| {
        let document = tree.document(reading, withdrawn, errors)?;
        Some(resolve(&document, goal, errors))
    };
    let [printed, other] = [Reading::Printed, Reading::Other]
        .map(|reading| tree.has_corrections().then(|| read(reading, Goal::Inspection)).flatten());
    Some((read(Reading::Used, Goal::Use { other: other.map(|other| other.panel) })?, printed))
}

impl fmt::Debug for Spec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Spec").field("name", &self.source.name).finish_non_exhaustive()
    }
}

impl fmt::Debug for Draft {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Draft").field("name", &self.spec.source.name).finish_non_exhaustive()
    }
}
