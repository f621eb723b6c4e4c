use std::collections::BTreeMap;

use panelspec::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec::tables::Io;
use panelspec_conformance::report::Report;

use crate::support::*;

/// A good A050FTT04 board on J1. Each change is a net and its nodes, `J1.9 C1.1 U1.4:output`; it
/// replaces what was on its pins of J1.
pub(crate) fn nets(changes: &[(&str, &str)]) -> BTreeMap<String, Vec<String>> {
    let is_pump = |name: &str| name.contains(|char: char| char.is_ascii_digit());
    let mut nets = BTreeMap::<String, Vec<String>>::new();
    for (number, name) in good_board(A050, A050.connectors[0]) {
        let node = format!("J1.{number}");
        if !changes.iter().any(|(_, nodes)| nodes.split(' ').any(|each| each == node)) {
            let name = if name.is_empty() {
                format!("unconnected-(J1-Pad{number})")
            } else {
                format!("/lcd/{name}")
            };
            let pin = A050.connectors[0].pin(number).unwrap();
            let other = match pin.io {
                Io::Nc => None,
                Io::Capacitor if is_pump(pin.name) && pin.name.ends_with('M') => {
                    Some(format!("C{}.2", number - 1))
                }
                Io::Capacitor => {
                    if !is_pump(pin.name) {
                        nets.entry("/lcd/GND".to_owned()).or_default().push(format!("C{number}.2"));
                    }
                    Some(format!("C{number}.1"))
                }
                _ => Some(format!("U1.{number}")),
            };
            nets.entry(name).or_default().extend([node].into_iter().chain(other));
        }
    }
    for (name, nodes) in changes {
        nets.entry((*name).to_owned()).or_default().extend(nodes.split(' ').map(str::to_owned));
    }
    nets
}

/// The netlist of [`nets`]. R0 and R10 have 0 ohms, and R99 is not fitted.
pub(crate) fn netlist(changes: &[(&str, &str)]) -> String {
    let nets = nets(changes);
    let node = |node: &String| {
        let (node, kind) = node.split_once(':').unwrap_or((node, "passive"));
        let (reference, pin) = node.split_once('.').unwrap();
        format!("\n   (node (ref \"{reference}\") (pin \"{pin}\") (pintype \"{kind}\"))")
    };
    let net = |(name, nodes): (&String, &Vec<String>)| {
        format!("\n  (net (name \"{name}\"){})", nodes.iter().map(node).collect::<String>())
    };
    let components = r#"(components (comp (ref "R99") (value "0 \"(opt)\"") (property (name "dnp"))) (comp (ref "R0") (value "0R")) (comp (ref "R10") (value "0 Ω")) (comp (ref "R1") (value "10k")))"#;
    format!(
        "(export (version \"E\")\n {components}\n (nets{}))\n",
        nets.iter().map(net).collect::<String>()
    )
}

fn check(changes: &[(&str, &str)]) -> Report {
    try_wiring(A050, netlist(changes)).unwrap()
}

#[test]
fn a_good_board_passes_in_the_new_and_the_old_syntax() {
    let report = check(&[("/lcd/GND", "J1.MP")]);
    assert_eq!(
        (report.verdict(), fact(&report, "connector")),
        (Pass, "main, 67 pins, on J1 of the board")
    );
    let old = netlist(&[])
        .replace("(ref \"J1\")", "(ref J1)")
        .replace("(pin \"3\")", "(pin 3)")
        .replace(" (pintype \"passive\")", "");
    assert_eq!(try_wiring(A050, old.replace('\n', "\r\n")).unwrap().verdict(), Pass);
}

#[test]
fn a_capacitor_pin_is_judged_by_what_is_on_its_net() {
    let check = |changes: &[_]| check(&[changes, &[("/lcd/GND", "C1.2")]].concat());
    assert_eq!(check(&[("Net-(C1-Pad1)", "J1.9 C1.1 D1.2 TP1.1")]).verdict(), Pass);
    assert_eq!(check(&[("Net-(C1-Pad1)", "J1.9 C1.1 R1.1"), ("GND", "R1.2")]).verdict(), Pass);
    assert_eq!(check(&[("VGH", "J1.9 C1.1 U2.1")]).verdict(), Unknown);
    assert_has(&with(&check(&[("VGH", "J1.9 C1.1 U2.1:power_out")]), Fail)[0], "an output of U2");
    assert_has(
        &with(&check(&[("VCC", "J1.24 C1.1 U2.1:power_in")]), Fail)[0],
        "a supply that also goes to U2",
    );
    assert_has(&with(&check(&[("VGH", "J1.9 R1.1")]), Fail)[0], "needs a capacitor");
}

#[test]
fn a_label_that_leads_nowhere_is_open() {
    for (nodes, why) in [
        ("J1.59", "its net leads to no other part"),
        ("J1.59 TP1.1", "its net leads to no other part"),
        ("J1.59 R99.1", "R99 is not fitted"),
    ] {
        let failures = with(&check(&[("PCLK", nodes)]), Fail);
        assert_eq!(failures, [format!("pin 59 (CLK): an input is left open: {why} (net `PCLK`)")]);
    }
    assert_eq!(check(&[("HSYNC", "J1.57")]).verdict(), Pass);
    assert_eq!(check(&[("PB7", "J1.57 U1.99")]).verdict(), Fail);
    assert_eq!(check(&[("NC", "J1.57 U1.99")]).verdict(), Fail);
}

