//! An invented panel with straps, rails and a dimmed backlight, for the tests of several checks.

use panelspec::Panel;
use panelspec_codegen::Spec;

const STRAPPED: &str = include_str!("strapped.yaml");

/// The panel, with the first of each `from` in its spec replaced.
#[track_caller]
pub(crate) fn strapped(edits: &[(&str, &str)]) -> &'static Panel {
    let mut text = STRAPPED.to_owned();
    for (from, to) in edits {
        assert!(text.contains(from), "no {from:?} to replace");
        text = text.replacen(from, to, 1);
    }
    Spec::parse("strapped.yaml", text.as_bytes())
        .unwrap_or_else(|errors| panic!("{errors}"))
        .panel()
}
