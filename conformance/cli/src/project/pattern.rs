//! The files that a path or a pattern of a project file stands for.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use glob::MatchOptions;
use panelspec_codegen::YamlValue;
use panelspec_conformance::report::InputError;

const MOST_FILES: usize = 10_000;

#[derive(Clone)]
pub(super) struct Pattern {
    text: String,
    /// The folder of the project file.
    folder: PathBuf,
    /// The line of that file.
    line: usize,
}

impl Pattern {
    pub(super) fn read(written: YamlValue, folder: &Path) -> Option<Self> {
        let text = written.text()?;
        if let Err(error) = glob::Pattern::new(text)
            && !folder.join(text).exists()
        {
            written.refuse(format!("this is no pattern: {}", error.msg));
            return None;
        }
        Some(Self { text: text.to_owned(), folder: folder.to_owned(), line: written.line() })
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// At least one file, in the order of their names. An error has its line, but no file yet.
    pub(super) fn files(&self) -> Result<Vec<PathBuf>, InputError> {
        self.find().map_err(|cause| InputError::new(cause).at_line(self.line))
    }

    fn find(&self) -> Result<Vec<PathBuf>, String> {
        let text = &self.text;
        let plain = self.folder.join(text);
        if plain.is_dir() {
            let within = text.trim_end_matches('/');
            return Err(format!("`{text}` is a folder: give a pattern, such as `{within}/*`"));
        }
        // A name may have brackets in it.
        if plain.exists() {
            return Ok(vec![plain]);
        }
        let folder = glob::Pattern::escape(&self.folder.to_string_lossy());
        let pattern = Path::new(&folder).join(text);
        let options = MatchOptions { require_literal_leading_dot: true, ..MatchOptions::new() };
        let found = glob::glob_with(&pattern.to_string_lossy(), options);
        let mut files = Vec::new();
        for path in found.map_err(|error| format!("`{text}` is no pattern: {}", error.msg))? {
            let path = path.map_err(|error| format!("`{text}` cannot be followed: {error}"))?;
            if !path.is_dir() {
                files.push(path);
            }
            if files.len() > MOST_FILES {
                return Err(format!("`{text}` matches more than the limit of {MOST_FILES} files"));
            }
        }
        if files.is_empty() {
            return Err(format!("no file matches `{text}`"));
        }
        files.sort();
        Ok(files)
    }
}

/// What tells a file from others, by whichever path it is reached.
pub(super) fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// The files of `patterns`, each once. `unmatched` gets each pattern that gives none, and why.
pub(super) fn expand(
    patterns: &[Pattern],
    mut unmatched: impl FnMut(&Pattern, InputError),
) -> Vec<PathBuf> {
    let mut seen = HashSet::new();
    let mut files = Vec::new();
    for pattern in patterns {
        match pattern.files() {
            Ok(found) => files.extend(found.into_iter().filter(|path| seen.insert(identity(path)))),
            Err(error) => unmatched(pattern, error),
        }
    }
    files
}
