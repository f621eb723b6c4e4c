//! Nets are followed through series parts to their sources.

use panelspec::Verdict::{self, Fail, Pass, Unknown, Warn};
use panelspec_conformance::report::Report;

use crate::netlists::netlist;
use crate::support::*;

/// The board of [`netlist`], with more components: each a reference and the rest of its list.
pub(super) fn board(parts: &[(&str, &str)], nets: &[(&str, &str)]) -> String {
    let mut components = String::from("(components");
    for (reference, rest) in parts {
        components += &format!(" (comp (ref \"{reference}\") {rest})");
    }
    netlist(nets).replacen("(components", &components, 1)
}

fn check(parts: &[(&str, &str)], nets: &[(&str, &str)]) -> Report {
    try_wiring(A050, board(parts, nets)).unwrap()
}

/// The worst verdict must be `verdict`, and an entry of it must have `words`.
#[track_caller]
fn assert_finds(report: &Report, verdict: Verdict, words: &str) {
    assert_eq!(report.verdict(), verdict, "{}", report.to_text());
    assert_has(&with(report, verdict).join("\n"), words);
}

#[track_caller]
fn assert_passes(report: &Report) {
    assert_eq!(report.verdict(), Pass, "{}", report.to_text());
}

const DAMPERS: &[(&str, &str)] = &[("R5", "(value 33)"), ("R6", "(value 33R)")];

#[test]
fn a_supply_is_followed_whatever_its_name() {
    let fed = |near, part: &str, far| {
        let near_nodes = format!("J1.21 C90.1 {part}.1");
        let far_nodes = format!("{part}.2 U2.1:power_out");
        let parts = [("R5", "(value 4R7)"), ("R6", "(value 10k)")];
        check(&parts, &[(near, &near_nodes), (far, &far_nodes)])
    };
    for part in ["FB1", "L1", "F1", "R0", "R5", "JP1"] {
        for near in ["LCD_VDD", "LCD_PWR", "Net-(J1-Pad21)"] {
            assert_passes(&fed(near, part, "+3V3"));
            assert_finds(&fed(near, part, "+5V"), Fail, &format!("`+5V` through {part}"));
            assert_finds(&fed(near, part, "VBAT"), Unknown, "the voltage of");
        }
    }
    assert_finds(&fed("LCD_3V3", "FB1", "+5V"), Fail, "`LCD_3V3` is joined to `+5V` through FB1");
    assert_finds(&fed("LCD_3V3", "R6", "+3V3"), Unknown, "R6, which may drop too much");
    assert_finds(&fed("LCD_3V3", "D1", "+5V"), Unknown, "may be `+5V` through D1");
    assert_passes(&fed("LCD_3V3", "L1", "5V_SW"));
}

#[test]
fn a_ground_is_followed_too() {
    let behind = |far| check(&[], &[("LCD_GND", "J1.3 FB1.1"), (far, "FB1.2 U2.1")]);
    assert_passes(&behind("GND"));
    assert_finds(&behind("+5V"), Fail, "`LCD_GND` is joined to `+5V`");
    assert_finds(&check(&[], &[("AGND", "J1.8 C90.2")]), Fail, "its net has no source");
}

#[test]
fn a_ground_with_no_name_is_not_the_signal_that_is_tied_to_it() {
    let ground = ("Net-(R0-Pad1)", "J1.3 J2.1 R0.1 C90.2");
    let report = check(&[], &[ground, ("LCD_PWM", "R0.2 U2.1"), ("+3V3", "C90.1")]);
    assert_finds(&report, Unknown, "(net `Net-(R0-Pad1)`)");
}

#[test]
fn signals_that_cross_at_their_resistors() {
    let crossed = |extra: &str, first, second| {
        let clock = format!("J1.59 R5.1{extra}");
        let sources = [(first, "R5.2 U1.90:output"), (second, "R6.2 U1.91:output")];
        check(DAMPERS, &[&[("TFT_CLK", &*clock), ("TFT_DE", "J1.38 R6.1")], &sources[..]].concat())
    };
    for extra in ["", " U7.1", " J2.1", " D1.1"] {
        assert_passes(&crossed(extra, "MCU_PCLK", "MCU_DE"));
        assert_passes(&crossed(extra, "PA1", "PA2"));
        assert_finds(&crossed(extra, "MCU_DE", "MCU_PCLK"), Fail, "`MCU_DE` through R5");
    }
    let mislabelled = check(DAMPERS, &[("VSYNC", "J1.59 R5.1"), ("PCLK", "R5.2 U1.90")]);
    assert_finds(&mislabelled, Warn, "which is right, by way of `VSYNC`");
}

