//! Finds what earlier runs wrote and no spec makes any more.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, DirEntry};
use std::path::{Path, PathBuf};

use super::disk::{self, at, found};
use super::{first_release, staged};
use crate::diagnostics::Diagnostics;
use crate::emit::Part;
use crate::mark::{self, Mark};

/// The folders in which earlier output may be left over.
#[derive(Debug, Default)]
pub(crate) struct Territory {
    /// Where the crate is, from the output folder.
    pub(crate) base: PathBuf,
    pub(crate) parts: Vec<Part>,
}

struct Search<'a> {
    /// Where the crate is.
    base: PathBuf,
    /// The files that are generated now, by their paths from `base`.
    wanted: BTreeSet<&'a Path>,
    of_first_release: BTreeSet<PathBuf>,
    found: Vec<PathBuf>,
}

/// The leftovers, by their paths from `root` where they are inside it. `files` are wanted.
pub(super) fn find(
    root: &Path,
    territory: &Territory,
    files: &BTreeMap<PathBuf, String>,
) -> Result<BTreeSet<PathBuf>, Diagnostics> {
    let mut search = Search {
        base: root.join(&territory.base),
        wanted: files.keys().filter_map(|path| path.strip_prefix(&territory.base).ok()).collect(),
        of_first_release: BTreeSet::new(),
        found: Vec::new(),
    };
    for &part in &territory.parts {
        search.of_first_release = first_release::files(&search.base, part);
        search.look_in(Path::new(part.folder()))?;
    }
    let mut leftovers: BTreeSet<_> =
        search.found.iter().map(|path| territory.base.join(path)).collect();

    // Files are also staged outside those folders: beside the targets of links, for one.
    let mut folders = BTreeSet::new();
    for path in files.keys() {
        folders.extend(disk::behind_links(&root.join(path))?.parent().map(Path::to_owned));
    }
    for folder in folders {
        for entry in entries(&folder)?.into_iter().filter(is_staged) {
            let path = entry.path();
            leftovers.insert(match path.strip_prefix(root) {
                Ok(inside) => inside.to_owned(),
                Err(_) => std::path::absolute(&path).map_err(at(&path))?,
            });
        }
    }
    Ok(leftovers)
}

fn entries(folder: &Path) -> Result<Vec<DirEntry>, Diagnostics> {
    let entries = found(fs::read_dir(folder), folder)?.into_iter().flatten();
    entries.collect::<Result<_, _>>().map_err(at(folder))
}

/// Whether this is a file that an interrupted run had not yet put in its place.
fn is_staged(entry: &DirEntry) -> bool {
    let name = entry.file_name();
    let name = name.to_string_lossy();
    entry.file_type().is_ok_and(|kind| kind.is_file())
        && (staged::is_staged(&name)
            || first_release::is_staged(&name, || disk::head(&entry.path()).ok()))
}

impl Search<'_> {
    fn look_in(&mut self, folder: &Path) -> Result<(), Diagnostics> {
        for entry in entries(&self.base.join(folder))? {
            let path = folder.join(entry.file_name());
            let kind = entry.file_type().map_err(at(&entry.path()))?;
            // A link is the user's. It is entered only if files are written through it.
            let is_written_through = || {
                let next = self.wanted.range(path.as_path()..).next();
                next.is_some_and(|file| file.starts_with(&path)) && entry.path().is_dir()
            };
            if kind.is_dir() || (kind.is_symlink() && is_written_through()) {
                self.look_in(&path)?;
            } else if is_staged(&entry) || (kind.is_file() && self.is_left_over(&path)?) {
                self.found.push(path);
            }
        }
        Ok(())
    }

    fn is_left_over(&self, path: &Path) -> Result<bool, Diagnostics> {
        let ending = path.extension().and_then(|ending| ending.to_str());
        if self.wanted.contains(path) || !matches!(ending, Some("rs" | "h" | "md")) {
            return Ok(false);
        }
        Ok(match mark::of(&disk::head(&self.base.join(path))?) {
            Some(Mark::At(place)) => Path::new(place) == path,
            Some(Mark::Unplaced) => self.of_first_release.contains(path),
            None => false,
        })
    }
}
