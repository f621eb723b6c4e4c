//! KiCad and Eagle boards are judged as their netlists are.

use std::collections::BTreeMap;

use panelspec::Verdict::{Fail, Pass, Unknown};
use panelspec_conformance::report::Report;

use crate::netlists::{netlist, nets};
use crate::support::*;

type Changes<'a> = &'a [(&'a str, &'a str)];

/// The pads of each part, with their nets.
fn parts(changes: Changes) -> BTreeMap<String, Vec<(String, String)>> {
    let mut parts = BTreeMap::<_, Vec<_>>::new();
    for (net, nodes) in nets(changes) {
        for node in nodes {
            let (reference, pad) = node.split_once('.').unwrap();
            parts.entry(reference.to_owned()).or_default().push((pad.to_owned(), net.clone()));
        }
    }
    parts
}

fn value(reference: &str) -> &'static str {
    if reference == "R0" { "0R" } else { "33" }
}

/// The pads of an array lie in two rows, with 1 opposite 5.
fn place(pad: &str) -> (f32, f32) {
    let index = pad.parse::<u8>().unwrap_or(1) - 1;
    (f32::from(index % 4) * 0.8, f32::from(index / 4) * 1.7)
}

#[derive(Clone, Copy)]
enum Kicad {
    Five,
    Eight,
    Ten,
}

fn kicad(version: Kicad, changes: Changes) -> String {
    let mut text = String::from("(kicad_pcb (version 1) (net 0 \"\")\n");
    for (reference, pads) in parts(changes) {
        let value = value(&reference);
        let is_fitted = reference != "R99";
        text += &match version {
            Kicad::Five => format!(
                " (module Lib:Shape (fp_text reference {reference} (at 0 0)) (fp_text user DNP) (fp_text value {})\n",
                if is_fitted { value } else { "DNP" }
            ),
            _ => format!(
                " (footprint \"Lib:Shape\" (property \"Reference\" \"{reference}\") (property \"Value\" \"{value}\") (attr smd{})\n",
                if is_fitted { "" } else { " dnp" }
            ),
        };
        for (pad, net) in pads {
            let (x, y) = place(&pad);
            let code = if matches!(version, Kicad::Ten) { "" } else { "7 " };
            text += &format!("  (pad \"{pad}\" smd rect (at {x} {y}) (net {code}\"{net}\"))\n");
        }
        // A hole, and a patch of paste on pad 1.
        text += "  (pad \"\" np_thru_hole circle (at 9 9)) (pad 1 smd rect (at 0 0)))\n";
    }
    text + " (segment (start 0 0) (end 1 1) (net 7)))\n"
}

fn eagle(changes: Changes) -> String {
    let mut packages = String::new();
    let mut elements = String::new();
    for (reference, pads) in parts(changes) {
        packages += &format!("<package name=\"{reference}\">\n");
        for (pad, _) in pads {
            let (x, y) = place(&pad);
            packages += &format!("<smd name=\"{pad}\" x=\"{x}\" y=\"{y}\"/>\n");
        }
        packages += "</package>\n";
        let populate = if reference == "R99" { " populate=\"no\"" } else { "" };
        elements += &format!(
            "<element name=\"{reference}\" library=\"own\" package=\"{reference}\" value=\"{}\"{populate}/>\n",
            value(&reference)
        );
    }
    let mut signals = String::new();
    for (net, nodes) in nets(changes).iter().filter(|(net, _)| !net.starts_with("unconnected")) {
        signals += &format!("<signal name=\"{}\">\n", net.replace('+', "&#43;"));
        for node in nodes {
            let (reference, pad) = node.split_once('.').unwrap();
            signals += &format!("<contactref element=\"{reference}\" pad=\"{pad}\"/>\n");
        }
        signals += "</signal>\n";
    }
    format!(
        "<?xml version=\"1.0\"?>\n<!DOCTYPE eagle SYSTEM \"eagle.dtd\">\n<eagle><drawing><board>\n\
         <libraries><library name=\"own\"><packages>\n{packages}</packages></library></libraries>\n\
         <elements>\n{elements}</elements>\n<signals>\n{signals}</signals>\n</board></drawing></eagle>\n"
    )
}

fn boards(changes: Changes) -> [String; 4] {
    [
        kicad(Kicad::Five, changes),
        kicad(Kicad::Eight, changes),
        kicad(Kicad::Ten, changes),
        eagle(changes),
    ]
}

fn check(text: &str) -> Report {
    try_wiring(A050, text).unwrap()
}

#[test]
fn each_board_gives_the_findings_of_its_netlist() {
    let cases: [(Changes, _); 6] = [
        (&[], Pass),
        (&[("+3V3", "J1.3 U2.1")], Fail),
        (&[("LCD_VDD", "J1.21 R0.1"), ("+5V", "R0.2 U2.1")], Fail),
        (&[("TFT_CLK", "J1.59 R5.1"), ("PCLK", "R5.2 U1.90")], Pass),
        (&[("TFT_CLK", "J1.59 R99.1"), ("PCLK", "R99.2 U1.90")], Fail),
        (&[("MYSTERY", "J1.59 U1.90")], Unknown),
    ];
    for (changes, verdict) in cases {
        let expected = check(&netlist(changes));
        assert_eq!(expected.verdict(), verdict, "{changes:?}");
        for board in boards(changes) {
            let report = check(&board);
            assert_eq!(report.verdict(), verdict, "{}", report.to_text());
            assert_eq!(with(&report, verdict), with(&expected, verdict));
        }
    }
}

