//! What is wrong with a project file.

use crate::{GOOD_MODE, Product};

#[test]
fn every_mistake_is_shown_at_once_with_its_place() {
    let product = Product::new(
        "A050FTT04",
        "timing: dee\n\
         mode:\n  - {files: a.mode, clok: 9MHz}\n  - {files: a.mode, clock: 9}\n\
         lab: {files: a.csv, decimal: coma}\n\
         waivers:\n  - {row: optical.Yl2, reason: known}\n  - {row: Tf}\n\
         mode: b.mode\n\
         limit: []",
    );
    let mut run = product.run("check").exits(2);
    assert_eq!(run.stdout, "");
    for (line, message) in [
        (3, "did you mean `de`?"),
        (5, "did you mean `clock`?"),
        (6, "give its unit"),
        (7, "did you mean `comma`?"),
        (9, "did you mean `optical.YL`?"),
        (10, "the key `reason` is missing"),
        (11, "the key `mode` is given twice"),
        (12, "did you mean `limits`?"),
    ] {
        run = run.refuses(&format!("panelspec.yaml:{line}:")).refuses(message);
    }
}

#[test]
fn each_mistake_has_its_cause() {
    for (rest, cause) in [
        ("", "it lists no file"),
        ("mode: {clock: 9MHz}", "the key `files` is missing"),
        ("mode: {files: []}", "the list of `files` is empty"),
        ("mode: [[a.mode]]", "expected a single value, found a list"),
        ("mode: 'a**'", "this is no pattern"),
        ("mode: .", "is a folder"),
        ("mode: *.dts", "put the value in quotes"),
        ("mode: {files: a.mode, timing: [de, hv]}", "expected a single value"),
        ("conditions: {VDDI: 3 V}", "picks nothing"),
        ("writes: {files: a.c, power-off: perhaps}", "expected true or false"),
        ("capture: {files: a.vcd, clock: 9MHz, sample-rate: 1MHz}", "cannot both be given"),
        ("capture: {files: a.vcd, png: a.png}", "unknown key `png`"),
        ("waivers: [{row: VDD, reason: x}]", "absolute.VDD, electrical.VDD"),
        ("waivers: [{row: Fall, reason: x}]", "did you mean `Fall time`?"),
        ("waivers: [{row: Tf, reason: ''}]", "expected a single value"),
        ("waivers: [{row: Tf, reason: x, max: 30}]", "a unit such as ms"),
        ("waivers: [{row: Tf, reason: x, max: 3 V}]", "a unit such as ms"),
        ("waivers: [{row: Tf, reason: x, min: 9 ms, max: 8 ms}]", "minimum is above"),
        ("mode: a.mode\nwaivers: [{row: Tf, reason: x, files: b.csv}]", "no file matches `b.csv`"),
    ] {
        Product::new("A050FTT04", rest).with("a.mode", GOOD_MODE).run("check").refuses(cause);
    }
}

#[test]
fn the_file_itself_must_be_a_project() {
    for (text, cause) in [
        ("# nothing\n", "the file is empty"),
        ("part: A050FTT04", "this is not a project file"),
        ("format: 2\nanything: else", "update panelspec"),
        ("format: 1", "the key `part` is missing"),
        ("format: 1\npart: A050FT04", "did you mean `A050FTT04`?"),
        ("format: 1\npart: own.yaml", "there is no such spec"),
        (&"#".repeat(2 << 20), "the limit of 1 MiB"),
    ] {
        Product::new("", "").with("panelspec.yaml", text).run("check").refuses(cause);
    }
    Product::new("", "").run("check --project other.yaml").refuses("other.yaml: no such file");
}

#[test]
fn a_single_check_refuses_the_project_of_another_part() {
    let product = Product::new("ILI9341", "").with("a.mode", GOOD_MODE);
    product.run("check mode A050FTT04 a.mode --project .").refuses("is for the ILI9341");
}
