//! The paths by which a repository knows its files.

use std::env;
use std::path::{Path, PathBuf};

/// The path of the file `name` from the root of the repository, with `/` between its parts.
/// `None` if it is no file of the repository.
pub(crate) fn path_of(name: &str) -> Option<String> {
    let path = Path::new(name).canonicalize().ok()?;
    let within = path.strip_prefix(root()?).ok()?;
    let parts = Vec::from_iter(within.iter().map(|part| part.to_string_lossy()));
    Some(parts.join("/"))
}

/// A checkout may be in a folder of the workspace, or have no `.git` if it came as an archive.
fn root() -> Option<PathBuf> {
    let here = env::current_dir().ok()?.canonicalize().ok()?;
    if let Some(root) = here.ancestors().find(|folder| folder.join(".git").exists()) {
        return Some(root.to_owned());
    }
    let workspace = env::var_os("GITHUB_WORKSPACE").map(PathBuf::from);
    Some(workspace.and_then(|folder| folder.canonicalize().ok()).unwrap_or(here))
}
