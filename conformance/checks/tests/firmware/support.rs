use std::cell::{Cell, RefCell};
use std::pin::pin;
use std::task::{Context, Poll, Waker};

use embedded_hal::spi::{ErrorKind, ErrorType, Operation};
use panelspec::model::{Controller, Fault};
use panelspec::{Axis, Mode, Panel, Timing};

pub(crate) fn with_registers() -> impl Iterator<Item = &'static Panel> {
    panelspec::PANELS.iter().copied().filter(|panel| panel.serial.is_some())
}

/// The typical mode of a timing with another horizontal sync and back porch, in bus clocks.
pub(crate) fn with_h_start(timing: &Timing, sync: u32, back_porch: u32) -> Mode {
    use panelspec::tables::Measure::{Clock, HTotal};
    let bus = timing.on_bus(timing.typical);
    let total = bus.measure(HTotal, None, panelspec::Unit::Clock).unwrap().floor() as u32;
    let (active, mut mode) = (timing.active_clocks, timing.typical);
    mode.clock =
        panelspec::Hertz::from_ratio(bus.measure(Clock, None, panelspec::Unit::Hertz).unwrap());
    mode.horizontal =
        Axis { active, front_porch: total - active - sync - back_porch, sync, back_porch };
    mode.counted_in(panelspec::Counting::Clocks)
}

/// The state after `words` with a vertical sync after each, and all that is held against it.
pub(crate) fn after(panel: &'static Panel, words: &[u32]) -> (Controller, Vec<Fault>) {
    let (mut state, mut faults) = (Controller::new(panel).unwrap(), Vec::new());
    for &word in words {
        state.receive_word(word, |fault| faults.push(fault));
        state.vsync(|fault| faults.push(fault));
    }
    state.audit(|fault| faults.push(fault));
    (state, faults)
}

/// `warn standby`, `fail out_of_range 2`: the verdict, the kind and the word.
pub(crate) fn summary(faults: &[Fault]) -> Vec<String> {
    let line = |fault: &Fault| {
        let word = fault.word.map(|word| format!(" {word}")).unwrap_or_default();
        format!("{} {}{word}", fault.verdict(), fault.problem.name())
    };
    faults.iter().map(line).collect()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Word(u16),
    Nanoseconds(u32),
}

/// A bus and a delay that only keep a record.
#[derive(Default)]
pub struct Recorder {
    pub events: RefCell<Vec<Event>>,
    pub is_broken: Cell<bool>,
}

impl Recorder {
    /// The words since the last call, each with the nanoseconds before it, and those after the last.
    pub fn take(&self) -> (Vec<(u64, u16)>, u64) {
        let (mut words, mut waited) = (Vec::new(), 0);
        for event in self.events.take() {
            match event {
                Event::Word(word) => words.push((std::mem::take(&mut waited), word)),
                Event::Nanoseconds(count) => waited += u64::from(count),
            }
        }
        (words, waited)
    }

    pub fn take_words(&self) -> Vec<u16> {
        self.take().0.into_iter().map(|(_, word)| word).collect()
    }

    fn run(&self, operations: &[Operation<u8>]) -> Result<(), ErrorKind> {
        if self.is_broken.get() {
            return Err(ErrorKind::Other);
        }
        let [Operation::Write(&[high, low])] = *operations else { panic!("not one word") };
        self.events.borrow_mut().push(Event::Word(u16::from_be_bytes([high, low])));
        Ok(())
    }
}

impl ErrorType for &Recorder {
    type Error = ErrorKind;
}

impl embedded_hal::spi::SpiDevice for &Recorder {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        self.run(operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for &Recorder {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        self.run(operations)
    }
}

impl embedded_hal::delay::DelayNs for &Recorder {
    fn delay_ns(&mut self, ns: u32) {
        self.events.borrow_mut().push(Event::Nanoseconds(ns));
    }
}

impl embedded_hal_async::delay::DelayNs for &Recorder {
    async fn delay_ns(&mut self, ns: u32) {
        self.events.borrow_mut().push(Event::Nanoseconds(ns));
    }
}

/// Runs a future that never has to wait.
pub(crate) fn block_on<T>(future: impl Future<Output = T>) -> T {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(value) => value,
        Poll::Pending => panic!("nothing here waits"),
    }
}
