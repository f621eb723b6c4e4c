//! A spec against its document.

mod loosely;

use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{Outcome, Report, Strictness};
use panelspec_core::Verdict;
use panelspec_datasheet::printed::cells;
use panelspec_datasheet::{read, verify};

use crate::pdf::{Page, pdf};

const MODULE: &str = "\
format: 1
panel: {vendor: Acme, model: KX1, revision: '1'}
physical:
  - source: 1 General Data
    rows:
      - {name: Weight, typ: 75, unit: g}
absolute:
  - source: 2 Maximum Ratings
    rows:
      - {symbol: VDD, min: -0.3, max: 4.6, unit: V}
electrical:
  - source: 3 Supply Characteristics
    rows:
      - {symbol: VDD, min: 3.0, typ: 3.3, max: 3.6, unit: V}
      - {symbol: VIH, min: 0.7 * VDD, max: VDD, unit: V}
      - {symbol: IDD, max: 1200, unit: uA}
      - {name: Ripple voltage, max: 50, unit: mV}
connectors:
  main:
    source: 4 Pin Assignment
    pins:
      - {pin: 1, name: GND}
      - {pin: 2, name: VDD, io: power}
      - {pin: 3..5, name: R0..R2, io: input}
      - {pin: 6, name: SCL, io: input}
      - {pin: 7, name: SDA, io: input}
";

fn module() -> Vec<u8> {
    let first = Page::new()
        .line("1 General Data")
        .table(&["Item | Value", "Weight | 75 g"])
        .line("2 Maximum Ratings")
        .table(&["Item | Symbol | Min | Max | Unit", "Supply | VDD | -0.3 | 4.6 | V"]);
    let second = Page::new()
        .line("3 Supply Characteristics")
        .table(&[
            "Item           | Symbol | Min    | Typ | Max       | Unit",
            "Supply         | VDD    | 3.0    | 3.3 | 3.6       | V",
            "High input     | VIH    | 0.7VDD | -   | VDD       | ^",
            "Current        | IDD    | -      | -   | 1,200(*1) | uA",
            "Ripple voltage | -      | -      | -   | 50        | mV",
        ])
        .line("4 Pin Assignment")
        .table(&[
            "Pin | Symbol | I/O",
            "1   | GND    | P",
            "2   | VDD    | P",
            "3~5 | R0~R2  | I",
            "6   | SCL    | I",
            "7   | SDA    | I",
        ]);
    pdf(&[first, second])
}

fn report(spec: &str, document: &[u8]) -> Report {
    verify(&AsPrinted::parse("spec.yaml", spec.as_bytes()).unwrap(), &read(document).unwrap())
}

/// Each entry that is no pass.
fn doubts(spec: &str, document: &[u8]) -> Vec<String> {
    let report = report(spec, document);
    let doubts = report.entries().filter(|entry| entry.verdict != Verdict::Pass);
    doubts.map(|entry| format!("{} {}: {}", entry.verdict, entry.subject, entry.message)).collect()
}

#[test]
fn a_true_copy_passes_strictly() {
    assert_eq!(doubts(MODULE, &module()), [""; 0]);
    assert_eq!(report(MODULE, &module()).count(Verdict::Pass), 13);
}

#[test]
fn a_contradiction_shows_both_sides() {
    assert_eq!(
        doubts(&MODULE.replace("max: 3.6", "max: 4.6"), &module()),
        ["fail electrical.VDD: the spec has max 4.6 on its line 14, but page 2 of the document \
          has max 3.6 in `Supply VDD: min 3.0, typ 3.3, max 3.6, unit V`"]
    );
}

#[test]
fn each_kind_of_slip_is_found_at_its_row() {
    for (right, wrong, expected) in [
        ("typ: 75", "typ: 76", "fail physical."),
        ("0.7 * VDD", "0.8 * VDD", "fail electrical.VIH"),
        ("max: 1200", "typ: 1200", "fail electrical.IDD"),
        ("unit: uA", "unit: mA", "fail electrical.IDD"),
        ("max: 50", "max: 58", "fail electrical."),
        // These are the cells of the same symbol in another table.
        ("min: 3.0, typ: 3.3, max: 3.6", "min: -0.3, max: 4.6", "fail electrical.VDD"),
        ("      - {symbol: IDD, max: 1200, unit: uA}\n", "", "warn 3 Supply Characteristics"),
        ("      - {pin: 7, name: SDA, io: input}\n", "", "warn connectors.main.7"),
        ("R0..R2", "R2..R0", "fail connectors.main.3"),
        ("SCL, io: input", "SCL, io: output", "fail connectors.main.6"),
    ] {
        let doubts = doubts(&MODULE.replace(right, wrong), &module());
        assert!(doubts.first().is_some_and(|it| it.starts_with(expected)), "{wrong}: {doubts:?}");
    }
}

