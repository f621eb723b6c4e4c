//! From specs to their output: for a crate of its own, for a build script, or for this repository.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::path::{Path, PathBuf};

use panelspec_core::Panel;

use crate::diagnostics::Diagnostics;
use crate::emit::{Part, rust, size};
use crate::output::{Output, Ownership, Territory};
use crate::spec::Spec;
use crate::{mark, threads};

/// The panels of the specs and their controllers, or the errors of all of them together. The panels come in the order of
/// their names, so that the order of the files makes no difference.
fn panels(
    specs: impl IntoIterator<Item = Result<Spec, Diagnostics>>,
) -> Result<Vec<&'static Panel>, Diagnostics> {
    let mut by_module = BTreeMap::<_, Spec>::new();
    let mut errors = Vec::new();
    for spec in specs {
        let Ok(spec) = spec.map_err(|diagnostics| errors.push(diagnostics)) else { continue };
        if let Some(limit) = size::exceeded_limit(spec.panel()) {
            errors.push(Diagnostics::of_file(&spec.source.name, limit));
        }
        match by_module.entry(rust::names::module(spec.panel().model).to_string()) {
            Entry::Vacant(free) => drop(free.insert(spec)),
            Entry::Occupied(first) => {
                let message =
                    format!("{} is also a spec of `{}`", first.get().source.name, first.key());
                errors.push(Diagnostics::of_file(&spec.source.name, message));
            }
        }
    }
    let mut all: BTreeMap<_, _> =
        by_module.iter().map(|(name, spec)| (name.clone(), spec.panel())).collect();
    // The code of a module refers to that of its controller.
    for spec in by_module.values() {
        let Some(chip) = spec.panel().controller.map(|controller| controller.part) else {
            continue;
        };
        if *all.entry(rust::names::module(chip.model).to_string()).or_insert(chip) != chip {
            let message = format!(
                "its controller is not the `{}` of the other specs; put that spec beside this one",
                chip.model
            );
            errors.push(Diagnostics::of_file(&spec.source.name, message));
        }
    }
    let errors = errors.into_iter().reduce(Diagnostics::and);
    errors.map_or(Ok(all.into_values().collect()), Err)
}

fn read_all(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Vec<Result<Spec, Diagnostics>> {
    let paths: Vec<_> = paths.into_iter().map(|path| path.as_ref().to_owned()).collect();
    threads::map(&paths, &|path| Spec::read(path))
}

fn files(
    parts: &[Part],
    panels: &[&Panel],
    harness: &rust::Harness,
    feature: rust::FeatureOf,
) -> Vec<(String, String)> {
    threads::map(parts, &|part| part.files(panels, harness, feature))
        .into_iter()
        .flatten()
        .collect()
}

/// Generates the contents of a crate from the specs at `paths`: `src/`, the harness in `tests/`,
/// C headers in `include/` and a reference in `docs/`.
///
/// The crate depends on `panelspec-core`. Its tests also need that crate's `harness` feature,
/// and `insta`.
pub fn generate(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Result<Output, Diagnostics> {
    generate_parts(read_all(paths), Part::ALL)
}

/// Like [`generate`], for some kinds of output. Files of the other kinds are left alone.
///
/// It takes each spec as it comes from [`Spec::read`] or [`Spec::parse`], so that it can report
/// the errors of all of them together.
pub fn generate_parts(
    specs: impl IntoIterator<Item = Result<Spec, Diagnostics>>,
    parts: &[Part],
) -> Result<Output, Diagnostics> {
    if !cfg!(feature = "templates")
        && parts.iter().any(|part| matches!(part, Part::C | Part::Markdown))
    {
        let cause = "C and Markdown need its feature `templates`";
        return Err(Diagnostics::of_file("panelspec-codegen", cause.to_owned()));
    }
    let panels = panels(specs)?;
    let harness = rust::Harness { library: None, snapshots: "snapshots" };
    let is_wanted = |part: &&Part| {
        parts.contains(part) || (**part == Part::Rust && parts.contains(&Part::Harness))
    };
    let wanted: Vec<_> = Part::ALL.iter().filter(is_wanted).copied().collect();
    let files = files(&wanted, &panels, &harness, &|_| None);
    Ok(Output::new(files, Territory { base: PathBuf::new(), parts: wanted }, Ownership::Shared))
}

/// Generates everything in panelspec's own repository that follows from its specs. The current
/// directory is its root.
#[cfg(feature = "schema")]
#[doc(hidden)]
pub fn generate_repository(paths: &[PathBuf]) -> Result<Output, Diagnostics> {
    use crate::features::{MANIFEST, Manifest};

    let manifest = match std::fs::read_to_string(MANIFEST) {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => String::new(),
        read => read.map_err(|error| Diagnostics::of_file(MANIFEST, error.to_string()))?,
    };
    let manifest = Manifest::read(&manifest)?;
    let harness = rust::Harness {
        library: Some("panelspec"),
        snapshots: "../../../conformance/snapshots/harness",
    };
    let in_crate = |path: &str| format!("generated/{path}");
    let panels = panels(read_all(paths))?;
    let with_features = manifest.as_ref().map(|it| it.with_features_of(&panels)).transpose()?;
    let feature = |panel: &Panel| manifest.as_ref()?.feature(panel);
    let files = files(Part::ALL, &panels, &harness, &feature)
        .into_iter()
        .map(|(path, text)| (in_crate(&path), text))
        .chain([("specs/schema.json".to_owned(), crate::schema())])
        .chain(with_features.map(|text| (MANIFEST.to_owned(), text)));
    let territory = Territory { base: "generated".into(), parts: Part::ALL.to_vec() };
    Ok(Output::new(files, territory, Ownership::Sole))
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
    let specs = read_all(paths);
    for path in specs.iter().flatten().flat_map(|spec| &spec.other_files) {
        println!("cargo::rerun-if-changed={}", path.display());
    }
    for warning in specs.iter().flatten().flat_map(Spec::warnings) {
        println!("cargo::warning={warning}");
    }
    let text = mark::marked("panels.rs", &rust::included_file(&panels(specs)?));
    Output::new([("panels.rs".to_owned(), text)], Territory::default(), Ownership::Sole)
        .write(folder)
        .map(drop)
}
