//! `power_on`, and then a change to one register, for which the driver needs its shadow.

#![cfg_attr(target_os = "none", no_std, no_main)]

use panelspec::a025bn02::{A025BN02, Hdir, R4, timing::UPS051};
use panelspec::driver::{Driver, Setup};
use panelspec_no_std::Board;

const SETUP: Setup<A025BN02> = Setup::require(&UPS051, UPS051.typical);

fn run() -> Option<()> {
    let mut panel = Driver::new(Board, Board, &SETUP);
    panel.power_on().ok()?;
    panel.modify(|r4: R4| r4.with_hdir(Hdir::RightToLeft)).ok()?;
    panel.settle();
    Some(())
}

panelspec_no_std::main!(run);
