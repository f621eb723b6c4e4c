//! A video mode, as drivers and device trees describe it.

use core::fmt;

use crate::{Hertz, Quantity, Unit};

/// One direction of a mode. As in Linux and VESA, the back porch excludes the sync pulse.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Axis {
    /// The picture.
    pub active: u32,
    /// From the picture to the sync pulse.
    pub front_porch: u32,
    /// The sync pulse.
    pub sync: u32,
    /// From the sync pulse to the picture.
    pub back_porch: u32,
}

impl Axis {
    /// Both porches and the sync pulse.
    #[inline]
    pub const fn blanking(&self) -> u64 {
        self.front_porch as u64 + self.sync as u64 + self.back_porch as u64
    }

    /// The picture and the blanking.
    #[inline]
    pub const fn total(&self) -> u64 {
        self.active as u64 + self.blanking()
    }
}

/// `active/front/sync/back`.
impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}/{}/{}", self.active, self.front_porch, self.sync, self.back_porch)
    }
}

named! {
    /// The level of a signal while it is active.
    pub enum Polarity {
        /// Active low.
        Negative = "negative",
        /// Active high.
        Positive = "positive",
    }
}

named! {
    /// Whether a frame is sent whole or as two fields.
    pub enum Scan {
        /// Whole.
        Progressive = "progressive",
        /// As two fields.
        Interlaced = "interlaced",
    }
}

named! {
    /// What the clock and the horizontal numbers of a mode count.
    pub enum Counting {
        /// Pixels, however many clocks each takes on the bus.
        Pixels = "pixels",
        /// Clocks of the bus.
        Clocks = "clocks",
    }
}

/// A video mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Mode {
    /// The rate of what the horizontal numbers count.
    pub clock: Hertz,
    /// A line, in pixels or in bus clocks.
    pub horizontal: Axis,
    /// A frame, in lines. As in Linux, an interlaced mode counts both fields together.
    pub vertical: Axis,
    /// Progressive or interlaced.
    pub scan: Scan,
    /// The polarity of horizontal sync, if stated.
    pub hsync: Option<Polarity>,
    /// The polarity of vertical sync, if stated.
    pub vsync: Option<Polarity>,
    /// The polarity of data enable, if stated.
    pub de: Option<Polarity>,
    /// What the horizontal numbers count. If not stated, a timing tells from the active width.
    pub counting: Option<Counting>,
}

impl Mode {
    /// A progressive mode with no polarities stated.
    pub const fn progressive(clock: Hertz, horizontal: Axis, vertical: Axis) -> Self {
        let scan = Scan::Progressive;
        Self {
            clock,
            horizontal,
            vertical,
            scan,
            hsync: None,
            vsync: None,
            de: None,
            counting: None,
        }
    }

    /// An interlaced mode. `vertical` counts both fields: 480 active lines of 525 for NTSC.
    pub const fn interlaced(clock: Hertz, horizontal: Axis, vertical: Axis) -> Self {
        Self { scan: Scan::Interlaced, ..Self::progressive(clock, horizontal, vertical) }
    }

    /// This mode with the polarities of horizontal and vertical sync stated.
    #[must_use]
    pub const fn with_sync(self, hsync: Polarity, vsync: Polarity) -> Self {
        Self { hsync: Some(hsync), vsync: Some(vsync), ..self }
    }

    /// This mode with the polarity of horizontal sync stated.
    #[must_use]
    pub const fn with_hsync(self, hsync: Polarity) -> Self {
        Self { hsync: Some(hsync), ..self }
    }

    /// This mode with the polarity of vertical sync stated.
    #[must_use]
    pub const fn with_vsync(self, vsync: Polarity) -> Self {
        Self { vsync: Some(vsync), ..self }
    }

    /// This mode with the polarity of data enable stated.
    #[must_use]
    pub const fn with_de(self, de: Polarity) -> Self {
        Self { de: Some(de), ..self }
    }

    /// This mode with what its horizontal numbers count stated.
    #[must_use]
    pub const fn counted_in(self, counting: Counting) -> Self {
        Self { counting: Some(counting), ..self }
    }
}

/// `9 MHz, H 480/2/41/2, V 272/2/10/2`, then whatever else is stated.
impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let clock = self.clock.quantity();
        let in_mhz = clock.in_unit(Unit::Megahertz).map(|mhz| Quantity::new(mhz, Unit::Megahertz));
        write!(f, "{}, H {}, V {}", in_mhz.unwrap_or(clock), self.horizontal, self.vertical)?;
        if self.scan == Scan::Interlaced {
            f.write_str(", interlaced")?;
        }
        for (polarity, signal) in [(self.hsync, "hsync"), (self.vsync, "vsync"), (self.de, "de")] {
            match polarity {
                Some(Polarity::Negative) => write!(f, ", -{signal}")?,
                Some(Polarity::Positive) => write!(f, ", +{signal}")?,
                None => {}
            }
        }
        Ok(())
    }
}
