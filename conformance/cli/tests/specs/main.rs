//! The commands that work on specs, and the C and Markdown that they generate.

mod commands;
mod header;
#[path = "../support/mod.rs"]
mod support;
mod verify;

/// A panel whose names and texts are hard on generators, with a frame of 32 bits.
const AWKWARD: &str = "conformance/cli/tests/specs/awkward.yaml";

#[track_caller]
fn snapshot(name: &str, text: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path(support::root().join("conformance/snapshots/specs"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, text));
}
