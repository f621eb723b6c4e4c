//! The numbers of a mode that can be changed one at a time.

use panelspec_core::tables::Measure;
use panelspec_core::{Hertz, Mode, Quantity, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Knob {
    Clock,
    HActive,
    HFrontPorch,
    HSync,
    HBackPorch,
    VActive,
    VFrontPorch,
    VSync,
    VBackPorch,
}

impl Knob {
    pub(super) const ALL: [Self; 9] = [
        Self::Clock,
        Self::HActive,
        Self::HFrontPorch,
        Self::HSync,
        Self::HBackPorch,
        Self::VActive,
        Self::VFrontPorch,
        Self::VSync,
        Self::VBackPorch,
    ];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Clock => "clock",
            Self::HActive => "active width",
            Self::HFrontPorch => "horizontal front porch",
            Self::HSync => "horizontal sync",
            Self::HBackPorch => "horizontal back porch",
            Self::VActive => "active height",
            Self::VFrontPorch => "vertical front porch",
            Self::VSync => "vertical sync",
            Self::VBackPorch => "vertical back porch",
        }
    }

    /// What a row measures if it limits this number and no other.
    pub(super) fn measure(self) -> Measure {
        match self {
            Self::Clock => Measure::Clock,
            Self::HActive => Measure::HActive,
            Self::HFrontPorch => Measure::HFrontPorch,
            Self::HSync => Measure::HSync,
            Self::HBackPorch => Measure::HBackPorch,
            Self::VActive => Measure::VActive,
            Self::VFrontPorch => Measure::VFrontPorch,
            Self::VSync => Measure::VSync,
            Self::VBackPorch => Measure::VBackPorch,
        }
    }

    pub(super) fn is_horizontal(self) -> bool {
        matches!(self, Self::HActive | Self::HFrontPorch | Self::HSync | Self::HBackPorch)
    }

    fn count(self, mode: &mut Mode) -> Option<&mut u32> {
        let axis = if self.is_horizontal() { &mut mode.horizontal } else { &mut mode.vertical };
        match self {
            Self::Clock => None,
            Self::HActive | Self::VActive => Some(&mut axis.active),
            Self::HFrontPorch | Self::VFrontPorch => Some(&mut axis.front_porch),
            Self::HSync | Self::VSync => Some(&mut axis.sync),
            Self::HBackPorch | Self::VBackPorch => Some(&mut axis.back_porch),
        }
    }

    /// The count, or the clock in whole hertz.
    pub(super) fn get(self, mut mode: Mode) -> u32 {
        let hertz = u32::try_from(mode.clock.ratio().floor()).unwrap_or(u32::MAX);
        self.count(&mut mode).map_or(hertz, |count| *count)
    }

    pub(super) fn set(self, mut mode: Mode, value: u32) -> Mode {
        match self.count(&mut mode) {
            Some(count) => *count = value,
            None => mode.clock = Hertz::from_hz(value),
        }
        mode
    }

    /// This number of `mode`, for a message.
    pub(super) fn show(self, mode: Mode) -> String {
        match self {
            Self::Clock => megahertz(mode.clock).to_string(),
            _ => self.get(mode).to_string(),
        }
    }
}

pub(crate) fn megahertz(clock: Hertz) -> Quantity {
    let value = clock.quantity().in_unit(Unit::Megahertz);
    value.map_or(clock.quantity(), |value| Quantity::new(value, Unit::Megahertz))
}
