//! The formats that a solution can be written in, and the clocks that each can hold.

use std::fmt;

use panelspec_core::{Named, Ratio};

use super::formats::PICOSECONDS;
use crate::mode::clock_step::ClockStep;

/// A format that a mode can be written in. [`mode::read`](crate::mode::read) reads each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// An X modeline.
    Modeline,
    /// A device tree with a `panel-timing` node.
    Dts,
    /// A `drm_display_mode` in C, with a `panel_desc` for its `bus_flags`.
    Drm,
    /// An entry of fb.modes.
    Fbmodes,
    /// `dpi_timings` for a Raspberry Pi, which is for progressive video only.
    Dpi,
    /// A `Mode` constant.
    Rust,
    /// Verilog parameters.
    Verilog,
    /// An `esp_lcd_rgb_timing_t` of ESP-IDF, which is for progressive video only.
    EspIdf,
    /// The statements that set up an LTDC with the STM32 HAL, for progressive video only.
    Stm32,
}

impl Named for Syntax {
    const ALL: &'static [Self] = &[
        Self::Modeline,
        Self::Dts,
        Self::Drm,
        Self::Fbmodes,
        Self::Dpi,
        Self::Rust,
        Self::Verilog,
        Self::EspIdf,
        Self::Stm32,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Modeline => "modeline",
            Self::Dts => "dts",
            Self::Drm => "drm",
            Self::Fbmodes => "fbmodes",
            Self::Dpi => "dpi",
            Self::Rust => "rust",
            Self::Verilog => "verilog",
            Self::EspIdf => "esp-idf",
            Self::Stm32 => "stm32",
        }
    }
}

impl fmt::Display for Syntax {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Syntax {
    /// Whether it has a form for interlaced video.
    #[doc(hidden)]
    pub fn can_interlace(self) -> bool {
        !matches!(self, Self::Dpi | Self::EspIdf | Self::Stm32)
    }

    pub(super) fn clock_step(self) -> Option<ClockStep> {
        match self {
            Self::Fbmodes => Some(ClockStep::Picosecond),
            Self::Drm => Some(ClockStep::Kilohertz),
            _ => None,
        }
    }

    /// The clocks next to `clock` that this format can hold, the nearer first.
    pub(super) fn clocks_near(self, clock: Ratio) -> Vec<Ratio> {
        let neighbours = |exact: Option<Ratio>| {
            let Some(exact) = exact else { return Vec::new() };
            let mut both = [exact.floor(), exact.ceil()];
            if exact.to_f64() - both[0] as f64 > 0.5 {
                both.reverse();
            }
            both.into_iter().filter(|count| (1..=u32::MAX.into()).contains(count)).collect()
        };
        let multiples = |step| {
            let counts = neighbours(clock.checked_div(Ratio::whole(step)));
            counts.into_iter().map(|count| Ratio::whole(count * step)).collect()
        };
        match self {
            Self::Modeline | Self::Drm => multiples(1_000),
            Self::Dts | Self::Dpi | Self::Verilog | Self::EspIdf | Self::Stm32 => multiples(1),
            Self::Rust => vec![clock],
            Self::Fbmodes => {
                let periods = neighbours(Ratio::whole(PICOSECONDS).checked_div(clock));
                periods.into_iter().filter_map(|period| Ratio::new(PICOSECONDS, period)).collect()
            }
        }
    }
}
