include!(concat!(env!("OUT_DIR"), "/panels.rs"));

use kx2440::{Power, Sleep, Vcom, timing};
use panelspec_core::{Hertz, Volts};

const WAKE: Power = Power::RESET.with_sleep(Sleep::Awake);
const LEVEL: Vcom = Vcom::RESET.with_level(Volts::from_milli(-1_575)).unwrap();

fn main() {
    println!("send {:#X} and {:#X}", WAKE.to_word(), LEVEL.to_word());

    let mut mode = timing::DE.typical;
    mode.clock = Hertz::from_mhz(7);
    for finding in timing::DE.check(mode).findings().filter(|finding| !finding.passed()) {
        println!("{finding}");
    }
}
