//! A mode, a command and a register value that the compiler has checked.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use panelspec::a025cn05::T2;
use panelspec::a050ftt04::timing::DE;
use panelspec::st7789v::commands::Vcoms;
use panelspec::{Axis, Hertz, Mode, Volts};
use panelspec_no_std::{Event, record, record_number};

const MODE: Mode = DE.require(Mode::progressive(
    Hertz::from_khz(9_000),
    Axis { active: 480, front_porch: 2, sync: 41, back_porch: 2 },
    Axis { active: 272, front_porch: 2, sync: 10, back_porch: 2 },
));
const COMMAND: Vcoms = Vcoms::new().with_vcoms(Volts::from_milli(1_100)).unwrap();
const REGISTER: T2 = T2::RESET.with_vcomdc(Volts::from_milli(1_216)).unwrap();

fn run() -> Option<()> {
    record_number(Event::Value, black_box(&MODE).horizontal.active);
    record(Event::Spi, COMMAND.as_bytes());
    record_number(Event::Spi, REGISTER.to_word().into());
    Some(())
}

panelspec_no_std::main!(run);
