//! The rules, on tables of pins and nets.

mod boards;
mod limits;
mod properties;
mod series;
mod straps;
mod supplies;
mod tables;

use panelspec::Panel;
use panelspec::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec::tables::Connector;
use panelspec_conformance::wiring;

use crate::support::*;

#[track_caller]
fn assert_only_failure(panel: &'static Panel, changes: &[(u16, &str)], expected: &str) {
    assert_eq!(with(&rewired(panel, changes), Fail), [expected]);
}

#[track_caller]
fn assert_no_fault(panel: &'static Panel, changes: &[(u16, &str)]) {
    let report = rewired(panel, changes);
    assert_eq!(report.count(Fail) + report.count(Warn), 0, "{}", report.to_text());
    assert_eq!(with(&report, Unknown), with(&rewired(panel, &[]), Unknown));
}

fn bus(first_pin: u16, nets: &str) -> Vec<(u16, &str)> {
    (first_pin..).zip(nets.split(' ')).collect()
}

fn panels_with_numbered_pins() -> impl Iterator<Item = &'static Panel> {
    panelspec::PANELS.iter().copied().filter(|panel| panel.connectors[0].numbered)
}

fn pad_list(connector: &Connector, board: &[(u16, String)]) -> String {
    let mut list = "pad,net\n".to_owned();
    for (pad, (_, net)) in connector.pins.iter().zip(board) {
        list += &format!("{},{net}\n", pad.name);
    }
    list
}

#[test]
fn a_good_board_passes_on_every_connector() {
    let mut unknown = Vec::new();
    for &panel in panelspec::PANELS {
        for connector in panel.connectors {
            let mut options = wiring::Options::default();
            options.connector = Some(connector.name.to_uppercase());
            let board = good_board(panel, connector);
            let list =
                if connector.numbered { pin_list(&board) } else { pad_list(connector, &board) };
            let report = wiring::check(panel, list.as_bytes(), &options).unwrap();
            assert_eq!(report.count(Fail) + report.count(Warn), 0, "{}", report.to_text());
            for entry in report.entries().filter(|entry| entry.verdict == Unknown) {
                unknown.push(format!("{} {}", panel.model, entry.subject));
            }
        }
    }
    unknown.sort();
    snapshot("unknown_pins", &unknown.join("\n"));
}

#[test]
fn a_mirrored_or_offset_connector_is_said_once() {
    for panel in panels_with_numbered_pins() {
        let good = good_board(panel, panel.connectors[0]);
        let last = good.len() as u16;
        let cases: [(&dyn Fn(u16) -> u16, &str); 5] = [
            (&|pin| last + 1 - pin, "is mirrored,"),
            (&|pin| pin + 1, "is offset by 1 pin,"),
            (&|pin| pin - 1, "is offset by 1 pin,"),
            (&|pin| last + 3 - pin, "is mirrored and offset by 2 pins,"),
            (&|pin| if pin % 2 == 1 { pin + 1 } else { pin - 1 }, "odd and even pins"),
        ];
        for (place, words) in &cases[..if panel.model == M255.model { 5 } else { 2 }] {
            let board: Vec<_> = good.iter().map(|(pin, net)| (place(*pin), net.clone())).collect();
            let report = try_wiring(panel, pin_list(&board)).unwrap();
            assert_eq!(
                (report.verdict(), report.entries().count()),
                (Fail, 1),
                "{}",
                report.to_text()
            );
            assert_has(&with(&report, Fail)[0], words);
        }
    }
}

#[test]
fn a_second_fault_shows_through_a_mirrored_connector() {
    let mut board = good_board(A201, A201.connectors[0]);
    board[15].1.clear();
    board.iter_mut().for_each(|wire| wire.0 = 51 - wire.0);
    let failures = with(&try_wiring(A201, pin_list(&board)).unwrap(), Fail);
    assert_eq!(failures[1..], ["pin 16 (DCLK): even with that mended, an input is left open"]);
}

