//! A made-up panel that differs from the real ones wherever the tables allow: a 12-bit word with a
//! fixed bit, writes that act at once, the falling edge, no reset, no reads and no sequence.

use embedded_hal::spi::{MODE_1, SpiDevice};
use panelspec::driver::{Driver, Misfit, Plan, Setup, SpiSettings, max_clock};
use panelspec::model::Model;
use panelspec::tables::{Bits, Edge, Field, Frame, Latch, ReadFlag, Register, Role, Serial, Step};
use panelspec::{Device, Panel, Seconds, Timing, a050ftt04};
use panelspec_conformance::writes;

use crate::support::{Recorder, after, summary};

const fn switch(name: &'static str, bits: &'static [Bits], role: Role) -> Field {
    Field { name, bits, role: Some(role), reset: 1, active: 1, ..Field::BLANK }
}

const POWER: Register = Register {
    name: "POWER",
    address: 1,
    reset: 0b01,
    fields: &[switch("SLEEP", &[Bits { high: 0, low: 0 }], Role::Standby)],
    ..Register::BLANK
};
const LIGHT: Register = Register {
    name: "LIGHT",
    address: 2,
    reset: 0b10,
    fields: &[switch("DARK", &[Bits { high: 1, low: 1 }], Role::BacklightOff)],
    ..Register::BLANK
};
const SERIAL: Serial = Serial {
    frame: Frame {
        bits: 12,
        ones: 0x800,
        read_flag: Some(ReadFlag { bit: 10, high: false }),
        address: &[Bits { high: 1, low: 0 }],
        data: &[Bits { high: 9, low: 2 }],
        ..Frame::BLANK
    },
    edge: Edge::Falling,
    latch: Latch::Immediate,
    registers: &[&POWER, &LIGHT],
    ..Serial::BLANK
};
const DE: Timing = Timing { panel: "OTHER", followers: &[], ..a050ftt04::timing::DE };
const PANEL: Panel =
    Panel { model: "OTHER", serial: Some(&SERIAL), timings: &[&DE], ..Panel::BLANK };

enum Other {}

impl Device for Other {
    type Registers = [u32; 2];
    const PANEL: &'static Panel = &PANEL;
    const ZEROS: [u32; 2] = [0; 2];
}

const SETUP: Setup<Other> = Setup::require(&DE, DE.typical);

#[test]
fn the_driver_needs_only_the_tables() {
    let bus = Recorder::default();
    let mut driver = Driver::new(&bus, &bus, &SETUP);
    driver.power_on().and_then(|()| driver.power_off()).unwrap();
    assert_eq!(bus.take(), (vec![(0, 0xC010), (0, 0xC020), (0, 0xC050)], 0));
    assert_eq!((Other::SPI_MODE, max_clock(&PANEL)), (MODE_1, None));

    let model = Model::of::<Other>();
    let Ok(()) = Driver::new(&model, &model, &SETUP).power_on();
    model.assert_no_faults();
    assert_eq!(model.elapsed(), Seconds::new(0));
}

#[test]
fn a_second_write_to_a_register_keeps_what_the_first_turned_on() {
    const BOTH: Register = Register {
        reset: 0b11,
        fields: &[switch("IDLE", &[Bits { high: 0, low: 0 }], Role::PumpOff), LIGHT.fields[0]],
        ..LIGHT
    };
    const SPLIT: Panel =
        Panel { serial: Some(&Serial { registers: &[&POWER, &BOTH], ..SERIAL }), ..PANEL };
    let steps: Vec<_> = Plan::new(&SPLIT, &DE, DE.typical).unwrap().power_on().collect();
    let expected = [(2, 0b10), (1, 0), (2, 0)];
    assert_eq!(steps, expected.map(|(address, value)| Step::Write { address, value }));
}

#[test]
fn the_model_needs_only_the_tables() {
    let found = after(&PANEL, &[0x401, 0x802]).1;
    assert_eq!(summary(&found), ["warn frame_bits 1", "warn unreadable 2"]);
    let mut answer = [0x80, 0x20];
    let Ok(()) = Model::of::<Other>().transfer_in_place(&mut answer);
    assert_eq!(answer, [0; 2]);
}

#[test]
fn words_have_the_digits_of_their_frame() {
    assert_eq!(writes::encode(&PANEL, &["DARK=0"]).unwrap().words[0].hex, "C02");
    assert_eq!(writes::read(&PANEL, b"POWER 01\nC02", None).unwrap().to_hex(), ["C05", "C02"]);
}

#[test]
fn a_backlight_that_is_not_there_cannot_be_left_off() {
    let plan = Plan::new(&a050ftt04::PANEL, &a050ftt04::timing::DE, DE.typical).unwrap();
    assert_eq!(plan.without_backlight().unwrap_err(), Misfit::NoBacklightSwitch);
}
