//! `cargo xtask regenerate`, run on a repository of its own.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::SystemTime;

struct Repository(tempfile::TempDir);

fn spec(model: &str, max: &str) -> String {
    format!(
        "format: 1\npanel: {{vendor: Example, model: {model}, revision: A}}\nelectrical:\n  - source: '1'\n    rows:\n      - {{symbol: VDD, min: 3.0, max: {max}, unit: V}}\n"
    )
}

impl Repository {
    /// Two panels, regenerated.
    fn new() -> Self {
        let repository = Self(tempfile::tempdir().unwrap());
        repository.write("specs/one.yaml", &spec("EX1", "3.6"));
        repository.write("specs/two.yaml", &spec("EX2", "3.6"));
        assert!(repository.regenerate(&[], 0).contains("created generated/src/ex1/electrical.rs"));
        repository
    }

    fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    fn write(&self, path: &str, text: &str) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), text).unwrap();
    }

    #[track_caller]
    fn regenerate(&self, flags: &[&str], status: i32) -> String {
        let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
        let output = command
            .arg("regenerate")
            .args(flags)
            .arg("--root")
            .arg(self.0.path())
            .output()
            .unwrap();
        let said =
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap().replace('\\', "/");
        assert_eq!(output.status.code(), Some(status), "{said}");
        said
    }

    /// Every file, with its contents and when it was written.
    fn state(&self) -> BTreeMap<PathBuf, (Vec<u8>, SystemTime)> {
        fn walk(folder: &Path) -> Vec<PathBuf> {
            let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
            paths.flat_map(|path| if path.is_dir() { walk(&path) } else { vec![path] }).collect()
        }
        let describe = |path: PathBuf| {
            (path.clone(), (fs::read(&path).unwrap(), path.metadata().unwrap().modified().unwrap()))
        };
        walk(self.0.path()).into_iter().map(describe).collect()
    }
}

#[test]
fn writes_only_what_changed() {
    let repository = Repository::new();
    let before = repository.state();
    assert!(repository.regenerate(&[], 0).starts_with("up to date"));
    assert_eq!(repository.state(), before);

    repository.write("specs/one.yaml", &spec("EX1", "3.5"));
    assert!(repository.regenerate(&[], 0).contains("updated generated/src/ex1/electrical.rs"));
    for (path, _) in repository.state().iter().filter(|(path, file)| before[*path] != **file) {
        let path =
            path.strip_prefix(repository.0.path()).unwrap().display().to_string().to_lowercase();
        assert!(path.contains("ex1") || path.ends_with("one.yaml"), "{path} was written");
    }
}

#[test]
fn check_writes_nothing_and_fails_on_stale_output() {
    let repository = Repository::new();
    repository.regenerate(&["--check"], 0);
    repository.write("specs/one.yaml", &spec("EX1", "3.5"));
    fs::remove_file(repository.path("specs/two.yaml")).unwrap();
    let before = repository.state();
    let said = repository.regenerate(&["--check"], 1);
    assert!(
        said.contains("stale generated/src/ex1/electrical.rs")
            && said.contains("left over generated/src/ex2/mod.rs"),
        "{said}"
    );
    assert_eq!(repository.state(), before);
}

#[test]
fn removes_the_output_of_a_spec_that_is_gone_and_nothing_else() {
    let repository = Repository::new();
    let own = ["generated/Cargo.toml", "generated/src/notes.rs", "generated/docs/notes.md"];
    own.iter().for_each(|path| repository.write(path, "mine"));
    fs::remove_file(repository.path("specs/two.yaml")).unwrap();
    assert!(repository.regenerate(&[], 0).contains("removed generated/tests/harness/ex2.rs"));
    assert!(!repository.path("generated/src/ex2").exists());
    own.iter()
        .for_each(|path| assert_eq!(fs::read_to_string(repository.path(path)).unwrap(), "mine"));
}

