//! A025BN02 powered on from a `const` setup.

#![cfg_attr(target_os = "none", no_std, no_main)]

use panelspec::a025bn02::{A025BN02, timing::UPS051};
use panelspec::driver::{Driver, Setup};
use panelspec_no_std::Board;

const SETUP: Setup<A025BN02> = Setup::require(&UPS051, UPS051.typical);

fn run() -> Option<()> {
    Driver::new(Board, Board, &SETUP).power_on().ok()
}

panelspec_no_std::main!(run);
