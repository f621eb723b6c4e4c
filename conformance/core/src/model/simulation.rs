//! The one judge of a stream of events: a controller with its pins and a clock.

use core::time::Duration;

use super::close_calls::CloseCalls;
use super::controller::Controller;
use super::event::{Control, Event, Transfer};
use super::fault::Fault;
use crate::Panel;

/// A panel that events happen to. Times are in nanoseconds since power on.
#[derive(Clone)]
pub struct Simulation {
    controller: Controller,
    now: u64,
    /// For video that runs by itself, rather than as events.
    free_running: Option<CloseCalls>,
    deselected_at: Option<u64>,
    shortest_gap: Option<u64>,
    is_in_reset: bool,
    is_held_awake: bool,
}

impl Simulation {
    /// A panel just after power on. `None` where [`Controller::new`] is.
    pub fn new(panel: &'static Panel) -> Option<Self> {
        Some(Self {
            controller: Controller::new(panel)?,
            now: 0,
            free_running: None,
            deselected_at: None,
            shortest_gap: None,
            is_in_reset: false,
            is_held_awake: false,
        })
    }

    /// The registers, and what they mean.
    pub const fn state(&self) -> &Controller {
        &self.controller
    }

    /// Whether the display pin or the registers keep the panel out of standby.
    pub fn is_awake(&self) -> bool {
        self.is_held_awake || !self.controller.is_standby()
    }

    /// The sum of all waits.
    pub const fn elapsed(&self) -> Duration {
        Duration::from_nanos(self.now)
    }

    /// The shortest time that chip select was inactive between two of its pulses.
    pub(super) fn shortest_gap(&self) -> Option<Duration> {
        self.shortest_gap.map(Duration::from_nanos)
    }

    /// From now on, waits bring a vertical sync once per `frame`, if that is known.
    pub(super) fn run_video(&mut self, frame: Option<Duration>) {
        self.free_running = frame.map(|frame| CloseCalls::new(nanoseconds(frame)));
    }

    /// Lets `event` happen, and reports what is wrong with it. For a write that the panel takes,
    /// it returns the word that counts.
    pub fn apply(&mut self, event: Event, report: &mut dyn FnMut(Fault)) -> Option<u32> {
        match event {
            Event::Write(transfer) => return self.write(transfer, report),
            Event::Assert(pin) => self.assert(pin, report),
            Event::Release(pin) => self.release(pin),
            Event::Wait(time) | Event::WaitBetween(time, _) => self.wait(time, report),
            // A panel that takes words heeds none of these.
            Event::CommandByte(_)
            | Event::DataByte(_)
            | Event::UnknownData
            | Event::EndCommand
            | Event::Edge(_) => {}
        }
        None
    }

    fn write(&mut self, transfer: Transfer, report: &mut dyn FnMut(Fault)) -> Option<u32> {
        if self.is_in_reset {
            self.controller.lose_transfer(transfer, report);
            return None;
        }
        let Some(close_calls) = &mut self.free_running else {
            return self.controller.receive_transfer(transfer, report);
        };
        let before = self.controller.clone();
        let word = self.controller.receive_transfer(transfer, report)?;
        if !before.serial.frame.is_read(word)
            && let Some(problem) = close_calls.note(&before, &self.controller, word, self.now)
        {
            report(Fault { word: Some(self.controller.words()), problem });
        }
        Some(word)
    }

    fn assert(&mut self, pin: Control, report: &mut dyn FnMut(Fault)) {
        match pin {
            Control::Supply => self.controller.reset_by_pin(report),
            Control::Reset => {
                self.is_in_reset = true;
                self.controller.reset_by_pin(report);
            }
            Control::Display => self.is_held_awake = true,
            Control::ChipSelect => {
                if let Some(since) = self.deselected_at.take() {
                    let gap = self.now - since;
                    self.shortest_gap = Some(gap.min(self.shortest_gap.unwrap_or(gap)));
                }
            }
            Control::Vsync => {
                self.controller.vsync(report);
                if let Some(close_calls) = &mut self.free_running {
                    close_calls.clear();
                }
            }
        }
    }

    fn release(&mut self, pin: Control) {
        match pin {
            Control::Reset => self.is_in_reset = false,
            Control::Display => self.is_held_awake = false,
            Control::ChipSelect => self.deselected_at = Some(self.now),
            Control::Supply | Control::Vsync => {}
        }
    }

    fn wait(&mut self, time: Duration, report: &mut dyn FnMut(Fault)) {
        let before = self.now;
        self.now = before.saturating_add(nanoseconds(time));
        // One vertical sync leaves nothing for a second to do.
        if let Some(CloseCalls { frame, .. }) = self.free_running
            && before.checked_div(frame) != self.now.checked_div(frame)
        {
            self.controller.vsync(report);
        }
    }
}

fn nanoseconds(time: Duration) -> u64 {
    time.as_nanos().try_into().unwrap_or(u64::MAX)
}
