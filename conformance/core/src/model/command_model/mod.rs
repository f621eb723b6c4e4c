//! A command controller with a log, which stands in for the display in a test of any driver.

mod buses;
mod pins;

use core::cell::{Cell, RefCell};
use core::fmt;

pub use buses::{ModelDelay, ModelI2c, ModelSpi, ModelSpi9Bit};
pub use pins::ModelPin;

use self::pins::{Levels, Wire};
use super::event::Event;
use super::faults::CommandFaults;
use super::screen::{Picture, Screen};
use crate::tables::{BusKind, HostBus};
use crate::{Mode, Panel, Verdict};

/// A controller, or a module with one, on a simulated clock. It hands out its bus, its pins and a
/// delay, blocking and async, so that a driver runs on it unchanged. Only delays take time.
pub struct CommandModel<S> {
    panel: &'static Panel,
    screen: RefCell<Screen<S>>,
    log: RefCell<CommandFaults>,
    levels: Cell<Levels>,
    video: Option<Mode>,
}

/// The model as its buses and pins see it, whatever holds its memory.
trait Wired {
    fn apply(&self, event: Event);

    /// A byte, or the two of a wide transfer of pixels. What the host clocks out while it reads an
    /// answer is no parameter.
    fn transfer(&self, is_data: Option<bool>, low: u8, high: Option<u8>);

    fn levels(&self) -> &Cell<Levels>;
}

impl<S: Extend<u8> + AsRef<[u8]> + AsMut<[u8]>> CommandModel<S> {
    /// The part just after power on. The frame memory goes into `storage`, such as `Vec::new()`,
    /// since this crate has no allocator.
    ///
    /// # Panics
    ///
    /// If the part takes no commands.
    #[track_caller]
    pub fn new(panel: &'static Panel, storage: S) -> Self {
        assert!(panel.chip().commands.is_some(), "{} takes no commands", panel.model);
        Self {
            panel,
            screen: RefCell::new(Screen::new(panel, storage)),
            log: RefCell::new(CommandFaults::new()),
            levels: Cell::default(),
            video: None,
        }
    }

    /// This model with video on its RGB input, which its line count and porches must agree with.
    #[must_use]
    pub fn with_video(self, mode: Mode) -> Self {
        Self { video: Some(mode), ..self }
    }

    /// SPI that goes with the [`dc`](Self::dc) pin.
    ///
    /// # Panics
    ///
    /// Like each of the other buses, if the part has no such bus.
    #[track_caller]
    pub fn spi(&self) -> ModelSpi<'_> {
        self.bus(BusKind::SpiDc);
        ModelSpi(self)
    }

    /// SPI with nine bits a byte: as words of 16 bits, or packed into bytes.
    #[track_caller]
    pub fn spi_9bit(&self) -> ModelSpi9Bit<'_> {
        self.bus(BusKind::Spi9Bit);
        ModelSpi9Bit(self)
    }

    /// I2C. Only the addresses of the datasheet are acknowledged.
    #[track_caller]
    pub fn i2c(&self) -> ModelI2c<'_> {
        ModelI2c { model: self, addresses: self.bus(BusKind::I2c).addresses }
    }

    /// The write strobe of the 8080 bus, which goes with [`dc`](Self::dc) and [`data`](Self::data).
    #[track_caller]
    pub fn wr(&self) -> ModelPin<'_> {
        ModelPin::new(self, Wire::WriteStrobe(self.bus(BusKind::I8080).edge))
    }

    /// The data lines of the 8080 bus, lowest first: 8 or 16 of them.
    pub fn data<const LINES: usize>(&self) -> [ModelPin<'_>; LINES] {
        const { assert!(LINES == 8 || LINES == 16, "the model has 8 or 16 data lines") };
        self.levels.update(|levels| Levels { is_wide: LINES == 16, ..levels });
        core::array::from_fn(|line| ModelPin::new(self, Wire::Data(line)))
    }

    /// The pin that is low for a command.
    pub fn dc(&self) -> ModelPin<'_> {
        ModelPin::new(self, Wire::DataOrCommand)
    }

    /// The reset pin, which is active low.
    pub fn reset(&self) -> ModelPin<'_> {
        ModelPin::new(self, Wire::Reset)
    }

    /// The delay, which moves the model's clock.
    pub fn delay(&self) -> ModelDelay<'_> {
        ModelDelay(self)
    }

    /// Whatever did not pass so far, then what is wrong with the present state.
    pub fn faults(&self) -> CommandFaults {
        let mut faults = self.log.borrow().clone();
        let mut judge = self.screen.borrow().judge().clone();
        faults.keep_all(judge.audit());
        if let Some(mode) = self.video {
            faults.keep_all(judge.hold_mode(mode));
        }
        faults
    }

    /// Ends a test of a driver. Warnings pass, since working drivers send undocumented commands.
    ///
    /// # Panics
    ///
    /// If any [fault](Self::faults) is a failure, with all of them in the message.
    #[track_caller]
    pub fn assert_no_failures(&self) {
        let faults = self.faults();
        assert!(
            faults.verdict() != Verdict::Fail,
            "the controller's model found faults:\n{faults}"
        );
    }

    /// Hands `look` what the glass shows now. `None` if the controller has no frame memory.
    pub fn picture<R>(&self, look: impl FnOnce(Picture<'_>) -> R) -> Option<R> {
        self.screen.borrow().picture().map(look)
    }

    #[track_caller]
    fn bus(&self, kind: BusKind) -> &'static HostBus {
        match self.panel.host_buses().iter().find(|bus| bus.kind == kind) {
            Some(bus) => bus,
            None => panic!("{} has no {kind} bus", self.panel.model),
        }
    }
}

impl<S: Extend<u8> + AsRef<[u8]> + AsMut<[u8]>> Wired for CommandModel<S> {
    fn apply(&self, event: Event) {
        self.screen.borrow_mut().apply(event, |finding| self.log.borrow_mut().keep(finding));
    }

    fn transfer(&self, is_data: Option<bool>, low: u8, high: Option<u8>) {
        let screen = self.screen.borrow();
        let takes_pixels = screen.judge().takes_pixels();
        let command = screen.judge().current().and_then(|sent| sent.command);
        drop(screen);
        match is_data {
            None => self.apply(Event::CommandByte(None)),
            Some(false) => self.apply(Event::CommandByte(Some(low))),
            Some(true) if !takes_pixels && command.is_some_and(|command| command.is_read()) => {}
            Some(true) => {
                if takes_pixels && high.is_some() {
                    self.apply(Event::DataByte(high));
                }
                self.apply(Event::DataByte(Some(low)));
            }
        }
    }

    fn levels(&self) -> &Cell<Levels> {
        &self.levels
    }
}

impl<S> fmt::Debug for CommandModel<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("CommandModel").field(&self.panel.model).finish()
    }
}
