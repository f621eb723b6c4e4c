//! The order of the bytes in the 8-bit formats.

use super::{Pair, Rgb};
use crate::tables::{Byte, Format};

const CAPACITY: usize = 8;

/// What the bytes of a line carry: a short group that repeats from the start of the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ByteOrder {
    group: [Byte; CAPACITY],
    len: usize,
}

impl ByteOrder {
    /// The order that BT.656 lays down.
    pub const BT656: Self = Self::new(&[Byte::Cb, Byte::Luma, Byte::Cr, Byte::Luma]).unwrap();

    /// The order of `format` with no swap set; `None` if the datasheet does not print it.
    pub const fn of(format: &Format) -> Option<Self> {
        Self::new(format.bytes)
    }

    /// The order that repeats `bytes`; `None` if there are none, or more than eight.
    pub const fn new(bytes: &[Byte]) -> Option<Self> {
        let (mut group, mut len) = ([Byte::Dummy; CAPACITY], 0);
        each!(byte in bytes => {
            if len >= CAPACITY {
                return None;
            }
            group[len] = *byte;
            len += 1;
        });
        if len == 0 { None } else { Some(Self { group, len }) }
    }

    /// The group.
    pub fn bytes(&self) -> &[Byte] {
        self.group.get(..self.len).unwrap_or_default()
    }

    /// This order with Cb and Cr in each other's place.
    #[must_use]
    pub fn with_chroma_swapped(self) -> Self {
        let swap = |byte| match byte {
            Byte::Cb => Byte::Cr,
            Byte::Cr => Byte::Cb,
            other => other,
        };
        Self { group: self.group.map(swap), ..self }
    }

    /// This order with each luma byte before its chroma byte.
    #[must_use]
    pub fn with_luma_first(mut self) -> Self {
        for two in self.group.as_chunks_mut().0 {
            if let [chroma @ (Byte::Cb | Byte::Cr), Byte::Luma] = *two {
                *two = [Byte::Luma, chroma];
            }
        }
        self
    }

    fn find(&self, group: &[u8], wanted: Byte, nth: usize) -> Option<u8> {
        let bytes = self.bytes().iter().zip(group);
        bytes.filter(|(byte, _)| **byte == wanted).nth(nth).map(|(_, value)| *value)
    }

    /// The pixel in one group of bytes; `None` if the group is short or the order is not RGB.
    pub fn read_rgb(&self, group: &[u8]) -> Option<Rgb> {
        let find = |wanted| self.find(group, wanted, 0);
        Some([find(Byte::Red)?, find(Byte::Green)?, find(Byte::Blue)?])
    }

    /// The pixels in one group of bytes; `None` if the group is short or the order is not YCbCr.
    pub fn read_pair(&self, group: &[u8]) -> Option<Pair> {
        let find = |wanted, nth| self.find(group, wanted, nth);
        let luma = [find(Byte::Luma, 0)?, find(Byte::Luma, 1)?];
        Some(Pair { luma, cb: find(Byte::Cb, 0)?, cr: find(Byte::Cr, 0)? })
    }

    /// The group of bytes that sends `pixel`; `None` if the order is not RGB.
    pub fn write_rgb(&self, [red, green, blue]: Rgb) -> Option<impl Iterator<Item = u8> + use<>> {
        self.read_rgb(&[0; CAPACITY])?;
        Some(self.write(move |byte| match byte {
            Byte::Red => red,
            Byte::Green => green,
            Byte::Blue => blue,
            _ => 0,
        }))
    }

    /// The group of bytes that sends `pair`; `None` if the order is not YCbCr.
    pub fn write_pair(&self, pair: Pair) -> Option<impl Iterator<Item = u8> + use<>> {
        self.read_pair(&[0; CAPACITY])?;
        let mut luma = pair.luma.into_iter();
        Some(self.write(move |byte| match byte {
            Byte::Luma => luma.next().unwrap_or(0),
            Byte::Cb => pair.cb,
            Byte::Cr => pair.cr,
            _ => 0,
        }))
    }

    fn write<F: FnMut(Byte) -> u8>(&self, value: F) -> impl Iterator<Item = u8> + use<F> {
        self.group.into_iter().take(self.len).map(value)
    }
}
