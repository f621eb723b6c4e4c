use std::io::{Cursor, Write};

use panelspec::Verdict::{Fail, Pass};
use zip::write::SimpleFileOptions;

use crate::spreadsheets::assert_as_clean;
use crate::support::*;

/// A workbook from sheets of `name` and rows of `a|b|c`. A cell that is a number is stored as one;
/// `%0.8` is shown as a percentage, `@45000` as a date, `~10` as `[h]:mm`, `^14` as `14.0 mA`, and
/// `=0` is a formula with that result. A sheet named `hidden` is hidden.
pub(crate) fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    workbook_with(sheets, "")
}

/// `settings` follow the list of sheets.
fn workbook_with(sheets: &[(&str, &str)], settings: &str) -> Vec<u8> {
    const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, text: String| {
        zip.start_file(
            name,
            SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored),
        )
        .unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    };
    let (mut listed, mut related) = (String::new(), String::new());
    for (id, (name, rows)) in sheets.iter().enumerate() {
        let state = if *name == "hidden" { "hidden" } else { "visible" };
        listed += &format!(r#"<sheet name="{name}" sheetId="{id}" state="{state}" r:id="r{id}"/>"#);
        related += &format!(
            r#"<Relationship Id="r{id}" Type="{OFFICE}/worksheet" Target="worksheets/{id}.xml"/>"#
        );
        let rows: String =
            (1..).zip(rows.lines()).map(|(number, cells)| row(number, cells)).collect();
        add(
            &format!("xl/worksheets/{id}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        );
    }
    add(
        "_rels/.rels",
        format!(
            r#"<Relationships><Relationship Id="r" Type="{OFFICE}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
        ),
    );
    add(
        "xl/workbook.xml",
        format!(r#"<workbook xmlns:r="{OFFICE}"><sheets>{listed}</sheets>{settings}</workbook>"#),
    );
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{related}</Relationships>"));
    let formats = r#"<xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>"#;
    let own = r#"<numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/><numFmt numFmtId="165" formatCode="0.0&quot; mA&quot;"/></numFmts>"#;
    add("xl/styles.xml", format!("<styleSheet>{own}<cellXfs>{formats}</cellXfs></styleSheet>"));
    zip.finish().unwrap().into_inner()
}

fn row(number: usize, cells: &str) -> String {
    let cell = |(column, text): (char, &str)| {
        if let Some(result) = text.strip_prefix('=') {
            return format!(r#"<c r="{column}{number}"><f>Z1/Z2</f><v>{result}</v></c>"#);
        }
        let style = (1..)
            .zip(['%', '@', '~', '^'])
            .find_map(|(style, mark)| Some((style, text.strip_prefix(mark)?)));
        match style.or(Some((0, text))).filter(|(_, value)| value.parse::<f64>().is_ok()) {
            Some((style, value)) => {
                format!(r#"<c r="{column}{number}" s="{style}"><v>{value}</v></c>"#)
            }
            None => format!(r#"<c r="{column}{number}" t="inlineStr"><is><t>{text}</t></is></c>"#),
        }
    };
    let cells: String =
        ('A'..).zip(cells.split('|')).filter(|(_, text)| !text.is_empty()).map(cell).collect();
    format!(r#"<row r="{number}">{cells}</row>"#)
}

#[test]
fn a_workbook_reads_as_a_clean_file() {
    let wide = "Lot 7\n\n|sample|VDD [V]|IVDD standby [uA]|YL|CR|uniformity\n|S1|3.2999999999999998|12,5|310 nit|1200|%0.8";
    assert_as_clean(workbook(&[
        ("Cover", "Test report"),
        ("Data", wide),
        ("hidden", "Lists|pass|fail"),
    ]));
}

#[test]
fn the_noise_of_a_float_does_not_cross_a_limit() {
    let verdict =
        |volts| lab(A050, workbook(&[("Data", &format!("sample|VDD [V]\nS1|{volts}"))])).verdict();
    assert_eq!((verdict("3.6000000000000005"), verdict("3.601")), (Pass, Fail));
}

#[test]
fn measurements_and_a_log_may_share_a_workbook() {
    let log = "test|temperature [C]|hours|result\n1|85|240|pass";
    let report =
        lab(A050, workbook(&[("Notes", "none"), ("Optics", "sample|CR\nS1|500"), ("Log", log)]));
    assert_eq!((report.groups.len(), report.count(Pass)), (2, 2));
    assert_eq!(report.skipped[0].name, "sheet `Notes`");
}

#[test]
fn a_bad_workbook_is_refused() {
    let dated = workbook(&[("Cover", "x"), ("Data", "sample|VDD [V]\n\nS1|@45354")]);
    assert_has(
        &refusal(A050, &dated),
        "row 3, column 2: on sheet `Data`, the spreadsheet holds a date",
    );
    assert_has(&refusal(A050, &dated[..dated.len() / 2]), "not a readable .xlsx workbook");
    assert_has(&refusal(A050, b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1"), "save it as plain .xlsx");
}

#[test]
fn pins_may_come_from_a_workbook() {
    assert_eq!(try_wiring(A050, workbook(&[("Pins", "Pin|Net\n3|+3V3")])).unwrap().count(Fail), 1);
}

#[test]
fn a_formula_that_was_never_calculated_is_refused() {
    let pending =
        |rows| workbook_with(&[("Data", rows)], r#"<calcPr calcId="1" fullCalcOnLoad="1"/>"#);
    let never = "this formula was never calculated";
    for rows in [
        "sample|IL [mA]\nS1|=0",
        "sample|IL [mA]\nS1|=",
        "parameter|value|unit\nIL|=0|mA",
        "test|hours|result\n1|=0|pass",
    ] {
        assert_has(&refusal(A050, pending(rows)), &format!("row 2, column 2: {never}"));
    }
    assert_has(&refusal(A050, workbook(&[("Data", "sample|IL [mA]\nS1|=")])), never);
    assert_has(&try_wiring(A050, pending("pin|net\n3|=0")).unwrap_err().to_string(), never);

    let current = |file| outcome(&lab(A050, file), "backlight.IL").1;
    assert_eq!(current(workbook(&[("Data", "sample|IL [mA]\nS1|=0")])), number("0"));
    assert_eq!(current(pending("sample|IL [mA]\nS1|=20")), number("20"));
    assert_eq!(current(pending("sample|IL [mA]|notes\nS1|0|=0\nAverage|=0")), number("0"));
}

#[test]
fn a_sheet_that_names_no_sample_is_one() {
    let forms = [
        ["parameter|value|date\nCR|500", "parameter|value|date\nCR|380"],
        ["sample|parameter|value\n|CR|500", "sample|parameter|value\n|CR|380"],
        ["CR|YL [nit]\n500|400", "CR|YL [nit]\n380|400"],
    ];
    for [first, second] in forms {
        let report = lab(A050, workbook(&[("A1", first), ("A2", second)]));
        assert_eq!(fact(&report, "sheets"), "A1, A2");
        assert_eq!(fact(&report, "yield"), "50.0 % (1 of 2 samples), 1 failed");
        assert_eq!(entry(&report, "optical.CR").place.sample.as_deref(), Some("A2"));
        assert_eq!(report.to_text().matches("a sample of its own").count(), 1);
    }
    let lots = lab(A050, workbook(&[("A", "CR\n500\n510"), ("B", "CR\n380\n520")]));
    assert_eq!(entry(&lots, "optical.CR").place.sample.as_deref(), Some("B row 2"));
}

#[test]
fn a_cell_formatted_as_a_duration_is_read_as_the_time_that_it_shows() {
    let run = |days| {
        let log = format!("test|temperature [C]|duration [h]|result\n1|85|~{days}|pass");
        let report = lab(A050, workbook(&[("Log", &log)]));
        (report.count(Pass), with(&report, Fail).concat())
    };
    assert_eq!(run("10"), (1, String::new()));
    assert_has(&run("9.979166666666666").1, "duration 239.5 h is below the required 240 h");
}
