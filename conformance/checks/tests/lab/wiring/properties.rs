//! A failing connection anywhere in a good file is never a clean pass.

use panelspec::Verdict;
use panelspec::tables::Io;
use panelspec_conformance::report::{InputError, Report};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use super::series::board;
use crate::support::*;
use crate::workbook::workbook;

fn config() -> Config {
    let rng_seed = RngSeed::Fixed(11);
    Config { cases: 96, rng_seed, failure_persistence: None, ..Config::default() }
}

fn is_clean(result: &Result<Report, InputError>) -> bool {
    result.as_ref().is_ok_and(|report| report.verdict() == Verdict::Pass)
}

/// The lines of a good table, with +24V for one pin put in at some line. The pin's own row may stay.
fn table(pin: Index, line: Index, is_moved: bool, is_reversed: bool) -> [Vec<String>; 2] {
    let wires = good_board(M255, M255.connectors[0]);
    let row = |pin: &str, net: &str| {
        if is_reversed { format!("{net},{pin}") } else { format!("{pin},{net}") }
    };
    let mut good = vec!["Main board".to_owned(), row("pin", "net")];
    good.extend(wires.iter().map(|(pin, net)| row(&pin.to_string(), net)));
    good.push(row("End of list", ""));
    let index = pin.index(wires.len());
    let mut bad = good.clone();
    if is_moved {
        bad.remove(index + 2);
    }
    bad.insert(line.index(bad.len() + 1), row(&wires[index].0.to_string(), "+24V"));
    [good, bad]
}

/// A pin of the netlist's panel that the board must feed, and the name that it has on a good board.
fn fed_pin() -> impl Strategy<Value = (u16, String)> {
    let connector = A050.connectors[0];
    let mut wires = good_board(A050, connector);
    wires.retain(|(number, _)| {
        let pin = connector.pin(*number).unwrap();
        pin.io == Io::Ground || pin.io == Io::Input || pin.supply.is_some()
    });
    select(wires)
}

#[derive(Clone, Copy, Debug)]
enum Fault {
    None,
    WrongSource,
    NoSource,
    NotFitted,
}

/// A board on which one pin, with its good name, is fed through a chain of series parts.
fn chain(pin: u16, name: &str, classes: &[&str], fault: Fault, place: Index) -> String {
    let references: Vec<_> =
        classes.iter().zip(50..).map(|(class, n)| format!("{class}{n}")).collect();
    let mut parts: Vec<_> = references.iter().map(|part| (part.as_str(), "(value 2R2)")).collect();
    let mut nets = vec![(format!("/near/{name}"), format!("J1.{pin}"))];
    for part in &references {
        nets.last_mut().unwrap().1 += &format!(" {part}.1");
        nets.push((format!("Net-({part}-Pad2)"), format!("{part}.2")));
    }
    let (far_name, far_nodes) = nets.last_mut().unwrap();
    *far_name = format!("/far/{}", if matches!(fault, Fault::WrongSource) { "+24V" } else { name });
    if !matches!(fault, Fault::NoSource) {
        *far_nodes += " U2.1";
    }
    if matches!(fault, Fault::NotFitted) {
        place.get_mut(&mut parts).1 = "(value DNP)";
    }
    let nets: Vec<_> = nets.iter().map(|(name, nodes)| (name.as_str(), nodes.as_str())).collect();
    board(&parts, &nets)
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn in_a_text_file(pin: Index, line: Index, is_moved: bool, is_reversed: bool, delimiter in select(&[",", ";", "\t"])) {
        let [good, bad] = table(pin, line, is_moved, is_reversed)
            .map(|lines| try_wiring(M255, lines.join("\n").replace(',', delimiter)));
        prop_assert!(is_clean(&good), "{:?}", good.map(|report| report.to_text()));
        prop_assert!(!is_clean(&bad));
    }

    #[test]
    fn in_a_workbook(pin: Index, line: Index, is_moved: bool, is_reversed: bool) {
        let [good, bad] = table(pin, line, is_moved, is_reversed).map(|lines| {
            try_wiring(M255, workbook(&[("Pins", &lines.join("\n").replace(',', "|"))]))
        });
        prop_assert!(is_clean(&good), "{:?}", good.map(|report| report.to_text()));
        prop_assert!(!is_clean(&bad));
    }

    #[test]
    fn in_a_netlist(
        (pin, name) in fed_pin(),
        classes in prop::collection::vec(select(&["R", "FB", "L", "F", "NT"]), 1..4),
        fault in select(&[Fault::WrongSource, Fault::NoSource, Fault::NotFitted]),
        place: Index,
    ) {
        let check = |fault| try_wiring(A050, chain(pin, &name, &classes, fault, place)).unwrap();
        let good = check(Fault::None);
        prop_assert_eq!(good.verdict(), Verdict::Pass, "{}", good.to_text());
        prop_assert_eq!(check(fault).verdict(), Verdict::Fail);
    }
}