#[test]
fn another_unit_for_the_same_amount_passes() {
    let spec = MODULE.replace("max: 1200, unit: uA", "max: 1.2, unit: mA");
    assert_eq!(doubts(&spec, &module()), [""; 0]);
}

#[test]
fn the_spec_counts_as_printed_before_its_errata() {
    let erratum =
        "errata: [{printed: {max: 1200, unit: uA}, used: {max: 120}, why: x, status: settled}]";
    let spec = MODULE.replace("unit: uA}", &format!("unit: uA, {erratum}}}"));
    assert_eq!(doubts(&spec, &module()), [""; 0]);
}

#[test]
fn what_is_not_found_is_unknown() {
    let report = report(MODULE, &pdf(&[Page::new().line("Rated for 3.0 3.3 3.6").picture()]));
    assert_eq!(report.count(Verdict::Unknown), 13);
    assert_eq!(report.outcome(Strictness::Normal), Outcome::NothingJudged);
    assert_eq!(report.skipped[0].text, "they cannot be read, on page 1");
}

/// A spec of these rows of one table, against a page with this table.
fn of_table(rows: &[&str], table: &[&str]) -> Vec<String> {
    let mut spec = "format: 1\npanel: {vendor: Acme, model: KX1, revision: '1'}\n".to_owned();
    spec += "electrical:\n  - source: 3 Data\n    page: 1\n    rows:\n";
    for row in rows {
        spec += &format!("      - {{{row}}}\n");
    }
    doubts(&spec, &pdf(&[Page::new().line("3 Data").table(table)]))
}

#[track_caller]
fn assert_one(doubts: &[String], start: &str) {
    assert!(doubts.len() == 1 && doubts[0].starts_with(start), "{doubts:?}");
}

#[test]
fn a_list_of_items_shows_a_dropped_row_and_a_wrong_column() {
    let table = ["Item | Value", "Outline | 120 x 75 mm", "Weight | 75 g", "Warmth | 5 ~ 40 °C"];
    let rows = [
        "name: Outline width, typ: 120, unit: mm",
        "name: Outline height, typ: 75, unit: mm",
        "name: Weight, typ: 75, unit: g",
        "name: Warmth, min: 5, max: 40, unit: °C",
    ];
    assert_eq!(of_table(&rows, &table), [""; 0]);
    for dropped in 0..rows.len() {
        let mut fewer = rows.to_vec();
        fewer.remove(dropped);
        assert_one(&of_table(&fewer, &table), "warn 3 Data: the spec lacks");
    }
    for (index, slip, expected) in [
        (2, "name: Weight, max: 75, unit: g", "warn electrical.Weight"),
        (2, "name: Weight, typ: 75, unit: kg", "fail electrical.Weight"),
        (3, "name: Warmth, min: 5, typ: 40, unit: °C", "fail electrical.Warmth"),
    ] {
        let mut slipped = rows;
        slipped[index] = slip;
        assert_one(&of_table(&slipped, &table), expected);
    }
}

#[test]
fn one_row_may_stand_for_two_and_a_reprint_is_not_lacking() {
    let block = ["High | tH | 15 | - | ns", "Low | tL | 15 | - | ns", "Cycle | tC | 90 | - | ns"];
    let table = [&["Item | Symbol | Min | Max | Unit"], &block[..], &block[..]].concat();
    let rows = ["symbol: tH/tL, key: pulse, min: 15, unit: ns", "symbol: tC, min: 90, unit: ns"];
    assert_eq!(of_table(&rows, &table), [""; 0]);
    assert!(of_table(&rows[..1], &table)[0].contains("the spec lacks `Cycle tC"));
}

#[test]
fn a_table_may_have_a_column_for_each_symbol() {
    let table = [
        "Mode | Typical | < | Maximum | <",
        "^ | IA (mA) | IB (uA) | IA (mA) | IB (uA)",
        "Asleep | 1 | 20 | 3 | 40",
    ];
    let first = "symbol: IA, typ: 1, max: 3, unit: mA";
    assert_eq!(of_table(&[first, "symbol: IB, typ: 20, max: 40, unit: uA"], &table), [""; 0]);
    let slipped = of_table(&[first, "symbol: IB, typ: 20, max: 40, unit: mA"], &table);
    assert_one(&slipped, "fail electrical.IB");
}

