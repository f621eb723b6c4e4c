//! The buses that carry a controller's commands.

use super::{Edge, Erratum, Measure, Row};

named! {
    /// How a bus carries bytes, and tells a command from its parameters.
    #[non_exhaustive]
    pub enum BusKind {
        /// SPI with a D/C pin, which is low for a command.
        SpiDc = "spi_dc",
        /// SPI with nine bits a byte. The first is 0 for a command.
        Spi9Bit = "spi_9bit",
        /// A parallel bus with write and read strobes and a D/C pin.
        I8080 = "i8080",
        /// I2C, with a control byte after the address.
        I2c = "i2c",
    }
}

named! {
    /// The direction of a transfer, seen from the host.
    pub enum Transfer {
        /// To the controller.
        Write = "write",
        /// From the controller.
        Read = "read",
    }
}

/// A pin at a level.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PinLevel {
    /// The name of the pin.
    pub pin: &'static str,
    /// Whether it is high.
    pub high: bool,
}

table! {
    /// A row of a bus's AC table.
    pub struct BusRow {
        /// The limits.
        pub row: &'static Row = &Row::BLANK,
        /// The one direction that it holds for, if it does not hold for both.
        pub access: Option<Transfer> = None,
    }
}

impl BusRow {
    /// Whether it binds a transfer in this direction.
    #[doc(hidden)]
    pub const fn binds(&self, transfer: Transfer) -> bool {
        match self.access {
            Some(access) => access as u8 == transfer as u8,
            None => true,
        }
    }
}

table! {
    /// A bus over which the host sends commands.
    pub struct HostBus {
        /// The key in the spec.
        pub name: &'static str = "",
        /// What it is, in a few words.
        pub about: &'static str = "",
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF.
        pub page: Option<u16> = None,
        /// Its kind.
        pub kind: BusKind = BusKind::SpiDc,
        /// The edge of the clock, or of the write strobe, that samples.
        pub edge: Edge = Edge::Rising,
        /// The 7-bit addresses of an I2C bus.
        pub addresses: &'static [u8] = &[],
        /// The numbers of data lines that a parallel bus may have.
        pub widths: &'static [u8] = &[],
        /// The levels of the pins that select it.
        pub straps: &'static [PinLevel] = &[],
        /// The conditions that all of its rows hold under.
        pub when: &'static str = "",
        /// Its AC table.
        pub rows: &'static [BusRow] = &[],
        /// The evidence for whatever in it the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to the bus as a whole.
        pub errata: &'static [Erratum] = &[],
    }
}

impl HostBus {
    /// The first row that limits `measure` in this direction.
    pub const fn row_measuring(
        &self,
        measure: Measure,
        transfer: Transfer,
    ) -> Option<&'static Row> {
        each!(line in self.rows => {
            if line.binds(transfer) && line.row.is(measure) {
                return Some(line.row);
            }
        });
        None
    }
}
