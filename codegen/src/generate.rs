//! From specs to their output: for a crate of its own, for a build script, or for this repository.

use std::path::{Path, PathBuf};

use panelspec_core::Panel;

use crate::diagnostics::Diagnostics;
use crate::emit::{self, rust};
use crate::output::{Output, Ownership};
use crate::spec::Spec;

/// The folders of a generated crate that hold output.
const FOLDERS: [&str; 4] = ["src", "tests/harness", "include", "docs"];

/// Reads the specs, and reports the errors of all of them together. The panels come in the order
/// of their names, so that the order of the files makes no difference.
fn read_panels(
    paths: impl IntoIterator<Item = impl AsRef<Path>>,
) -> Result<Vec<&'static Panel>, Diagnostics> {
    let (mut panels, mut errors) = (Vec::<(String, &Panel, PathBuf)>::new(), Vec::new());
    for path in paths {
        let path = path.as_ref();
        match Spec::read(path) {
            Ok(spec) => {
                let module = rust::names::module(spec.panel().model).to_string();
                match panels.iter().find(|(other, _, _)| *other == module) {
                    Some((_, _, first)) => {
                        let message = format!("{} is also a spec of `{module}`", first.display());
                        errors.push(Diagnostics::of_file(path.display(), message));
                    }
                    None => panels.push((module, spec.panel(), path.to_owned())),
                }
            }
            Err(diagnostics) => errors.push(diagnostics),
        }
    }
    panels.sort_by(|a, b| a.0.cmp(&b.0));
    errors
        .into_iter()
        .reduce(Diagnostics::and)
        .map_or(Ok(panels.into_iter().map(|entry| entry.1).collect()), Err)
}

/// Generates the contents of a crate from the specs at `paths`: `src/`, the harness in `tests/`,
/// C headers in `include/` and a reference in `docs/`.
///
/// The crate depends on `panelspec-core`. Its tests also need that crate's `harness` feature,
/// and `insta`.
pub fn generate(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<Output, Diagnostics> {
    let files =
        emit::files(&read_panels(paths)?, &rust::Harness { library: None, snapshots: "snapshots" });
    Ok(Output::new(files, FOLDERS.map(String::from), Ownership::Shared))
}

/// Generates everything in panelspec's own repository that follows from its specs.
#[doc(hidden)]
pub fn generate_repository(paths: &[PathBuf]) -> Result<Output, Diagnostics> {
    let harness = rust::Harness {
        library: Some("panelspec"),
        snapshots: "../../../conformance/snapshots/harness",
    };
    let in_crate = |path: &str| format!("generated/{path}");
    let files = emit::files(&read_panels(paths)?, &harness)
        .into_iter()
        .map(|(path, text)| (in_crate(&path), text))
        .chain([("specs/schema.json".to_owned(), crate::schema())]);
    Ok(Output::new(files, FOLDERS.map(in_crate), Ownership::Sole))
}

/// Generates Rust for the specs at `paths`, from a build script.
///
/// It writes `panels.rs` into `OUT_DIR`, with a module per panel, and tells Cargo to run the
/// script again when a spec changes. The crate depends on `panelspec-core`.
///
/// ```no_run
/// // build.rs
/// fn main() -> Result<(), panelspec_codegen::Diagnostics> {
///     panelspec_codegen::build(["specs/my_panel.yaml"])
/// }
/// ```
///
/// The crate then takes the code in with `include!(concat!(env!("OUT_DIR"), "/panels.rs"));`.
#[allow(clippy::needless_doctest_main, reason = "the example is a whole build script")]
pub fn build(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<(), Diagnostics> {
    let paths: Vec<_> = paths.into_iter().collect();
    for path in &paths {
        println!("cargo::rerun-if-changed={}", path.as_ref().display());
    }
    let folder = std::env::var_os("OUT_DIR")
        .ok_or_else(|| Diagnostics::of_file("OUT_DIR", "not set; call this from a build script"))?;
    let text = emit::marked("panels.rs", &rust::included_file(&read_panels(paths)?));
    Output::new([("panels.rs".to_owned(), text)], [], Ownership::Sole).write(folder).map(drop)
}
