//! The async drivers.

#![no_std]
#![no_main]

use core::hint::black_box;
use core::pin::pin;
use core::task::{Context, Poll, Waker};

use embedded_hal::spi::ErrorKind;
use panelspec::a025bn02::timing::UPS051;
use panelspec::a025bn02::{A025BN02, R5};
use panelspec::driver::{
    AsyncCommandBus, AsyncCommandDriver, AsyncDriver, I2cBus, ParallelBus, Program, Setup,
    Spi9BitBus, SpiDcBus,
};
use panelspec::program;
use panelspec::st7789v::ST7789V;
use panelspec::st7789v::commands::{Caset, Slpout};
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

const WAKE: Program<ST7789V> = program!(ST7789V, [Slpout]);

async fn command(bus: impl AsyncCommandBus) -> Option<()> {
    let mut driver = AsyncCommandDriver::new(bus, Board, Board);
    black_box(&mut driver).play(black_box(&WAKE)).await.ok()?;
    black_box(&mut driver).send(black_box(Caset::new())).await.ok()?;
    black_box(&mut driver).send_data(black_box(&[0; 4])).await.ok()
}

async fn drive_all() -> Option<()> {
    drive().await.ok()?;
    command(SpiDcBus { spi: Board, dc: Board }).await?;
    command(Spi9BitBus { spi: Board }).await?;
    command(ParallelBus { data: [const { Board }; 8], dc: Board, wr: Board }).await?;
    command(I2cBus { i2c: Board, address: 0x3C }).await
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    let result = pin!(drive_all()).poll(&mut Context::from_waker(Waker::noop()));
    (result != Poll::Ready(Some(()))).into()
}
