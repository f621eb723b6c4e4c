//! How the pixels travel to a panel, and what a mode asks of that link.

use core::cmp::Ordering;

use super::Erratum;
use crate::const_text::same_text;
use crate::{Mode, Quantity, Ratio, Timing, Unit};

named! {
    /// The electrical interface that carries the video.
    #[non_exhaustive]
    pub enum LinkKind {
        /// Logic levels, with a pin for each bit.
        Rgb = "rgb",
        /// LVDS, with seven bits on each pair in a clock.
        Lvds = "lvds",
        /// Embedded DisplayPort.
        Edp = "edp",
        /// MIPI DSI.
        Dsi = "dsi",
    }
}

impl LinkKind {
    /// The name as people write it.
    #[doc(hidden)]
    pub const fn title(self) -> &'static str {
        match self {
            Self::Rgb => "RGB",
            Self::Lvds => "LVDS",
            Self::Edp => "eDP",
            Self::Dsi => "DSI",
        }
    }
}

named! {
    /// Which bit of a pixel goes where on the pairs of LVDS, named as in a device tree.
    #[non_exhaustive]
    pub enum LvdsMapping {
        /// Six bits of each colour on three pairs.
        Jeida18 = "jeida-18",
        /// As `jeida-18`, with the two lowest bits of each colour on a fourth pair.
        Jeida24 = "jeida-24",
        /// The two highest bits of each colour on the fourth pair.
        Vesa24 = "vesa-24",
        /// As `jeida-24`, with two still lower bits on a fifth pair.
        Jeida30 = "jeida-30",
        /// As `vesa-24`, with two still higher bits on a fifth pair.
        Vesa30 = "vesa-30",
    }
}

impl LvdsMapping {
    /// The bits of each colour.
    pub const fn bits(self) -> u8 {
        match self {
            Self::Jeida18 => 6,
            Self::Jeida24 | Self::Vesa24 => 8,
            Self::Jeida30 | Self::Vesa30 => 10,
        }
    }

    /// The data pairs of a port.
    pub const fn lanes(self) -> u8 {
        self.bits() / 2
    }

    /// Whether the first three pairs carry the six highest bits of each colour.
    #[doc(hidden)]
    pub const fn has_high_bits_first(self) -> bool {
        matches!(self, Self::Jeida18 | Self::Jeida24 | Self::Jeida30)
    }
}

table! {
    /// One interface on which a panel takes video. An empty list is one that the datasheet does
    /// not give.
    pub struct Link {
        /// The path in the spec: `link.lvds`.
        pub id: &'static str = "",
        /// The interface.
        pub kind: LinkKind = LinkKind::Rgb,
        /// What it is, in a few words.
        pub about: &'static str = "",
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the datasheet, from 1.
        pub page: Option<u16> = None,
        /// How many ports share the pixels.
        pub ports: u8 = 1,
        /// The numbers of data lanes that a port may use.
        pub lanes: &'static [u8] = &[],
        /// The fixed rates that a lane may run at. A range of rates is a row.
        pub lane_rates: &'static [Quantity] = &[],
        /// The numbers of bits that a colour may have.
        pub bits: &'static [u8] = &[],
        /// The mappings of LVDS that it takes.
        pub mappings: &'static [LvdsMapping] = &[],
        /// The names of the timings that it carries; empty for all.
        pub timings: &'static [&'static str] = &[],
        /// The evidence for whatever in this the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to the link.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Link {
    /// Whether `timing` is one of its timings.
    pub const fn carries(&self, timing: &Timing) -> bool {
        each!(name in self.timings => {
            if same_text(name, timing.name) {
                return true;
            }
        });
        self.timings.is_empty()
    }

    /// The rate on the wire that `mode` needs of each of `lanes` lanes a port, with `bits` bits
    /// to a colour. LVDS needs neither number. `None` for RGB, which has no lanes.
    ///
    /// For eDP it includes the 8b/10b code. For DSI it is that of a link which sends no bursts.
    pub const fn lane_rate(
        &self,
        timing: &Timing,
        mode: Mode,
        lanes: u8,
        bits: u8,
    ) -> Option<Quantity> {
        let bits = bits as i64;
        let lanes = lanes as i64;
        let bits_per_pixel = match self.kind {
            LinkKind::Rgb => return None,
            LinkKind::Lvds => Ratio::whole(7),
            LinkKind::Dsi => some!(Ratio::new(3 * bits, lanes)),
            LinkKind::Edp => some!(Ratio::new(3 * bits * 10, lanes * 8)),
        };
        let bus_clock = timing.on_bus(mode).measure(super::Measure::Clock, None, Unit::Megahertz);
        let pixels = some!(some!(bus_clock).checked_div(timing.clocks_per_pixel));
        let of_port = some!(pixels.checked_div(Ratio::whole(self.ports as i64)));
        Some(Quantity::new(some!(of_port.checked_mul(bits_per_pixel)), Unit::MegabitPerSecond))
    }

    /// The slowest of its fixed rates that is at least `needed`; `None` if none is.
    pub const fn rate_for(&self, needed: Quantity) -> Option<Quantity> {
        let mut slowest: Option<Quantity> = None;
        each!(rate in self.lane_rates => {
            let is_slower = match slowest {
                Some(slowest) => !is_at_least(*rate, slowest),
                None => true,
            };
            if is_slower && is_at_least(*rate, needed) {
                slowest = Some(*rate);
            }
        });
        slowest
    }
}

const fn is_at_least(rate: Quantity, other: Quantity) -> bool {
    match rate.in_unit(other.unit) {
        Some(rate) => !matches!(rate.compare(other.value), Ordering::Less),
        None => false,
    }
}

table! {
    /// The EDID that a panel holds, as its datasheet prints it.
    pub struct Edid {
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the datasheet, from 1.
        pub page: Option<u16> = None,
        /// Its blocks of 128 bytes, one after the other.
        pub bytes: &'static [u8] = &[],
        /// Corrections to it.
        pub errata: &'static [Erratum] = &[],
    }
}
