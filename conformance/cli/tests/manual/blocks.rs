//! The fenced blocks of the manual.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::root;

pub(crate) struct Block {
    /// The page, from the root of the repository.
    pub page: String,
    pub language: String,
    pub text: String,
}

/// Every file below `folder`.
pub(crate) fn files(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
        .into_iter()
        .flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] })
        .collect()
}

/// The name and text of each page.
pub(crate) fn pages() -> Vec<(String, String)> {
    let paths = [root().join("README.md")].into_iter().chain(files(&root().join("docs")));
    let pages = paths.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    let name =
        |path: &Path| path.strip_prefix(root()).unwrap().display().to_string().replace('\\', "/");
    pages.map(|path| (name(&path), fs::read_to_string(path).unwrap())).collect()
}

pub(crate) fn blocks() -> Vec<Block> {
    let mut blocks = Vec::new();
    for (page, text) in pages() {
        let mut lines = text.lines();
        while let Some(opening) = lines.find(|line| line.trim_start().starts_with("```")) {
            let (indent, language) = opening.split_once("```").unwrap();
            let body = lines.by_ref().take_while(|line| line.trim() != "```");
            let text = body
                .map(|line| line.strip_prefix(indent).unwrap_or(line).to_owned() + "\n")
                .collect();
            blocks.push(Block { page: page.clone(), language: language.into(), text });
        }
    }
    blocks
}
