//! From a spec and a newer datasheet to the newer spec.

use panelspec_codegen::AsPrinted;
use panelspec_datasheet::{Update, read, update};

use crate::pdf::{Page, pdf};

const HEADINGS: &str = "Item | Symbol | Min | Typ | Max | Unit";
const SPEC: &str = "\
# Ours.
format: 1
panel: {vendor: Example, model: T1, revision: A}
electrical:
  - source: 3 DC characteristics
    rows:
      - {symbol: IDD, name: Supply current,   typ: 12,   max: \"20\", unit: mA}  # max: 20
      - symbol: VDD
        name: Supply voltage
        min: 30   # sic
        max: 3.6
        unit: V
        errata:
          - {answers: [order], printed: {min: 30, unit: V}, used: {min: 3.0}, why: No point., status: settled}
      - {symbol: VGH, name: Gate on voltage, min: &low 14, typ: 15, max: 16, unit: V}
";
const ROWS: [&str; 3] = [
    "Supply current | IDD | - | 12 | 20 | mA",
    "Supply voltage | VDD | 30 | - | 3.6 | V",
    "Gate on voltage | VGH | 14 | 15 | 16 | V",
];

/// `saved`, against a document in which the row at `index` is `row`.
fn updated(saved: &str, index: usize, row: &str) -> Update {
    let mut rows = [&[HEADINGS], &ROWS[..]].concat();
    rows[index + 1] = row;
    let document = read(&pdf(&[Page::new().line("3 DC characteristics").table(&rows)])).unwrap();
    update(&AsPrinted::parse("t1.yaml", saved.as_bytes()).unwrap(), &document)
}

#[test]
fn the_same_document_changes_nothing() {
    let update = updated(SPEC, 0, ROWS[0]);
    assert_eq!((update.yaml.as_str(), update.changes.len()), (SPEC, 0));
}

#[test]
fn a_cell_is_replaced_added_or_emptied_and_nothing_else_moves() {
    for (row, from, to) in [
        ("Supply current | IDD | - | 12 | 25 | mA", "\"20\"", "25"),
        ("Supply current | IDD | 8 | 12 | 20 | mA", "typ: 12", "min: 8, typ: 12"),
        ("Supply current | IDD | - | - | 20 | mA", "typ: 12", "typ: \"-\""),
        ("Supply current | IDD | - | 12 | 20 | uA", "mA", "uA"),
    ] {
        let update = updated(SPEC, 0, row);
        assert_eq!(update.yaml, SPEC.replace(from, to), "{:?}", update.to_review);
        assert_eq!(update.changes.len(), 1);
    }
}

#[test]
fn errata_line_ends_and_a_byte_order_mark_stay() {
    let saved = |text: &str| format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let update = updated(&saved(SPEC), 1, "Supply voltage | VDD | 3.0 | 3.3 | 3.6 | V");
    let expected = SPEC.replace("min: 30   # sic\n", "min: 3.0   # sic\n        typ: 3.3\n");
    assert_eq!(update.yaml, saved(&expected));
    assert_eq!(update.changes[0], "electrical.VDD min: 30 -> 3.0 (page 1)");
    assert_eq!(update.to_review[0], "electrical.VDD changed, so its errata may be stale");
}

#[test]
fn a_row_that_cannot_be_changed_safely_is_left_whole_and_named() {
    for (index, row, id) in [
        (2, "Gate on voltage | VGH | 13 | 15 | 17 | V", "electrical.VGH"),
        (0, "Supply current | IDD | - | 0.012 | 0.03 | A", "electrical.IDD"),
    ] {
        let update = updated(SPEC, index, row);
        assert_eq!(update.yaml, SPEC);
        assert!(
            update.to_review[0].starts_with(&format!("{id} is left")),
            "{:?}",
            update.to_review
        );
        assert!(
            update.to_review[1].contains("page 1 of the document has"),
            "{:?}",
            update.to_review
        );
    }
}

#[test]
fn a_row_that_is_gone_takes_no_cells_of_another() {
    for row in ["Booster | AVDD | 4.9 | - | 5.5 | V", "Sleep current | ISL | - | 12 | 25 | mA"] {
        let update = updated(SPEC, 0, row);
        assert_eq!(update.yaml, SPEC);
        assert!(
            update.to_review.iter().any(|left| left.contains("page 1")),
            "{:?}",
            update.to_review
        );
    }
}

#[test]
fn a_symbol_that_two_printed_rows_could_be_is_left() {
    let twice =
        ["Supply current | IDD | - | 12 | 25 | mA", "Supply current | IDD | - | 12 | 30 | mA"];
    let page = Page::new().line("3 DC characteristics");
    let document = read(&pdf(&[page.table(&[&[HEADINGS], &twice[..], &ROWS[1..]].concat())]));
    let update = update(&AsPrinted::parse("t1.yaml", SPEC.as_bytes()).unwrap(), &document.unwrap());
    assert_eq!(update.yaml, SPEC);
    assert!(update.to_review[0].starts_with("electrical.IDD is left"), "{:?}", update.to_review);
}

#[test]
fn a_table_that_is_gone_takes_no_cells_of_its_like() {
    let slow = "  - source: 4 At low power\n    rows:\n      \
                - {symbol: IDD, key: IDD_low, typ: 2, max: 20, unit: mA}\n      \
                - {symbol: VDD, key: VDD_low, min: 30, max: 3.6, unit: V}\n";
    let spec = SPEC.to_owned() + slow;
    assert_eq!(updated(&spec, 0, ROWS[0]).yaml, spec);
}

/// `INSTA_UPDATE=always` writes it anew.
#[test]
fn the_pdf_of_the_manual_is_this_one() {
    let page = Page::new()
        .line("Example TINY1")
        .line("Revision B")
        .line("2 Absolute ratings")
        .table(&[HEADINGS, "Supply voltage | VDD | -0.3 | - | 4.0 | V"])
        .line("3 DC characteristics")
        .table(&[HEADINGS, "Supply voltage | VDD | 3.0 | 3.3 | 4.2 | V"])
        .line("4 Serial timing")
        .table(&[HEADINGS, "Chip select gap | tCS | 0.4 | - | - | us"])
        .line("5 Input timing")
        .table(&[
            HEADINGS,
            "Clock frequency | fCLK | 5 | 6.5 | 8 | MHz",
            "Horizontal display area | thd | 320 | < | < | clk",
            "Horizontal total | th | 380 | 408 | 450 | clk",
            "Vertical display area | tvd | 240 | < | < | lines",
            "Vertical total | tv | 250 | 262 | 280 | lines",
        ]);
    let bytes = pdf(&[page]);
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/examples/tiny-b.pdf");
    if std::env::var("INSTA_UPDATE").is_ok_and(|when| when == "always") {
        std::fs::write(path, &bytes).unwrap();
    }
    assert!(std::fs::read(path).unwrap() == bytes, "docs/examples/tiny-b.pdf is stale");
}
