//! From tables to the text of files.

#[cfg(feature = "templates")]
mod c;
#[cfg(feature = "templates")]
pub(crate) mod markdown;
pub(crate) mod rust;
pub(crate) mod size;
#[cfg(feature = "templates")]
pub(crate) mod template;

use panelspec_core::{Named, Panel};

use crate::mark::marked;

/// A kind of output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Part {
    /// The library of a crate, in `src/`.
    Rust,
    /// Its conformance tests, in `tests/harness/`. They bring the library with them.
    Harness,
    /// A header per panel, in `include/`.
    C,
    /// A reference per panel, in `docs/`.
    Markdown,
}

impl Named for Part {
    const ALL: &'static [Self] = &[Self::Rust, Self::Harness, Self::C, Self::Markdown];

    fn name(self) -> &'static str {
        match self {
            Self::Rust => "rust",
            Self::Harness => "harness",
            Self::C => "c",
            Self::Markdown => "markdown",
        }
    }
}

impl Part {
    /// Every kind.
    pub const ALL: &'static [Self] = <Self as Named>::ALL;

    pub(crate) fn folder(self) -> &'static str {
        match self {
            Self::Rust => "src",
            Self::Harness => "tests/harness",
            Self::C => "include",
            Self::Markdown => "docs",
        }
    }

    /// Its files for these panels, by their paths in the output folder.
    pub(crate) fn files(
        self,
        panels: &[&Panel],
        harness: &rust::Harness,
        feature: rust::FeatureOf,
    ) -> Vec<(String, String)> {
        #[cfg(feature = "templates")]
        let per_panel = |ending: &str, render: fn(&Panel) -> String| {
            let path = |model| format!("{}/{}.{ending}", self.folder(), rust::names::module(model));
            panels.iter().map(|panel| (path(panel.model), render(panel))).collect()
        };
        let mut files = match self {
            Self::Rust => rust::library_files(panels, feature),
            Self::Harness => rust::harness_files(panels, harness),
            #[cfg(feature = "templates")]
            Self::C => per_panel("h", c::render),
            #[cfg(feature = "templates")]
            Self::Markdown => per_panel("md", markdown::render),
            // `generate_parts` has refused them.
            #[cfg(not(feature = "templates"))]
            Self::C | Self::Markdown => Vec::new(),
        };
        files.iter_mut().for_each(|(path, text)| *text = marked(path, text));
        files
    }
}
