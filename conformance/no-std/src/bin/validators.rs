//! The validators and the planning of registers, on tables and values known only at run time.

#![no_std]
#![no_main]

#[cfg(feature = "allocates")]
extern crate alloc;

use core::hint::black_box;

use panelspec::a025bn02::A025BN02;
use panelspec::driver::{Plan, Setup, max_clock};
use panelspec::{Number, PANELS, Panel, Timing, Volts, a050ftt04};
use panelspec_no_std as _;

fn validate(panel: &Panel, timing: &'static Timing) -> bool {
    let mode = black_box(timing.typical);
    let _ = black_box(timing.check(mode).worst());
    for finding in timing.check(mode).findings() {
        black_box(finding.margin());
    }
    if let Ok(plan) = Plan::new(panel, timing, mode) {
        let _ = black_box(plan.with(black_box(&panelspec::tables::Variant::BLANK)));
        let _ = black_box(plan.without_backlight());
        let _ = black_box(Setup::<A025BN02>::new(&plan));
        black_box(plan.value(black_box(0)));
    }
    #[cfg(feature = "panics")]
    black_box(timing.require(mode));
    timing.accepts(mode)
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    #[cfg(feature = "allocates")]
    black_box(alloc::vec![0_u8; 8]);

    let volts = black_box(Volts::from_milli(3_300));
    let mut is_sound = a050ftt04::electrical::VDD.check(volts).passed();
    is_sound &= a050ftt04::electrical::VIH.check(volts, [volts]).passed();
    let r3 = a050ftt04::R3::RESET.with_brightness(black_box(Number::new(1)));
    is_sound &= black_box(r3).is_some_and(|r3| r3.brightness() == Number::new(1));
    for panel in black_box(PANELS) {
        black_box(max_clock(panel));
        is_sound &= panel.timings.iter().all(|timing| validate(panel, timing));
    }
    (!is_sound).into()
}
