//! Brings a folder up to date with generated files, and touches nothing else in it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fmt, fs, io};

use crate::diagnostics::Diagnostics;
use crate::emit::MARK;

/// Whose the places of the generated files are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ownership {
    /// The generator's alone: whatever stands in one is replaced.
    Sole,
    /// Perhaps the user's too: a file that was not generated is never replaced.
    Shared,
}

/// Generated files, not yet written.
#[derive(Debug)]
pub struct Output {
    files: BTreeMap<PathBuf, String>,
    /// Where earlier output may be left over.
    folders: Vec<PathBuf>,
    ownership: Ownership,
}

/// What happens to a file to bring it up to date.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// It is missing.
    Create,
    /// It differs.
    Update,
    /// It was generated, and no spec makes it any more.
    Remove,
}

/// A file that is not up to date.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// What happens to it.
    pub action: Action,
    /// Its path, from the output folder.
    pub path: PathBuf,
}

/// `created src/lib.rs`.
impl fmt::Display for Change {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let done = match self.action {
            Action::Create => "created",
            Action::Update => "updated",
            Action::Remove => "removed",
        };
        write!(f, "{done} {}", self.path.display())
    }
}

fn is_generated(bytes: &[u8]) -> bool {
    let first_line = bytes.split(|&byte| byte == b'\n').next().unwrap_or_default();
    String::from_utf8_lossy(first_line).contains(MARK)
}

fn at(path: &Path) -> impl Fn(io::Error) -> Diagnostics {
    move |error| Diagnostics::of_file(path.display(), error.to_string())
}

/// `None` if there is no such file or folder.
fn found<T>(result: io::Result<T>, path: &Path) -> Result<Option<T>, Diagnostics> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        result => result.map(Some).map_err(at(path)),
    }
}

impl Output {
    pub(crate) fn new(
        files: impl IntoIterator<Item = (String, String)>,
        folders: impl IntoIterator<Item = String>,
        ownership: Ownership,
    ) -> Self {
        let files = files.into_iter().map(|(path, text)| (path.into(), text)).collect();
        Self { files, folders: folders.into_iter().map(PathBuf::from).collect(), ownership }
    }

    /// Each file's path from the output folder, and its text.
    pub fn files(&self) -> impl Iterator<Item = (&Path, &str)> {
        self.files.iter().map(|(path, text)| (path.as_path(), text.as_str()))
    }

    /// What [`write`](Self::write) would do in `folder`. It writes nothing.
    pub fn changes(&self, folder: impl AsRef<Path>) -> Result<Vec<Change>, Diagnostics> {
        let (root, mut changes) = (folder.as_ref(), Vec::new());
        for (path, text) in &self.files {
            let full = root.join(path);
            let action = match found(fs::read(&full), &full)? {
                None => Action::Create,
                Some(bytes) if bytes == text.as_bytes() => continue,
                Some(bytes) if self.ownership == Ownership::Sole || is_generated(&bytes) => {
                    Action::Update
                }
                Some(_) => {
                    let message = "this file was not generated, so it is not replaced; move it, or choose another folder";
                    return Err(Diagnostics::of_file(full.display(), message));
                }
            };
            changes.push(Change { action, path: path.clone() });
        }
        for folder in &self.folders {
            self.find_leftovers(root, folder, &mut changes)?;
        }
        changes.sort_by(|a, b| a.path.cmp(&b.path));
        Ok(changes)
    }

    fn find_leftovers(
        &self,
        root: &Path,
        folder: &Path,
        changes: &mut Vec<Change>,
    ) -> Result<(), Diagnostics> {
        let full = root.join(folder);
        for entry in found(fs::read_dir(&full), &full)?.into_iter().flatten() {
            let entry = entry.map_err(at(&full))?;
            let (path, kind) =
                (folder.join(entry.file_name()), entry.file_type().map_err(at(&full))?);
            let is_output_type = path
                .extension()
                .is_some_and(|ending| ["rs", "h", "md"].iter().any(|known| ending == *known));
            if kind.is_dir() {
                self.find_leftovers(root, &path, changes)?;
            } else if kind.is_file()
                && is_output_type
                && !self.files.contains_key(&path)
                && is_generated(&fs::read(entry.path()).map_err(at(&entry.path()))?)
            {
                changes.push(Change { action: Action::Remove, path });
            }
        }
        Ok(())
    }

    /// Writes the files that differ into `folder`, and removes generated files that no spec makes
    /// any more. Every new text is on disk before any old one is replaced.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<Vec<Change>, Diagnostics> {
        let root = folder.as_ref();
        let changes = self.changes(root)?;
        let mut staged = Vec::new();
        for change in changes.iter().filter(|change| change.action != Action::Remove) {
            let full = root.join(&change.path);
            staged.push((stage(&full, &self.files[&change.path]).map_err(at(&full))?, full));
        }
        for (file, full) in staged {
            file.persist(&full).map_err(|error| at(&full)(error.error))?;
        }
        for change in changes.iter().filter(|change| change.action == Action::Remove) {
            let full = root.join(&change.path);
            fs::remove_file(&full).map_err(at(&full))?;
            // Removing a folder fails unless it is empty, which is where to stop.
            let mut folders =
                change.path.ancestors().skip(1).filter(|folder| folder.file_name().is_some());
            folders.try_for_each(|folder| fs::remove_dir(root.join(folder))).ok();
        }
        Ok(changes)
    }
}

/// Writes `text` beside `path`, in a file that is deleted unless it is persisted.
fn stage(path: &Path, text: &str) -> io::Result<tempfile::TempPath> {
    let folder = path.parent().unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Created the ordinary way, it gets ordinary permissions.
    let file = tempfile::Builder::new()
        .make_in(folder, |path| fs::File::create_new(path))?
        .into_temp_path();
    fs::write(&file, text)?;
    Ok(file)
}
