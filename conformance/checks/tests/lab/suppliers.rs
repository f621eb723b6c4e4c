//! Inspection reports as suppliers lay them out, each as a CSV file and as a workbook.

use panelspec::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec_conformance::report::Report;

use crate::support::*;
use crate::workbook::workbook;

/// The reports on rows of `a|b|c`, saved both ways.
#[track_caller]
fn both(rows: &str) -> [Report; 2] {
    [lab(A050, rows.replace('|', ",")), lab(A050, workbook(&[("Report", rows)]))]
}

/// Each entry that does not pass, as `verdict subject value sample@line`.
fn faults(report: &Report) -> Vec<String> {
    let mut faults = Vec::new();
    for entry in report.entries().filter(|entry| entry.verdict != Pass) {
        let line = entry.place.file_line.unwrap_or(0);
        faults.push(match entry.finding.and_then(|it| Some((it.row.key(), it.measured?))) {
            Some((row, value)) => {
                let sample = entry.place.sample.as_deref().unwrap_or("");
                format!("{} {row} {value} {sample}@{line}", entry.verdict)
            }
            None => format!("{} {}@{line}", entry.verdict, entry.subject),
        });
    }
    faults
}

#[track_caller]
fn assert_reads(rows: &str, samples: &str, expected: &[&str]) {
    for report in both(rows) {
        assert_eq!(faults(&report), expected, "{rows}\n{}", report.to_text());
        let counted = report.facts.iter().find(|fact| fact.name == "yield");
        let counted = counted.map_or("one sample", |fact| &fact.text);
        assert!(counted.contains(samples), "{rows}\n{}", report.to_text());
    }
}

#[test]
fn samples_run_across_the_columns() {
    for header in
        ["parameter|unit|A|B", "Test item|Unit|A|B", "sample||A|B", "||A|B", "项目|单位|A|B"]
    {
        let rows = format!("{header}\nYL|cd/m2|401|305\nCR||512|470");
        assert_reads(&rows, "1 of 2", &["fail YL 305 B@2"]);
    }
    assert_reads("Lot 7\nno|parameter|1|2\n1|VDD [V]|3.3|3.7", "1 of 2", &["fail VDD 3.7 2@3"]);
    assert_reads("sample|S1\nCR|300", "one sample", &["fail CR 300 S1@2"]);
    assert_reads("Item|Spec|Result|Judge\nCR|400 min|300|NG", "one sample", &["fail CR 300 @2"]);
    let like_a_log = "Test item|A|B|Result\nCR|500|300|Fail";
    assert_reads(like_a_log, "1 of 2", &["fail CR 300 B@2"]);
    let by_sample = "Sample|Test item|Result\nA|CR|500\nB|CR|300";
    assert_reads(by_sample, "1 of 2", &["fail CR 300 B@3"]);
}

#[test]
fn a_whole_inspection_report_is_read() {
    let rows = "Outgoing inspection\nModel|A050FTT04||Lot|L7\n\n\
        No.|Item|||Unit|Spec||Sample No.|||Avg|Cpk|Judge\n\
        |||||Min|Max|#1|#2|#3\n\
        1|Luminance|||cd/㎡|320||401|388|305|364.7|0.3|NG\n\
        2|Chromaticity|White|x||0.26|0.36|0.31|0.31|0.31|0.31||OK\n\
        3|||y||0.28|0.38|0.33|0.39|0.33|0.35||OK\n\
        4|Appearance||||||OK|OK|OK|||OK\n\
        5|Bezel gap|||mm||0.5|0.2|0.3|0.2|||OK\n\n\
        Inspector:|QA1||Approved:|QA2\nRemarks: none";
    let expected = ["fail YL 305 #3@6", "fail Wy 0.39 #2@8", "unknown Bezel gap@10"];
    assert_reads(rows, "1 of 3", &expected);
    for report in both(rows) {
        assert_has(&entry(&report, "optical.Wy").message, "the sheet judges it OK");
        assert!(!entry(&report, "optical.YL").message.contains("OK"));
        assert_eq!(report.notes, [""; 0]);
    }
}

