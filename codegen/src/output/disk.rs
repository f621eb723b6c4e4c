//! Reading and writing that follows links, and says which file an error is about.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::diagnostics::Diagnostics;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub(super) fn at(path: &Path) -> impl Fn(io::Error) -> Diagnostics {
    move |error| Diagnostics::of_file(path.display(), error.to_string())
}

/// `None` if there is no such file or folder.
pub(super) fn found<T>(result: io::Result<T>, path: &Path) -> Result<Option<T>, Diagnostics> {
    match result {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        result => result.map(Some).map_err(at(path)),
    }
}

/// Enough of the start of a file to hold its mark and its title.
pub(super) fn head(path: &Path) -> Result<String, Diagnostics> {
    let mut bytes = Vec::new();
    let file = File::open(path).map_err(at(path))?;
    file.take(8 << 10).read_to_end(&mut bytes).map_err(at(path))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// The file that `path` leads to, which need not exist. Replacing that keeps the links.
pub(super) fn behind_links(path: &Path) -> Result<PathBuf, Diagnostics> {
    let mut target = path.to_owned();
    for _ in 0..MOST_LINKS {
        let Ok(next) = fs::read_link(&target) else { return Ok(target) };
        target.pop();
        target.push(next);
    }
    Err(Diagnostics::of_file(path.display(), "its links lead in a circle"))
}

/// Keeps other runs out of `folder` for as long as the result lives, where the system can.
pub(super) fn lock(folder: &Path) -> Option<File> {
    fs::create_dir_all(folder).ok()?;
    File::open(folder).ok().filter(|folder| folder.lock().is_ok())
}