#[test]
fn a_bad_spec_gives_its_place_and_leaves_all_output() {
    let repository = Repository::new();
    repository.write("specs/one.yaml", &spec("EX1", "3.5"));
    repository.write("specs/two.yaml", &spec("EX2", "3.6 mA"));
    let before = repository.state();
    let said = repository.regenerate(&[], 2);
    assert!(said.contains("specs/two.yaml:6:") && said.contains("`3.6 mA` is current"), "{said}");
    assert_eq!(repository.state(), before);
}

#[test]
fn two_specs_of_one_panel_are_refused() {
    let repository = Repository::new();
    repository.write("specs/two.yaml", &spec("ex1", "3.6"));
    assert!(repository.regenerate(&[], 2).contains("specs/one.yaml is also a spec of `ex1`"));
}

#[test]
fn mends_broken_or_missing_output() {
    let repository = Repository::new();
    let contents = || {
        repository.state().into_iter().map(|(path, (bytes, _))| (path, bytes)).collect::<Vec<_>>()
    };
    let before = contents();
    repository.write("generated/src/lib.rs", "<<<<<<< not Rust");
    repository.regenerate(&["--check"], 1);
    repository.regenerate(&[], 0);
    assert_eq!(contents(), before);
    fs::remove_dir_all(repository.path("generated")).unwrap();
    repository.regenerate(&[], 0);
    assert_eq!(contents(), before);
}

const MANIFEST: &str = "\
[package.metadata.panelspec]
parts-without-feature = [\"ex1\"]

[features]
# BEGIN parts: `cargo xtask regenerate` writes these lines.
all-parts = [\"gone\"]
gone = []
# END parts
mine = []
";

#[test]
fn each_later_part_is_a_feature_however_stale_the_manifest() {
    let repository = Repository::new();
    repository.write("generated/Cargo.toml", MANIFEST);
    assert!(repository.regenerate(&["--check"], 1).contains("stale generated/Cargo.toml"));
    repository.regenerate(&[], 0);
    let read = |path| fs::read_to_string(repository.path(path)).unwrap();
    let features = "all-parts = [\n    \"ex2\",\n]\nex2 = []\n";
    let expected = MANIFEST.replace("all-parts = [\"gone\"]\ngone = []\n", features);
    assert_eq!(read("generated/Cargo.toml"), expected);

    let library = read("generated/src/lib.rs");
    assert!(library.contains("#[cfg(feature = \"ex2\")]\n#[rustfmt::skip]\npub mod ex2;"));
    assert_eq!(library.matches("#[cfg(feature = \"ex2\")]").count(), 2, "{library}");
    assert!(!library.contains("feature = \"ex1\""), "{library}");
    assert!(!read("generated/tests/harness/main.rs").contains("feature"));
    repository.regenerate(&["--check"], 0);
}

#[test]
fn a_manifest_with_no_place_for_the_features_is_refused() {
    let repository = Repository::new();
    repository.write("generated/Cargo.toml", &MANIFEST.replace("# END parts", ""));
    assert!(repository.regenerate(&[], 2).contains("# END parts"));
}

#[test]
fn the_feature_of_a_module_turns_on_that_of_its_controller() {
    let repository = Repository::new();
    repository.write("generated/Cargo.toml", MANIFEST);
    let chip = "buses: {spi: {source: '1', kind: spi_dc}}\ncommands: {source: '2', rows: [{name: NOP, opcode: 0}]}\n";
    repository.write("specs/chip9.yaml", &(spec("CHIP9", "3.6") + chip));
    let module = "controller: {name: CHIP9, source: '1', buses: [spi]}\n";
    repository.write("specs/mod-9.yaml", &(spec("MOD-9", "3.6") + module));
    repository.regenerate(&[], 0);
    let manifest = fs::read_to_string(repository.path("generated/Cargo.toml")).unwrap();
    assert!(manifest.contains("chip9 = []\nex2 = []\nmod_9 = [\"chip9\"]\n"), "{manifest}");
}
