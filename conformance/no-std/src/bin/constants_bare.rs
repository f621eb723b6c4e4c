//! The baseline of `constants`: the same values, unchecked.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use panelspec::{Axis, Hertz, Mode};
use panelspec_no_std::{Event, record, record_number};

const MODE: Mode = Mode::progressive(
    Hertz::from_khz(9_000),
    Axis { active: 480, front_porch: 2, sync: 41, back_porch: 2 },
    Axis { active: 272, front_porch: 2, sync: 10, back_porch: 2 },
);

fn run() -> Option<()> {
    record_number(Event::Value, black_box(&MODE).horizontal.active);
    record(Event::Spi, &[0xBB, 0x28]);
    record_number(Event::Spi, 0x5021);
    Some(())
}

panelspec_no_std::main!(run);