#[test]
fn bits_that_cross_at_their_resistors() {
    let from = |top, next| {
        let near = [("TFT_R7", "J1.51 R5.1"), ("TFT_R6", "J1.52 R6.1")];
        check(DAMPERS, &[near[0], near[1], (top, "R5.2 U1.90"), (next, "R6.2 U1.91")])
    };
    assert_passes(&from("MCU_R7", "MCU_R6"));
    assert_passes(&from("DPI_D23", "DPI_D22"));
    assert_finds(&from("MCU_R6", "MCU_R7"), Fail, "out of order");
}

#[test]
fn one_source_on_two_signals_is_a_short_whatever_the_names() {
    let nets = [("TFT_CLK", "J1.59 R5.1"), ("TFT_DE", "J1.38 R6.1"), ("PA1", "R5.2 R6.2 U1.90")];
    assert_finds(&check(DAMPERS, &nets), Fail, "different signals are shorted by `PA1`");
    let linked = [("PCLK", "J1.59 U1.90:output R0.1"), ("VSYNC", "R0.2 U1.91:output")];
    assert_finds(&check(&[], &linked), Fail, "`PCLK` is joined to `VSYNC` through R0");
}

#[test]
fn a_net_with_no_source_is_open() {
    let clock = |nodes, others: &[_]| check(DAMPERS, &[&[("PCLK", nodes)], others].concat());
    assert_finds(&clock("J1.59 R5.1", &[]), Fail, "R5 leads to no source");
    assert_finds(&clock("J1.59 R5.1", &[("DCLK", "R5.2 TP1.1")]), Fail, "R5 leads to no source");
    assert_finds(&clock("J1.59 C90.1", &[("/lcd/GND", "C90.2")]), Fail, "has no source");
    assert_finds(&clock("J1.59 D1.1", &[("/lcd/GND", "D1.2 D1.3")]), Fail, "has no source");
    assert_finds(&clock("J1.59 R1.1", &[("/lcd/GND", "R1.2")]), Fail, "through R1 is ground");
    assert_finds(&clock("J1.59 U2.1:input", &[("N1", "U2.2:output")]), Fail, "only an input of U2");
    assert_finds(&clock("J1.59 U2.1:input", &[]), Unknown, "only an input of U2");
    assert_finds(&clock("J1.59 C90.1", &[("DCLK", "C90.2 U1.90")]), Unknown, "through C90");
    let supply = |nodes| check(&[], &[("LCD_3V3", nodes), ("+3V3", "R99.2 U2.1:power_out")]);
    assert_finds(&supply("J1.21 C90.1"), Fail, "a supply pin is left open");
    assert_finds(&supply("J1.21 C90.1 R99.1"), Fail, "R99 is not fitted");
    assert_finds(&supply("J1.21 U3.1:power_in R99.1"), Unknown, "has no source");
}

#[test]
fn a_protector_or_a_header_does_not_hide_a_missing_resistor() {
    let beside = |other: &str, value| {
        let nets = [("PCLK", &*format!("J1.59 R99.1 {other}.1")), ("PA1", "R99.2 U1.90")];
        check(&[(other, value)], &nets)
    };
    assert_finds(&beside("U7", "(value ESD224)"), Fail, "R99 is not fitted");
    assert_finds(&beside("J2", "(value Debug)"), Unknown, "R99 is not fitted");
}

#[test]
fn a_backlight_and_a_touch_screen_need_no_output() {
    let nets = [
        ("LEDA", "J1.2 D1.1 C90.1"),
        ("SW", "D1.2 L1.1 U2.1:output"),
        ("+5V", "L1.2 U3.1:power_out"),
        ("LEDK", "J1.1 U2.2:input R5.1"),
        ("/lcd/GND", "R5.2 C90.2"),
        ("XP", "J1.4 U2.3:input"),
    ];
    assert_passes(&check(&[("R5", "(value 4R7)")], &nets));
}

#[test]
fn a_panel_may_feed_and_sense_its_own_pins() {
    let text = "(export (nets
        (net (name VCOM) (node (ref J1) (pin 1)) (node (ref C1) (pin 1)))
        (net (name FRP) (node (ref J1) (pin 6)) (node (ref C1) (pin 2)))
        (net (name FB) (node (ref J1) (pin 22)) (node (ref R1) (pin 1)))
        (net (name GND) (node (ref U1) (pin 1)) (node (ref R1) (pin 2)))))";
    let mut options = panelspec_conformance::wiring::Options::default();
    options.reference = Some("J1".to_owned());
    let report = panelspec_conformance::wiring::check(A025CN05, text.as_bytes(), &options).unwrap();
    let passes = with(&report, Pass).join("\n");
    assert_has(&passes, "(VCOM, FRP): on a net of its own name");
    assert_has(&passes, "(FB): on the backlight driver");
}

