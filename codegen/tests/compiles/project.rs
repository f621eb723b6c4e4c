//! A crate outside the workspace.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Mutex, MutexGuard, PoisonError};

pub(crate) struct Project {
    folder: tempfile::TempDir,
    _turn: MutexGuard<'static, ()>,
}

/// All projects have one name and one target folder, so cargo tells them apart only by the times of
/// their files. They must take turns.
static TURN: Mutex<()> = Mutex::new(());

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

impl Project {
    pub(crate) fn new() -> Self {
        let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        Self { folder: tempfile::tempdir().unwrap(), _turn }
    }

    pub(crate) fn path(&self) -> &Path {
        self.folder.path()
    }

    pub(crate) fn write(&self, path: &str, text: &str) -> PathBuf {
        let path = self.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, text).unwrap();
        path
    }

    pub(crate) fn write_specs(&self, specs: &[String]) -> Vec<PathBuf> {
        specs
            .iter()
            .enumerate()
            .map(|(index, spec)| self.write(&format!("specs/{index}.yaml"), spec))
            .collect()
    }

    /// Writes Cargo.toml, with the generator as a build dependency if `generator` names it.
    pub(crate) fn manifest(&self, generator: &str) {
        let (core, codegen) = (repository().join("conformance/core"), repository().join("codegen"));
        let more = match generator {
            "" => format!(
                "[dev-dependencies]\ninsta = '1'\npanelspec-core = {{ path = {core:?}, features = ['harness'] }}"
            ),
            name => format!("[build-dependencies]\n{name} = {{ path = {codegen:?} }}"),
        };
        let package = "[package]\nname = 'outside'\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = false";
        self.write(
            "Cargo.toml",
            &format!("{package}\n[dependencies]\npanelspec-core = {{ path = {core:?} }}\n{more}\n"),
        );
        // The workspace's versions are already on this machine.
        fs::copy(repository().join("Cargo.lock"), self.path().join("Cargo.lock")).unwrap();
    }

    /// Whether cargo succeeded, and its output followed by its errors.
    pub(crate) fn try_cargo(&self, arguments: &[&str]) -> (bool, String) {
        let output = Command::new(env!("CARGO"))
            .args(arguments)
            .current_dir(self.path())
            .env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("outside"))
            .env("RUSTDOCFLAGS", "-D warnings")
            .env("INSTA_UPDATE", "always")
            .env_remove("INSTA_SNAPSHOT_REFERENCES_FILE")
            .output()
            .unwrap();
        (
            output.status.success(),
            String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned(),
        )
    }

    #[track_caller]
    pub(crate) fn cargo(&self, arguments: &[&str]) -> String {
        let (passed, said) = self.try_cargo(arguments);
        assert!(passed, "cargo {arguments:?}:\n{said}");
        said
    }
}
