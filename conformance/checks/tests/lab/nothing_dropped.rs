//! Whatever a lab file says about the panel is judged, unknown or refused, and the rest is listed.

use panelspec::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec_conformance::report::{Outcome, Report, Strictness};

use crate::support::*;
use crate::workbook::workbook;

const TABLE: &str = "sample,VDD [V],CR\nS1,3.3,500\n";

fn skipped(report: &Report) -> Vec<&str> {
    report.skipped.iter().map(|fact| fact.name.as_str()).collect()
}

#[track_caller]
fn assert_passes(input: impl AsRef<[u8]>) -> Report {
    let report = lab(A050, input);
    assert_eq!(report.outcome(Strictness::Strict), Outcome::Passed, "{}", report.to_text());
    report
}

#[track_caller]
fn assert_unknown(input: impl AsRef<[u8]>, message: &str) {
    let report = lab(A050, input);
    assert_eq!(report.verdict(), Unknown, "{}", report.to_text());
    assert_has(&with(&report, Unknown).join("\n"), message);
}

#[test]
fn data_above_the_header_is_refused() {
    let log = "sample,test,temperature [C],hours,result\nR2,1,85,240,pass\n";
    for input in [
        format!("A1,3.9,300\n{TABLE}"),
        format!("A1,3.9,\n{TABLE}"),
        format!("Lot 1,3.9,300\n{TABLE}"),
        format!("S0,VDX,3.9,V,\n{}", plain("CR,500")),
        format!("R1,1,85,240,fail\n{log}"),
    ] {
        assert_has(&refusal(A050, input), "row 1, column 1: this row looks like data");
    }
}

#[test]
fn a_title_block_is_listed_and_passes() {
    let titles = "Inspection of lot 14\nLot,14,Date,2024-05-06,Qty,500\nAmbient [C],25.5\nBay:,3\n\
        Viewing angle at CR=10\n# 3.9 V\n";
    assert_eq!(assert_passes(format!("{titles}{TABLE}Signed off\n")).skipped.len(), 7);
}

#[test]
fn a_value_outside_the_table_is_judged_if_it_is_named() {
    for line in [
        "VDD,3.9,V",
        "VDD [V],3.3,3.9",
        "VDD,V,3.9",
        "Lot,7,VDD:,3900 mV",
        "VDD 3.9 V",
        "Ta = 25 C; VDD = 3.9 V",
        "IVDD,16,uA,standby",
        "CR: 300",
        "PL,W,9",
    ] {
        let report = lab(A050, format!("{line}\n\n{TABLE}"));
        assert_eq!(report.verdict(), Fail, "{line}");
    }
    assert_eq!(lab(A050, format!("{TABLE}VDD = 3.9 V\n")).verdict(), Fail);
    assert_eq!(
        lab(A050, workbook(&[("A", "VDD|3.9|V"), ("B", "sample|CR\nS1|500")])).verdict(),
        Fail
    );
    assert_passes(format!("VDD,3.3,V\n{TABLE}"));
}

#[test]
fn a_number_outside_the_table_that_has_no_name_is_unknown() {
    assert_unknown(format!("3.9\n{TABLE}"), "`3.9` stands outside the table");
    assert_unknown(format!("{TABLE}S2;3.9;300\n"), "another delimiter");
    assert_unknown(format!("{TABLE}S2 3.9 300\n"), "another delimiter");
    assert_unknown(workbook(&[("A", "S2|3.9|300"), ("B", "sample|CR\nS1|500")]), "of sheet `A`");
    assert_unknown(
        workbook(&[("B", "sample|CR\nS1|500"), ("hidden", "sample|CR\nS9|1")]),
        "hidden",
    );
}

#[test]
fn every_value_under_a_merged_or_numbered_heading_is_judged() {
    for input in [
        b"Item,Unit,Measured,,\nYL,nit,401,388,305\n".to_vec(),
        b"Item,Unit,Value,Value 2,Reading 3\nYL,nit,,305,401\n".to_vec(),
        workbook(&[("Data", "Item|Unit|Measured\nYL|nit|401|388|305")]),
    ] {
        assert_eq!(outcome(&lab(A050, input), "optical.YL"), (Fail, number("305")));
    }
    assert_passes("Item,Unit,Measured,,,\nYL,nit,401,388,390,OK\n");
}

#[test]
fn a_number_or_a_failure_in_a_column_that_is_not_read_is_unknown() {
    assert_unknown("parameter,value,retest\nCR,500.5,300\n", "column `retest`: it holds a number");
    assert_unknown("parameter,value,value next day\nCR,500.5,300\n", "it holds a number");
    assert_unknown("sample,CR,result\nS1,500,NG\n", "it marks a failure");
    assert_unknown("sample,parameter,value,unit\nS1,VDD,3.3,V\nS1,VDD,,3.9\n", "it has no value");
    let report = assert_passes("no,parameter,min,max,value,result,# raw\n1,CR,400,,500,OK,7\n");
    assert_eq!(skipped(&report).len(), 5);
}

