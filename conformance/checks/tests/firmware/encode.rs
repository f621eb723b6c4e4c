use panelspec::{Panel, a025bn02, a025cn05, a050ftt04, a201sn01};
use panelspec_conformance::writes::encode;

use crate::support::with_registers;

const BN02: &Panel = &a025bn02::PANEL;
const CN05: &Panel = &a025cn05::PANEL;
const FTT04: &Panel = &a050ftt04::PANEL;

/// The words, or else the error.
fn words(panel: &'static Panel, assignments: &str) -> String {
    match encode(panel, &assignments.split(", ").collect::<Vec<_>>()) {
        Ok(encoded) => encoded.words.into_iter().map(|it| it.hex).collect::<Vec<_>>().join(" "),
        Err(error) => error.to_string(),
    }
}

#[test]
fn values_are_physical_or_names_or_codes() {
    for (panel, assignments, expected) in [
        (CN05, "DDL=-1", "8010"),
        (CN05, "HDL=-1, R5.FRAD=even, ddl=+15 clk", "A029 800F"),
        (CN05, "VCSL=4.8V", "C004"),
        (CN05, "VCSL=4800 mV, VCSL=4.8, VCSL=0b100", "C004"),
        (CN05, "SEL=ups052_360", "6002"),
        (CN05, "VCOMDC=1.216V, PDTY=55%", "5021 100C"),
        (FTT04, "STB=run", "0A5F"),
        (FTT04, "STB=1", "0A5F"),
        (FTT04, "STB='h1, BRIGHTNESS='h4_1", "0A5F 0641"),
        (FTT04, "BRIGHTNESS=64", "0680"),
        (FTT04, "BRIGHTNESS=0x40, SUB-CONTRAST-R=1.246", "0640 1C7F"),
        (FTT04, "CONTRAST_RGB=3.984, CONTRAST_SW=four-bit", "1AFF 0404"),
        (BN02, "SUB_CONTRAST_R=0.75, LED_ON_RATIO=1/16", "0E00 1570"),
        (BN02, "VCOM_AC=4.3V", "000B"),
        (BN02, "VCOM_AC=0b100, VCAC=0b1", "000C"),
        (BN02, "GAMMA2.2=manual, R22.GAMMA2.2=manual, NTSC/PAL=pal", "1600 0403"),
        (BN02, "VBLK=16h, HBLK=0Bh", "0616 070B"),
        (BN02, "Hdpol=positive", "0C04"),
        (BN02, "Hdpol=0", "0C04"),
    ] {
        assert_eq!(words(panel, assignments), expected, "{assignments}");
    }
}

#[test]
fn what_cannot_be_meant_is_refused() {
    for (panel, assignments, expected) in [
        (CN05, "VCSL=4.85V", "the nearest steps are 4.8 V (0b100) and 4.9 V (0b101)"),
        (BN02, "VCOM_DC=0.85V", "the nearest steps are 0.84 V (0x1E) and 0.86 V (0x1F)"),
        (FTT04, "CONTRAST_RGB=1.01", "the nearest steps are 1 (0x40) and 1.015625 (0x41)"),
        (CN05, "DDL=16", "it runs from -16 clk to +15 clk"),
        (FTT04, "BRIGHTNESS=-1e30", "too many digits"),
        (FTT04, "BRIGHTNESS=192", "it runs from -64 to 191"),
        (CN05, "VCSL=4.8mA", "it takes a value in V"),
        (CN05, "VCSL=4,8V", "comma"),
        (CN05, "DDL=0x20", "does not fit the 5 bits of DDL"),
        (CN05, "DDL=0b12", "is not a number in base 2"),
        (BN02, "SEL=10", "could be binary or decimal"),
        (CN05, "STB=runn", "did you mean `run`?"),
        (CN05, "DLL=1", "did you mean `DDL`?"),
        (CN05, "R4.HDL=1", "unknown field of R4"),
        (CN05, "R4=0x10", "R4 is a register; name one of its fields: DDL"),
        (CN05, "VERSION=A", "T6.VERSION is read-only"),
        (CN05, "DDL=1, DDL=2", "contradicts"),
        (BN02, "VCAC=0b0, VCOM_AC=4.3V", "contradicts"),
        (CN05, "DDL", "expected FIELD=VALUE"),
        (&a201sn01::PANEL, "A=1", "A201SN01 has no registers"),
    ] {
        let error = words(panel, assignments);
        assert!(error.contains(expected), "{assignments}: {error}");
    }
}

#[test]
fn a_value_outside_the_operating_range_comes_with_a_warning() {
    let encoded = encode(BN02, &["VCOM_AC=4.8V"]).unwrap();
    assert_eq!(encoded.words[0].hex, "0006");
    assert!(encoded.warnings[0].contains("above the maximum of 4.4 V"), "{:?}", encoded.warnings);
}

#[test]
fn every_meaning_that_is_printed_encodes_back_to_itself() {
    let mut count = 0;
    for panel in with_registers() {
        for (register, field) in panel.serial.unwrap().fields() {
            let meaning = |text: &str| {
                let encoded = encode(panel, &[format!("{}.{}={text}", register.name, field.name)]);
                encoded.ok()?.words[0].fields[0].meaning.clone()
            };
            let codes = (0..=field.max_code()).step_by(1 + field.max_code() as usize / 32);
            for text in codes.filter_map(|code| meaning(&format!("{code:#x}"))) {
                assert_eq!(meaning(&text).as_ref(), Some(&text), "{}", field.name);
                count += 1;
            }
        }
    }
    assert!(count > 500, "{count}");
}
