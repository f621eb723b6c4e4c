//! `panelspec check capture`.

#[path = "../support/mod.rs"]
mod support;

use std::fmt::Write;

use support::{panelspec, panelspec_with_input, root};

const SERIAL: &str = "docs/examples/captures/serial.vcd";
const ENABLE: &str = "docs/examples/captures/enable.csv";

/// Six lines of white for an A050FTT04, of which the fourth is `short` clocks short.
fn white_lines(short: u64) -> String {
    let mut file = "$timescale 1ns $end $var wire 1 c clk $end $var wire 1 e de $end $var wire 18 p rgb $end $enddefinitions $end\n".to_owned();
    let clocks = (0..6).flat_map(|line| if line == 3 { short..550 } else { 0..550 });
    for (count, x) in (0..).zip(clocks) {
        let (time, level) = (count * 104, if x >= 70 { "1" } else { "0" });
        writeln!(file, "#{time} 0c {level}e b{} p #{} 1c", level.repeat(18), time + 52).unwrap();
    }
    file
}

#[test]
fn the_exit_status_follows_the_verdicts() {
    let run = |short, more: &[&str]| {
        panelspec_with_input(
            &[&["check", "capture", "a050ftt04", "-"], more].concat(),
            white_lines(short),
        )
    };
    assert_eq!(run(0, &[]).exits(0).prints("550 clocks a line").stderr, "");
    run(0, &["--strict"]).exits(1);
    run(30, &[]).exits(1).prints("frame 1, line 3");
}

#[test]
fn a_file_and_standard_input_give_the_same_findings() {
    let from_file =
        panelspec(&["check", "capture", "A025BN02", SERIAL, "--format", "json"]).exits(1).json();
    let content = std::fs::read(root().join(SERIAL)).unwrap();
    let from_input =
        panelspec_with_input(&["check", "capture", "A025BN02", "-", "--format", "json"], content)
            .json();
    assert!(from_file["groups"].is_array());
    assert_eq!(from_file["groups"], from_input["groups"]);
}

#[test]
fn unnamed_channels_are_listed_and_can_be_mapped() {
    panelspec(&["check", "capture", "A050FTT04", ENABLE]).refuses("the file has Channel 0");
    panelspec(&["check", "capture", "A050FTT04", ENABLE, "--map", "DE=Channel 0"])
        .exits(1)
        .prints("280 lines a frame");
}

#[test]
fn the_page_draws_the_fault_and_the_frame() {
    let run = panelspec_with_input(
        &["check", "capture", "a050ftt04", "-", "--format", "html"],
        white_lines(30),
    );
    run.exits(1).prints("Horizontal total (tH), at").prints("data:image/png;base64,");
}

#[test]
fn a_png_is_written_only_if_there_is_a_picture() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("frame.png");
    let png = path.to_str().unwrap();
    panelspec(&["check", "capture", "A025BN02", SERIAL, "--png", png])
        .refuses("there is no picture");
    assert!(!path.exists());
    panelspec_with_input(&["check", "capture", "a050ftt04", "-", "--png", png], white_lines(0))
        .exits(0);
    assert!(std::fs::read(&path).unwrap().starts_with(b"\x89PNG"));
    panelspec_with_input(&["check", "capture", "a050ftt04", "-", "--png", png], white_lines(30))
        .exits(1);
    assert_eq!(std::fs::read_dir(&directory).unwrap().count(), 1);
}

#[test]
fn a_png_replaces_no_other_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("frame.png");
    let name = path.to_str().unwrap();
    for content in ["x".to_owned(), white_lines(0)] {
        std::fs::write(&path, &content).unwrap();
        panelspec(&["check", "capture", "a050ftt04", name, "--png", name]).refuses("not a PNG");
        assert_eq!(std::fs::read_to_string(&path).unwrap(), content);
    }
}

#[test]
fn junit_is_one_document_when_there_is_no_picture() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("frame.png");
    let png = path.to_str().unwrap();
    let run =
        panelspec(&["check", "capture", "A025BN02", SERIAL, "--png", png, "--format", "junit"]);
    assert_eq!(run.exits(2).prints("<error").stdout.matches("<?xml").count(), 1);
}

/// A row with no `measures` in each AC table, and one that stands in an unusual table.
const ODD_ROWS: &str = r#"format: 1
panel: {vendor: Example, model: ODD1, revision: A}
electrical:
  - {source: "3", rows: [{symbol: tGAP, measures: cs_gap, min: 400, unit: ns}]}
ac:
  - source: "4"
    rows:
      - {symbol: tSKEW, name: Skew, max: 2, unit: ns}
      - {symbol: CL, name: Load, max: 30, unit: pF}
serial_ac:
  - {source: "5", rows: [{symbol: tCYC, name: Serial cycle, min: 66, unit: ns}]}
timings:
  de:
    source: "6"
    sync: de
    rows:
      - {measures: clock, min: 5, typ: 9, max: 12, unit: MHz}
      - {measures: h_total, min: 525, typ: 550, max: 600, unit: clk}
      - {measures: h_active, fixed: 480, unit: clk}
      - {measures: v_total, min: 282, typ: 288, max: 300, unit: lines}
      - {measures: v_active, fixed: 272, unit: lines}
serial: {source: "7", frame: [A7..A0, D7..D0], edge: rising, long_frame: first, latch: immediate}
registers: {source: "8", rows: [{name: R1, address: 1, fields: [{name: F, bits: 7..0, reset: 0}]}]}
connectors:
  main:
    source: "2"
    pins:
      - {pin: 1, name: CS, io: input, signal: cs}
      - {pin: 2, name: SCL, io: input, signal: scl}
      - {pin: 3, name: SDA, io: input, signal: sda}
"#;

#[test]
fn every_row_that_a_capture_shows_has_a_verdict() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("odd.yaml");
    std::fs::write(&path, ODD_ROWS).unwrap();
    let verdicts = |capture: Vec<u8>| {
        let arguments = ["check", "capture", path.to_str().unwrap(), "-", "--format", "json"];
        let report = panelspec_with_input(&arguments, capture).json();
        let groups = report["groups"].as_array().unwrap();
        let entries: Vec<_> =
            groups.iter().flat_map(|it| it["entries"].as_array().unwrap()).collect();
        ["(tGAP)", "(tCYC)", "(tSKEW)", "(CL)"].map(|symbol| {
            let entry = entries.iter().find(|it| it["subject"].as_str().unwrap().ends_with(symbol));
            entry.map_or("-", |entry| entry["verdict"].as_str().unwrap()).to_owned()
        })
    };
    assert_eq!(
        verdicts(std::fs::read(root().join(SERIAL)).unwrap()),
        ["fail", "unknown", "-", "-"]
    );
    assert_eq!(verdicts(white_lines(0).into_bytes()), ["-", "-", "unknown", "-"]);
}

#[test]
fn bad_arguments_name_their_cause() {
    let with = |more: &[&str]| panelspec(&[&["check", "capture", "A025BN02"], more].concat());
    with(&["missing.vcd"]).refuses("missing.vcd: no such file");
    with(&["docs"]).refuses("docs: this is a directory");
    with(&["Cargo.toml"]).refuses("not a capture");
    with(&[SERIAL, "--map", "CS"]).refuses("expected PIN=SIGNAL");
    with(&[SERIAL, "--sample-rate", "24"]).refuses("with its unit");
    with(&[SERIAL, "--timing", "ups05"]).refuses("did you mean `ups051`");
}
