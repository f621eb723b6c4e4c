//! The async driver.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::pin::pin;
use core::task::{Context, Poll, Waker};

use embedded_hal::spi::ErrorKind;
use panelspec::a025bn02::timing::UPS051;
use panelspec::a025bn02::{A025BN02, R5};
use panelspec::driver::{AsyncDriver, Setup};
use panelspec_no_std::Board;

const SETUP: Setup<A025BN02> = Setup::require(&UPS051, UPS051.typical);

async fn drive() -> Result<(), ErrorKind> {
    let mut driver = AsyncDriver::new(Board, Board, black_box(&SETUP));
    driver.power_on().await?;
    driver.modify(black_box::<R5>).await?;
    let _ = black_box(driver.read::<R5>().await?);
    driver.standby().await?;
    driver.wake().await?;
    driver.power_off().await
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let result = pin!(drive()).poll(&mut Context::from_waker(Waker::noop()));
    (result != Poll::Ready(Ok(()))).into()
}
