//! A made-up panel at the driver's limits: 256 registers, 40 steps to power on and 8 to power off.

use panelspec::driver::{Driver, Plan, Setup};
use panelspec::tables::{Bits, Frame, Latch, Purpose, Register, Sequence, Serial, Step};
use panelspec::{Device, Panel, Timing, a050ftt04};

use crate::support::Recorder;

/// An array of a `const` expression of each place.
macro_rules! array {
    ($place:ident in 0..$len:literal => $item:expr) => {{
        let mut $place = 0;
        let mut items = [$item; $len];
        while $place < $len {
            items[$place] = $item;
            $place += 1;
        }
        items
    }};
}

const fn write(address: usize, value: usize) -> Step {
    Step::Write { address: address as u32, value: value as u32 }
}

const REGISTERS: &[Register; 256] =
    &array!(place in 0..256 => Register { address: place as u32, reset: 0x80, ..Register::BLANK });

/// Every eighth register from the last down, so that places are alike modulo 32. Then eight again.
const ON: [Step; 40] = array!(place in 0..40 => write(255 - place % 32 * 8, place));
const OFF: [Step; 8] = array!(place in 0..8 => write(248 + place, 0x41));

const SERIAL: Serial = Serial {
    frame: Frame {
        bits: 16,
        address: &[Bits { high: 15, low: 8 }],
        data: &[Bits { high: 7, low: 0 }],
        ..Frame::BLANK
    },
    latch: Latch::Vsync,
    registers: &array!(place in 0..256 => &REGISTERS[place]),
    sequences: &[
        &Sequence { purpose: Purpose::PowerOn, steps: &ON, ..Sequence::BLANK },
        &Sequence { purpose: Purpose::PowerOff, steps: &OFF, ..Sequence::BLANK },
    ],
    ..Serial::BLANK
};
const DE: Timing = Timing { panel: "LARGEST", followers: &[], ..a050ftt04::timing::DE };
const PANEL: Panel =
    Panel { model: "LARGEST", serial: Some(&SERIAL), timings: &[&DE], ..Panel::BLANK };

enum Largest {}

impl Device for Largest {
    type Registers = [u32; 256];
    const PANEL: &'static Panel = &PANEL;
    const ZEROS: [u32; 256] = [0; 256];
}

const SETUP: Setup<Largest> = Setup::require(&DE, DE.typical);

fn words(steps: &[Step]) -> Vec<u16> {
    let word = |step: &Step| match step {
        Step::Write { address, value } => (address << 8 | value) as u16,
        _ => panic!("not a write"),
    };
    steps.iter().map(word).collect()
}

#[test]
fn every_step_is_sent_and_only_a_second_write_to_a_register_waits() {
    let bus = Recorder::default();
    let mut driver = Driver::new(&bus, &bus, &SETUP);
    driver.power_on().unwrap();
    let (sent, _) = bus.take();
    assert_eq!(Vec::from_iter(sent.iter().map(|(_, word)| *word)), words(&ON));
    assert_eq!(Vec::from_iter((0..40).filter(|&place| sent[place].0 > 0)), [32]);

    driver.power_off().unwrap();
    assert_eq!(bus.take_words(), words(&OFF));
}

#[test]
fn a_setup_loses_nothing_of_its_plan() {
    assert_eq!(Vec::from_iter(SETUP.plan().power_on()), ON);
    let plan = Plan::new(&PANEL, &DE, DE.typical).unwrap();
    assert_eq!(SETUP.plan().value(255), plan.value(255));

    let again = Setup::<Largest>::new(&SETUP.plan()).unwrap();
    let bus = Recorder::default();
    let mut driver = Driver::new(&bus, &bus, &again);
    driver.power_on().and_then(|()| driver.power_off()).unwrap();
    assert_eq!(bus.take_words(), [words(&ON), words(&OFF)].concat());
}
