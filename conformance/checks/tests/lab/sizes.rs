//! Each limit of size is refused by name, and a report does not grow with its input.

use panelspec::Verdict::Fail;

use crate::support::*;

#[test]
fn what_is_past_a_limit_is_refused_with_that_limit() {
    let cases = [
        (format!("sample,CR\nS1,500{}\n", ",".repeat(16_383)), "16384 columns"),
        (format!("sample,CR,notes\nS1,500,{}\n", "x".repeat(32_768)), "32767 characters in a cell"),
        (format!("sample,CR\n{},500\n", "x".repeat(256)), "255 characters"),
        (plain(&format!("CR,500,,{}", "x".repeat(1001))), "1000 characters"),
    ];
    for (input, limit) in cases {
        assert_has(&refusal(A050, input), &format!("the limit of {limit}"));
    }
    lab(A050, format!("sample,CR,notes\n{},500,{}\n", "é".repeat(255), "é".repeat(32_767)));
}

#[test]
fn a_lot_that_fails_throughout_is_counted_whole_and_listed_in_part() {
    let report = lab(A050, format!("CR\n{}", "300\n".repeat(20_001)));
    assert_has(fact(&report, "yield"), "20001 failed");
    assert_eq!(report.tables[1].rows.len(), 20_000);
    assert_eq!(report.notes, ["of 20001 failed samples, the first 20000 are listed"]);
}

#[test]
fn one_sample_with_many_conditions_pairs_each_value_with_its_own_supply() {
    let mut lines = String::new();
    for step in 0..40 {
        let supply = if step == 23 { "3.3" } else { "1.8" };
        lines += &format!("VDDIO,{supply},V,step {step}\nVIH,1.5,V,step {step}\n");
    }
    let report = measure(A050, &lines);
    assert_eq!(report.count(Fail), 1);
    assert_has(&entry(&report, "electrical.VIH").message, "step 23");
}

#[test]
fn a_log_tells_a_hundred_outcomes_apart_and_counts_the_rest() {
    let runs: String = (1..=150).map(|hours| format!("1,85,{hours},pass\n")).collect();
    let report = lab(A050, format!("test,temperature [C],hours,result\n{runs}"));
    let failures = report.entries().filter(|entry| entry.verdict == Fail);
    assert_eq!((report.count(Fail), failures.map(|entry| entry.count).sum::<u64>()), (101, 150));
}
