//! Bits of a file that belong together, and how they lie on a port.

use super::ports::{Port, PortShape};
use crate::capture::read::pins::{self, Pins};
use crate::capture::read::{Signal, Wire};

/// A vector, a slice of one, or single signals with one name and an index each.
#[derive(Clone, Debug)]
pub(super) struct Bundle<'a> {
    /// The first of its signals.
    pub signal: &'a Signal,
    /// The index in the bus, the source, and the bit of that source.
    pub bits: Vec<(u32, u32, u32)>,
    /// Whether the indexes come from the names of single signals.
    pub is_indexed: bool,
}

impl<'a> Bundle<'a> {
    /// Bits `low..=high` of `signal`, counted from its last bit.
    pub(super) fn slice(signal: &'a Signal, high: u32, low: u32) -> Self {
        let bits = (low..=high).map(|bit| (bit - low, signal.source, bit)).collect();
        Self { signal, bits, is_indexed: false }
    }

    /// A bus of single signals, with none of them yet.
    pub(super) fn indexed(first: &'a Signal) -> Self {
        Self { signal: first, bits: Vec::new(), is_indexed: true }
    }

    /// `false` if another signal is that bit already.
    pub(super) fn add_bit(&mut self, index: u32, signal: &Signal) -> bool {
        if let Some(&(_, source, _)) = self.bits.iter().find(|bit| bit.0 == index) {
            return source == signal.source;
        }
        self.bits.push((index, signal.source, 0));
        true
    }

    fn width(&self) -> u32 {
        self.bits.iter().map(|bit| bit.0 + 1).max().unwrap_or(0)
    }

    /// Whether it is as wide as a signal that goes to `port` usually is.
    pub(super) fn suits(&self, port: &Port) -> bool {
        match port.shape {
            PortShape::Single => self.width() == 1,
            PortShape::Byte(_) => self.width() <= 10,
            PortShape::Lines => self.width() <= port.pins.count_ones(),
            PortShape::Packed => matches!(self.width(), 16 | 18 | 24),
        }
    }

    /// Its wires to `port`. A vector that is narrower or wider than a byte shares its highest bit.
    pub(super) fn wires(&self, port: &Port) -> Vec<Wire> {
        let width = self.width();
        let top_aligned =
            |index: u32, width: u32, lowest: u32| Some(lowest + (index + 8).checked_sub(width)?);
        let place = |index: u32| match port.shape {
            PortShape::Single => Some(port.pins.trailing_zeros()),
            PortShape::Lines => Some(port.pins.trailing_zeros() + index).filter(|&bit| bit < 64),
            // Single signals keep their numbers, unless they count the pins of a narrow bus from 0.
            PortShape::Byte(lowest)
                if self.is_indexed && width <= 8 && !self.counts_pins_of(port) =>
            {
                Some(lowest + index)
            }
            PortShape::Byte(lowest) => top_aligned(index, width, lowest),
            PortShape::Packed => {
                let base = port.pins.trailing_zeros() / pins::SECOND_PORT * pins::SECOND_PORT;
                let side = width / 3;
                let green = width - width / 3 * 2;
                match index {
                    _ if index < side => top_aligned(index, side, base + pins::BLUE),
                    _ if index < side + green => {
                        top_aligned(index - side, green, base + pins::GREEN)
                    }
                    _ => top_aligned(index - side - green, side, base + pins::RED),
                }
            }
        };
        let wire = |&(index, source, bit)| {
            let pin: Pins = 1 << place(index)?;
            (port.pins & pin != 0).then_some(Wire { source, bit, pin })
        };
        self.bits.iter().filter_map(wire).collect()
    }

    fn counts_pins_of(&self, port: &Port) -> bool {
        self.width() == port.pins.count_ones() && self.bits.iter().any(|bit| bit.0 == 0)
    }
}
