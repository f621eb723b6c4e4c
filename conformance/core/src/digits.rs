//! The one reader of whole numbers. Each language says which marks of a radix it has.

/// The base that digits count in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    Binary = 2,
    Octal = 8,
    Decimal = 10,
    Hexadecimal = 16,
}

/// How a language marks the radix of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// Specs and the command line: `30`, `0x1E`, `1Eh`, `'h1E` or `0b11110`.
    Datasheet,
    /// C and Rust: `30`, `0x1E`, `036` or `0b11110`, with any suffix such as `UL` or `u8`.
    C,
    /// `30`, `'h1E`, `'d30`, `'o36` or `'b11110`, with or without a size before the mark.
    Verilog,
    /// Configuration files: `30` or `0x1E`.
    Plain,
}

/// Why digits are not a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DigitsError {
    /// There is no digit, or a character that is no digit of the radix.
    NotDigits,
    /// The number does not fit its type.
    TooLarge,
}

/// The digits of a number without its marks. They may be grouped by `_`, and have no sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Digits<'a> {
    pub text: &'a str,
    pub radix: Radix,
}

impl<'a> Digits<'a> {
    /// Digits whose radix the format fixes.
    pub const fn new(text: &'a str, radix: Radix) -> Self {
        Self { text, radix }
    }

    /// The digits of `text`, which are decimal unless they are marked.
    pub fn of(text: &'a str, notation: Notation) -> Self {
        let text = if notation == Notation::C { without_type(text) } else { text };
        Self::marked(text, notation).unwrap_or(Self::new(text, Radix::Decimal))
    }

    /// The digits of `text`, if it has a mark of its radix.
    pub fn marked(text: &'a str, notation: Notation) -> Option<Self> {
        use Radix::{Binary, Decimal, Hexadecimal, Octal};
        match notation {
            // The suffix comes first, since `0Bh` also starts like a binary number.
            Notation::Datasheet => Self::before_h(text).or_else(|| {
                Self::after(text, &[("0x", Hexadecimal), ("'h", Hexadecimal), ("0b", Binary)])
            }),
            Notation::C => {
                let marks = [("0x", Hexadecimal), ("0b", Binary), ("0", Octal)];
                Self::after(without_type(text), &marks).filter(|digits| !digits.text.is_empty())
            }
            Notation::Verilog => {
                let marks = [("'h", Hexadecimal), ("'d", Decimal), ("'o", Octal), ("'b", Binary)];
                Self::after(text.trim_start_matches(|char: char| char.is_ascii_digit()), &marks)
            }
            Notation::Plain => Self::after(text, &[("0x", Hexadecimal)]),
        }
    }

    fn before_h(text: &'a str) -> Option<Self> {
        let digits = Self::new(text.strip_suffix(['h', 'H'])?, Radix::Hexadecimal);
        (digits.value::<u64>() != Err(DigitsError::NotDigits)).then_some(digits)
    }

    fn after(text: &'a str, marks: &[(&str, Radix)]) -> Option<Self> {
        for &(mark, radix) in marks {
            if let Some((start, rest)) = text.split_at_checked(mark.len())
                && start.eq_ignore_ascii_case(mark)
            {
                return Some(Self::new(rest, radix));
            }
        }
        None
    }

    /// The number.
    pub fn value<T: TryFrom<u64>>(self) -> Result<T, DigitsError> {
        let radix = self.radix as u32;
        let mut value = Some(0_u64);
        let mut has_digit = false;
        for char in self.text.chars().filter(|&char| char != '_') {
            let digit = char.to_digit(radix).ok_or(DigitsError::NotDigits)?;
            value = value.and_then(|sum| sum.checked_mul(radix.into())?.checked_add(digit.into()));
            has_digit = true;
        }
        if !has_digit {
            return Err(DigitsError::NotDigits);
        }
        value.and_then(|value| T::try_from(value).ok()).ok_or(DigitsError::TooLarge)
    }

    /// How many bits the digits spell out, with their leading zeros; `None` for decimal ones.
    pub fn written_bits(self) -> Option<usize> {
        let count = self.text.chars().filter(|&char| char != '_').count();
        (self.radix != Radix::Decimal).then(|| count * (self.radix as u32).ilog2() as usize)
    }
}

/// A literal without the suffix that gives its type.
fn without_type(literal: &str) -> &str {
    for suffix in ["u8", "u16", "u32", "u64", "usize", "i32", "i64"] {
        if let Some(bare) = literal.strip_suffix(suffix) {
            return bare;
        }
    }
    literal.trim_end_matches(['u', 'U', 'l', 'L'])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str, notation: Notation) -> Result<u8, DigitsError> {
        Digits::of(text, notation).value()
    }

    #[test]
    fn each_notation_reads_its_own_spellings() {
        let spellings: [(Notation, &[&str]); 4] = [
            (Notation::Datasheet, &["30", "0x1E", "0X1e", "1Eh", "1EH", "'h1E", "0b1_1110"]),
            (Notation::C, &["30", "30UL", "0x1Eu", "036", "0b11110", "0x1E_u8"]),
            (Notation::Verilog, &["30", "030", "8'h1E", "'d30", "5'b11110", "6'o36"]),
            (Notation::Plain, &["30", "030", "0x1E"]),
        ];
        for (notation, texts) in spellings {
            for text in texts {
                assert_eq!(read(text, notation), Ok(30), "{text}");
            }
        }
        assert_eq!(read("0Bh", Notation::Datasheet), Ok(11));
        assert_eq!(read("0", Notation::C), Ok(0));
        assert_eq!(read("0u", Notation::C), Ok(0));
    }

    #[test]
    fn what_is_no_number_is_told_from_what_is_too_large() {
        for text in ["", "_", "0x", "+1", "-1", "1E", "0b2", "high", "99999999999999999999z"] {
            assert_eq!(read(text, Notation::Datasheet), Err(DigitsError::NotDigits), "{text}");
        }
        assert_eq!(read("089", Notation::C), Err(DigitsError::NotDigits));
        for text in ["256", "100h", "99999999999999999999"] {
            assert_eq!(read(text, Notation::Datasheet), Err(DigitsError::TooLarge), "{text}");
        }
    }
}
