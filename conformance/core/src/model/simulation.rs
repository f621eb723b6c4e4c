//! A controller with a clock and a log.

use core::cell::RefCell;
use core::fmt;

use super::{Controller, Fault, Faults, MAX_REGISTERS, Problem};
use crate::tables::Measure;
use crate::{Device, Finding, Mode, Panel, Seconds, Timing, TypedRegister, Unit};

/// A panel on a simulated clock. `&Model` is both an `SpiDevice` and a `DelayNs`, blocking and
/// async, so a driver can own the two while the test looks on. Only delays take time.
///
/// Writes take effect at [`vsync`](Self::vsync), which comes by itself once per frame of the
/// driver's delays if the model has [video](Self::with_video).
#[derive(Clone)]
pub struct Model {
    pub(super) inner: RefCell<Simulation>,
    video: Option<(&'static Timing, Mode)>,
}

/// A write that a later one must leave a frame for.
#[derive(Clone, Copy)]
struct Recent {
    at: u64,
    word: u64,
    value: u32,
    changed: u32,
}

/// Times are in nanoseconds since power on.
#[derive(Clone)]
pub(super) struct Simulation {
    pub controller: Controller,
    log: Faults,
    now: u64,
    frame: Option<u64>,
    last_word_at: Option<u64>,
    shortest_gap: Option<u64>,
    recent: [Option<Recent>; MAX_REGISTERS],
}

impl Model {
    /// The panel `D` just after power on, with no video.
    pub fn of<D: Device>() -> Self {
        Self::new(D::PANEL).expect("a device has registers, and no more than MAX_REGISTERS")
    }

    /// A panel just after power on, with no video. `None` where [`Controller::new`] is.
    pub fn new(panel: &'static Panel) -> Option<Self> {
        let inner = RefCell::new(Simulation {
            controller: Controller::new(panel)?,
            log: Faults::new(),
            now: 0,
            frame: None,
            last_word_at: None,
            shortest_gap: None,
            recent: [None; MAX_REGISTERS],
        });
        Some(Self { inner, video: None })
    }

    /// This model with video running, which its registers must agree with.
    ///
    /// # Panics
    ///
    /// If `timing` is of another panel.
    #[must_use]
    #[track_caller]
    pub fn with_video(mut self, timing: &'static Timing, mode: Mode) -> Self {
        let inner = self.inner.get_mut();
        assert_eq!(timing.panel, inner.controller.panel.model, "the timing is of another panel");
        let rate = timing.on_bus(mode).measure(Measure::FrameRate, None, Unit::Hertz);
        let frame = rate.and_then(|rate| crate::Ratio::whole(1_000_000_000).checked_div(rate));
        inner.frame = frame.and_then(|frame| frame.floor().try_into().ok());
        Self { video: Some((timing, mode)), ..self }
    }

    /// A vertical sync that the driver knows of, as from an interrupt.
    pub fn vsync(&self) {
        let inner = &mut *self.inner.borrow_mut();
        inner.controller.vsync(|fault| inner.log.push(fault));
        inner.recent.fill(None);
    }

    /// A copy of the present state, to ask for the format, the timing or any switch.
    pub fn state(&self) -> Controller {
        self.inner.borrow().controller.clone()
    }

    /// The value of a register that is in effect.
    ///
    /// # Panics
    ///
    /// If the register is of another panel.
    #[track_caller]
    pub fn get<R: TypedRegister>(&self) -> R {
        let controller = &self.inner.borrow().controller;
        let is_mine = controller.panel.model == R::Device::PANEL.model;
        let value = controller.value(R::ADDRESS).filter(|_| is_mine);
        R::from_raw(value.expect("the register is of another panel"))
    }

    /// How long the driver has waited in all.
    pub fn elapsed(&self) -> Seconds {
        nanoseconds(self.inner.borrow().now)
    }

    /// The shortest wait between two words, held against the chip-select gap of the datasheet.
    /// It is not one of the faults, since real code takes time that the model cannot see.
    /// `None` before the second word, or if the datasheet has no such row.
    pub fn chip_select_gap(&self) -> Option<Finding> {
        let inner = self.inner.borrow();
        let row = inner.controller.panel.row_measuring(Measure::CsGap)?;
        Some(row.judge(nanoseconds(inner.shortest_gap?).quantity(), &[]))
    }

    /// What went wrong so far, then what is wrong with the present state.
    pub fn faults(&self) -> Faults {
        let inner = self.inner.borrow();
        let mut faults = inner.log.clone();
        inner.controller.audit(|fault| faults.push(fault));
        if let Some((timing, mode)) = self.video {
            inner.controller.audit_video(timing, mode, |fault| faults.push(fault));
        }
        faults
    }

    /// Ends a test of start-up code.
    ///
    /// # Panics
    ///
    /// If there is any [fault](Self::faults), with all of them in the message.
    #[track_caller]
    pub fn assert_no_faults(&self) {
        let faults = self.faults();
        assert!(faults.is_empty(), "the panel's model found faults:\n{faults}");
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Model").field(&self.inner.borrow().controller).finish()
    }
}

fn nanoseconds(count: u64) -> Seconds {
    Seconds::from_nano(count.try_into().unwrap_or(i64::MAX))
}

impl Simulation {
    pub(super) fn wait(&mut self, nanoseconds: u64) {
        let (before, frame) = (self.now, self.frame.unwrap_or(0));
        self.now = before.saturating_add(nanoseconds);
        // One vertical sync leaves nothing for a second to do.
        if before.checked_div(frame) != self.now.checked_div(frame) {
            self.controller.vsync(|fault| self.log.push(fault));
        }
    }

    /// One frame on the bus. Returns the word that counts.
    pub(super) fn receive(&mut self, bits: impl Iterator<Item = bool>) -> Option<u32> {
        if let Some(gap) = self.last_word_at.replace(self.now).map(|last| self.now - last) {
            self.shortest_gap = Some(self.shortest_gap.map_or(gap, |least| least.min(gap)));
        }
        let before = self.controller.clone();
        let word = self.controller.receive(bits, |fault| self.log.push(fault))?;
        if !before.serial.frame.is_read(word) {
            self.watch_for_luck(&before, word);
        }
        Some(word)
    }

    /// Whether a short wait holds a vertical sync depends on when the driver happens to start.
    /// A test must not pass on that.
    fn watch_for_luck(&mut self, before: &Controller, word: u32) -> Option<()> {
        let (serial, frame, number) = (before.serial, self.frame?, self.controller.words());
        let (address, value) = (serial.frame.address_of(word), serial.frame.data_of(word));
        let (index, register) = (serial.index_of(address)?, serial.register_at(address)?);
        let cell = before.cell(address)?;
        let was_lucky = |first: &Recent| {
            self.now - first.at < frame
                && first.changed & (first.value ^ value) != 0
                && cell.pending.is_none()
                && before.pending_reset().is_none()
        };
        if let Some(first) = self.recent[index].filter(was_lucky) {
            let problem = Problem::TooSoon { register, after: first.word };
            self.log.push(Fault { word: Some(number), problem });
        }
        let (at, word) = (self.now, number);
        if self.controller.pending_reset() == Some(number) {
            for (recent, register) in self.recent.iter_mut().zip(serial.registers) {
                *recent = Some(Recent { at, word, value: register.reset, changed: u32::MAX });
            }
        } else {
            let waits = self.controller.cell(address)?.pending.is_some();
            let changed = (cell.value ^ value) & !before.immediate_bits(register);
            self.recent[index] = waits.then_some(Recent { at, word, value, changed });
        }
        Some(())
    }
}
