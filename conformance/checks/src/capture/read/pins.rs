//! The pins of a panel as the bits of one word, which is all that the measuring sees of a file.

use panelspec_core::tables::Sync;

/// A set of pins.
pub(crate) type Pins = u64;

/// The lowest bit of each byte of pixel data. A bus that carries the colours in turn is `BLUE`.
pub(crate) const BLUE: u32 = 0;
pub(crate) const GREEN: u32 = 8;
pub(crate) const RED: u32 = 16;
/// How far the second pixel of a dual-port link is above the first.
pub(crate) const SECOND_PORT: u32 = 24;

pub(crate) const DATA: Pins = (1 << 48) - 1;
pub(crate) const CLOCK: Pins = 1 << 48;
pub(crate) const DE: Pins = 1 << 49;
pub(crate) const HSYNC: Pins = 1 << 50;
pub(crate) const VSYNC: Pins = 1 << 51;
pub(crate) const CS: Pins = 1 << 52;
pub(crate) const SCL: Pins = 1 << 53;
pub(crate) const SDA: Pins = 1 << 54;
pub(crate) const RESET: Pins = 1 << 55;
pub(crate) const DISPLAY: Pins = 1 << 56;
pub(crate) const POWER: Pins = 1 << 57;
pub(crate) const BACKLIGHT: Pins = 1 << 58;
/// The D/C pin of a command controller.
pub(crate) const DC: Pins = 1 << 59;
/// The rest of its 8080 bus. It has no second port, and so the bits of one to spare.
pub(crate) const BUS_DATA: Pins = ((1 << 18) - 1) << SECOND_PORT;
pub(crate) const WR: Pins = 1 << 42;
pub(crate) const RD: Pins = 1 << 43;
/// For the rails and straps that a spec names. A link of one port lends them its second one too.
pub(crate) const SPARE: Pins = 0b111 << 60;
/// Not a pin: it is high in a gap, as while a simulator's dump is turned off.
pub(crate) const HIDDEN: Pins = 1 << 63;

pub(crate) const SYNCS: Pins = DE | HSYNC | VSYNC;
pub(crate) const VIDEO: Pins = DATA | CLOCK | SYNCS;
pub(crate) const SERIAL: Pins = CS | SCL | SDA;
pub(crate) const HOST_BUS: Pins = SERIAL | DC | BUS_DATA | WR | RD;
pub(crate) const CONTROL: Pins = RESET | DISPLAY | POWER | BACKLIGHT;

/// The pins that mark the lines and frames of a timing.
pub(crate) fn marking_pins(sync: Sync) -> Pins {
    match sync {
        Sync::De => DE,
        Sync::Hv => HSYNC | VSYNC,
        _ => 0xFF,
    }
}

/// The state of every pin from `time` on, after all the changes at that time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Step {
    /// In ticks of the capture's timebase.
    pub time: u64,
    pub high: Pins,
    /// The pins that are X, Z or not in the capture. None of them is in `high`.
    pub undefined: Pins,
}

impl Step {
    /// Before the capture begins.
    pub(crate) const UNDEFINED: Self = Self { time: 0, high: 0, undefined: Pins::MAX };

    /// The pins that differ from `before` in any way.
    #[inline]
    pub(crate) fn changes(&self, before: &Self) -> Pins {
        (self.high ^ before.high) | (self.undefined ^ before.undefined)
    }

    /// The pins that went from one defined level to the other.
    #[inline]
    pub(crate) fn edges(&self, before: &Self) -> Pins {
        (self.high ^ before.high) & !(self.undefined | before.undefined)
    }

    /// Whether `pin` is high; `None` if it is undefined.
    #[inline]
    pub(crate) fn level(&self, pin: Pins) -> Option<bool> {
        (self.undefined & pin == 0).then_some(self.high & pin != 0)
    }
}
