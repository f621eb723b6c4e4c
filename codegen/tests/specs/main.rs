//! Reading, linting and comparing specs.

mod advice;
mod as_printed;
mod commands;
mod diff;
mod findings;
mod modules;
mod reading;
mod refused;
mod released;
mod saved;
mod slips;

use std::fs;
use std::path::{Path, PathBuf};

use panelspec_codegen::{Draft, Spec};

const MODELS: [&str; 5] = ["a025bn02", "a025cn05", "a050ftt04", "a201sn01", "m255uw02"];

const HEAD: &str = "format: 1\npanel: {vendor: Acme, model: X1, revision: A}\n";

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn text_of(model: &str) -> String {
    fs::read_to_string(root().join(format!("specs/{model}.yaml"))).unwrap()
}

#[track_caller]
fn spec(text: &str) -> Spec {
    Spec::parse("spec.yaml", text.as_bytes()).unwrap()
}

#[track_caller]
fn draft(text: &str) -> Draft {
    Draft::parse("spec.yaml", text.as_bytes()).unwrap()
}

/// `text` with the first of each `from` replaced.
#[track_caller]
fn edited(text: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text.to_owned(), |text, (from, to)| {
        assert!(text.contains(from), "no {from:?} to replace");
        text.replacen(from, to, 1)
    })
}

#[track_caller]
fn snapshot(name: &str, text: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(root().join("conformance/snapshots/specs"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, text));
}
