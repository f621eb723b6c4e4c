//! The pins of a panel as the bits of one word, which is all that the measuring sees of a file.

/// A set of pins.
pub(super) type Pins = u64;

/// The lowest bit of each byte of pixel data. A bus that carries the colours in turn is `BLUE`.
pub(super) const BLUE: u32 = 0;
pub(super) const GREEN: u32 = 8;
pub(super) const RED: u32 = 16;
/// How far the second pixel of a dual-port link is above the first.
pub(super) const SECOND_PORT: u32 = 24;

pub(super) const DATA: Pins = (1 << 48) - 1;
pub(super) const CLOCK: Pins = 1 << 48;
pub(super) const DE: Pins = 1 << 49;
pub(super) const HSYNC: Pins = 1 << 50;
pub(super) const VSYNC: Pins = 1 << 51;
pub(super) const CS: Pins = 1 << 52;
pub(super) const SCL: Pins = 1 << 53;
pub(super) const SDA: Pins = 1 << 54;
pub(super) const RESET: Pins = 1 << 55;
pub(super) const DISPLAY: Pins = 1 << 56;
pub(super) const POWER: Pins = 1 << 57;
pub(super) const BACKLIGHT: Pins = 1 << 58;
/// Not a pin: it is high while a simulator's dump is turned off.
pub(super) const HIDDEN: Pins = 1 << 63;

pub(super) const SYNCS: Pins = DE | HSYNC | VSYNC;
pub(super) const VIDEO: Pins = DATA | CLOCK | SYNCS;
pub(super) const SERIAL: Pins = CS | SCL | SDA;
pub(super) const CONTROL: Pins = RESET | DISPLAY | POWER | BACKLIGHT;

/// The state of every pin from `time` on, after all the changes at that time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Step {
    /// In ticks of the capture's timebase.
    pub time: u64,
    pub high: Pins,
    /// The pins that are X, Z or not in the capture. None of them is in `high`.
    pub undefined: Pins,
}

impl Step {
    /// Before the capture begins.
    pub(super) const UNDEFINED: Self = Self { time: 0, high: 0, undefined: Pins::MAX };

    /// The pins that differ from `before` in any way.
    #[inline]
    pub(super) fn changes(&self, before: &Self) -> Pins {
        (self.high ^ before.high) | (self.undefined ^ before.undefined)
    }

    /// The pins that went from one defined level to the other.
    #[inline]
    pub(super) fn edges(&self, before: &Self) -> Pins {
        (self.high ^ before.high) & !(self.undefined | before.undefined)
    }

    /// Whether `pin` is high; `None` if it is undefined.
    #[inline]
    pub(super) fn level(&self, pin: Pins) -> Option<bool> {
        (self.undefined & pin == 0).then_some(self.high & pin != 0)
    }
}
