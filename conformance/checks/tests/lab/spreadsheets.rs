use panelspec::{Ratio, Verdict};
use panelspec_conformance::lab::{self, DecimalMark};
use panelspec_conformance::report::Report;

use crate::support::*;

const CLEAN: &str = "sample,parameter,value,unit,condition\n\
    S1,VDD,3.3,V,\nS1,IVDD,12.5,uA,standby\nS1,YL,310,cd/m2,\nS1,CR,1200,,\nS1,uniformity,80,%,\n";

pub(crate) fn results(report: &Report) -> Vec<(&'static str, Verdict, Option<Ratio>)> {
    let findings = report.entries().filter_map(|entry| entry.finding);
    findings.map(|finding| (finding.row.id, finding.verdict, finding.measured)).collect()
}

#[track_caller]
pub(crate) fn assert_as_clean(input: impl AsRef<[u8]>) {
    let report = lab(A050, input);
    assert_eq!(results(&report), results(&lab(A050, CLEAN)));
    assert_eq!(fact(&report, "sample"), "S1");
}

#[test]
fn delimiters_and_decimal_commas() {
    let german = CLEAN.replace(',', ";").replace('.', ",");
    assert_as_clean(&german);
    assert_as_clean(german.replace("1200", "1.200"));
    assert_as_clean(format!("sep=;\n{german}"));
    assert_as_clean(german.replace(';', "\t"));
    assert_as_clean(CLEAN.replace(',', ";"));
    assert_as_clean(CLEAN.replace(',', " | "));
    assert_as_clean(CLEAN.replace("1200", "\"1,200\""));
    assert_as_clean(CLEAN.replace("3.3", "\"3,3\"").replace("12.5", "\"12,5\""));
}

#[test]
fn encodings_and_line_ends() {
    let text = CLEAN.replace("uA", "µA").replace("m2", "m²").replace('\n', "\r\n");
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{FEFF}{text}").encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    assert_as_clean(format!("\u{FEFF}{text}"));
    assert_as_clean(utf16(u16::to_le_bytes));
    assert_as_clean(utf16(u16::to_be_bytes));
    assert_as_clean(text.chars().map(|char| char as u8).collect::<Vec<_>>());
    assert_as_clean(CLEAN.replace('\n', "\r").trim_end());
}

#[test]
fn titles_empty_rows_and_repeated_headers() {
    assert_as_clean(format!(
        "Lot 7, 5\" panels; week 12\n\nSample:,S1\nAmbient,25 C\n,,,,\n{CLEAN},,,,\n\n# signed\n"
    ));
    assert_as_clean(CLEAN.replace("\nS1,YL", &format!("\n\n{HEADER}S1,YL")));
    assert_as_clean(CLEAN.replace("\nS1,YL", "\n,YL"));
    assert_as_clean(CLEAN.replace(HEADER, "Sample ID, PARAMETER ,Value,Units,Condition,Notes\n"));
}

#[test]
fn units_in_cells_and_other_units() {
    assert_as_clean(
        CLEAN.replace("3.3,V", "3.3 V,").replace("80,%", "80%,").replace("1200", "1200:1"),
    );
    assert_as_clean(
        CLEAN.replace("3.3,V", "3300,mV").replace("cd/m2", "nit").replace("12.5,uA", "1.25E-05,A"),
    );
    assert_as_clean(CLEAN.replace("3.3,V", "3300mV,V").replace("cd/m2", "CD/M2"));
}

#[test]
fn one_column_per_parameter() {
    assert_as_clean(
        "Lot 7\nsample,date,VDD [mV],IVDD (standby) [µA],YL cd/m2,CR,uniformity %\nS1,1 May,3300,12.5,310,1200,80\n",
    );
    assert_as_clean(
        "serial;VDD;IVDD standby;YL;CR;uniformity;# rig\n;V;uA;nit;-;%\nS1;3,3;12,5;310;1200;80;7\nAverage;3,3\nSigned off\n",
    );
}

#[test]
fn a_number_that_could_be_thousands_needs_its_mark_stated() {
    let input = "sample\tCR\nS1\t1,200\n";
    assert_has(&refusal(A050, input), "row 2, column 2: `1,200` could be a fraction or thousands");
    for (mark, value) in [(DecimalMark::Point, "1200"), (DecimalMark::Comma, "1.2")] {
        let mut options = lab::Options::default();
        options.decimal = Some(mark);
        assert_eq!(
            outcome(&lab::check(A050, input.as_bytes(), &options).unwrap(), "optical.CR").1,
            number(value)
        );
    }
}

#[test]
fn what_cannot_be_read_is_refused_with_row_column_and_cause() {
    let cases = [
        (plain("VDD,three,V"), "row 2, column 3: `three` is not a number"),
        (
            format!("title\n\n{HEADER}\n\nS1,VDD,#DIV/0!,V"),
            "row 6, column 3: `#DIV/0!` is not a number",
        ),
        (plain("VDD,3.3,mA"), "row 2, column 4: `mA` is not a unit of voltage"),
        (plain("VDD,3,3,V"), "row 2, column 4: `3` is not a unit of voltage"),
        (plain("VDD,03. Mrz,V"), "row 2, column 3: `Mrz` is not a unit"),
        (plain("Insulation resistance,50,mohm"), "row 2, column 4: `mohm` is not a unit"),
        (plain("IL,<1,mA"), "row 2, column 3: `<1` is a bound"),
        (plain("CR,500,V"), "row 2, column 4: expected a plain number"),
        (plain("CR,1,200,,"), "row 2, column 4: expected a plain number"),
        (plain("Finger life,2,1,,"), "row 2, column 4: expected a plain number"),
        (plain(",3.3,V"), "row 2, column 2: this value has no parameter"),
        (
            plain("VDD,3.3,V,\"warm\nCR,1"),
            "row 2, column 5: the quote that opens this cell is not closed",
        ),
        (plain("VDD,3.3,V,\"warm\nCR,1,,\nCR,500,,5\""), "row 2, column 5: the quote that opens"),
        (
            "sample,VDD [V],CR\nS1,3,3,500\n".into(),
            "row 2, column 4: this row has 4 cells and the header 3",
        ),
        (
            "sample,VDD [V],CR\nS1,3.3,500\nS2,3,7,\n".into(),
            "row 3, column 4: this row has 4 cells",
        ),
        ("sample,VDD [V],VDX [V]\nS1,3.3,1\n".into(), "row 1, column 3: unknown parameter `VDX`"),
        (
            "sample,VDD [V],,CR\nS1,3.3,1,500\n".into(),
            "row 2, column 3: `1` is in a column with no heading",
        ),
        (
            "parameter,value,value\nCR,1,500\n".into(),
            "row 1, column 3: two columns are headed `value`",
        ),
        ("a,b\n1,2\n".into(), "no header row was found"),
        (String::new(), "the input is empty"),
    ];
    for (input, message) in cases {
        assert_has(&refusal(A050, input), message);
    }
}