#[test]
fn an_empty_unit_is_that_of_the_row_above() {
    let table =
        ["Item | Symbol | Min | Max | Unit", "Setup | tS | 5 | - | ns", "Hold | tH | 7 | - | "];
    let first = "symbol: tS, min: 5, unit: ns";
    assert_eq!(of_table(&[first, "symbol: tH, min: 7, unit: ns"], &table), [""; 0]);
    assert_one(&of_table(&[first, "symbol: tH, min: 7, unit: us"], &table), "warn electrical.tH");
}

#[test]
fn a_second_column_of_units_hides_no_prefix() {
    let table = ["Item | Symbol | Unit | Min | Max | Unit", "Setup | tS | ns | 5 | - | -"];
    assert_one(&of_table(&["symbol: tS, min: 5, unit: us"], &table), "fail electrical.tS");
}

#[test]
fn a_text_with_single_spaces_keeps_its_columns() {
    let text = "3 Supply Characteristics\nItem Symbol Min Typical Max Unit\n\
                Supply VDD 3.0 3.3 3.6 V\nCurrent IDD - - 1200 uA\n";
    let verdict = |spec: &str| {
        let report = report(spec, text.as_bytes());
        report.entries().find(|entry| entry.subject == "electrical.IDD").unwrap().verdict
    };
    assert_eq!(verdict(MODULE), Verdict::Pass);
    assert_eq!(verdict(&MODULE.replace("max: 1200", "min: 1200")), Verdict::Fail);
}

const CONTROLLER: &str = "\
format: 1
panel: {vendor: Acme, model: KC1, revision: '1'}
commands:
  source: 5 Commands
  rows:
    - {name: NAP, opcode: 10h}
    - name: PUMP
      opcode: C1h
      params:
        - fields:
            - {name: EN, bits: 7}
            - {name: LEVEL, bits: 1..0, unit: V, values: {0: 4.0, 1: 4.5, 2: 5.0, 3: 5.5}}
";

const COMMANDS: &str = "\
| Command | D7 | D6 | D5 | D4 | D3 | D2 | D1 | D0 | Hex |
|---|---|---|---|---|---|---|---|---|---|
| NAP | 0 | 0 | 0 | 1 | 0 | 0 | 0 | 0 | 10h |
| PUMP | 1 | 1 | 0 | 0 | 0 | 0 | 0 | 1 | C1h |
| | EN | 0 | 0 | 0 | 0 | 0 | LEVEL1 | LEVEL0 | |

The level:

| LEVEL[1:0] | Output |
|---|---|
| 00 | 4.0 V |
| 01 | 4.5 V |
| 10 | 5.0 V |
| 11 | 5.5 V |
";

#[test]
fn opcodes_bits_and_codes_are_held_against_their_tables() {
    assert_eq!(doubts(CONTROLLER, COMMANDS.as_bytes()), [""; 0]);
    for (right, wrong, expected) in [
        ("10h", "12h", "fail commands.NAP"),
        ("bits: 7", "bits: 6", "fail commands.PUMP.EN"),
        ("2: 5.0", "2: 5.1", "fail commands.PUMP.LEVEL"),
        ("    - {name: NAP, opcode: 10h}\n", "", "warn commands"),
    ] {
        let doubts = doubts(&CONTROLLER.replace(right, wrong), COMMANDS.as_bytes());
        assert!(doubts.first().is_some_and(|it| it.starts_with(expected)), "{wrong}: {doubts:?}");
    }
}

#[test]
fn printed_cells_are_cleaned() {
    for (printed, clean) in [
        ("33(*1)", "33"),
        ("1,200", "1200"),
        ("3,3", "3,3"),
        ("– 0.3", "-0.3"),
        ("( 10.4 )", "(10.4)"),
        ("285-", "285"),
        ("5 Note 2", "5"),
        ("10^5", "1e5"),
        ("--", ""),
    ] {
        assert_eq!(cells::cell(printed), clean);
    }
    assert_eq!(cells::unit("[cd/m ^2]"), "cd/m2");
    assert_eq!(cells::likeness("V_{IL}"), cells::likeness("VlL"));
    assert_eq!(cells::pins("5~6", "D[1:0]"), Some(vec![(5, "D1".into()), (6, "D0".into())]));
    assert_eq!(cells::pins("5~7", "D0~D1"), None);
}
