//! Which files are checked, and how their reports become one.

use crate::{GOOD_MODE, Product, SLOW_MODE, example, list, parts};

#[test]
fn each_part_is_the_report_of_the_single_check() {
    let product = Product::new(
        "A050FTT04",
        "mode: {files: board.dts, clock: 9MHz, timing: de}\n\
         writes: {files: words.txt, mode: none}\n\
         capture: {files: enable.csv, map: {DE: Channel 0}}\n\
         lab: {files: lot.csv, decimal: point}\n\
         wiring: {files: board.net, ref: J4}",
    )
    .with("board.dts", example("board.dts"))
    .with("words.txt", "0A1E\n0A5E\n0A5F\n")
    .with("enable.csv", example("captures/enable.csv"))
    .with("lot.csv", example("lab-lot.csv"))
    .with("board.net", example("wiring-board.net"));
    let singles = [
        "mode A050FTT04 board.dts --clock 9MHz --timing de",
        "writes A050FTT04 words.txt",
        "capture A050FTT04 enable.csv --map 'DE=Channel 0'",
        "lab A050FTT04 lot.csv --decimal point",
        "wiring A050FTT04 board.net --reference J4",
    ];
    let report = product.strict(1);
    let singles = singles.map(|line| product.run(&format!("check {line} --format json")).json());
    assert_eq!(list(&report["parts"]), singles);
    let failures: u64 = singles.iter().map(|it| it["counts"]["fail"].as_u64().unwrap()).sum();
    assert_eq!(report["counts"]["fail"], failures);
}

#[test]
fn the_file_is_found_upward_and_its_paths_are_its_own() {
    let product = Product::new("a050ftt04", "mode: boards/**/*.mode")
        .with("boards/b/slow.mode", SLOW_MODE)
        .with("boards/a.mode", GOOD_MODE)
        .with("boards/.swap.mode", "rubbish");
    let report = product.run_in("boards/b", "check --format json").exits(1).json();
    assert_eq!(parts(&report), ["mode boards/a.mode pass", "mode boards/b/slow.mode fail"]);
    for given in ["../panelspec.yaml", ".."] {
        let run = product.run_in("boards", &format!("check --project {given} --format json"));
        assert_eq!(run.exits(1).json(), report);
    }
}

#[test]
fn the_part_may_be_a_spec_beside_the_file() {
    let spec = std::fs::read(crate::support::root().join("specs/a050ftt04.yaml")).unwrap();
    let product = Product::new("specs/own.yaml", "mode: a[1].mode")
        .with("specs/own.yaml", spec)
        .with("a[1].mode", GOOD_MODE);
    product.run_in("specs", "check --strict").exits(0);
    product.run_in("specs", "check mode own.yaml ../a[1].mode --project ..").exits(0);
}

#[test]
fn what_cannot_be_used_hides_nothing_in_any_format() {
    let product = Product::new("A050FTT04", "mode: ['*.mode', '*.dts']")
        .with("bad.mode", "Modeline \"x\" 9.2 480 8 41 4 272 4 10 2")
        .with("slow.mode", SLOW_MODE);
    let report = product.strict(2);
    assert_eq!(
        parts(&report),
        ["mode *.dts unknown", "mode bad.mode unknown", "mode slow.mode fail"]
    );
    assert_eq!(report["parts"][0]["error"], "panelspec.yaml:3: no file matches `*.dts`");
    for format in ["text", "json", "junit", "html", "github"] {
        let run = product.run(&format!("check --format {format}")).refuses("bad.mode:1");
        run.prints("no file matches").prints("bad.mode").prints("slow.mode").prints("50.5");
    }
    let junit = product.run("check --format junit").stdout;
    let junit = roxmltree::Document::parse(&junit).unwrap();
    assert_eq!(junit.root_element().attribute("errors"), Some("2"));
    assert_ne!(junit.root_element().attribute("failures"), Some("0"));
}

#[test]
fn a_check_may_differ_from_the_conditions_of_the_project() {
    let product = Product::new(
        "two.yaml",
        "conditions: {VDDI: 3.3 V}\nlab: [a.csv, {files: a.csv, at: {VDDI: 1.8 V}}]",
    )
    .with("two.yaml", example("two-supplies.yaml"))
    .with("a.csv", "sample,VLED [V]\nS1,5\n");
    let report = product.run("check --format json").json();
    let facts = |index: usize| report["parts"][index]["facts"].to_string();
    assert!(facts(0).contains("VDDI = 3.3 V"), "{report:#}");
    assert!(facts(1).contains("VDDI = 1.8 V"), "{report:#}");
}

#[test]
fn the_file_is_read_as_it_was_saved() {
    let text = "\u{FEFF}format: 1\r\npart: A050FTT04\r\nmode: a.mode\r\nwaivers:\r\n# none yet\r\n";
    let utf16 = Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    for saved in [text.as_bytes(), &utf16] {
        Product::new("", "").with("panelspec.yaml", saved).with("a.mode", GOOD_MODE).strict(0);
    }
}

#[test]
fn the_schema_is_as_reviewed() {
    let schema = crate::support::panelspec(&["check", "--schema"]).exits(0).stdout;
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../../../snapshots/compatibility");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!("project_schema", schema));
}