#[test]
fn a_bare_decimal_comma_does_not_pass_as_the_whole_number_before_it() {
    for input in [
        "sample,VDD [V],notes\nS1,3,9\n",
        "sample,VDD [V],notes\nS1,3,9 V\n",
        "sample,VDD [V],lot\nS1,3,9\n",
        "sample,VDD [V],condition\nS1,3,9\n",
        "VDD [V],sample\n3,9\n",
        "sample,IVDD operating [mA],IL [mA],notes\nS1,28,5,20\n",
        "unit,parameter,value,\nmA,IL,22,5\n",
    ] {
        assert_unknown(input, "decimal comma");
    }
    assert_passes("sample,CR,lot\nS1,500,14\n");
    assert_passes("sample,VDD [V],lot\nS1,3,9\nS2,3.3,9\n");
    assert_passes("sample;VDD [V];lot\nS1;3;9\n");
}

#[test]
fn a_unit_in_the_format_of_a_cell_counts() {
    let report =
        lab(A050, workbook(&[("Data", "parameter|value|unit|condition\nIVDD|^14|uA|standby")]));
    assert_eq!(outcome(&report, "electrical.IVDD_standby"), (Fail, number("14000")));
    assert_passes(workbook(&[("Data", "sample|IL\nS1|^20")]));
    assert_has(&refusal(A050, "sample,IL [mA]\n,A\nS1,20\n"), "gives this column the unit `mA`");
}

#[test]
fn names_that_look_the_same_are_one_sample() {
    for name in
        ["Unit\u{A0}A-1", "unit  a-1", "Unit A\u{2011}1", "Un\u{AD}it A-１", "Unit\u{200B} A-1"]
    {
        let report = lab(A050, format!("{HEADER}Unit A-1,VDDIO,3.3,V\n{name},VIH,2.0,V\n"));
        assert_eq!((fact(&report, "sample"), report.verdict()), ("Unit A-1", Fail), "{name}");
    }
    assert_has(fact(&lab(A050, "sample,CR\n1 12,500\n11 2,500\n# 3,300\n"), "yield"), "2 of 3");
}

#[test]
fn limits_and_statistics_are_listed_and_are_no_samples() {
    let wide =
        "sample,Wx\nLower limit,0.2\nSpec,0.26~0.36\n1,0.31\n2,0.32\nX-bar,0.315\n3σ,0.02\nN,2\n";
    let long = "sample,parameter,value\nUSL,Wx,0.4\n1,Wx,0.31\n2,Wx,0.32\nStd. dev.,Wx,0.007\n";
    for input in [wide, &wide.replace("sample", "No."), &wide.replace("sample", ""), long] {
        assert_eq!(fact(&assert_passes(input), "yield"), "100.0 % (2 of 2 samples)", "{input}");
    }
    assert_has(&skipped(&lab(A050, wide)).join(","), "row `Lower limit`,row `Spec`,row `X-bar`");
    assert_unknown(format!("{TABLE}Max,3.9,500\n"), "its VDD is outside the limits");
}

#[test]
fn a_file_with_no_sample_judges_nothing() {
    for input in [
        "sample,CR\n",
        "sample,CR\nLSL,400\nAverage,500\n",
        "VDD,3.3,V\nsample,CR\n",
        "sample,parameter,value\nMin,CR,400\n",
        "sample,test,temperature [C],hours,result\nRequired,1,85,240,pass\n",
    ] {
        assert_eq!(lab(A050, input).outcome(Strictness::Normal), Outcome::NothingJudged, "{input}");
    }
}

#[test]
fn a_rating_under_a_symbol_of_its_own_does_not_hide_the_operating_range() {
    assert_eq!(entry(&measure(A050, "If,24,mA"), "backlight.IL").verdict, Fail);
    assert_eq!(measure(A050, "absolute.If,24,mA").verdict(), Pass);
}

#[test]
fn a_supply_that_a_condition_states_must_be_legal() {
    assert_eq!(measure(A050, "VIH,8,V,VDDIO = 9 V").verdict(), Warn);
    assert_passes(plain("VIH,1.5,V,VDDIO = 1.8 V"));
}

#[test]
fn a_reading_that_feeds_a_derived_value_is_never_left_out() {
    assert_unknown(
        plain("uniformity,80,%\nYL,400,nit\npoint 1,100,nit"),
        "point 1: it has no limit",
    );
    assert_eq!(measure(A050, "YL,100,nit,white").verdict(), Fail);
    assert_passes(plain("luminance,400,nit,white"));
    let unmatched =
        "white,400,nit,a\nwhite,400,nit,a\nwhite,400,nit,a\nblack,0.5,nit,a\nblack,2,nit,b";
    assert_eq!(outcome(&measure(A050, unmatched), "optical.CR"), (Fail, number("200")));
    let nine =
        |nits: u32| (1..=9).map(|point| format!("L{point},{nits},nit\n")).collect::<String>();
    assert_eq!(outcome(&measure(A201, &nine(300)), "optical.YL"), (Fail, number("300")));
    assert_eq!(measure(A201, &nine(450)).entries().count(), 1);
}

#[test]
fn a_log_drops_nothing() {
    let log = "sample,test,temperature [C],humidity [%RH],hours,result,visual\nR1,1,85,20,240,pass,fail\nR2,1\n";
    let report = lab(A050, log);
    assert_has(&with(&report, Unknown).join("\n"), "column `visual`: it marks a failure");
    assert_has(&with(&report, Unknown).join("\n"), "row `R2`: its run of High temperature storage");
    assert!(skipped(&report).contains(&"column `humidity [%RH]`"));
    assert_has(&refusal(A050, "test,result\n-1,pass\n"), "unknown test");
}
