//! The pins of a [`CommandModel`](super::CommandModel).

use core::convert::Infallible;

use embedded_hal::digital::{ErrorType, OutputPin};

use super::Wired;
use crate::model::event::{Control, Event};
use crate::tables::Edge;

#[derive(Clone, Copy)]
pub(super) enum Wire {
    DataOrCommand,
    Reset,
    /// With the edge that samples.
    WriteStrobe(Edge),
    Data(usize),
}

/// What the driver has set. `None` before it has.
#[derive(Clone, Copy, Default)]
pub(super) struct Levels {
    pub(super) is_data: Option<bool>,
    pub(super) is_in_reset: bool,
    pub(super) strobe: Option<bool>,
    pub(super) data: u16,
    pub(super) is_wide: bool,
}

/// An input of a [`CommandModel`](super::CommandModel).
#[derive(Clone, Copy)]
pub struct ModelPin<'a> {
    model: &'a dyn Wired,
    wire: Wire,
}

impl<'a> ModelPin<'a> {
    pub(super) fn new(model: &'a dyn Wired, wire: Wire) -> Self {
        Self { model, wire }
    }

    fn drive(&self, is_high: bool) {
        let mut levels = self.model.levels().get();
        match self.wire {
            Wire::DataOrCommand => levels.is_data = Some(is_high),
            Wire::Data(line) => {
                levels.data = levels.data & !(1 << line) | u16::from(is_high) << line
            }
            Wire::Reset => {
                match (levels.is_in_reset, is_high) {
                    (false, false) => self.model.apply(Event::Assert(Control::Reset)),
                    (true, true) => self.model.apply(Event::Release(Control::Reset)),
                    _ => {}
                }
                levels.is_in_reset = !is_high;
            }
            Wire::WriteStrobe(edge) => {
                if levels.strobe == Some(!is_high) && is_high == (edge == Edge::Rising) {
                    let [high, low] = levels.data.to_be_bytes();
                    self.model.transfer(levels.is_data, low, levels.is_wide.then_some(high));
                }
                levels.strobe = Some(is_high);
            }
        }
        self.model.levels().set(levels);
    }
}

impl ErrorType for ModelPin<'_> {
    type Error = Infallible;
}

impl OutputPin for ModelPin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.drive(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.drive(true);
        Ok(())
    }
}
