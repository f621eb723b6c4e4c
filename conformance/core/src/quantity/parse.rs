//! Reads numbers and quantities from text, exactly.

use core::fmt;
use core::str::FromStr;

use super::{Quantity, Ratio, Unit};

/// Why a text is not a number or a quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseError {
    /// It is not a decimal number.
    NotANumber,
    /// It has a comma, which could be a decimal comma or group thousands.
    Comma,
    /// It has more digits than can be held exactly.
    TooManyDigits,
    /// What follows the number is not a known unit.
    UnknownUnit,
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotANumber => "not a number",
            Self::Comma => "a comma in a number could be a decimal comma or group thousands",
            Self::TooManyDigits => "too many digits to hold exactly",
            Self::UnknownUnit => "unknown unit",
        })
    }
}

impl core::error::Error for ParseError {}

/// Whether the number is negative, and what follows its sign.
const fn sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        // Besides the hyphen: U+2212 minus sign and U+2013 en dash, which PDFs use.
        [b'-', rest @ ..] | [0xE2, 0x88, 0x92, rest @ ..] | [0xE2, 0x80, 0x93, rest @ ..] => {
            (true, rest)
        }
        [b'+', rest @ ..] => (false, rest),
        _ => (false, text),
    }
}

/// Appends the leading digits of `text` to `value`: the result, their count and the rest.
const fn digits(mut value: i128, mut text: &[u8]) -> Option<(i128, i128, &[u8])> {
    let mut count = 0;
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        value = some!(some!(value.checked_mul(10)).checked_add((*digit - b'0') as i128));
        (count, text) = (count + 1, rest);
    }
    Some((value, count, text))
}

const fn times_power_of_ten(mantissa: i128, exponent: i128) -> Option<Ratio> {
    if exponent.unsigned_abs() > 38 {
        return None;
    }
    let power = some!(10_i128.checked_pow(exponent.unsigned_abs() as u32));
    if exponent < 0 {
        Ratio::from_wide(mantissa, power)
    } else {
        Ratio::from_wide(some!(mantissa.checked_mul(power)), 1)
    }
}

/// The number at the start of `text`, and what follows it.
const fn leading_number(text: &[u8]) -> Result<(Ratio, &[u8]), ParseError> {
    let (negative, text) = sign(text);
    let Some((mut mantissa, whole_digits, mut rest)) = digits(0, text) else {
        return Err(ParseError::TooManyDigits);
    };
    let mut places = 0;
    if let [b'.', fraction @ ..] = rest {
        let Some(read) = digits(mantissa, fraction) else {
            return Err(ParseError::TooManyDigits);
        };
        (mantissa, places, rest) = read;
    }
    if whole_digits + places == 0 {
        return Err(ParseError::NotANumber);
    }
    let mut exponent = 0;
    if let [b'e' | b'E', after @ ..] = rest {
        let (below_one, after) = sign(after);
        match digits(0, after) {
            Some((_, 0, _)) => {}
            Some((power, _, after)) => {
                (exponent, rest) = (if below_one { -power } else { power }, after);
            }
            None => return Err(ParseError::TooManyDigits),
        }
    }
    if let [b',', b'0'..=b'9', ..] = rest {
        return Err(ParseError::Comma);
    }
    let mantissa = if negative { -mantissa } else { mantissa };
    match times_power_of_ten(mantissa, exponent.saturating_sub(places)) {
        Some(number) => Ok((number, rest)),
        None => Err(ParseError::TooManyDigits),
    }
}

impl Ratio {
    /// Reads a decimal such as `3.6`, `-0.5` or `1e-9`, or a fraction such as `1/64`.
    pub const fn parse(text: &str) -> Result<Self, ParseError> {
        match leading_number(text.trim_ascii().as_bytes()) {
            Ok((number, [])) => Ok(number),
            Ok((top, [b'/', bottom @ ..])) => match leading_number(bottom) {
                Ok((bottom, [])) => match top.checked_div(bottom) {
                    Some(number) => Ok(number),
                    None => Err(ParseError::NotANumber),
                },
                Ok(_) => Err(ParseError::NotANumber),
                Err(error) => Err(error),
            },
            Ok(_) => Err(ParseError::NotANumber),
            Err(error) => Err(error),
        }
    }

    /// Reads the decimal at the start of `text`, and returns it with what follows.
    pub fn parse_prefix(text: &str) -> Result<(Self, &str), ParseError> {
        let (number, rest) = leading_number(text.as_bytes())?;
        Ok((number, text.get(text.len() - rest.len()..).unwrap_or("")))
    }
}

impl FromStr for Ratio {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text)
    }
}

/// Reads `3.3 V`, `9.2MHz` or `400 µs`. A number alone has [`Unit::One`].
impl FromStr for Quantity {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        if let Ok(number) = Ratio::parse(text) {
            return Ok(Self::new(number, Unit::One));
        }
        let (number, unit) = Ratio::parse_prefix(text.trim())?;
        Ok(Self::new(number, unit.parse()?))
    }
}