#[test]
fn headings_are_merged_over_several_rows() {
    let tables = [
        "No.|Luminance|Chromaticity||Judge\n|(cd/m2)|x|y|\n1|401|0.31|0.33|OK\n2|401|0.31|0.39|NG",
        "|White||Red|\nNo.|x|y|x|y\n1|0.31|0.33|0.59|0.34\n2|0.31|0.39|0.59|0.34",
        "Serial|Optical||Date\n|CR|Wy|\n1|500|0.33|May\n2|500|0.39|May",
        "No.|Wy||CR|\n|Spec|Measured|Spec|Measured\n1|0.28~0.38|0.33|400|500\n2|0.28~0.38|0.39|400|500",
    ];
    for rows in tables {
        assert_reads(rows, "1 of 2", &["fail Wy 0.39 2@4"]);
    }
    let modes = "|Operating|Standby\nSample|IVDD|IVDD\n|mA|uA\nA|20|12\nB|20|16";
    assert_reads(modes, "1 of 2", &["fail IVDD_standby 16 B@5"]);
    let groups = "|A||B|\nItem|Value|Judge|Value|Judge\nCR|500|OK|300|NG";
    assert_reads(groups, "1 of 2", &["fail CR 300 B@3"]);
}

#[test]
fn limits_in_words_are_no_sample_and_are_compared() {
    for label in ["Spec", "Standard", "Pass range", "", "规格"] {
        for (luminance, x) in
            [(">=320", "0.26~0.36"), ("320 min", "0.31±0.05"), ("≧３２０", "0.26 - 0.36")]
        {
            let rows =
                format!("sample|YL [nit]|Wx\n{label}|{luminance}|{x}\nA|401|0.31\nB|402|0.31");
            assert_reads(&rows, "2 of 2", &[]);
            assert_eq!(both(&rows)[0].notes, [""; 0], "{rows}");
        }
    }
    for rows in [
        "sample|YL [nit]\nSpec|Min. 300\nA|401",
        "sample|YL [nit]\nLSL|300\nA|401",
        "No.|S/N|YL [nit]\nSpec|Min|300\n1|A|401",
        "Item|Unit|Min|Max|A\nYL|nit|300||401",
        "Item|Unit|Requirement|A\nYL|nit|300以上|401",
        "parameter|unit|min|value\nYL|nit|300|401",
    ] {
        assert_reads(rows, "one sample", &[]);
        for report in both(rows) {
            assert_has(&report.notes.concat(), "minimum is 320 cd/m2, so the sheet is looser");
        }
    }
    assert_has(&lab(A050, "sample;Wx\nSpec;0,26~0,35\nA;0,31\n").notes.concat(), "tighter");
    assert_has(&refusal(A050, "sample,CR\nS1,>1000\n"), "is a bound");
}

#[test]
fn an_ok_to_what_fails_is_pointed_out() {
    for rows in [
        "sample|CR|Result\nA|300|OK",
        "sample|CR|Wx\nA|300|0.31\nJudge|Pass|Pass",
        "Item|A|B\nCR|300|500\nJudgement|OK|OK",
        "parameter|value|verdict\nCR|300|PASS",
        "sample|white [nit]|black [nit]|判定\nA|400|2|合格",
    ] {
        for report in both(rows) {
            assert_has(&entry(&report, "optical.CR").message, "the sheet judges it OK");
        }
    }
    for report in both("sample|CR|Judge|Wx|Judge\nA|300|NG|0.31|OK") {
        assert_eq!(with(&report, Fail), ["Contrast (CR), best viewing angle: "]);
    }
    let overall = "sample|CR\nA|300\n\nConclusion:|Accepted";
    assert_reads(overall, "one sample", &["fail CR 300 A@2", "warn the sheet's judgement@4"]);
    assert_reads("Item|A|B\nCR|500|500\nJudge|OK|NG", "2 of 2", &["unknown row `Judge`@3"]);
}

#[test]
fn a_footer_is_no_sample_and_hides_no_number() {
    for footer in
        ["Inspector:|QA1|Approved:|QA2", "\nSigned", "Checked by|Kim", "Qty|500", "End of report"]
    {
        assert_reads(&format!("No.|CR|Wx\n1|500|0.31\n2|500|0.31\n{footer}"), "2 of 2", &[]);
        assert_reads(&format!("Item|1|2\nCR|500|500\n{footer}"), "2 of 2", &[]);
        assert_reads(&format!("parameter|value\nCR|500\n{footer}"), "one sample", &[]);
    }
    assert_eq!(both("No.|CR|Wx\n1|500|0.31\nRemark:|VDD = 3.9 V")[1].verdict(), Fail);
    assert_eq!(both("No.|CR|Wx\n1|500|0.31\nRemark:|3.9")[1].verdict(), Unknown);
    assert_eq!(both("sample|CR\nA|500\nS2|")[1].verdict(), Unknown, "a sample with no value");
}

