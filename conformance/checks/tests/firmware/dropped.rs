//! What an async call leaves behind when it is dropped.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use embedded_hal::spi::{ErrorType, Operation};
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::SpiDevice;
use panelspec::a050ftt04::timing::DE;
use panelspec::a050ftt04::{A050FTT04, R3};
use panelspec::driver::{AsyncDriver, Setup, SpiSettings};
use panelspec::model::Model;

use crate::support::block_on;

const SETUP: Setup<A050FTT04> = Setup::require(&DE, DE.typical);

/// The model behind a bus and a delay that hang once, just after some number of their calls.
struct Hanging {
    model: Model,
    calls_left: Cell<Option<u32>>,
}

impl Hanging {
    fn after(calls: u32) -> Self {
        let model = Model::of::<A050FTT04>().with_video(&DE, DE.typical);
        Self { model, calls_left: Cell::new(Some(calls)) }
    }

    async fn count_call(&self) {
        let left = self.calls_left.get();
        self.calls_left.set(left.and_then(|calls| calls.checked_sub(1)));
        poll_fn(|_| if left == Some(0) { Poll::Pending } else { Poll::Ready(()) }).await;
    }
}

impl ErrorType for &Hanging {
    type Error = std::convert::Infallible;
}

impl SpiDevice for &Hanging {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Self::Error> {
        (&self.model).transaction(operations).await?;
        self.count_call().await;
        Ok(())
    }
}

impl DelayNs for &Hanging {
    async fn delay_ns(&mut self, ns: u32) {
        self.count_call().await;
        (&self.model).delay_ns(ns).await;
    }
}

/// Polls once, and drops the future. Returns whether it had ended.
fn attempt(future: impl Future) -> bool {
    pin!(future).poll(&mut Context::from_waker(Waker::noop())).is_ready()
}

#[test]
fn power_on_can_be_repeated_wherever_it_was_dropped() {
    for calls in 0.. {
        let bus = Hanging::after(calls);
        let mut driver = AsyncDriver::new(&bus, &bus, &SETUP);
        if attempt(driver.power_on()) {
            assert!(calls > 6, "{calls}");
            break;
        }
        let Ok(()) = block_on(driver.power_on());
        bus.model.assert_no_faults();
        assert!(bus.model.chip_select_gap().unwrap().passed());
    }
}

#[test]
fn a_dropped_write_may_arrive_though_the_shadow_lacks_it() {
    let bus = Hanging::after(1);
    let mut driver = AsyncDriver::new(&bus, &bus, &SETUP);
    let brighter = R3::from_bits(0x50).unwrap();
    assert!(!attempt(driver.write(brighter)));
    block_on(driver.settle());
    assert_eq!((driver.get::<R3>(), bus.model.get::<R3>()), (R3::RESET, brighter));
}

#[test]
fn the_times_of_chip_select_are_constants() {
    assert_eq!((A050FTT04::CS_SETUP_NS, A050FTT04::CS_HOLD_NS), (50, 50));
}
