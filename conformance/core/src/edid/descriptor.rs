//! The bytes of one detailed timing.

use super::{Decoded, Flaw};
use crate::{Axis, Hertz, Mode, Polarity, Scan, geometry};

pub(super) const DETAILED_LENGTH: usize = 18;
pub(super) const DISPLAY_ID_LENGTH: usize = 20;

fn level(bit: u32) -> Polarity {
    if bit == 0 { Polarity::Negative } else { Polarity::Positive }
}

fn from_blanking(active: u32, blanking: u32, front_porch: u32, sync: u32) -> Result<Axis, Flaw> {
    let back_porch = blanking.checked_sub(front_porch + sync).ok_or(Flaw::SyncAfterBlanking)?;
    Ok(Axis { active, front_porch, sync, back_porch })
}

/// A detailed timing descriptor; `None` if it is one of the other descriptors, or padding.
/// As in Linux, borders are part of the blanking.
pub(super) fn detailed(bytes: &[u8; DETAILED_LENGTH]) -> Option<Decoded> {
    let b = bytes.map(u32::from);
    let clock = b[0] | b[1] << 8;
    let decode = || {
        let (active, blanking) = (b[2] | b[4] >> 4 << 8, b[3] | (b[4] & 15) << 8);
        let (front, sync) = (b[8] | b[11] >> 6 << 8, b[9] | (b[11] >> 4 & 3) << 8);
        let across = from_blanking(active, blanking, front, sync)?;
        let (active, blanking) = (b[5] | b[7] >> 4 << 8, b[6] | (b[7] & 15) << 8);
        let (front, sync) = (b[10] >> 4 | (b[11] >> 2 & 3) << 4, b[10] & 15 | (b[11] & 3) << 4);
        let down = from_blanking(active, blanking, front, sync)?;
        let (clock, flags) = (Hertz::from_khz(clock * 10), b[17]);
        let mut mode = match geometry::both_fields(down) {
            Some(frame) if flags & 0x80 != 0 => Mode::interlaced(clock, across, frame),
            _ => Mode::progressive(clock, across, down),
        };
        // Only digital sync has a polarity, and only separate sync has two.
        mode.hsync = (flags & 0x10 != 0).then(|| level(flags & 2));
        mode.vsync = (flags & 0x18 == 0x18).then(|| level(flags & 4));
        Ok(mode)
    };
    // The other descriptors start with three zeros, and unused ones are sometimes filled with ones.
    (bytes[..3] != [0; 3] && *bytes != [1; DETAILED_LENGTH]).then(decode)
}

/// A DisplayID timing of type I or VII, which differ in the unit of their clock.
pub(super) fn display_id(bytes: &[u8; DISPLAY_ID_LENGTH], kilohertz: u32) -> Decoded {
    let b = bytes.map(u32::from);
    let word = |at: usize| b[at] | b[at + 1] << 8;
    let axis = |at: usize| {
        let front = (word(at + 4) & 0x7FFF) + 1;
        from_blanking(word(at) + 1, word(at + 2) + 1, front, word(at + 6) + 1)
    };
    let clock = Hertz::from_khz(((word(0) | b[2] << 16) + 1) * kilohertz);
    let mut mode = Mode::progressive(clock, axis(4)?, axis(12)?)
        .with_sync(level(word(8) >> 15), level(word(16) >> 15));
    if b[3] & 0x10 != 0 {
        mode.scan = Scan::Interlaced;
    }
    Ok(mode)
}
