//! The timing reference codes of ITU-R BT.656.

use crate::Timing;

/// A timing reference code: the bytes `FF 00 00 XY` that start and end the picture of each line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TimingCode {
    /// F: whether the line belongs to the second field.
    pub second_field: bool,
    /// V: whether the line is in the vertical blanking.
    pub blanking: bool,
    /// H: whether this is the end of active video (EAV), or else its start (SAV).
    pub end: bool,
}

impl TimingCode {
    /// The bytes before `XY`.
    pub const PREAMBLE: [u8; 3] = [0xFF, 0x00, 0x00];

    /// The bytes that are repeated in the blanking: chroma, then luma.
    pub const FILL: [u8; 2] = [0x80, 0x10];

    /// The start of active video on a line, counted from 1, by the timing's line table.
    /// `None` if the table has no such line.
    pub const fn sav(timing: &Timing, line: u16) -> Option<Self> {
        each!(range in timing.lines => {
            if range.first <= line && line <= range.last {
                let (second_field, blanking) = (range.second_field, range.blanking);
                return Some(Self { second_field, blanking, end: false });
            }
        });
        None
    }

    /// The end of active video that opens a line: F and V change here, before its [`sav`](Self::sav).
    pub const fn eav(timing: &Timing, line: u16) -> Option<Self> {
        Some(Self { end: true, ..some!(Self::sav(timing, line)) })
    }

    /// `XY`: a one, then F, V, H and the four protection bits.
    pub const fn to_byte(self) -> u8 {
        let (f, v, h) = (self.second_field as u8, self.blanking as u8, self.end as u8);
        0x80 | f << 6 | v << 5 | h << 4 | (v ^ h) << 3 | (f ^ h) << 2 | (f ^ v) << 1 | (f ^ v ^ h)
    }

    /// All four bytes.
    pub const fn to_bytes(self) -> [u8; 4] {
        let [a, b, c] = Self::PREAMBLE;
        [a, b, c, self.to_byte()]
    }

    /// The code of `XY`; `None` if its protection bits do not match.
    pub const fn from_byte(xy: u8) -> Option<Self> {
        let code = Self::unprotected(xy);
        if code.to_byte() == xy { Some(code) } else { None }
    }

    /// The code that is at most one bit from `XY`; `None` if more bits are wrong.
    pub const fn nearest(xy: u8) -> Option<Self> {
        each!(flip in [0_u8, 0x10, 0x20, 0x40].as_slice() => {
            let code = Self::unprotected(xy ^ *flip);
            if (code.to_byte() ^ xy).count_ones() <= 1 {
                return Some(code);
            }
        });
        None
    }

    const fn unprotected(xy: u8) -> Self {
        Self { second_field: xy & 0x40 != 0, blanking: xy & 0x20 != 0, end: xy & 0x10 != 0 }
    }
}

#[cfg(test)]
mod tests {
    use super::TimingCode;

    /// The eight codes of BT.656, in the order of F, V and H as a binary number.
    const CODES: [u8; 8] = [0x80, 0x9D, 0xAB, 0xB6, 0xC7, 0xDA, 0xEC, 0xF1];

    #[test]
    fn only_the_eight_codes_of_the_standard_are_valid() {
        assert!((0..=255).filter(|&xy| TimingCode::from_byte(xy).is_some()).eq(CODES));
        let second_field_eav = TimingCode { second_field: true, blanking: false, end: true };
        assert_eq!(second_field_eav.to_bytes(), [0xFF, 0, 0, 0xDA]);
    }

    #[test]
    fn one_wrong_bit_is_corrected_and_two_are_detected() {
        for (xy, first) in CODES.into_iter().flat_map(|xy| (0..8).map(move |bit| (xy, bit))) {
            assert_eq!(TimingCode::nearest(xy ^ 1 << first), TimingCode::from_byte(xy));
            for second in 0..first {
                assert_eq!(TimingCode::nearest(xy ^ 1 << first ^ 1 << second), None);
            }
        }
    }
}
