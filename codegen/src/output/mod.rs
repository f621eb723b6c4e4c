//! Brings a folder up to date with generated files, and touches nothing else in it.

mod disk;
mod first_release;
mod leftovers;
mod staged;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};
use std::{fmt, fs};

use disk::{at, found};
pub(crate) use leftovers::Territory;
use staged::Staged;

use crate::diagnostics::Diagnostics;
use crate::mark;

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
    territory: Territory,
    ownership: Ownership,
}

/// What happens to a file to bring it up to date.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// It is missing.
    Create,
    /// It differs.
    Update,
    /// It was generated there and no spec makes it any more, or an interrupted run left it.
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
    mark::of(&String::from_utf8_lossy(bytes)).is_some()
}

impl Output {
    pub(crate) fn new(
        files: impl IntoIterator<Item = (String, String)>,
        territory: Territory,
        ownership: Ownership,
    ) -> Self {
        let files = files.into_iter().map(|(path, text)| (path.into(), text)).collect();
        Self { files, territory, ownership }
    }

    /// Each file's path from the output folder, and its text.
    pub fn files(&self) -> impl Iterator<Item = (&Path, &str)> {
        self.files.iter().map(|(path, text)| (path.as_path(), text.as_str()))
    }

    /// What [`write`](Self::write) would do in `folder`. It writes nothing.
    pub fn changes(&self, folder: impl AsRef<Path>) -> Result<Vec<Change>, Diagnostics> {
        let root = folder.as_ref();
        let mut changes = Vec::new();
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
        for path in leftovers::find(root, &self.territory, &self.files)? {
            changes.push(Change { action: Action::Remove, path });
        }
        changes.sort_by(|a, b| a.path.cmp(&b.path));
        Ok(changes)
    }

    /// Writes the files that differ into `folder`, and removes those that were generated there and
    /// that no spec makes any more. Every new text is on disk before any old one is replaced. A
    /// symbolic link stays, and the file behind it is written.
    pub fn write(&self, folder: impl AsRef<Path>) -> Result<Vec<Change>, Diagnostics> {
        let root = folder.as_ref();
        // What another run is staging would look like the remains of an interrupted one.
        let _lock = disk::lock(root);
        let changes = self.changes(root)?;
        let mut staged = Vec::new();
        let mut removals = Vec::new();
        for Change { action, path } in &changes {
            if *action == Action::Remove {
                removals.push(path.as_path());
                continue;
            }
            let target = disk::behind_links(&root.join(path))?;
            staged.push((Staged::beside(&target, &self.files[path]).map_err(at(&target))?, target));
        }
        // A module of the first release is known by the file that declares it, which must outlast it.
        removals.sort_by_key(|path| (Reverse(path.components().count()), path.ends_with("mod.rs")));
        for path in &removals {
            let full = root.join(path);
            found(fs::remove_file(&full), &full)?;
        }
        for (file, target) in staged {
            file.replace(&target).map_err(at(&target))?;
        }
        for path in removals {
            remove_emptied_folders(root, path);
        }
        Ok(changes)
    }
}

fn remove_emptied_folders(root: &Path, removed: &Path) {
    let is_inside = removed.components().all(|part| matches!(part, Component::Normal(_)));
    for folder in removed.ancestors().skip(1).filter(|_| is_inside) {
        // Removing a folder fails unless it is empty, which is where to stop.
        if folder.file_name().is_none() || fs::remove_dir(root.join(folder)).is_err() {
            break;
        }
    }
}