#[test]
fn a_second_table_goes_on_with_the_same_samples() {
    let wide = "No.|CR|Wx\n1|500|0.31\n2|500|0.31\n";
    let across = "Item|1|2\nCR|500|500\nWx|0.31|0.31\n";
    for first in [wide, across] {
        let rows = format!("{first}\nTable 2\nNo.|VDD (V)\n1|3.3\n2|3.7");
        assert_reads(&rows, "1 of 2", &["fail VDD 3.7 2@8"]);
        let rows = format!("{first}Item|Unit|1|2\nVDD|V|3.3|3.7");
        assert_reads(&rows, "1 of 2", &["fail VDD 3.7 2@5"]);
    }
    let defects = format!("{wide}\nDefect|Major|Minor\nScratch|2|1");
    assert_reads(&defects, "2 of 2", &["unknown row `Scratch`@6"]);
    let beside = "No.|CR||No.|VDD (V)\n1|500||2|3.7\n2|500||1|3.3";
    assert_reads(beside, "1 of 2", &["fail VDD 3.7 2@2"]);
    let colours = "White\nNo.|x|y\n1|0.31|0.33\n\nRed\nNo.|x|y\n1|0.59|0.34";
    assert_reads(colours, "one sample", &[]);
}

#[test]
fn u_and_v_are_converted_exactly() {
    // 6u' - 16v' + 12 is 6 for these, and x is on its maximum.
    for header in ["Wu'|Wv'", "u′|v′", "White u'|White v'"] {
        let [report, _] = both(&format!("sample|{header}\nA|0.24|0.465"));
        assert_eq!(outcome(&report, "optical.Wx"), (Pass, number("0.36")));
        assert_eq!(outcome(&report, "optical.Wy"), (Pass, number("0.31")));
    }
    assert_eq!(both("Item|A|B\nWu'|0.24|0.240001\nWv'|0.465|0.46501")[0].count(Fail), 1);
    assert_eq!(both("sample|CR|Wu'\nA|500|0.2")[0].verdict(), Unknown);
    assert_has(&refusal(A050, "sample,Wu,Wv\nA,0.2,0.31\n"), "unknown parameter `Wu`");
}

#[test]
fn a_meter_names_its_columns_in_its_own_way() {
    assert_reads("No.|Lv|x|y\n1|305|0.31|0.33", "one sample", &["fail YL 305 row 2@2"]);
    let patterns = "Pattern|Lv|x|y\nWhite|400|0.31|0.33\nRed|90|0.59|0.34\nBlack|2|0.27|0.27";
    let expected = ["fail CR 200 @4", "unknown Lv@3", "unknown x@4", "unknown y@4"];
    assert_reads(patterns, "one sample", &expected);
    assert_reads(&patterns.replace("Pattern", ""), "one sample", &expected);
    let ticks = workbook(&[("Cover", "Packed|x\nLabelled|x|x"), ("Data", "sample|CR\nA|500")]);
    assert_eq!(lab(A050, ticks).verdict(), Pass);
    assert_eq!(both("No.|X|Y|x|y\n1|380|400|0.31|0.33")[0].count(Fail), 0);
}

#[test]
fn full_width_characters_are_the_plain_ones() {
    let rows = "样品|亮度 Luminance（㏅/㎡）|ＩＬ（㎃）\nA|３０５|２０";
    assert_reads(rows, "one sample", &["fail YL 305 A@2"]);
    assert_eq!(both("sample|Tr (㎳)\nA|8")[0].verdict(), Warn);
}

#[test]
fn a_suggestion_is_for_a_slip_and_never_for_another_quantity() {
    for line in ["Lx,400,nit", "VOH,3,V", "VDDA,3.3,V", "point 10,400,nit", "LED lift,3,V"] {
        let error = refusal(A050, plain(line));
        assert!(!error.contains("did you mean"), "{error}");
    }
    assert_has(&refusal(A050, plain("Lx,400,nit")), "choose from YL");
    assert_has(&refusal(A050, plain("Uniformty,80,%")), "did you mean");
}

#[test]
fn the_two_time_stamps_of_a_part_may_differ() {
    let mut file = workbook(&[("Report", "sample|CR\nA|500")]);
    let starts: Vec<usize> =
        (0..file.len()).filter(|&at| file[at..].starts_with(b"PK\x03\x04")).collect();
    for start in starts {
        file[start + 10] ^= 1;
    }
    assert_eq!(lab(A050, file).verdict(), Pass);
}

#[test]
fn a_condition_states_a_supply_as_labs_write_it() {
    for condition in ["VDDIO: 1.8v", "\"VDDIO=1,8 V\"", "VDDIO = 1.8 V ± 5 %"] {
        assert_eq!(measure(A050, &format!("VIH,1.5,V,{condition}")).verdict(), Pass, "{condition}");
    }
}
