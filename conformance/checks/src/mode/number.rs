//! The numbers of a mode that can be changed one at a time.

use panelspec_core::geometry::{Direction, Part};
use panelspec_core::tables::Measure;
use panelspec_core::{Hertz, Mode, Quantity, Unit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum ModeNumber {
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

impl ModeNumber {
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

    /// Which part of a line or a frame it is; `None` for the clock.
    fn part(self) -> Option<(Direction, Part)> {
        Some(match self {
            Self::Clock => return None,
            Self::HActive => (Direction::Across, Part::Active),
            Self::HFrontPorch => (Direction::Across, Part::FrontPorch),
            Self::HSync => (Direction::Across, Part::Sync),
            Self::HBackPorch => (Direction::Across, Part::BackPorch),
            Self::VActive => (Direction::Down, Part::Active),
            Self::VFrontPorch => (Direction::Down, Part::FrontPorch),
            Self::VSync => (Direction::Down, Part::Sync),
            Self::VBackPorch => (Direction::Down, Part::BackPorch),
        })
    }

    /// What a row measures if it limits this number and no other.
    pub(super) fn measure(self) -> Measure {
        self.part().map_or(Measure::Clock, |(direction, part)| direction.measure(part))
    }

    pub(super) fn is_horizontal(self) -> bool {
        matches!(self.part(), Some((Direction::Across, _)))
    }

    pub(super) fn is_vertical(self) -> bool {
        matches!(self.part(), Some((Direction::Down, _)))
    }

    /// Whether it is a porch or a sync pulse.
    pub(super) fn is_blanking(self) -> bool {
        self.part().is_some_and(|(_, part)| part != Part::Active)
    }

    fn count(self, mode: &mut Mode) -> Option<&mut u32> {
        let (direction, part) = self.part()?;
        let axis = direction.axis_mut(mode);
        match part {
            Part::Active => Some(&mut axis.active),
            Part::FrontPorch => Some(&mut axis.front_porch),
            Part::Sync => Some(&mut axis.sync),
            Part::BackPorch => Some(&mut axis.back_porch),
            Part::Total | Part::Blanking | Part::Start => None,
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
