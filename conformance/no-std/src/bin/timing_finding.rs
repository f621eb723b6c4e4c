//! The timing of `timing_check`, asked for its worst finding, which brings its rows along.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use panelspec::a025bn02::timing::UPS051;
use panelspec::{Axis, Hertz, Mode};
use panelspec_no_std::{Event, record};

const MODE: Mode = Mode::interlaced(
    Hertz::from_khz(13_500),
    Axis { active: 640, front_porch: 158, sync: 4, back_porch: 560 },
    Axis { active: 480, front_porch: 3, sync: 2, back_porch: 40 },
);

fn run() -> Option<()> {
    let finding = UPS051.check(black_box(MODE)).worst()?;
    record(Event::Verdict, finding.row.symbol.as_bytes());
    Some(())
}

panelspec_no_std::main!(run);
