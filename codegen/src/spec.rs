//! A spec that has been read, and one that has also been found sound.

use std::collections::HashSet;
use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use panelspec_core::Panel;

use crate::controllers::{Controllers, Origin};
use crate::diagnostics::{Diagnostic, Diagnostics, NAME, STALE, Source, Span};
use crate::emit::rust::names_unique;
use crate::lint::{self, Completeness, Finding, Review};
use crate::read::{self, Tree};
use crate::readings::Readings;
use crate::resolve::Resolved;

/// The transcription of one datasheet, read and checked: errata answer every contradiction in it.
///
/// Its tables have the same types as generated ones, so they live until the program ends.
pub struct Spec {
    pub(crate) source: Source,
    panel: &'static Panel,
    advice: Vec<Finding>,
    /// The spec of its controller, unless that is built in.
    pub(crate) other_files: Vec<PathBuf>,
}

impl Spec {
    /// Reads the spec at `path`. A module's controller is looked for in the same folder, and then
    /// among those that are built in.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Diagnostics> {
        Draft::read(path)?.into_spec()
    }

    /// Reads a spec from the bytes of its file. Errors call the file `name`. A module's
    /// controller must be built in.
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        Draft::parse(name, bytes)?.into_spec()
    }

    /// The tables, with every erratum applied.
    pub fn panel(&self) -> &'static Panel {
        self.panel
    }

    /// The advice of lint that no erratum answers, in the order of the spec. It stops nothing.
    pub fn advice(&self) -> &[Finding] {
        &self.advice
    }

    /// Each piece of advice as one line, with its file, line and rule.
    #[doc(hidden)]
    pub fn warnings(&self) -> impl Iterator<Item = String> {
        self.advice.iter().map(|Finding { line, rule, message, .. }| {
            let warning = format!("{}:{line}: advice[{rule}]: {message}", self.source.name);
            warning.replace(char::is_control, " ")
        })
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
        let path = path.as_ref();
        let controllers = Controllers::new(Some(read_controller), Some(path));
        Self::with_controllers(&path.display().to_string(), &bytes_of(path)?, controllers)
    }

    /// Reads a spec from the bytes of its file. Errors call the file `name`.
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        Self::with_controllers(name, bytes, Controllers::new(Some(read_controller), None))
    }

    /// The errors in the spec of a controller come before those that they cause.
    fn with_controllers(
        name: &str,
        bytes: &[u8],
        mut controllers: Controllers,
    ) -> Result<Self, Diagnostics> {
        match Self::check(name, bytes, &mut controllers) {
            Ok(mut draft) => {
                draft.spec.other_files = controllers.files;
                Ok(draft)
            }
            Err(own) => {
                Err(controllers.errors.into_iter().rfold(own, |later, first| first.and(later)))
            }
        }
    }

    fn check(name: &str, bytes: &[u8], controllers: &mut Controllers) -> Result<Self, Diagnostics> {
        let text = read::decode(bytes).map_err(|message| Diagnostics::of_file(name, message))?;
        let source = Source::new(name, text);
        let mut errors = Vec::new();
        let Some((mut readings, printed, mut used)) = resolve(&source, controllers, &mut errors)
        else {
            return Err(Diagnostics::new(source, errors));
        };

        let health = Health::of(&errors);
        let completeness =
            if health == Health::Unreadable { Completeness::Partial } else { Completeness::Whole };
        let review = Review::of(&source, printed.as_ref(), &used, completeness);
        errors.extend(review.errors);
        if health == Health::Unreadable {
            return Err(Diagnostics::new(source, errors));
        }

        let mut is_sound = health == Health::Sound && !review.has_fatal_fault;
        if printed.is_some()
            && let Some((revised, health)) = without(&review.stale, &mut readings)
        {
            is_sound = health == Health::Sound && !lint::has_fatal_fault(&revised);
            used = revised;
        }

        if is_sound {
            let clashes = names_unique::check(&used);
            is_sound = clashes.is_empty();
            errors.extend(clashes.into_iter().map(|clash| clash.code(NAME)));
        }
        let spec =
            Spec { source, panel: used.panel, advice: review.advice, other_files: Vec::new() };
        Ok(Self { spec, findings: review.findings, errors, is_sound })
    }

    /// The tables, with every erratum applied that is not stale.
    pub fn panel(&self) -> &'static Panel {
        self.spec.panel()
    }

    /// The contradictions that lint finds, answered or not, and the advice that errata answer, in
    /// the order of the spec.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The advice of lint that no erratum answers, in the order of the spec. It stops nothing.
    pub fn advice(&self) -> &[Finding] {
        self.spec.advice()
    }

    /// The spec, if every finding is answered and no erratum is stale.
    pub fn into_spec(self) -> Result<Spec, Diagnostics> {
        match self.errors.is_empty() {
            true => Ok(self.spec),
            false => Err(Diagnostics::new(self.spec.source, self.errors)),
        }
    }
}

/// One byte more than a spec may have, at most.
pub(crate) fn bytes_of(path: &Path) -> Result<Vec<u8>, Diagnostics> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(Draft::MAX_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error| Diagnostics::of_file(path.display(), error.to_string()))?;
    Ok(bytes)
}

pub(crate) fn read_controller(origin: Origin) -> Result<&'static Panel, Diagnostics> {
    let none = Controllers::new(None, None);
    let draft = match origin {
        Origin::File(path) => {
            Draft::with_controllers(&path.display().to_string(), &bytes_of(path)?, none)
        }
        Origin::BuiltIn { name, bytes } => Draft::with_controllers(name, bytes, none),
    };
    Ok(draft?.into_spec()?.panel)
}

/// What the errors of resolving a spec leave of it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Health {
    /// Some item is missing from the tables.
    Unreadable,
    /// A timing has no typical mode, so no code can be generated.
    Unsound,
    /// At most some errata are stale.
    Sound,
}

impl Health {
    fn of(errors: &[Diagnostic]) -> Self {
        if errors.iter().any(|error| error.code.is_none()) {
            Self::Unreadable
        } else if errors.iter().any(|error| error.code != Some(STALE)) {
            Self::Unsound
        } else {
            Self::Sound
        }
    }
}

/// The tables as printed, if errata make those differ, and as used.
fn resolve<'a>(
    source: &Source,
    controllers: &'a mut Controllers,
    errors: &mut Vec<Diagnostic>,
) -> Option<(Readings<'a>, Option<Resolved>, Resolved)> {
    let mut readings = Readings::of(Tree::parse(&source.text, errors)?, controllers);
    let printed = readings.printed(errors);
    let used = readings.used(&HashSet::new(), errors)?;
    Some((readings, printed, used))
}

/// The tables without the errata that lint found `stale`, if there are any and that can be read.
/// Such an erratum must not override the revision that made it so.
fn without(stale: &HashSet<Span>, readings: &mut Readings) -> Option<(Resolved, Health)> {
    if stale.is_empty() {
        return None;
    }
    let mut errors = Vec::new();
    let revised = readings.used(stale, &mut errors)?;
    let health = Health::of(&errors);
    (health != Health::Unreadable).then_some((revised, health))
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
