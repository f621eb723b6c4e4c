//! Slips in rows that a document prints loosely: in sentences, lists, or once for several rows.

use super::doubts;

const HEAD: &str = "format: 1\npanel: {vendor: Acme, model: KX1, revision: '1'}\n";

fn spec(table: &str, rows: &[&str]) -> String {
    let mut spec = format!("{HEAD}{table}:\n  - source: 3 Data\n    rows:\n");
    for row in rows {
        spec += &format!("      - {{{row}}}\n");
    }
    spec
}

/// `spec` passes strictly, and with each of `slips` it has first the doubt that is given.
#[track_caller]
fn assert_noticed(spec: &str, text: &str, slips: &[(&str, &str, &str)]) {
    let text = format!("3 Data\n{text}\n");
    assert_eq!(doubts(spec, text.as_bytes()), [""; 0]);
    for (right, wrong, expected) in slips {
        assert!(spec.contains(right), "{right}");
        let doubts = doubts(&spec.replacen(right, wrong, 1), text.as_bytes());
        assert!(doubts.first().is_some_and(|it| it.contains(expected)), "{wrong}: {doubts:?}");
    }
}

#[test]
fn the_row_of_one_supply_confirms_no_other_and_no_pad() {
    let rows = [
        "symbol: VA, name: Supply voltage, min: -0.5, max: 4.2, unit: V",
        "symbol: VB, name: Supply voltage, min: -0.5, max: 4.2, unit: V",
    ];
    let pads = "connectors:\n  pads:\n    source: 4 Pads\n    numbered: false\n    pins:\n";
    let spec = spec("absolute", &rows) + pads + "      - {name: VA}\n";
    let text =
        "3 Data\n| Item | Symbol | Rating | Unit |\n| Supply Voltage | VA | -0.5 ~ +4.2 | V |\n";
    let doubts = doubts(&spec, text.as_bytes());
    assert_eq!(doubts.len(), 2, "{doubts:?}");
    assert!(doubts[0].starts_with("unknown absolute.VB"), "{doubts:?}");
    assert!(doubts[1].starts_with("unknown connectors.pads.1"), "{doubts:?}");
}

#[test]
fn a_value_with_no_word_of_a_limit_is_typical() {
    let spec = spec("physical", &["name: Weight, typ: 42, unit: g"]);
    let slips = [("typ", "max", "warn physical.Weight")];
    assert_noticed(&spec, "The overall weight is 42 g", &slips);
    let spec = spec + "      - {name: Load, max: 3, unit: N}\n";
    assert_noticed(&spec, "The weight is 42 g, and the load 3 N (Max.)", &slips);
}

#[test]
fn numbers_without_their_columns_or_unit_are_unknown() {
    for (row, text) in [
        ("name: Contrast ratio, min: 120, typ: 340", "Contrast ratio 120 340"),
        ("name: Cable length, typ: 30, unit: mm", "Cable length: 30"),
    ] {
        let doubts = doubts(&spec("physical", &[row]), text.as_bytes());
        assert!(doubts.len() == 1 && doubts[0].contains("could not be compared"), "{doubts:?}");
    }
}

#[test]
fn the_number_of_a_list_is_no_value() {
    let spec = spec("packing", &["name: Panels per box, fixed: 6"]);
    assert_noticed(&spec, "1. Panels per box: 6 pcs", &[("fixed: 6", "fixed: 1", "packing.")]);
}

#[test]
fn a_dash_shows_the_columns_of_a_line() {
    let spec = spec("optical", &["name: Contrast ratio, min: 120, typ: 340"]);
    assert_noticed(&spec, "Contrast ratio\n120 340 - Note 2", &[("typ", "max", "warn optical.")]);
}

#[test]
fn an_illegible_unit_is_that_of_the_row_above() {
    let spec = spec("electrical", &["symbol: VA, max: 5, unit: V", "symbol: VB, max: 7, unit: V"]);
    let text = "| Symbol | Min | Max | Unit |\n| VA | - | 5 | V |\n| VB | - | 7 | ٧ |";
    assert_noticed(&spec, text, &[("7, unit: V", "7, unit: mV", "warn electrical.VB")]);
}