#[test]
fn supplies() {
    assert_only_failure(A050, &[(3, "+3V3")], "pin 3 (DGND): `+3V3` is a supply on a ground pin");
    assert_only_failure(
        A050,
        &[(30, "GND")],
        "pin 30 (DVDD): it takes a supply, but `GND` is ground",
    );
    assert_has(
        &with(&rewired(A050, &[(21, "+5V")]), Fail)[0],
        "is 5 V, above the maximum of 3.6 V",
    );
    assert_has(&with(&rewired(A050, &[(21, "+12V")]), Fail)[0], "beyond its absolute maximum");
    assert_has(
        &with(&rewired(A050, &[(21, "3V0"), (30, "3V3")]), Fail)[0],
        "above the maximum of 3 V = VDD",
    );
    assert_no_fault(A050, &[(30, "+1V8")]);
    assert_eq!(rewired(A050, &[(1, "LED+"), (2, "LED-")]).count(Fail), 2);
}

#[test]
fn different_rails_shorted() {
    let through = "pins 6-9 (VCC): different rails are shorted through the panel: `+3V3` and `+5V`";
    assert_only_failure(A201, &[(9, "+3V3")], through);
    assert_only_failure(
        A050,
        &[(9, "N17"), (37, "N17")],
        "pins 9, 37 (VGH, VGL): different rails are shorted by `N17`",
    );
    assert_only_failure(
        A050,
        &[(21, "N1"), (23, "N1")],
        "pins 21, 23 (AVDD, AGND): different rails are shorted by `N1`",
    );
    assert_only_failure(
        A050,
        &[(21, "VCC"), (24, "VCC")],
        "pins 21, 24 (AVDD, VCC): different rails are shorted by `VCC`",
    );
    assert_only_failure(
        A201,
        &[(11, "PA1"), (16, "PA1")],
        "pins 11, 16 (HSYNC, DCLK): different signals are shorted by `PA1`",
    );
    let twice = try_wiring(A201, "pin,net\n6,+5V\n6,+3V3\n").unwrap();
    assert_eq!(
        with(&twice, Fail),
        ["pin 6 (VCC): it is on both `+5V` and `+3V3`, which shorts them"]
    );
    assert_no_fault(A025BN02, &[(1, "VCOM"), (40, "VCOM")]);
}

#[test]
fn a_driven_nc_capacitor_or_output_pin() {
    assert_only_failure(
        A050,
        &[(57, "HSYNC")],
        "pin 57 (NC): a pin that is not to be connected is driven by `HSYNC`",
    );
    assert_only_failure(
        A050,
        &[(24, "+3V3")],
        "pin 24 (VCC): a capacitor pin must not be driven, but `+3V3` is a supply",
    );
    assert_only_failure(
        A050,
        &[(62, "GND"), (63, "GND")],
        "pins 62-63 (VSSA): a capacitor pin must not be driven, but `GND` is ground",
    );
    assert_only_failure(
        A025BN02,
        &[(37, "GND")],
        "pin 37 (DRV): the panel drives this pin, but `GND` is ground",
    );
    assert_eq!(rewired(M255, &[(25, "GND")]).verdict(), Warn);
}

#[test]
fn differential_pairs() {
    let swapped = "pins 15-16 (RxEIN1-, RxEIN1+): plus and minus of the pair are swapped: `TXE1+` and `TXE1-`";
    assert_only_failure(M255, &bus(15, "TXE1+ TXE1-"), swapped);
    let crossed = with(&rewired(M255, &bus(1, "TXO1- TXO1+ TXO0- TXO0+")), Fail);
    assert_eq!(crossed.iter().filter(|failure| failure.contains("another lane")).count(), 2);
    assert_has(
        &with(&rewired(M255, &bus(8, "LVDS_E_CLK_N LVDS_E_CLK_P")), Fail)[0],
        "the other port",
    );
}

