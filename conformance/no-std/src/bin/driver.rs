//! Every function of the blocking driver, on each panel that has registers.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use embedded_hal::spi::ErrorKind;
use panelspec::driver::{Driver, Setup};
use panelspec::{Writable, a025bn02, a025cn05, a050ftt04};
use panelspec_no_std::{Board, Event, record_number};

fn drive<R: Writable>(setup: &Setup<R::Device>, value: R) -> Result<(), ErrorKind> {
    let mut driver = Driver::new(Board, Board, black_box(setup));
    black_box(&mut driver).power_on()?;
    black_box(&mut driver).write(black_box(value))?;
    black_box(&mut driver).modify(black_box::<R>)?;
    record_number(Event::Value, setup.get::<R>().into_raw());
    record_number(Event::Value, black_box(&mut driver).get::<R>().into_raw());
    record_number(Event::Value, black_box(&mut driver).read::<R>()?.into_raw());
    black_box(&mut driver).vsync_passed();
    black_box(&mut driver).standby()?;
    black_box(&mut driver).wake()?;
    black_box(&mut driver).reset_happened();
    black_box(&mut driver).power_off()
}

macro_rules! typical {
    ($timing:expr) => {
        &const { Setup::require(&$timing, $timing.typical) }
    };
}

fn run() -> Option<()> {
    drive(typical!(a025bn02::timing::UPS051), a025bn02::R5::RESET).ok()?;
    drive(typical!(a025cn05::timing::UPS051), a025cn05::R4::RESET).ok()?;
    drive(typical!(a050ftt04::timing::DE), a050ftt04::R3::RESET).ok()
}

panelspec_no_std::main!(run);
