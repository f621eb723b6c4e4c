//! The settings of each host, as its own driver reads them.

mod esp32;
mod frame_buffer;
mod nxp;
mod stm32;

use panelspec_core::Polarity;
use panelspec_core::tables::{Edge, Signal};

use super::{Bit, ClockUnit, Convention, Counts, Effect, Key, Meaning, Reach};
use crate::mode::number::ModeNumber;
pub(crate) use esp32::ESP_RGB;
pub(in crate::mode) use esp32::{ESP_DPI, ESPHOME, PLATFORMIO};
pub(in crate::mode) use frame_buffer::{FB_VIDEOMODE, U_BOOT};
pub(in crate::mode) use nxp::ELCDIF;
pub(crate) use stm32::STM32_HAL;
pub(in crate::mode) use stm32::{CUBEMX, EMBASSY, ZEPHYR_LTDC};

const HSYNC_HIGH: Effect = Effect::Active(Signal::Hsync, Polarity::Positive);
const VSYNC_HIGH: Effect = Effect::Active(Signal::Vsync, Polarity::Positive);
const DE_HIGH: Effect = Effect::Active(Signal::De, Polarity::Positive);
const DE_LOW: Effect = Effect::Active(Signal::De, Polarity::Negative);
// The panel samples on the edge that the host does not drive on.
const DRIVEN_ON_FALLING: Effect = Effect::SampledOn(Edge::Rising);
const DRIVEN_ON_RISING: Effect = Effect::SampledOn(Edge::Falling);

const BOOLEAN: [&str; 2] = ["false", "true"];

const fn key(name: &'static str, meaning: Meaning) -> Key {
    Key { name, meaning, default: None, reach: Reach::Inside }
}

const fn clock(name: &'static str, unit: ClockUnit) -> Key {
    key(name, Meaning::Clock(unit))
}

const fn count(name: &'static str, number: ModeNumber) -> Key {
    key(name, Meaning::Count(number))
}

const fn bits(name: &'static str, bits: &'static [Bit]) -> Key {
    key(name, Meaning::Bits(bits))
}

const fn bit(place: u32, effect: Effect, words: [&'static str; 2]) -> Bit {
    Bit { mask: 1 << place, effect, words }
}

impl Key {
    const fn or(self, default: i64) -> Self {
        Self { default: Some(default), ..self }
    }

    const fn beside(self) -> Self {
        Self { reach: Reach::Beside, ..self }
    }

    const fn anywhere(self) -> Self {
        Self { reach: Reach::Anywhere, ..self }
    }
}

const PLAIN: Convention = Convention {
    format: "",
    counts: Counts::Widths,
    keys: &[],
    constants: &[],
    without_effect: &[],
    joint: " = ",
};
