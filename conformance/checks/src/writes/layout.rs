//! How numbers make up words.

use std::cmp::Ordering;

use panelspec_core::tables::{Bits, Serial};

use super::number::Number;
use super::{Frame, Writes, bits_of};
use crate::input::InputError;

/// What the numbers of a list are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// Each is a whole word.
    Words,
    /// An address, then a value, in turn.
    Pairs,
    /// The bytes of the words, in the order that they are sent.
    Bytes,
}

impl Layout {
    pub(super) fn frames(
        self,
        serial: &Serial,
        numbers: &[Number],
    ) -> Result<Vec<Frame>, InputError> {
        let groups = numbers.chunks_exact(self.numbers_per_word(serial));
        if let [.., last] = groups.remainder() {
            let what = if self == Self::Pairs { "an address with no value" } else { "half a word" };
            let cause = format!("the last number, {:#04X}, is {what}", last.value);
            return Err(last.error(cause + "; if each number is a word, use `--layout words`"));
        }
        let frame = |group: &[Number]| {
            let wait = group.iter().fold(0, |sum, number| number.wait.saturating_add(sum));
            Ok(Frame { bits: self.bits(serial, group)?, line: group[0].line, wait })
        };
        groups.map(frame).collect()
    }

    /// The bits of one frame.
    pub(super) fn bits(self, serial: &Serial, group: &[Number]) -> Result<Vec<bool>, InputError> {
        let frame = &serial.frame;
        if let (Self::Pairs, [address, value]) = (self, group) {
            fit(address, Bits::width(frame.address), "an address")?;
            fit(value, Bits::width(frame.data), "a value")?;
            let word = frame.write_word(address.value, value.value).unwrap_or_default();
            return Ok(bits_of(word, frame.bits.into()).collect());
        }
        let (width, what) =
            if self == Self::Bytes { (8, "a byte") } else { (frame.bits, "a word") };
        group.iter().try_for_each(|number| fit(number, width.into(), what))?;
        Ok(group.iter().flat_map(|number| bits_of(number.value, width.into())).collect())
    }

    /// Reads `numbers` in this layout, and says so. `source` is the kind of file.
    pub(super) fn read(
        self,
        serial: &Serial,
        numbers: &[Number],
        source: &str,
    ) -> Result<Writes, InputError> {
        let content = match self {
            Self::Words => "whole words",
            Self::Pairs => "addresses and values",
            Self::Bytes => "the bytes of words",
        };
        let reading = Some(format!("{source} of {content}"));
        Ok(Writes { frames: self.frames(serial, numbers)?, reading, ..Writes::default() })
    }

    /// Small numbers can be addresses and values, or the bytes of words. The layout is the one in
    /// which more of them write registers that the datasheet lists. An entry that fits neither
    /// must not decide how the others are read.
    pub(super) fn of_small(serial: &Serial, numbers: &[Number]) -> Result<Self, InputError> {
        match Self::Pairs.hits(serial, numbers).cmp(&Self::Bytes.hits(serial, numbers)) {
            Ordering::Greater => return Ok(Self::Pairs),
            Ordering::Less => return Ok(Self::Bytes),
            Ordering::Equal => {}
        }
        match (Self::Pairs.frames(serial, numbers), Self::Bytes.frames(serial, numbers)) {
            (Ok(pairs), Ok(bytes)) if pairs != bytes => Err(numbers[0].error(
                "these could be addresses and values, or the bytes of words; \
                 say which with `--layout pairs` or `--layout bytes`"
                    .to_owned(),
            )),
            (Err(_), Ok(_)) => Ok(Self::Bytes),
            _ => Ok(Self::Pairs),
        }
    }

    /// How many of the words that `numbers` make write a register that the datasheet lists.
    pub(super) fn hits(self, serial: &Serial, numbers: &[Number]) -> usize {
        let mut hits = 0;
        for group in numbers.chunks_exact(self.numbers_per_word(serial)) {
            let Ok(bits) = self.bits(serial, group) else { continue };
            let word = bits.iter().fold(0, |word, &bit| word << 1 | u32::from(bit));
            let register = serial.register_at(serial.frame.address_of(word));
            hits += usize::from(register.is_some() && !serial.frame.is_read(word));
        }
        hits
    }

    pub(super) fn numbers_per_word(self, serial: &Serial) -> usize {
        match self {
            Self::Words => 1,
            Self::Pairs => 2,
            Self::Bytes => serial.frame.bits.div_ceil(8).into(),
        }
    }
}

fn fit(number: &Number, bits: u32, what: &str) -> Result<(), InputError> {
    match number.value.unbounded_shr(bits) {
        0 => Ok(()),
        _ => {
            Err(number
                .error(format!("{:#X} has more than the {bits} bits of {what}", number.value)))
        }
    }
}