#[test]
fn lanes_and_ports_may_be_numbered_in_other_ways() {
    let board = |pairs: &str| {
        let pins = [1, 3, 5, 10, 8, 12, 15, 18, 22, 20].into_iter().zip(pairs.split(' '));
        let nets: Vec<_> = pins
            .flat_map(|(pin, name)| {
                [(pin, format!("LVDS{name}_N")), (pin + 1, format!("LVDS{name}_P"))]
            })
            .collect();
        rewired(M255, &nets.iter().map(|(pin, net)| (*pin, net.as_str())).collect::<Vec<_>>())
            .verdict()
    };
    assert_eq!(board("0_D0 0_D1 0_D2 0_D3 0_CLK 1_D0 1_D1 1_D2 1_D3 1_CLK"), Pass);
    assert_eq!(board("_A1 _A2 _A3 _A4 _ACLK _B1 _B2 _B3 _B4 _BCLK"), Pass);
    assert_eq!(board("_A0 _A1 _A2 _A3 _CLK1 _A4 _A5 _A6 _A7 _CLK2"), Pass);
    assert_eq!(board("_A0 _A1 _A2 _A3 _CLK2 _A4 _A5 _A6 _A7 _CLK1"), Warn);
    assert_eq!(board("1_D0 1_D1 1_D2 1_D3 1_CLK 0_D0 0_D1 0_D2 0_D3 0_CLK"), Warn);
    assert_eq!(board("0_D0 1_D1 0_D2 0_D3 0_CLK 1_D0 0_D1 1_D2 1_D3 1_CLK"), Fail);
}

#[test]
fn data_bits_out_of_order() {
    let swapped =
        "pins 53-54 (R5, R4): the bits of red data are out of order: R5 has `R4`, R4 has `R5`";
    assert_only_failure(A050, &bus(53, "R4 R5"), swapped);
    let reversed = "pins 8-15 (D7, D6, D5, D4, D3, D2, D1, D0): the bits of pixel data are in reverse order \
         (nets `D0`, `D1`, `D2`, `D3`, `D4`, `D5`, `D6`, `D7`)";
    assert_only_failure(A025BN02, &bus(8, "D0 D1 D2 D3 D4 D5 D6 D7"), reversed);
    let colours = [bus(39, "R7 R6 R5 R4 R3 R2"), bus(51, "B7 B6 B5 B4 B3 B2")].concat();
    assert_eq!(rewired(A050, &colours).count(Fail), 2);
    assert_only_failure(
        A050,
        &[(51, "GND")],
        "pin 51 (R7): it takes red data, but `GND` is ground",
    );
    assert_eq!(rewired(A050, &bus(51, "D23 D22 D20 D21 D19 D18")).count(Fail), 1);
}

#[test]
fn a_source_with_fewer_bits_is_no_failure() {
    assert_no_fault(A050, &[(56, "GND"), (44, "LCD_B7")]);
    for nets in ["R5 R4 R3 R2 R1 R0", "R4 R3 R2 R1 R0 R4", "D17 D16 D15 D14 D13 D12"] {
        let report = rewired(A050, &bus(51, nets));
        assert_eq!(report.count(Fail), 0, "{nets}");
        assert!(
            with(&report, Unknown).iter().any(|entry| entry.contains("in order, but")),
            "{nets}"
        );
    }
}

#[test]
fn inputs_left_open_tied_or_crossed() {
    assert_only_failure(
        A050,
        &[(28, ""), (33, "NC")],
        "pins 28, 33 (GRB, DISP): an input is left open",
    );
    assert_only_failure(
        A050,
        &[(38, "+3V3")],
        "pin 38 (DEN): it takes data enable, but `+3V3` is a supply",
    );
    assert_no_fault(M255, &[(26, "")]);
    assert_no_fault(A201, &[(11, "GND"), (12, "GND")]);
    assert_eq!(rewired(A201, &[(11, "GND"), (14, "GND")]).count(Fail), 2);
    assert_eq!(rewired(A201, &[(11, "VSYNC"), (12, "HSYNC")]).count(Fail), 2);
}

