//! Reads files and standard input, and writes files whole or not at all.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use panelspec_conformance::report::{InputError, Report};

use crate::hashing::ContentHash;

/// A FILE argument: a path, or `-` for standard input.
#[derive(Clone, Debug)]
pub(crate) struct Source(PathBuf, ContentHash);

impl From<std::ffi::OsString> for Source {
    fn from(argument: std::ffi::OsString) -> Self {
        Self(argument.into(), ContentHash::default())
    }
}

impl Source {
    /// The file at `path`, even if that is `-`.
    pub(crate) fn of_file(path: &Path) -> Self {
        let path = if path == Path::new("-") { Path::new("./-") } else { path };
        Self::from(path.as_os_str().to_owned())
    }

    /// The argument itself.
    pub(crate) fn as_written(&self) -> &Path {
        &self.0
    }

    /// The path, unless this is standard input.
    pub(crate) fn path(&self) -> Option<&Path> {
        (self.0.as_os_str() != "-").then_some(&self.0)
    }

    /// What messages and reports call it.
    pub(crate) fn name(&self) -> String {
        self.path().map_or_else(|| "standard input".to_owned(), |path| path.display().to_string())
    }

    /// Makes this the input of `report`, once it has been read.
    pub(crate) fn name_in(&self, report: &mut Report) {
        report.input = Some(self.name());
        if let Some(hasher) = self.1.finish(self.path()) {
            hasher.sign(report);
        }
    }

    /// `error`, naming this file.
    pub(crate) fn blame(&self, error: impl Into<InputError>) -> InputError {
        error.into().in_file(self.name())
    }

    /// An unbuffered stream of the content.
    pub(crate) fn open(&self) -> Result<Box<dyn Read + Send>, InputError> {
        Ok(self.1.watch(match self.path() {
            Some(path) => Box::new(File::open(path).map_err(|error| self.blame(error))?),
            None => Box::new(io::stdin()),
        }))
    }

    /// All of the content. It stops reading, with an error, once past `limit` bytes.
    pub(crate) fn read(&self, limit: u64) -> Result<Vec<u8>, InputError> {
        let mut bytes = Vec::new();
        let mut limited = self.open()?.take(limit.saturating_add(1));
        match limited.read_to_end(&mut bytes).map_err(|error| self.blame(error))? {
            length if length as u64 > limit => Err(self.blame(InputError::too_large(limit))),
            _ => Ok(bytes),
        }
    }
}

/// Writes a file so that it holds either its old content or all of the new.
pub(crate) fn write_atomically(path: &Path, content: &[u8]) -> Result<(), InputError> {
    replace(path, content).map_err(|error| {
        let cause = format!("cannot write: {}", InputError::from(error).cause());
        InputError::new(cause).in_file(path.display().to_string())
    })
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        // A pipe or a device cannot be replaced, only written to.
        return fs::write(path, content);
    }
    // Through a symbolic link, not over it.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let draft = target.with_file_name(format!(".panelspec-{}.tmp", std::process::id()));
    let mut file = File::create_new(&draft)?;
    let written = file
        .write_all(content)
        .and_then(|()| existing.map_or(Ok(()), |old| file.set_permissions(old.permissions())))
        .and_then(|()| file.sync_all());
    drop(file);
    written.and_then(|()| fs::rename(&draft, &target)).inspect_err(|_| {
        let _ = fs::remove_file(&draft);
    })
}
