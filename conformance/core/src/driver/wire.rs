//! The word on the wire: how a register's bits go into a word, and a word into bytes.

use super::bus::{nanoseconds, serial};
use crate::Device;
use crate::register_state::Edit;
use crate::tables::{Frame, LongFrame, Measure, Serial};

/// Where the bits of an [`Edit`] lie.
#[derive(Clone, Copy)]
pub(super) enum Placement {
    /// As in the register.
    InRegister,
    /// As in the word that writes the register, so that a driver needs no layout.
    InWord,
}

impl Placement {
    /// `edit` with its bits moved here from the other placement.
    pub(super) const fn place(self, serial: &Serial, edit: Edit) -> Edit {
        let frame = &serial.frame;
        let (address, reset) = match serial.registers.split_at_checked(edit.index as usize) {
            Some((_, [register, ..])) => (register.address, register.reset),
            _ => (0, 0),
        };
        match self {
            Self::InRegister => Edit {
                index: edit.index,
                reset,
                mask: frame.data_of(edit.mask),
                bits: frame.data_of(edit.bits),
            },
            Self::InWord => {
                let header = frame.word(address, 0, false);
                Edit {
                    index: edit.index,
                    reset: frame.word(address, reset, false),
                    mask: frame.word(address, edit.mask, false) ^ header,
                    bits: frame.word(address, edit.bits, false) ^ header,
                }
            }
        }
    }
}

/// How words go over a bus that sends whole bytes.
#[derive(Clone, Copy)]
pub(super) struct Wire {
    pub frame: Frame,
    pub gap_ns: u32,
    len: usize,
    /// The bits of padding after the word. Any others go before it.
    padding: u32,
    /// The bytes of a read that come before the data, if the data starts on a byte.
    pub header: Option<usize>,
}

impl Wire {
    pub(super) const fn of<D: Device>() -> Self {
        let serial = serial::<D>();
        let frame = serial.frame;
        let len = frame.bits.div_ceil(8) as usize;
        let spare = len as u32 * 8 - frame.bits as u32;
        assert!(serial.takes_bytes(), "the words of this panel cannot be sent as bytes");
        let padding = if matches!(serial.long_frame, LongFrame::First) { spare } else { 0 };
        let data = (frame.word(0, u32::MAX, false) ^ frame.word(0, 0, false)) << padding;
        let data_bytes = data.trailing_ones() as usize / 8;
        let starts_on_a_byte = data.count_ones() as usize == data_bytes * 8;
        let gap_ns = nanoseconds(D::PANEL, Measure::CsGap);
        let header = if starts_on_a_byte { Some(len - data_bytes) } else { None };
        Self { frame, gap_ns, len, padding, header }
    }

    /// Puts `word` into `buffer`, and returns the part to send.
    #[inline]
    pub(super) fn pack<'a>(&self, word: u32, buffer: &'a mut [u8; 4]) -> &'a mut [u8] {
        *buffer = word.unbounded_shl(self.padding).to_be_bytes();
        buffer.get_mut(4_usize.saturating_sub(self.len)..).unwrap_or_default()
    }

    #[inline]
    pub(super) fn unpack(&self, buffer: [u8; 4]) -> u32 {
        u32::from_be_bytes(buffer).unbounded_shr(self.padding)
    }
}
