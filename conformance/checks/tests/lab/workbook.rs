use std::io::{Cursor, Write};

use panelspec::Verdict::{Fail, Pass};
use zip::write::SimpleFileOptions;

use crate::spreadsheets::assert_as_clean;
use crate::support::*;

/// A workbook from sheets of `name` and rows of `a|b|c`. A cell that is a number is stored as one;
/// `%0.8` is shown as a percentage, `@45000` as a date, and a sheet named `hidden` is hidden.
pub(crate) fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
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
        format!(r#"<workbook xmlns:r="{OFFICE}"><sheets>{listed}</sheets></workbook>"#),
    );
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{related}</Relationships>"));
    let formats = r#"<xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/>"#;
    add("xl/styles.xml", format!("<styleSheet><cellXfs>{formats}</cellXfs></styleSheet>"));
    zip.finish().unwrap().into_inner()
}

fn row(number: usize, cells: &str) -> String {
    let cell = |(column, text): (char, &str)| {
        let style = text
            .strip_prefix('%')
            .map(|value| (1, value))
            .or(text.strip_prefix('@').map(|value| (2, value)));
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
        ("hidden", "sample|CR\nS9|1"),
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
    assert_eq!(report.skipped[0].name, "sheet Notes");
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
