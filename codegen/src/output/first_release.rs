//! Tells the output of the first release from copies of it. Its marks have no path, so a file is
//! known by what it holds.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::{disk, staged};
use crate::emit::{Part, rust};
use crate::mark::{self, Mark};

/// The files of `part` that the first release wrote under `base`, by their paths from there.
pub(super) fn files(base: &Path, part: Part) -> BTreeSet<PathBuf> {
    let folder = Path::new(part.folder());
    match part {
        Part::Rust => modules(base, folder.join("lib.rs")),
        Part::Harness => modules(base, folder.join("main.rs")),
        _ => pages(base, folder),
    }
}

/// Whether a file of this name and start is one that it had not finished writing.
pub(super) fn is_staged(name: &str, head: impl FnOnce() -> Option<String>) -> bool {
    name.strip_prefix(".tmp").is_some_and(staged::is_random)
        && head().is_some_and(|head| head.is_empty() || mark::of(&head).is_some())
}

/// The generated files that `root` declares as modules, however deep.
fn modules(base: &Path, root: PathBuf) -> BTreeSet<PathBuf> {
    let mut found = BTreeSet::new();
    let mut waiting = vec![root];
    while let Some(path) = waiting.pop() {
        let text = fs::read_to_string(base.join(&path)).unwrap_or_default();
        if mark::of(&text) != Some(Mark::Unplaced) {
            continue;
        }
        let is_parent = ["lib.rs", "main.rs", "mod.rs"].iter().any(|name| path.ends_with(name));
        let folder = path.parent().unwrap_or(&path);
        for name in text.lines().filter(|_| is_parent).filter_map(declared_module) {
            waiting.push(folder.join(format!("{name}.rs")));
            waiting.push(folder.join(name).join("mod.rs"));
        }
        found.insert(path);
    }
    found
}

fn declared_module(line: &str) -> Option<&str> {
    let (visibility, name) = line.trim_end().strip_suffix(';')?.split_once("mod ")?;
    let name = name.trim_start_matches("r#");
    let is_name = name.chars().all(|char| char.is_alphanumeric() || char == '_');
    (is_name && matches!(visibility, "" | "pub " | "pub(crate) ")).then_some(name)
}

/// The headers or references in `folder` that are named after the model in their title.
fn pages(base: &Path, folder: &Path) -> BTreeSet<PathBuf> {
    let mut found = BTreeSet::new();
    for entry in fs::read_dir(base.join(folder)).into_iter().flatten().flatten() {
        let path = folder.join(entry.file_name());
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let is_file = entry.file_type().is_ok_and(|kind| kind.is_file());
        if is_file && disk::head(&entry.path()).is_ok_and(|head| is_page_of(&head, &stem)) {
            found.insert(path);
        }
    }
    found
}

fn is_page_of(head: &str, module: &str) -> bool {
    let mut lines = head.lines().skip(1);
    let title = lines.find_map(|line| {
        let of_header = || Some(line.strip_prefix(" * ")?.split_once(", from version ")?.0);
        line.strip_prefix("# ").or_else(of_header)
    });
    let Some(title) = title else { return false };
    // The vendor comes first, and both it and the model may have spaces.
    let mut models = title.match_indices(' ').map(|(space, _)| &title[space + 1..]);
    mark::of(head) == Some(Mark::Unplaced)
        && models.any(|model| rust::names::module(model) == module)
}
