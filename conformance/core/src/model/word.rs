//! The word on the wire: which bits of a transfer count, and which register they mean.

use super::event::Transfer;
use super::fault::Problem;
use crate::tables::{LongFrame, Register, Serial};

/// The word that counts; `None` if the panel ignores the transfer.
pub(super) fn word_of(
    serial: &Serial,
    transfer: Transfer,
    blame: &mut impl FnMut(Problem),
) -> Option<u32> {
    let word = serial.frame.bits;
    let clocks = transfer.clocks();
    if clocks < word.into() {
        blame(Problem::ShortFrame { clocks, word });
        return None;
    }
    if clocks > word.into() && serial.long_frame == LongFrame::Ignored {
        blame(Problem::LongFrame { clocks, word, ignored: true });
        return None;
    }
    // A host that sends whole bytes cannot help padding the last one.
    if clocks > u64::from(word).next_multiple_of(8) {
        blame(Problem::LongFrame { clocks, word, ignored: false });
    }
    Some(match serial.long_frame {
        LongFrame::Last => transfer.last_bits(word),
        LongFrame::First | LongFrame::Ignored => transfer.first_bits(word),
    })
}

/// The register that `word` writes, with the value; `None` for a read or an unknown address.
pub(super) fn write_of(
    serial: &Serial,
    word: u32,
    blame: &mut impl FnMut(Problem),
) -> Option<(&'static Register, u32)> {
    let frame = &serial.frame;
    let address = frame.address_of(word);
    let value = frame.data_of(word);
    let is_read = frame.is_read(word);
    if frame.word(address, value, is_read) != word {
        blame(Problem::FrameBits { word });
    }
    let Some(register) = serial.register_at(address) else {
        blame(Problem::UnknownAddress { address });
        return None;
    };
    if is_read && !serial.readable {
        blame(Problem::Unreadable { register });
    }
    (!is_read).then_some((register, value))
}
