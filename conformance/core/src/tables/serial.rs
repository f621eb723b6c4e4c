//! The serial interface: its frame, its input formats and its command sequences.

use super::{Bits, Byte, Erratum, Field, Register, RegisterMap, Requirement, Role, Setting};
use crate::Quantity;

named! {
    /// An edge of a clock.
    pub enum Edge {
        /// From low to high.
        Rising = "rising",
        /// From high to low.
        Falling = "falling",
    }
}

named! {
    /// What the panel makes of a frame with too many clocks. One with too few is ignored.
    #[non_exhaustive]
    pub enum LongFrame {
        /// The first bits count.
        First = "first",
        /// The last bits count.
        Last = "last",
        /// The frame is ignored.
        Ignored = "ignored",
    }
}

named! {
    /// When a write takes effect.
    #[non_exhaustive]
    pub enum Latch {
        /// At the next vertical sync; of several writes to a register, the last one wins.
        Vsync = "vsync",
        /// At the end of its frame.
        Immediate = "immediate",
    }
}

/// The bit of a frame that tells a read from a write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReadFlag {
    /// Its place in the frame.
    pub bit: u8,
    /// Whether it is 1 for a read.
    pub high: bool,
}

table! {
    /// The layout of a serial word. The highest bit is sent first.
    pub struct Frame {
        /// How many bits a word has.
        pub bits: u8 = 0,
        /// Where the address goes.
        pub address: &'static [Bits] = &[],
        /// Where the register value goes.
        pub data: &'static [Bits] = &[],
        /// The bit that tells a read from a write.
        pub read_flag: Option<ReadFlag> = None,
        /// The bits that are 1 in every word.
        pub ones: u32 = 0,
    }
}

impl Frame {
    #[inline]
    pub(crate) const fn word(&self, address: u32, value: u32, read: bool) -> u32 {
        let flag = match self.read_flag {
            Some(flag) => ((flag.high == read) as u32).unbounded_shl(flag.bit as u32),
            None => 0,
        };
        self.ones | flag | Bits::scatter(self.address, address) | Bits::scatter(self.data, value)
    }

    /// The word that writes `value` to `address`; `None` if either does not fit.
    #[inline]
    pub const fn write_word(&self, address: u32, value: u32) -> Option<u32> {
        let word = self.word(address, value, false);
        if self.address_of(word) == address && self.data_of(word) == value {
            Some(word)
        } else {
            None
        }
    }

    /// The word that reads `address`; `None` if it does not fit or the frame has no read flag.
    pub const fn read_word(&self, address: u32) -> Option<u32> {
        let word = self.word(address, 0, true);
        if self.read_flag.is_some() && self.address_of(word) == address { Some(word) } else { None }
    }

    /// The address in `word`.
    #[inline]
    pub const fn address_of(&self, word: u32) -> u32 {
        Bits::gather(self.address, word)
    }

    /// The register value in `word`.
    #[inline]
    pub const fn data_of(&self, word: u32) -> u32 {
        Bits::gather(self.data, word)
    }

    /// Whether `word` asks for a read.
    pub const fn is_read(&self, word: u32) -> bool {
        matches!(self.read_flag, Some(flag) if (word.unbounded_shr(flag.bit as u32) & 1 == 1) == flag.high)
    }
}

table! {
    /// One line of the table of input formats. Settings that match no line are undefined.
    pub struct Format {
        /// The name as printed.
        pub name: &'static str = "",
        /// The settings that select it.
        pub when: &'static [Setting] = &[],
        /// Other settings that select it if an open erratum turns out the other way.
        pub other_reading: &'static [Setting] = &[],
        /// The timings of this format. Empty if the datasheet prints none.
        pub timings: &'static [&'static str] = &[],
        /// The order of its bytes, with no swap set. Empty if the datasheet does not say.
        pub bytes: &'static [Byte] = &[],
        /// Corrections to this line.
        pub errata: &'static [Erratum] = &[],
    }
}

named! {
    /// What a command sequence is for.
    #[non_exhaustive]
    pub enum Purpose {
        /// From power on to a picture.
        PowerOn = "power_on",
        /// From a picture to standby, after which power may be removed.
        PowerOff = "power_off",
    }
}

