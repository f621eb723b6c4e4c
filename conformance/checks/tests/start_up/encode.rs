//! From field values to commands.

use panelspec::{Panel, ssd1306, st7701s};
use panelspec_conformance::start_up;

use crate::support::ST7789V;

/// The bytes and the warnings, or else the error.
fn encode(panel: &'static Panel, assignments: &str) -> String {
    match start_up::encode(panel, &Vec::from_iter(assignments.split(' '))) {
        Ok(encoded) => {
            let bytes = encoded.commands.iter().map(|it| format!("{:02X?}", it.bytes));
            Vec::from_iter(bytes.chain(encoded.warnings)).join(" ")
        }
        Err(error) => error.to_string(),
    }
}

#[test]
fn fields_give_bytes() {
    // 0.1 V and 40 steps of 25 mV.
    assert_eq!(encode(ST7789V, "VCOMS=1.1V slpout"), "[BB, 28] [11]");
    assert_eq!(encode(ST7789V, "CASET.XS=40 XE=0x117"), "[2A, 00, 28, 01, 17]");
    assert_eq!(encode(ST7789V, "XS=40"), "[2A, 00, 28, 00, EF]");
    assert_eq!(encode(&ssd1306::PANEL, "SETSTARTLINE=0x05"), "[45]");
}

#[test]
fn what_else_it_takes_is_told() {
    for (panel, assignments, expected) in [
        (ST7789V, "XS=9 XE=8", "XS <= XE"),
        (ST7789V, "XS=9 XS=8", "contradicts"),
        (ST7789V, "VCOMS=1.11V", "the nearest steps are"),
        (ST7789V, "CASET=1", "name one of its fields: XS, XE"),
        (ST7789V, "CASET.YS=1", "unknown field of CASET"),
        (ST7789V, "SLPOT", "did you mean `SLPOUT`?"),
        (&st7701s::PANEL, "LNESET.Line=0x3B", "send FF 77 01 00 00 10 first"),
    ] {
        let result = encode(panel, assignments);
        assert!(result.contains(expected), "{result}");
    }
}