#[test]
fn a_tolerance_holds_for_each_size_before_it() {
    let rows =
        ["name: Chip length, typ: 9100±20, unit: um", "name: Chip width, typ: 640±20, unit: um"];
    let text = "| Chip size | 9100um x 640um (Tolerance±20um) |";
    let slips =
        [("640±20", "640±50", "physical.Chip_width"), ("9100", "9700", "physical.Chip_length")];
    assert_noticed(&spec("physical", &rows), text, &slips);
}

#[test]
fn a_pitch_may_be_printed_for_a_dot() {
    let spec = spec("physical", &["name: Pitch x, measures: pitch_x, typ: 3 * 0.05, unit: mm"]);
    let slips = [("0.05", "0.06", "fail physical."), ("3 *", "4 *", "unknown physical.")];
    assert_noticed(&spec, "Dot pitch: 0.05 mm", &slips);
}

#[test]
fn a_list_of_codes_gives_a_range() {
    let spec =
        spec("electrical", &["symbol: GAP, name: Blank lines, min: 2, max: 17, unit: lines"]);
    let text = "Code GAP\n00h 2\n08h 10(Default)\n0Fh 17";
    assert_noticed(&spec, text, &[("17", "19", "fail electrical.GAP")]);
}

#[test]
fn the_limit_of_a_sum_is_compared() {
    let rows = ["symbol: a, min: 2, typ: 4, unit: ns", "symbol: a+b, key: sum, max: 63, unit: ns"];
    let text = "| Symbol | Min | Typ | Max | Unit |\n| a | 2 | 4 | a+b=63 | ns |";
    assert_noticed(&spec("ac", &rows), text, &[("63", "68", "ac.sum: the spec has max 68")]);
}

#[test]
fn a_limit_beside_those_of_the_spec_is_lacking() {
    let rows =
        ["name: Temperature, min: 5, max: 30, unit: °C", "name: Humidity, max: 55, unit: '%RH'"];
    let text = "Keep the temperature between 5°C and 30°C,\nand the humidity under 55%.";
    let dropped = format!("      - {{{}}}\n", rows[1]);
    assert_noticed(&spec("packing", &rows), text, &[(&dropped, "", "the spec lacks `55`")]);
}

#[test]
fn half_a_resolution_is_lacking() {
    let rows =
        ["name: Columns, measures: columns, fixed: 96", "name: Rows, measures: rows, fixed: 48"];
    let dropped = format!("      - {{{}}}\n", rows[1]);
    let text = "It drives a resolution of 96 x 48 dots.\nMemory size: 96 x 48 x 4 bits";
    assert_noticed(&spec("physical", &rows), text, &[(&dropped, "", "the spec lacks `48`")]);
}

#[test]
fn a_row_that_only_another_timing_has_is_lacking() {
    let rows = [
        ("tc", "h_total", 900),
        ("td", "h_active", 800),
        ("tw", "h_sync", 10),
        ("tb", "h_back_porch", 40),
    ];
    let mut text = "| Symbol | Min | Typ | Max | Unit |\n".to_owned();
    let mut written = String::new();
    for (symbol, measure, typ) in rows {
        text += &format!("| {symbol} | - | {typ} | - | clk |\n");
        written +=
            &format!("      - {{symbol: {symbol}, measures: {measure}, typ: {typ}, unit: clk}}\n");
    }
    text += "| tv | - | 480 | - | lines |\n";
    written += "      - {symbol: tv, measures: v_active, typ: 480, unit: lines}\n";
    let mut spec = format!("{HEAD}timings:\n");
    for name in ["one", "two"] {
        spec += &format!("  {name}:\n    source: 3 Data\n    sync: hv\n    rows:\n{written}");
    }
    let dropped = written.split_inclusive('\n').next().unwrap();
    assert_noticed(&spec, &text, &[(dropped, "", "warn timings.one: the spec lacks `tc")]);
}
