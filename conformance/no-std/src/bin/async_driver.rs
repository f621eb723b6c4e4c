//! The async drivers.

#![cfg_attr(target_os = "none", no_std, no_main)]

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
use panelspec_no_std::{Board, Event, Pin, record_number};

const SETUP: Setup<A025BN02> = Setup::require(&UPS051, UPS051.typical);

async fn drive() -> Result<(), ErrorKind> {
    let mut driver = AsyncDriver::new(Board, Board, black_box(&SETUP));
    driver.power_on().await?;
    driver.modify(black_box::<R5>).await?;
    record_number(Event::Value, driver.read::<R5>().await?.to_word().into());
    driver.standby().await?;
    driver.wake().await?;
    driver.power_off().await
}

const WAKE: Program<ST7789V> = program!(ST7789V, [Slpout]);

async fn command(bus: impl AsyncCommandBus) -> Option<()> {
    let mut driver = AsyncCommandDriver::new(bus, Pin(Event::Reset), Board);
    black_box(&mut driver).play(black_box(&WAKE)).await.ok()?;
    black_box(&mut driver).send(black_box(Caset::new())).await.ok()?;
    black_box(&mut driver).send_data(black_box(&[0; 4])).await.ok()
}

async fn drive_all() -> Option<()> {
    drive().await.ok()?;
    command(SpiDcBus { spi: Board, dc: Pin(Event::Dc) }).await?;
    command(Spi9BitBus { spi: Board }).await?;
    command(ParallelBus {
        data: [const { Pin(Event::Data) }; 8],
        dc: Pin(Event::Dc),
        wr: Pin(Event::Strobe),
    })
    .await?;
    command(I2cBus { i2c: Board, address: 0x3C }).await
}

fn run() -> Option<()> {
    let result = pin!(drive_all()).poll(&mut Context::from_waker(Waker::noop()));
    (result == Poll::Ready(Some(()))).then_some(())
}

panelspec_no_std::main!(run);
