//! Past a limit of size, input is refused or unknown.

use panelspec::Verdict::{Pass, Unknown};

use crate::netlists::netlist;
use crate::support::*;

#[test]
fn too_many_pins_and_too_long_a_name_are_refused() {
    let pins = |count| (1..=count).map(|pin| (pin, "GND".to_owned())).collect::<Vec<_>>();
    assert!(try_wiring(M255, pin_list(&pins(1000))).is_ok());
    let error = try_wiring(M255, pin_list(&pins(1001))).unwrap_err();
    assert_has(error.cause(), "more pins than the limit of 1000");
    let long = "N".repeat(1001);
    for text in [format!("pin,net\n3,{long}\n"), netlist(&[(&long, "J1.3")])] {
        assert_has(try_wiring(A050, text).unwrap_err().cause(), "limit of 1000 bytes");
    }
}

#[test]
fn a_way_of_too_many_parts_is_unknown() {
    let through = |beads: usize| {
        let mut nets = vec![("PCLK".to_owned(), "J1.59".to_owned())];
        for bead in 0..beads {
            nets.last_mut().unwrap().1 += &format!(" FB{bead}.1");
            nets.push((format!("N{bead}"), format!("FB{bead}.2")));
        }
        nets.last_mut().unwrap().1 += " U1.90";
        let nets: Vec<_> = nets.iter().map(|(name, nodes)| (&**name, &**nodes)).collect();
        try_wiring(A050, netlist(&nets)).unwrap()
    };
    assert_eq!(through(900).verdict(), Pass);
    assert_has(&with(&through(2001), Unknown)[0], "than the limit of 2000");
}
