//! What every HTML page says of its input, and what none shows.

use panelspec_core::Named;
use panelspec_core::tables::Measure;

use crate::support::{self, panelspec, panelspec_with_input};

/// The words of a page, outside its tags.
fn words(page: &str) -> String {
    let page = roxmltree::Document::parse(page.strip_prefix("<!DOCTYPE html>").unwrap()).unwrap();
    let body = page.descendants().find(|node| node.has_tag_name("body")).unwrap();
    let texts = body.descendants().filter(|node| node.is_text()).filter_map(|node| node.text());
    Vec::from_iter(texts).join(" ")
}

#[test]
fn an_input_is_named_by_its_file_and_its_hash() {
    let lot = "sample,VDD [V]\nA,3.3\n";
    let hash = "SHA-256 ca4b5d8396d863507f0b7bf28945241324a8c3adf2a421595acf533f728073cc";
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lot.csv");
    std::fs::write(&path, lot).unwrap();
    let page = panelspec(&["check", "lab", "A050FTT04", path.to_str().unwrap(), "--format=html"]);
    let page = words(&page.prints(hash).stdout);
    assert!(page.contains("lot.csv") && !page.contains(folder.path().to_str().unwrap()));
    panelspec_with_input(&["check", "lab", "A050FTT04", "-", "--format", "html"], lot).prints(hash);
}

#[test]
fn a_capture_has_one_hash_as_a_file_and_as_a_stream() {
    let path = "docs/examples/captures/serial.vcd";
    let hash = |file| {
        let bytes = std::fs::read(support::root().join(path)).unwrap();
        let run =
            panelspec_with_input(&["check", "capture", "A025BN02", file, "--format=html"], bytes);
        run.stdout.split_once("SHA-256 ").unwrap().1[..64].to_owned()
    };
    assert_eq!(hash(path), hash("-"));
}

#[test]
fn no_page_of_the_manual_shows_an_id() {
    let folder = crate::scratch();
    let measures =
        Measure::ALL.iter().map(|measure| measure.name()).filter(|name| name.contains('_'));
    let paths =
        ["timings.", "electrical.", "absolute.", "connectors.", "registers.R", "serial_ac", "[0]"];
    let ids = Vec::from_iter(measures.chain(paths));
    for mut arguments in crate::width::reports() {
        arguments.push("--format=html".to_owned());
        let arguments = Vec::from_iter(arguments.iter().map(String::as_str));
        let run = support::run(support::command(&arguments).current_dir(&folder), b"");
        if !run.stdout.is_empty() {
            let page = words(&run.stdout);
            assert_eq!(ids.iter().find(|id| page.contains(**id)), None, "{arguments:?}");
        }
    }
}
