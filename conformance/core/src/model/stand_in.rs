//! A simulation with a log, which stands in for the panel in a test of a driver.

use core::cell::RefCell;
use core::fmt;
use core::time::Duration;

use super::controller::Controller;
use super::event::{Control, Event};
use super::faults::Faults;
use super::simulation::Simulation;
use crate::tables::Measure;
use crate::{Device, Finding, Mode, Panel, Ratio, Seconds, Timing, TypedRegister, Unit};

/// A panel on a simulated clock. `&Model` is both an `SpiDevice` and a `DelayNs`, blocking and
/// async, so a driver can own the two while the test looks on. Only delays take time.
///
/// Writes take effect at [`vsync`](Self::vsync), which comes by itself once per frame of the
/// driver's delays if the model has [video](Self::with_video).
#[derive(Clone)]
pub struct Model {
    pub(super) simulation: RefCell<Simulation>,
    log: RefCell<Faults>,
    video: Option<(&'static Timing, Mode)>,
}

impl Model {
    /// The panel `D` just after power on, with no video.
    pub fn of<D: Device>() -> Self {
        Self::new(D::PANEL).expect("a device has registers, and no more than MAX_REGISTERS")
    }

    /// A panel just after power on, with no video. `None` where [`Controller::new`] is.
    pub fn new(panel: &'static Panel) -> Option<Self> {
        let simulation = RefCell::new(Simulation::new(panel)?);
        Some(Self { simulation, log: RefCell::new(Faults::new()), video: None })
    }

    /// This model with video running, which its registers must agree with.
    ///
    /// # Panics
    ///
    /// If `timing` is of another panel.
    #[must_use]
    #[track_caller]
    pub fn with_video(mut self, timing: &'static Timing, mode: Mode) -> Self {
        let simulation = self.simulation.get_mut();
        assert_eq!(timing.panel, simulation.state().panel.model, "the timing is of another panel");
        let rate = timing.on_bus(mode).measure(Measure::FrameRate, None, Unit::Hertz);
        let frame = rate.and_then(|rate| Ratio::whole(1_000_000_000).checked_div(rate));
        let frame = frame.and_then(|frame| frame.floor().try_into().ok());
        simulation.run_video(frame.map(Duration::from_nanos));
        Self { video: Some((timing, mode)), ..self }
    }

    /// A vertical sync that the driver knows of, as from an interrupt.
    pub fn vsync(&self) {
        self.apply(Event::Assert(Control::Vsync));
    }

    pub(super) fn apply(&self, event: Event) -> Option<u32> {
        self.simulation.borrow_mut().apply(event, &mut |fault| self.log.borrow_mut().push(fault))
    }

    /// A copy of the present state, to ask for the format, the timing or any switch.
    pub fn state(&self) -> Controller {
        self.simulation.borrow().state().clone()
    }

    /// The value of a register that is in effect.
    ///
    /// # Panics
    ///
    /// If the register is of another panel.
    #[track_caller]
    pub fn get<R: TypedRegister>(&self) -> R {
        let simulation = self.simulation.borrow();
        let controller = simulation.state();
        let is_mine = controller.panel.model == R::Device::PANEL.model;
        let value = controller.bank.value(R::ADDRESS).filter(|_| is_mine);
        R::from_raw(value.expect("the register is of another panel"))
    }

    /// How long the driver has waited in all.
    pub fn elapsed(&self) -> Seconds {
        seconds(self.simulation.borrow().elapsed())
    }

    /// The shortest wait between two words, held against the chip-select gap of the datasheet.
    /// An `Operation::DelayNs` is no part of it, since it runs with chip select low.
    /// It is not one of the faults, since real code takes time that the model cannot see.
    /// `None` before the second word, or if the datasheet has no such row.
    pub fn chip_select_gap(&self) -> Option<Finding> {
        let simulation = self.simulation.borrow();
        let row = simulation.state().panel.row_measuring(Measure::CsGap)?;
        Some(row.judge_at(seconds(simulation.shortest_gap()?).quantity(), &[], &[]))
    }

    /// What went wrong so far, then what is wrong with the present state.
    pub fn faults(&self) -> Faults {
        let simulation = self.simulation.borrow();
        let mut faults = self.log.borrow().clone();
        simulation.state().audit(|fault| faults.push(fault));
        if let Some((timing, mode)) = self.video {
            simulation.state().audit_video(timing, mode, |fault| faults.push(fault));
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
        f.debug_tuple("Model").field(self.simulation.borrow().state()).finish()
    }
}

fn seconds(time: Duration) -> Seconds {
    Seconds::from_nano(time.as_nanos().try_into().unwrap_or(i64::MAX))
}
