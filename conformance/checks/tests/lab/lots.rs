use panelspec::Verdict::{Fail, Unknown};

use crate::support::*;

const LOT: &str =
    "sample,VDD [V],CR,Tr [ms]\nA,3.3,500,7\nB,3.5,390,7\nC,3.3,,7\nD,3.02,450,8\nE,6.5,380,7\n";

#[test]
fn a_lot_has_its_yield_margins_and_coverage() {
    let report = lab(A050, LOT);
    assert_eq!(
        fact(&report, "yield"),
        "40.0 % (2 of 5 samples), 2 failed, 1 unknown, 1 good with warnings"
    );
    snapshot("lot", &report.to_text());
}

#[test]
fn a_missing_line_is_the_same_as_an_empty_cell() {
    let report = lab(A050, format!("{HEADER}A,VDD,3.3,V\nB,VDD,3.3,V\nA,CR,500\n"));
    assert_eq!(fact(&report, "yield"), "50.0 % (1 of 2 samples), 1 unknown");
    assert_eq!(with(&report, Unknown), ["Contrast (CR), best viewing angle: not measured on B"]);
}

#[test]
fn one_failure_in_a_large_lot_is_found_and_keeps_the_yield_below_100() {
    let rows =
        (0..3000).map(|sample| format!("S{sample},{}\n", if sample == 1234 { 399 } else { 500 }));
    let report = lab(A050, rows.fold("sample,CR\n".to_owned(), |text, row| text + &row));
    assert_eq!(fact(&report, "yield"), "99.9 % (2999 of 3000 samples), 1 failed");
    assert_eq!(entry(&report, "optical.CR").place.sample.as_deref(), Some("S1234"));
}

#[test]
fn many_failures_show_the_worst_and_list_every_sample() {
    let report = lab(
        A050,
        (1..=30).fold("sample,CR\n".to_owned(), |text, n| format!("{text}S{n},{}\n", 400 - n)),
    );
    assert_eq!((report.count(Fail), outcome(&report, "optical.CR").1), (10, number("370")));
    assert_has(&report.to_text(), "20 more values fail");
    assert_eq!(
        report.tables.iter().find(|table| table.title.starts_with("Samples")).unwrap().rows.len(),
        30
    );
}
