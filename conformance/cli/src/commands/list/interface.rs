//! The kinds of interface that a part has, in the words that people search by.

use clap::ValueEnum;
use panelspec_core::Panel;
use panelspec_core::tables::{BusKind, LinkKind, Signal, Sync};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, ValueEnum)]
pub(super) enum Interface {
    /// Video at logic levels, in parallel or a colour at a time
    Rgb,
    /// Video with embedded sync
    Bt656,
    /// Video over LVDS
    Lvds,
    /// Embedded DisplayPort
    Edp,
    /// MIPI DSI
    Dsi,
    /// Commands over SPI, with a D/C pin or nine bits a byte
    Spi,
    /// Commands over a parallel bus
    I8080,
    /// Commands over I2C
    I2c,
    /// Registers that are written a word at a time
    Serial,
}

impl Interface {
    pub(super) fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
    }

    /// Those for video first.
    pub(super) fn all_of(panel: &Panel) -> Vec<Self> {
        let mut all: Vec<_> =
            panel.links.iter().filter_map(|link| Self::of_link(link.kind)).collect();
        let mut pins = panel.connectors.iter().flat_map(|connector| connector.pins);
        let has_pairs = pins.any(|pin| pin.signal == Some(Signal::PairPlus));
        for timing in panel.timings {
            if timing.sync == Sync::Embedded {
                all.push(Self::Bt656);
            } else if panel.links.is_empty() && !has_pairs {
                all.push(Self::Rgb);
            }
        }
        all.extend(panel.host_buses().iter().filter_map(|bus| Self::of_bus(bus.kind)));
        all.extend(panel.serial.map(|_| Self::Serial));
        all.sort();
        all.dedup();
        all
    }

    fn of_link(kind: LinkKind) -> Option<Self> {
        match kind {
            LinkKind::Rgb => Some(Self::Rgb),
            LinkKind::Lvds => Some(Self::Lvds),
            LinkKind::Edp => Some(Self::Edp),
            LinkKind::Dsi => Some(Self::Dsi),
            _ => None,
        }
    }

    fn of_bus(kind: BusKind) -> Option<Self> {
        match kind {
            BusKind::SpiDc | BusKind::Spi9Bit => Some(Self::Spi),
            BusKind::I8080 => Some(Self::I8080),
            BusKind::I2c => Some(Self::I2c),
            _ => None,
        }
    }
}
