//! `panelspec verify` ends as a check does.

use crate::support::panelspec;

const DOCUMENT: &str = "docs/examples/tiny-b.pdf";

#[test]
fn the_status_is_the_verdict_in_each_format() {
    for format in ["text", "json", "junit", "html"] {
        panelspec(&["verify", "docs/examples/tiny-a.yaml", DOCUMENT, "--format", format]).exits(1);
    }
    panelspec(&["verify", "docs/examples/tiny-b.yaml", DOCUMENT, "--strict"]).exits(0);
}

#[test]
fn junit_holds_an_error() {
    let arguments = ["verify", "docs/examples/tiny-a.yaml", "missing.pdf", "--format", "junit"];
    let run = panelspec(&arguments).exits(2);
    assert!(run.stdout.contains("<error"), "{}", run.stdout);
}