#[test]
fn what_marks_a_part_as_not_fitted() {
    let with_resistor =
        |rest| check(&[("R5", rest)], &[("DE", "J1.38 R5.1"), ("PA1", "R5.2 U1.90")]);
    for rest in [
        "(value DNP)",
        "(value \"33 (dnf)\")",
        "(value 0R/NC)",
        "(value \"Do not populate\")",
        "(value 33) (property (name dnp))",
        "(value 33) (property (name DNP) (value yes))",
        "(value 33) (fields (field (name Config) DNF))",
        "(value 33) (property (name exclude_from_board))",
    ] {
        let report = with_resistor(rest);
        assert_finds(&report, Fail, "R5 is not fitted");
        assert!(report.skipped.iter().any(|part| part.name == "R5"), "{rest}");
    }
    for value in ["no", "No", "false", "0", "\"\"", "~"] {
        let rest = format!("(value 33) (property (name dnp) (value {value}))");
        assert_passes(&check(&[("R5", &rest)], &[("DE", "J1.38 R5.1"), ("PA1", "R5.2 U1.90")]));
    }
    assert_finds(
        &with_resistor("(property (name dnp) (value lite))"),
        Unknown,
        "whether it is fitted",
    );
    assert_finds(&with_resistor("(value 33k)"), Unknown, "R5 has 33000 ohms");
    assert_passes(&check(&[("C9", "(value \"100 nF\")")], &[]));
}

#[test]
fn an_array_is_followed_element_by_element() {
    let through = |symbol: &str, near: [u8; 2], far: [u8; 2]| {
        let near = [format!("J1.59 RN1.{}", near[0]), format!("J1.38 RN1.{}", near[1])];
        let far = [format!("U1.90 RN1.{}", far[0]), format!("U1.91 RN1.{}", far[1])];
        let nets = [("N1", &*near[0]), ("N2", &near[1]), ("PCLK", &far[0]), ("DE", &far[1])];
        check(&[("RN1", &format!("(value 33) (libsource (part {symbol}))"))], &nets)
    };
    assert_passes(&through("R_Pack02", [1, 2], [4, 3]));
    assert_passes(&through("R_Pack02_SIP", [1, 3], [2, 4]));
    assert_finds(&through("R_Pack02", [1, 2], [3, 4]), Fail, "`DE` through RN1");
}

#[test]
fn a_driven_input_is_also_held_against_its_pull_up() {
    let pulled_to = |rail| check(&[], &[("nRESET", "J1.28 U1.90 R1.1"), (rail, "R1.2 U2.1")]);
    assert_passes(&pulled_to("+3V3"));
    assert_passes(&pulled_to("GND"));
    assert_finds(&pulled_to("+5V"), Fail, "Input high level");
    assert_finds(&pulled_to("VBAT"), Unknown, "the voltage of `VBAT` through R1");
}

#[test]
fn pairs_are_followed_past_their_terminations_and_capacitors() {
    let link = |part: &str, first: &str, second: &str| {
        let node = |part: &str, pin| format!("(node (ref {part}) (pin {pin}))");
        let [a, b] = [1, 2].map(|number| format!("{part}{number}"));
        let text = format!(
            "(export (components (comp (ref R9) (value 100))) (nets
              (net (name TXO0-) {} {} {}) (net (name TXO0+) {} {} {})
              (net (name {first}) {} {}) (net (name {second}) {} {})))",
            node("J1", 1),
            node(&a, 1),
            node("R9", 1),
            node("J1", 2),
            node(&b, 1),
            node("R9", 2),
            node(&a, 2),
            node("U1", 1),
            node(&b, 2),
            node("U1", 2),
        );
        let mut options = panelspec_conformance::wiring::Options::default();
        options.reference = Some("J1".to_owned());
        let report = panelspec_conformance::wiring::check(M255, text.as_bytes(), &options).unwrap();
        report.entries().find(|entry| entry.subject.starts_with("pins 1-2 ")).unwrap().verdict
    };
    for part in ["R", "C"] {
        assert_eq!(link(part, "LVDS_O0_N", "LVDS_O0_P"), Pass);
        assert_eq!(link(part, "LVDS_O0_P", "LVDS_O0_N"), Fail);
    }
}

#[test]
fn what_is_not_read_is_no_pass() {
    assert_finds(&check(&[], &[("+5V", "J1.MP U2.1")]), Unknown, "pad `MP`");
    let misspelt =
        netlist(&[]).replacen("(nets", "(nets (net (name +5V) (nod (ref J1) (pin 3)))", 1);
    assert_finds(&try_wiring(A050, misspelt).unwrap(), Unknown, "the list `nod`");
}

#[test]
fn nets_with_no_name_are_not_one_net() {
    let nets = [
        ("FIRST", "J1.59 R5.1"),
        ("SECOND", "J1.38 R6.1"),
        ("PCLK", "R5.2 U1.90"),
        ("DE", "R6.2 U1.91"),
    ];
    let old = board(DAMPERS, &nets).replace("FIRST", "").replace("SECOND", "");
    assert_passes(&try_wiring(A050, old).unwrap());
}
