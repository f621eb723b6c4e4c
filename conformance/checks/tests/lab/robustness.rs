//! No input makes a reader panic.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::*;
use crate::{netlists, workbook};

fn config() -> Config {
    Config {
        cases: 48,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    }
}

fn damaged(original: Vec<u8>) -> impl Strategy<Value = Vec<u8>> {
    let byte = prop_oneof![any::<u8>(), prop::sample::select(b"\",;\n()0.9-e[".to_vec())];
    prop::collection::vec((0..original.len(), byte), 1..4).prop_map(move |edits| {
        let mut bytes = original.clone();
        edits.into_iter().for_each(|(at, byte)| bytes[at] = byte);
        bytes
    })
}

fn extreme() -> impl Strategy<Value = String> {
    "-?[0-9]{1,18}(\\.[0-9]{4,18})?(e-?1?[0-9])?( ± [0-9]{1,9}(e-?[0-9])?)?"
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_damaged_table(bytes in damaged(include_bytes!("../../../../docs/examples/lab-lot.csv").to_vec())) {
        let _ = try_lab(A050, bytes).map(|report| report.to_text());
    }

    #[test]
    fn a_damaged_workbook(bytes in damaged(workbook::workbook(&[("Data", "sample|CR|uniformity\nS1|500|%0.8")]))) {
        let _ = try_lab(A050, bytes);
    }

    #[test]
    fn a_damaged_netlist(bytes in damaged(netlists::netlist(&[]).into_bytes())) {
        let _ = try_wiring(A050, bytes);
    }

    #[test]
    fn any_net_names(names in prop::collection::vec("(LVDS|TX|R|V|\\+|/)?\\PC{0,3}[0-9]{0,3}[PN_V]?", 6)) {
        let board: Vec<_> = (1..).zip(names).collect();
        let _ = try_wiring(M255, pin_list(&board));
    }

    #[test]
    fn extreme_numbers(values in prop::collection::vec(extreme(), 4)) {
        let names = ["white,{},nit", "black,{},nit", "AC level,{},mV", "DC level,{},kV", "YA,{},nit", "YB,{},nit", "VDDIO,{},uV", "VIH,{},V"];
        let lines: Vec<_> = names.iter().zip(values.iter().cycle()).map(|(line, value)| line.replace("{}", value)).collect();
        let _ = try_lab(A050, plain(&lines.join("\n"))).map(|report| report.to_html());
    }
}