#[test]
fn an_unrecognised_name_is_unknown_and_never_a_failure() {
    for panel in panels_with_numbered_pins() {
        let board: Vec<_> = panel.connectors[0]
            .pins
            .iter()
            .map(|pin| (pin.number, format!("GPIO{}", pin.number)))
            .collect();
        let report = try_wiring(panel, pin_list(&board)).unwrap();
        assert_eq!(report.count(Unknown), report.entries().count(), "{}", report.to_text());
    }
}

#[test]
fn the_list_may_be_written_in_other_ways() {
    let clean = try_wiring(A050, "pin,net\n3,+3V3\n8,GND\n").unwrap();
    let mut options = wiring::Options::default();
    options.reference = Some("j2".to_owned());
    let lists = [
        "3,+3V3\n8,GND\n",
        "Board rev B\n\nNet name;Pin no.\n+3V3;3\nGND;8\nGND;MP1\n",
        "ref,pin,net\nJ1,3,GND\nJ2,3,+3V3\n,8,GND\n",
        "pin,net\nJ1.3,GND\nJ2.3,+3V3\nJ2.8,GND\n",
    ];
    for list in lists {
        let report = wiring::check(A050, list.as_bytes(), &options).unwrap();
        assert_eq!(
            [Fail, Pass].map(|verdict| with(&report, verdict)),
            [Fail, Pass].map(|verdict| with(&clean, verdict)),
            "{list}"
        );
    }
    let refused = |list| try_wiring(A050, list).unwrap_err().to_string();
    assert_eq!(refused("pin,net\nthree,GND\n"), "row 2, column 1: `three` is not a pin number");
    assert_has(&refused(lists[2]), "`--reference`; the file has J1, J2");
    assert_has(&refused("pin,net\n"), "lists no pins");
}

#[test]
fn a_rail_on_a_logic_input_is_held_against_the_input_high_level() {
    assert_no_fault(A050, &[(28, "+3V3"), (33, "+3V3"), (56, "+3V3")]);
    for (panel, pin) in
        [(A050, 28), (A050, 33), (A050, 34), (A050, 56), (A201, 11), (A025BN02, 2), (A025CN05, 26)]
    {
        for rail in ["+5V", "+12V", "-5V", "+1V2"] {
            let failures = with(&rewired(panel, &[(pin, rail)]), Fail);
            assert_eq!(failures.len(), 1, "{rail} on pin {pin} of {}", panel.model);
            assert_has(&failures[0], "Input high level");
        }
    }
    assert_has(
        &with(&rewired(A050, &[(28, "+3V3"), (30, "+1V8")]), Fail)[0],
        "above the maximum of 1.8 V = VDDIO",
    );
    let with_unnamed_supply = |rail| rewired(A050, &[(28, rail), (21, "AVDD"), (30, "VDDIO")]);
    assert_has(&with(&with_unnamed_supply("+5V"), Fail)[0], "even with the highest supply allowed");
    assert_has(
        &with(&with_unnamed_supply("+3V3"), Unknown).concat(),
        "depends on a value not given",
    );
}

#[test]
fn swapped_capacitor_nets_are_named_as_such() {
    let swapped = |changes: &[_], verdict| with(&rewired(A050, changes), verdict);
    assert_eq!(
        swapped(&[(9, "VGL"), (37, "VGH")], Fail),
        [
            "pin 9 (VGH): it has the net of another capacitor pin: `VGL` is named after pin 37 (VGL)",
            "pin 37 (VGL): it has the net of another capacitor pin: `VGH` is named after pin 9 (VGH)"
        ]
    );
    assert_has(&swapped(&[(24, "VDDA"), (31, "VCC")], Fail)[0], "`VDDA` is named after pin 31");
    assert_has(&swapped(&[(9, "VCC")], Fail)[0], "`VCC` is a supply");
    assert_has(&swapped(&[(10, "C1M"), (11, "C1P")], Warn)[0], "has no polarity");
}