#[test]
fn a_finding_names_its_net_and_its_line() {
    let changes = &[("MYSTERY", "J1.59 U1.90")];
    for file in boards(changes)
        .into_iter()
        .chain([netlist(changes), "pin,net\n3,GND\n59,MYSTERY\n".to_owned()])
    {
        let report = check(&file);
        let entry = report.entries().find(|entry| entry.subject == "pin 59 (CLK)").unwrap();
        assert_has(&entry.message, "(net `MYSTERY`)");
        assert_has(file.lines().nth(entry.place.file_line.unwrap() - 1).unwrap(), "59");
    }
}

#[test]
fn an_array_is_followed_by_where_its_pads_lie() {
    let through_array = |first, last| {
        boards(&[
            ("N$1", "J1.51 RN1.1"),
            ("N$2", "J1.52 RN1.2"),
            ("N$3", "J1.53 RN1.3"),
            ("N$4", "J1.54 RN1.4"),
            (first, "RN1.5 U1.91"),
            ("MCU_R6", "RN1.6 U1.92"),
            ("MCU_R5", "RN1.7 U1.93"),
            (last, "RN1.8 U1.94"),
        ])
    };
    for board in through_array("MCU_R7", "MCU_R4") {
        assert_eq!(check(&board).verdict(), Pass);
    }
    for board in through_array("MCU_R4", "MCU_R7") {
        assert_has(&with(&check(&board), Fail)[0], "`MCU_R4` through RN1");
    }
}

#[test]
fn a_pad_on_no_net_is_open() {
    let board = kicad(Kicad::Eight, &[("X", "J1.59")]).replace("(net 7 \"X\")", "(net 0 \"\")");
    assert_eq!(with(&check(&board), Fail), ["pin 59 (CLK): an input is left open"]);
}

#[test]
fn eagles_own_names_for_parts_and_pads_are_understood() {
    let board = eagle(&[])
        .replace("package=\"J1\"", "package=\"FPC67\"")
        .replace("<package name=\"J1\"", "<package name=\"FPC67\"")
        .replace("\"J1\"", "\"U$1\"")
        .replace("pad=\"", "pad=\"P$")
        .replace("<smd name=\"", "<smd name=\"P$");
    let report = check(&board);
    assert_eq!(report.verdict(), Pass, "{}", report.to_text());
    assert_has(fact(&report, "connector"), "on U$1");
}

#[test]
fn a_flat_cable_is_chosen_before_a_header() {
    let header = (1..=60).map(|pad| format!("J2.{pad}")).collect::<Vec<_>>().join(" ");
    let board = kicad(Kicad::Five, &[("/lcd/GND", &header)]);
    assert_has(&try_wiring(A050, &board).unwrap_err().to_string(), "the file has J1, J2");
    let board = board.replace("Shape (fp_text reference J1", "FFC_67 (fp_text reference J1");
    assert_has(fact(&check(&board), "connector"), "on J1");
}

#[test]
fn a_damaged_board_gets_its_place_and_cause() {
    let refused = |text: &str| try_wiring(A050, text).unwrap_err().to_string();
    for board in boards(&[]) {
        let half = &board[..board.len() / 2];
        assert_has(&refused(&half[..half.rfind('\n').unwrap()]), "it may be cut off");
        for end in (0..board.len()).step_by(97) {
            assert!(try_wiring(A050, &board[..end]).is_err(), "{end}");
        }
    }
    let good = eagle(&[]);
    assert_has(&refused(&good.replace("</signals>", "</nets>")), "the XML is damaged");
    assert_has(&refused(&good.replace("element=\"U1\"", "element=\"U7\"")), "has no part `U7`");
    assert_has(&refused(&good.replacen(" pad=", " pin=", 1)), "this has no `pad`");
    assert_has(&refused(&good.replace("board>", "schematic>")), "give the .brd");
    assert_has(&refused(&format!("<eagle>{}", "<a>".repeat(100_000))), "nested too deeply");
    assert_has(&refused("<?xml version=\"1.0\"?>\n<export/>"), "line 2, column 1: this is XML");
    assert_has(&refused("PCBNEW-BOARD Version 1\n"), "before KiCad 4");
    assert_has(&refused("\u{10}\0\u{1}\0"), "before Eagle 6");
    assert_has(&refused("(kicad_pcb (version 1))"), "has no nets");
    let twice = kicad(Kicad::Eight, &[]).replace("\"U1\"", "\"J1\"");
    assert_has(&refused(&twice), "2 parts have the reference `J1`");
}
