//! Finds and reads included files.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::lexer::{Source, Token, lex};
use super::{Dialect, ReadOptions};
use crate::input::{self, InputError};

/// The size of the largest file that is included.
const MAX_BYTES: u64 = 4 << 20;
const MAX_FILES: usize = 2_000;
const MAX_TOTAL_BYTES: u64 = 2 * MAX_BYTES;

/// Where Linux, U-Boot and Zephyr keep what device trees include, from the root of their trees.
const TREE_FOLDERS: [&str; 6] =
    ["include", "dts", "dts/common", "dts/arm", "dts/riscv", "scripts/dtc/include-prefixes"];

pub(super) struct Includes {
    folders: Vec<PathBuf>,
    files_read: usize,
    bytes_read: u64,
    /// The names that were not found, each with its line of the input itself.
    pub(super) missing: Vec<(String, Option<usize>)>,
}

impl Includes {
    pub(super) fn new(options: &ReadOptions, dialect: Dialect) -> Self {
        let mut folders = options.include_dirs.clone();
        let path = options.path.as_ref().filter(|_| dialect == Dialect::DeviceTree);
        if let Some(path) = path.and_then(|path| path.canonicalize().ok()) {
            let has_bindings = |root: &&Path| {
                ["include/dt-bindings", "include/zephyr"]
                    .iter()
                    .any(|sign| root.join(sign).is_dir())
            };
            let root = path.ancestors().find(has_bindings);
            folders
                .extend(root.into_iter().flat_map(|root| TREE_FOLDERS.map(|sub| root.join(sub))));
        }
        Self { folders, files_read: 0, bytes_read: 0, missing: Vec::new() }
    }

    /// The file of this name beside the one that includes it, or in one of the folders.
    pub(super) fn find(&mut self, name: &str, from: Option<&Path>, at: &Token) -> Option<PathBuf> {
        let folders = self.folders.iter().map(PathBuf::as_path);
        let mut paths =
            from.and_then(Path::parent).into_iter().chain(folders).map(|f| f.join(name));
        let found = paths.find(|path| path.is_file());
        if found.is_none() && self.missing.len() < MAX_FILES {
            self.missing.push((name.to_owned(), at.input_line()));
        }
        found
    }

    pub(super) fn read(&mut self, path: &Path, at: &Token) -> Result<Vec<Token>, InputError> {
        let name = path.display().to_string();
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes))
            .map_err(|error| InputError::from(error).in_file(&name))?;
        self.files_read += 1;
        self.bytes_read += bytes.len() as u64;
        if self.files_read > MAX_FILES || self.bytes_read > MAX_TOTAL_BYTES {
            let mebibytes = MAX_TOTAL_BYTES >> 20;
            return Err(
                at.error(format!("the includes exceed {MAX_FILES} files or {mebibytes} MiB"))
            );
        }
        if bytes.trim_ascii().is_empty() {
            return Ok(Vec::new());
        }
        let text = input::text(&bytes, MAX_BYTES).map_err(|error| error.in_file(&name))?;
        lex(Source::new(Some(name), text))
    }
}
