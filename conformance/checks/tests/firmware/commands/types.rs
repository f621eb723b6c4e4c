//! The command types, against the datasheets' own figures.

use panelspec::{Volts, ssd1306, st7701s, st7789v};

#[test]
fn a_physical_value_gives_its_code() {
    use st7789v::commands::Vcoms;
    const VCOMS: Vcoms = Vcoms::new().with_vcoms(Volts::from_milli(1_100)).unwrap();
    assert_eq!(VCOMS.as_bytes(), [0xBB, 0x28]);
    assert_eq!(format!("{VCOMS:?}"), "VCOMS { VCOMS: 1.1 V }");
    assert_eq!(VCOMS.with_vcoms(Volts::from_milli(1_110)), None);
    assert_eq!(VCOMS.with_vcoms(Volts::from_milli(1_700)), None);
}

#[test]
fn wide_parameters_go_high_byte_first() {
    let rows = st7789v::commands::Raset::new().with_ys(0x0102);
    assert_eq!(rows.as_bytes(), [0x2B, 0x01, 0x02, 0x01, 0x3F]);
}

#[test]
fn keys_are_filled_in() {
    assert_eq!(st7701s::commands::Cnd2bkxsel::new().as_bytes(), [0xFF, 0x77, 0x01, 0, 0, 0]);
}

#[test]
fn an_optional_parameter_is_sent_once_it_is_set() {
    use st7701s::commands::{Cnd2bkxsel, Dstb};
    assert_eq!(Cnd2bkxsel::new().with_dstb(Dstb::On).as_bytes(), [0xFF, 0x77, 0x01, 0, 0, 0, 0x80]);
}

#[test]
fn data_may_be_in_the_opcode() {
    assert_eq!(ssd1306::commands::StartLine::new().with_line(5).unwrap().as_bytes(), [0x45]);
}
