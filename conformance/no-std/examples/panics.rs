//! A control: it can panic, so it must not link.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use panelspec::a025bn02::timing::UPS051;

fn run() -> Option<()> {
    black_box(UPS051.require(black_box(UPS051.typical)));
    Some(())
}

panelspec_no_std::main!(run);
