//! A new text that waits beside the file that it is to replace.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// Its file is named with these around some random letters.
const PREFIX: &str = ".panelspec-";
const SUFFIX: &str = ".tmp";
const RANDOM_LETTERS: usize = 6;

/// The file is deleted if this is dropped before it has replaced its target.
pub(super) struct Staged(Option<PathBuf>);

impl Staged {
    pub(super) fn beside(target: &Path, text: &str) -> io::Result<Self> {
        let folder = target.parent().unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        let (path, mut file) = create_in(folder)?;
        let staged = Self(Some(path));
        file.write_all(text.as_bytes())?;
        if let Ok(old) = fs::metadata(target) {
            file.set_permissions(old.permissions())?;
        }
        Ok(staged)
    }

    pub(super) fn replace(mut self, target: &Path) -> io::Result<()> {
        if let Some(path) = &self.0 {
            fs::rename(path, target)?;
        }
        self.0 = None;
        Ok(())
    }
}

impl Drop for Staged {
    fn drop(&mut self) {
        if let Some(path) = &self.0 {
            // If this fails, the next run takes the file for a leftover.
            let _ = fs::remove_file(path);
        }
    }
}

fn create_in(folder: &Path) -> io::Result<(PathBuf, File)> {
    loop {
        let random = format!("{:016x}", RandomState::new().hash_one(folder));
        let path = folder.join([PREFIX, &random[..RANDOM_LETTERS], SUFFIX].concat());
        match File::create_new(&path) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            created => return Ok((path, created?)),
        }
    }
}

/// Whether `name` is that of a staged file.
pub(super) fn is_staged(name: &str) -> bool {
    let random = name.strip_prefix(PREFIX).and_then(|rest| rest.strip_suffix(SUFFIX));
    random.is_some_and(is_random)
}

/// Whether `text` is like the random part of the name of a temporary file.
pub(super) fn is_random(text: &str) -> bool {
    text.len() == RANDOM_LETTERS && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
}