#[test]
fn a_series_part_is_seen_through() {
    let behind = |name| check(&[("Net-(J1-Pad59)", "J1.59 R5.2"), (name, "R5.1 U1.99")]);
    assert_eq!(behind("PCLK").verdict(), Pass);
    assert_eq!(behind("PA3").verdict(), Unknown);
    assert_has(&with(&behind("VSYNC"), Fail)[0], "`VSYNC` through R5 is vertical sync");
    let pulled_down = check(&[("Net-(J1-Pad28)", "J1.28 R5.2 U1.99"), ("GND", "R5.1")]);
    assert_eq!(pulled_down.verdict(), Unknown, "a pin that is also driven is not tied");
}

#[test]
fn a_netlist_that_cannot_be_used_says_why() {
    let refused = |text: &str| try_wiring(A050, text).unwrap_err().to_string();
    let good = netlist(&[]);
    assert_has(&refused(good.trim_end_matches([')', '\n'])), "it may be cut off");
    assert_has(
        &refused("(export\n (nets (net (name \"a) ))"),
        "line 2, column 19: this quote is not closed",
    );
    assert_has(
        &refused("(export (nets (net (name a) (node (ref J1)))))"),
        "line 1, column 29: this has no `pin`",
    );
    assert_has(&refused(&format!("(export {}", "(".repeat(100_000))), "nested too deeply");
    assert_has(&refused("(kicad_sch (version 20231120))"), "export a netlist");
    assert_has(&refused(&good.replace("J1", "U9")), "`--reference`");
}

#[test]
fn a_pin_of_the_panel_is_driven_through_a_link() {
    let rail = |nodes| ("+3V3", nodes);
    let vgh = |name, nodes, others: &[_]| {
        check(&[&[(name, nodes), ("/lcd/GND", "C1.2")], others].concat())
    };
    for name in ["VGH", "Net-(C1-Pad1)"] {
        assert_eq!(
            with(&vgh(name, "J1.9 C1.1 R0.1", &[rail("R0.2 U2.1")]), Fail),
            ["pin 9 (VGH): a capacitor pin must not be driven, but R0 joins it to `+3V3`"]
        );
    }
    let chain = vgh("VGH", "J1.9 C1.1 R10.1", &[("N1", "R10.2 FB1.1"), rail("FB1.2")]);
    assert_has(&with(&chain, Fail)[0], "FB1 joins it to `+3V3`");
    assert_has(
        &with(&vgh("VGH", "J1.9 C1.1 R0.1", &[("/lcd/GND", "R0.2")]), Fail)[0],
        "R0 joins it to",
    );
    assert_has(
        &with(&vgh("VGH", "J1.9 C1.1 R0.1", &[("N1", "R0.2 U2.1:output")]), Fail)[0],
        "an output of U2",
    );
    assert_eq!(vgh("VGH", "J1.9 C1.1 R1.1", &[rail("R1.2 U2.1")]).verdict(), Unknown);
    assert_eq!(vgh("VGH", "J1.9 C1.1 R99.1", &[rail("R99.2 U2.1")]).verdict(), Pass);
    assert_eq!(vgh("VGH", "J1.9 R0.1", &[("N1", "R0.2 C1.1")]).verdict(), Pass);
}

#[test]
fn a_capacitor_with_an_open_leg_is_none() {
    let near = ("VGH", "J1.9 C1.1");
    for far in [&[][..], &[("unconnected-(C1-Pad2)", "C1.2")], &[("N1", "C1.2 TP1.1 R99.1")]] {
        assert_eq!(
            with(&check(&[&[near], far].concat()), Fail),
            ["pin 9 (VGH): it needs a capacitor, but the other leg of C1 is open (net `VGH`)"]
        );
    }
    assert_has(&with(&check(&[("VGH", "J1.9 C1.1 C1.2")]), Fail)[0], "has none");
}

#[test]
fn a_charge_pump_needs_its_capacitor_between_its_pins() {
    let grounded = [("C1P", "J1.10 C1.1"), ("C1M", "J1.11 C2.1"), ("/lcd/GND", "C1.2 C2.2")];
    assert_eq!(
        with(&check(&grounded), Fail),
        [
            "pins 10-11 (C1P, C1M): the charge pump needs a capacitor between C1P and C1M, and there is none (nets `C1P`, `C1M`)"
        ]
    );
    assert_eq!(check(&[("C2P", "J1.10 C12.1"), ("C1P", "J1.12 C10.1")]).count(Fail), 2);
    let linked = [("C1P", "J1.10 C1.1"), ("N1", "C1.2 R0.1"), ("C1M", "J1.11 R0.2")];
    assert_eq!(check(&linked).verdict(), Pass);
    let turned = check(&[("C1M", "J1.10 C1.1"), ("C1P", "J1.11 C1.2")]);
    assert_eq!(
        with(&turned, Warn)[0],
        "pin 10 (C1P): on a capacitor, but `C1M` is named after pin 11 (C1M)"
    );
}

#[test]
fn a_pull_up_to_a_rail_above_the_input_level_fails() {
    let pulled_to =
        |rail| check(&[("Net-(J1-Pad28)", "J1.28 R1.2"), (rail, "R1.1 U2.1")]).verdict();
    assert_eq!(["+3V3", "+12V"].map(pulled_to), [Pass, Fail]);
}

#[test]
fn only_parts_that_may_be_the_connector_are_offered() {
    let refused = |text: &str| try_wiring(A050, text).unwrap_err().to_string();
    assert!(
        refused(&netlist(&[("N1", "J2.1")]).replace("J1", "M1")).ends_with("the file has J2, M1")
    );
    assert_has(
        &refused("(export (nets (net (name a) (node (ref C1) (pin 1)))))"),
        "no part looks like a connector",
    );
}
