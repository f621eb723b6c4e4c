//! A spec before its errata and without lint, to hold against its datasheet.

use std::fmt;
use std::path::{Path, PathBuf};

use panelspec_core::Panel;

use crate::controllers::Controllers;
use crate::diagnostics::{Diagnostics, Source};
use crate::read::{self, Tree};
use crate::readings::Readings;
use crate::resolve::{Item, Resolved};
use crate::spec::{bytes_of, read_controller};

/// What a spec says that its datasheet prints: its tables before any erratum, even if lint would
/// refuse them. `verify` and `update` of `panelspec-datasheet` take it.
pub struct AsPrinted {
    source: Source,
    resolved: Resolved,
    saved: Vec<u8>,
    path: Option<PathBuf>,
}

impl AsPrinted {
    /// Reads the spec at `path`.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Diagnostics> {
        let path = path.as_ref();
        Self::of(&path.display().to_string(), &bytes_of(path)?, Some(path))
    }

    /// Reads a spec from the bytes of its file. Errors call the file `name`.
    pub fn parse(name: &str, bytes: &[u8]) -> Result<Self, Diagnostics> {
        Self::of(name, bytes, None)
    }

    fn of(name: &str, bytes: &[u8], path: Option<&Path>) -> Result<Self, Diagnostics> {
        let text = read::decode(bytes).map_err(|message| Diagnostics::of_file(name, message))?;
        let source = Source::new(name, text);
        let mut controllers = Controllers::new(Some(read_controller), path);
        let mut errors = Vec::new();
        let tree = Tree::parse(&source.text, &mut errors);
        let resolved =
            tree.and_then(|tree| Readings::of(tree, &mut controllers).uncorrected(&mut errors));
        // An error with a code is one of lint, and leaves the tables whole.
        errors.retain(|error| error.code.is_none());
        match resolved {
            Some(resolved) if errors.is_empty() => {
                Ok(Self { source, resolved, saved: bytes.to_vec(), path: path.map(Path::to_owned) })
            }
            _ => {
                let own = Diagnostics::new(source, errors);
                Err(controllers.errors.into_iter().rfold(own, |later, first| first.and(later)))
            }
        }
    }

    /// Reads another text as if it stood in the same file.
    #[doc(hidden)]
    pub fn with_text(&self, text: &str) -> Result<Self, Diagnostics> {
        Self::of(&self.source.name, text.as_bytes(), self.path.as_deref())
    }

    /// The bytes of its file.
    #[doc(hidden)]
    pub fn saved(&self) -> &[u8] {
        &self.saved
    }

    /// The tables, with no erratum applied.
    pub fn panel(&self) -> &'static Panel {
        self.resolved.panel
    }

    /// The text of the spec.
    #[doc(hidden)]
    pub fn text(&self) -> &str {
        &self.source.text
    }

    /// The offset in [`text`](Self::text) at which the item of this id starts.
    #[doc(hidden)]
    pub fn offset(&self, id: &str) -> Option<usize> {
        self.resolved.places.get(id).map(|span| span.start)
    }

    /// The line on which the item of this id is written.
    #[doc(hidden)]
    pub fn line(&self, id: &str) -> Option<usize> {
        self.resolved.places.get(id).map(|span| self.source.line(*span))
    }

    /// The line on which a pin is written.
    #[doc(hidden)]
    pub fn line_of_pin(&self, connector: &'static str, number: u16) -> usize {
        self.source.line(self.resolved.place(&Item::Pin { connector, number }))
    }
}

impl fmt::Debug for AsPrinted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AsPrinted").field("name", &self.source.name).finish_non_exhaustive()
    }
}
