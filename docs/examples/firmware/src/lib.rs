//! A crate that imports the validators, with no std and no allocator.

#![no_std]

use panelspec::{Axis, Hertz, Mode, a025bn02, a050ftt04, a201sn01, m255uw02};

const fn axis(active: u32, front_porch: u32, sync: u32, back_porch: u32) -> Axis {
    Axis { active, front_porch, sync, back_porch }
}

const fn mode(khz: u32, horizontal: Axis, vertical: Axis) -> Mode {
    Mode::progressive(Hertz::from_khz(khz), horizontal, vertical)
}

/// Checked when the crate is compiled.
pub const MODE: Mode =
    a050ftt04::timing::DE.require(mode(9_000, axis(480, 2, 41, 2), axis(272, 2, 10, 2)));

const _: () = {
    assert!(!a050ftt04::timing::DE.accepts(mode(5_000, MODE.horizontal, MODE.vertical)));
    assert!(!m255uw02::timing::DE.accepts(mode(
        154_000,
        axis(1920, 48, 32, 80),
        axis(1200, 3, 6, 26)
    )));
    assert!(a201sn01::timing::DE.accepts(mode(
        40_000,
        axis(800, 40, 128, 88),
        axis(600, 1, 4, 23)
    )));
    assert!(!a201sn01::timing::DE.accepts(mode(
        36_000,
        axis(800, 24, 72, 128),
        axis(600, 1, 2, 22)
    )));
    assert!(a025bn02::timing::UPS051.accepts(mode(
        13_500,
        axis(640, 188, 1, 29),
        axis(240, 1, 1, 20)
    )));
    assert!(a025bn02::R5::RESET.with_stb(a025bn02::Stb::Run).to_word() == 0x0557);
    assert!(a050ftt04::R5::RESET.with_stb(a050ftt04::Stb::Run).to_word() == 0x0A5F);
};
