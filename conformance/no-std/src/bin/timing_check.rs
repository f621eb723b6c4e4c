//! One timing checked at run time: the one with the most rows.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use panelspec::a025bn02::timing::UPS051;
use panelspec::{Axis, Hertz, Mode};
use panelspec_no_std::{Event, record_number};

const MODE: Mode = Mode::interlaced(
    Hertz::from_khz(13_500),
    Axis { active: 640, front_porch: 158, sync: 4, back_porch: 56 },
    Axis { active: 480, front_porch: 3, sync: 2, back_porch: 40 },
);

fn run() -> Option<()> {
    let is_accepted = UPS051.accepts(black_box(MODE));
    record_number(Event::Verdict, is_accepted.into());
    is_accepted.then_some(())
}

panelspec_no_std::main!(run);
