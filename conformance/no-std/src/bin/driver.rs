//! Every function of the blocking driver, on each panel that has registers.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_hal::spi::ErrorKind;
use panelspec::driver::{Driver, Setup};
use panelspec::{Writable, a025bn02, a025cn05, a050ftt04};
use panelspec_no_std::Board;

fn drive<R: Writable>(setup: &Setup<R::Device>, value: R) -> Result<(), ErrorKind> {
    let mut driver = Driver::new(Board, Board, black_box(setup));
    black_box(&mut driver).power_on()?;
    black_box(&mut driver).write(black_box(value))?;
    black_box(&mut driver).modify(black_box::<R>)?;
    black_box((setup.get::<R>(), black_box(&mut driver).read::<R>()?));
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

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let results = [
        drive(typical!(a025bn02::timing::UPS051), a025bn02::R5::RESET),
        drive(typical!(a025cn05::timing::UPS051), a025cn05::R4::RESET),
        drive(typical!(a050ftt04::timing::DE), a050ftt04::R3::RESET),
    ];
    results.iter().any(Result::is_err).into()
}