/// One step of a command sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// Write a whole register.
    Write {
        /// The address of the register.
        address: u32,
        /// The value.
        value: u32,
    },
    /// Wait for at least a time or a number of frames.
    Wait(Quantity),
}

table! {
    /// A command sequence that the datasheet recommends.
    pub struct Sequence {
        /// The key in the spec.
        pub name: &'static str = "",
        /// What it is for.
        pub purpose: Purpose = Purpose::PowerOn,
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// The timings that it is for. Empty if it is for all.
        pub timings: &'static [&'static str] = &[],
        /// The steps.
        pub steps: &'static [Step] = &[],
        /// The evidence for whatever in it the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to this sequence.
        pub errata: &'static [Erratum] = &[],
    }
}

table! {
    /// Settings that some way of building the board needs.
    pub struct Variant {
        /// The key in the spec.
        pub name: &'static str = "",
        /// The way of building the board.
        pub about: &'static str = "",
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// What must be set.
        pub settings: &'static [Setting] = &[],
    }
}

table! {
    /// The serial interface of a panel. Chip select is active low.
    pub struct Serial {
        /// The section of the datasheet that describes the frame.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// The layout of a word.
        pub frame: Frame = Frame::BLANK,
        /// The edge of the serial clock that samples a bit.
        pub edge: Edge = Edge::Rising,
        /// What the panel makes of a frame with too many clocks.
        pub long_frame: LongFrame = LongFrame::First,
        /// When a write takes effect.
        pub latch: Latch = Latch::Vsync,
        /// Whether the panel answers a read.
        pub readable: bool = false,
        /// The section of the datasheet that lists the registers.
        pub registers_source: &'static str = "",
        /// The page of the PDF on which that list starts.
        pub registers_page: Option<u16> = None,
        /// The registers, in the order of the datasheet.
        pub registers: &'static [&'static Register] = &[],
        /// Whether the datasheet forbids changing reserved bits, rather than just not describing them.
        pub reserved_fixed: bool = false,
        /// The settings that this module needs.
        pub required: &'static [Requirement] = &[],
        /// The input formats. Empty if no register selects one.
        pub formats: &'static [Format] = &[],
        /// The command sequences.
        pub sequences: &'static [&'static Sequence] = &[],
        /// The settings for other ways of building the board.
        pub variants: &'static [&'static Variant] = &[],
        /// Corrections to the interface as a whole.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Serial {
    /// Whether a bus that sends whole bytes can reach the panel, as the driver needs: the frame is
    /// whole bytes, or the panel takes a frame that is padded.
    pub const fn takes_bytes(&self) -> bool {
        self.frame.bits.is_multiple_of(8) || !matches!(self.long_frame, LongFrame::Ignored)
    }

    /// The registers, apart from the word that carries them.
    #[doc(hidden)]
    pub const fn map(&self) -> RegisterMap {
        RegisterMap { registers: self.registers, reserved_fixed: self.reserved_fixed }
    }

    /// The place in [`registers`](Self::registers) of the register at `address`.
    pub const fn index_of(&self, address: u32) -> Option<usize> {
        Some(some!(self.map().find(address)).0)
    }

    /// The register at `address`.
    pub const fn register_at(&self, address: u32) -> Option<&'static Register> {
        Some(some!(self.map().find(address)).1)
    }

    /// The first field with this role, and its register.
    pub const fn field_with(&self, role: Role) -> Option<(&'static Register, &'static Field)> {
        self.map().field_with(role)
    }

    /// Every field, with its register.
    pub fn fields(&self) -> impl Iterator<Item = (&'static Register, &'static Field)> + use<> {
        self.map().fields()
    }

    pub(super) fn all_errata(&self) -> impl Iterator<Item = &'static Erratum> + use<> {
        (self.errata.iter())
            .chain(self.registers.iter().flat_map(|register| register.errata))
            .chain(self.fields().flat_map(|(_, field)| field.errata))
            .chain(self.formats.iter().flat_map(|format| format.errata))
            .chain(self.sequences.iter().flat_map(|sequence| sequence.errata))
    }
}
