//! What the times of a CSV count. A unit is never guessed.

use panelspec_core::digits::{Digits, Radix};
use panelspec_core::{ParseError, Ratio, Unit};

use super::preamble::Preamble;
use super::units::{places_in_title, split_unit, unit_in};
use crate::capture::read::chunks::quoted;
use crate::capture::read::timebase::{Clocking, Sampling};
use crate::input::{self, InputError};

pub(super) enum Times {
    /// Decimals of a unit of `10^places` picoseconds. `start` is the first, in picoseconds.
    Decimal { places: i32, start: i128 },
    /// Each has its own unit.
    WithUnits { start: i128 },
    /// ISO 8601.
    Dated { start: i128 },
    /// sigrok's whole numbers, which grow by `step` with each sample.
    Sampled { step: Ratio },
    /// There is no column of times: each row is a sample.
    ByRow,
}

impl Times {
    /// `title` is that of the column of times, and `first` its first cells. `None` if they
    /// have no unit.
    pub(super) fn new(
        title: Option<&str>,
        first: &[&[u8]],
        preamble: &Preamble,
    ) -> Result<Option<Self>, InputError> {
        let Some(title) = title else {
            let message = "the export has no times and no sample rate";
            return preamble
                .rate
                .map(|_| Some(Self::ByRow))
                .ok_or_else(|| InputError::new(message));
        };
        let unit = unit_in(title);
        let places = places_in_title(title);
        let has_units = first.iter().any(|cell| with_unit(cell).is_some());
        let first = first.first().copied().unwrap_or_default();
        if first.contains(&b':') {
            return Ok(Some(Self::Dated { start: dated(first).unwrap_or(0) }));
        }
        let is_sigroks_unit = places.is_some() || matches!(&*unit, "" | "samplerate" | "samples");
        if let Some(rate) = preamble.rate.filter(|_| preamble.is_sigrok && is_sigroks_unit)
            && let Some(step) = sigrok_step(rate, first)
        {
            return Ok(Some(Self::Sampled { step }));
        }
        Ok(match places {
            Some(places) => Some(Self::Decimal { places, start: time(first, places).unwrap_or(0) }),
            None if has_units => {
                Some(Self::WithUnits { start: zero_or_with_unit(first).unwrap_or(0) })
            }
            None => None,
        })
    }

    /// For times with no unit, which start at `first`: any unit keeps their proportions.
    pub(super) fn in_any_unit(first: &[u8]) -> Self {
        const PLACES: i32 = 6;
        Self::Decimal { places: PLACES, start: picoseconds(first, PLACES).unwrap_or(0) }
    }

    pub(super) fn lack_of_unit(title: &str) -> InputError {
        InputError::new(format!(
            "the column {} names no unit of time; call it `Time [s]`, or give ms, us, ns or ps in the same way. For a simulation, give --clock",
            input::quoted(title)
        ))
    }

    pub(super) fn has_column(&self) -> bool {
        !matches!(self, Self::ByRow)
    }

    /// `rate` is the sample rate that the file states.
    pub(super) fn clocking(&self, rate: Option<Ratio>) -> Clocking {
        let picosecond = Unit::Picosecond.factor();
        let sample = rate.and_then(|rate| Ratio::ONE.checked_div(rate));
        let tick = match self {
            Self::Sampled { .. } | Self::ByRow => sample.unwrap_or(picosecond),
            Self::Decimal { .. } | Self::WithUnits { .. } | Self::Dated { .. } => picosecond,
        };
        let origin = match self {
            Self::Decimal { start, .. } | Self::WithUnits { start } => {
                i64::try_from(*start).unwrap_or(0)
            }
            _ => 0,
        };
        Clocking { tick, origin, sampling: rate.map_or(Sampling::Unstated, Sampling::Stated) }
    }

    /// The time of the row that has `cell`, and `earlier` rows before it.
    #[inline]
    pub(super) fn ticks(&self, cell: &[u8], earlier: u64) -> Result<i128, InputError> {
        let ticks = match *self {
            Self::Decimal { places, start } => time(cell, places).map(|time| time - start),
            Self::WithUnits { start } => zero_or_with_unit(cell).map(|time| time - start),
            Self::Dated { start } => dated(cell).map(|time| time - start),
            Self::Sampled { step } => sample_at(cell, step),
            Self::ByRow => Some(earlier.into()),
        };
        ticks.ok_or_else(|| self.refusal(cell))
    }

    #[cold]
    fn refusal(&self, cell: &[u8]) -> InputError {
        let wanted = match self {
            Self::Dated { .. } => "an ISO 8601 timestamp",
            Self::Sampled { .. } => "the time of a sample at the rate that the file gives",
            Self::WithUnits { .. } => "a time with its unit",
            Self::Decimal { .. } | Self::ByRow => "a time",
        };
        InputError::new(format!("{} is not {wanted}", quoted(cell)))
    }
}

/// A unit in the cell wins over that of the column.
#[inline]
fn time(cell: &[u8], places: i32) -> Option<i128> {
    picoseconds(cell, places).or_else(|| with_unit(cell))
}

fn with_unit(cell: &[u8]) -> Option<i128> {
    let (number, places) = split_unit(cell)?;
    picoseconds(number, places)
}

/// Zero is the same in every unit.
fn zero_or_with_unit(cell: &[u8]) -> Option<i128> {
    with_unit(cell).or_else(|| picoseconds(cell, 12).filter(|&time| time == 0))
}

/// sigrok counts in the largest of seconds, milliseconds and so on that is at most a sample.
/// libsigrok 0.5 adds the whole part of a sample for each row, the first included, so its times
/// fall behind. Later versions start at 0 and cut each time down.
fn sigrok_step(rate: Ratio, first: &[u8]) -> Option<Ratio> {
    let scale = (0..7).map(|power| Ratio::whole(1000_i64.pow(power))).find(|&it| it >= rate)?;
    let exact = scale.checked_div(rate)?;
    let cut = Ratio::whole(exact.floor());
    let falls_behind = sample_at(first, cut).is_some_and(|sample| sample > 0);
    Some(if falls_behind { cut } else { exact })
}

/// The number of the sample whose time, cut down to a whole number, is `cell`.
fn sample_at(cell: &[u8], step: Ratio) -> Option<i128> {
    let cell = str::from_utf8(cell).ok()?;
    // A spreadsheet may have saved it as `5.0`.
    let resaved = || u64::try_from(Ratio::parse(cell).ok()?.to_whole()?).ok();
    let time: u64 = Digits::new(cell, Radix::Decimal).value().ok().or_else(resaved)?;
    let parts = step.denominator() as u128;
    let step = step.numerator() as u128;
    let time = u128::from(time) * parts;
    let sample = time.div_ceil(step);
    // sigrok works in floats, which may come out just below a whole number.
    (sample * step - time <= parts).then_some(sample as i128)
}

/// A date and a time of day, in picoseconds.
fn dated(cell: &[u8]) -> Option<i128> {
    let cell = str::from_utf8(cell).ok()?;
    let in_utc = |_| jiff::tz::Offset::UTC.to_timestamp(cell.parse()?);
    Some(cell.parse::<jiff::Timestamp>().or_else(in_utc).ok()?.as_nanosecond() * 1_000)
}

/// A decimal such as `-0.0000125`, `0,5` or `1.25E-05`, to the nearest picosecond.
#[inline]
fn picoseconds(cell: &[u8], places: i32) -> Option<i128> {
    plain_picoseconds(cell, places).or_else(|| any_picoseconds(cell, places))
}

/// What analysers write, millions of times: a few digits, with no sign and nothing to round.
#[inline]
fn plain_picoseconds(cell: &[u8], places: i32) -> Option<i128> {
    if !(2..=18).contains(&cell.len()) {
        return None;
    }
    let mut value = 0_u64;
    let mut point = None;
    for (index, &byte) in cell.iter().enumerate() {
        match byte {
            b'0'..=b'9' => value = value * 10 + u64::from(byte - b'0'),
            b'.' | b',' if point.is_none() && index > 0 => point = Some(index),
            _ => return None,
        }
    }
    let decimals = point.map_or(0, |point| cell.len() - 1 - point);
    let missing = u32::try_from(places).ok()?.checked_sub(decimals as u32)?;
    Some(i128::from(value) * i128::from(10_u64.pow(missing)))
}

fn any_picoseconds(cell: &[u8], places: i32) -> Option<i128> {
    let cell = str::from_utf8(cell).ok()?;
    match Ratio::parse_prefix(cell) {
        Ok((number, "")) => shifted(number, places),
        Err(ParseError::Comma | ParseError::TooManyDigits) => unusual_picoseconds(cell, places),
        _ => None,
    }
}

/// With a decimal comma, or with all the digits of a float, of which the last cannot matter.
#[cold]
fn unusual_picoseconds(cell: &str, places: i32) -> Option<i128> {
    const MOST_PLACES: usize = 18;
    let cell = cell.replacen(',', ".", 1);
    let (mantissa, exponent) = cell.split_once(['e', 'E']).unwrap_or((&cell, "0"));
    let exponent = i8::try_from(Ratio::parse(exponent).ok()?.to_whole()?).ok()?;
    let point = mantissa.find('.').unwrap_or(mantissa.len());
    if !mantissa.bytes().skip(point + 1).all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    for end in (point..=mantissa.len().min(point + 1 + MOST_PLACES)).rev() {
        if let Ok((number, "")) = Ratio::parse_prefix(&mantissa[..end]) {
            return shifted(number, places + i32::from(exponent));
        }
    }
    None
}

/// `number * 10^places`, to the nearest whole number.
#[inline]
fn shifted(number: Ratio, places: i32) -> Option<i128> {
    // What a float leaves of a difference that should be zero.
    if places < -18 {
        return (number.numerator() / number.denominator() / 10 == 0).then_some(0);
    }
    let power = 10_i64.checked_pow(places.unsigned_abs())?;
    let mut top = i128::from(number.numerator());
    let mut bottom = i128::from(number.denominator());
    if places < 0 {
        bottom *= i128::from(power);
    } else if power % number.denominator() == 0 {
        return Some(top * i128::from(power / number.denominator()));
    } else {
        top *= i128::from(power);
    }
    Some((top + bottom / 2).div_euclid(bottom))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_reading_is_that_of_the_shared_parser() {
        for cell in ["0.000000052", "12.5", "12,5", "007", "99999999999999.999", "3.000000000001"] {
            let shared = any_picoseconds(cell.as_bytes(), 12);
            assert!(shared.is_some() && plain_picoseconds(cell.as_bytes(), 12) == shared, "{cell}");
        }
    }

    #[test]
    fn a_time_reads_alike_however_its_number_is_written() {
        let spellings = [
            "0.0000125",
            "0,0000125",
            "+1.25E-05",
            "1,25e-5",
            "1.2500000000000001e-05",
            "0.00001249999999999999905",
        ];
        for cell in spellings {
            assert_eq!(picoseconds(cell.as_bytes(), 12), Some(12_500_000), "{cell}");
        }
        for cell in ["", "1/2", "1.5 s", "1,234.5", "1e999", "99999999999999999999"] {
            assert_eq!(picoseconds(cell.as_bytes(), 12), None, "{cell}");
        }
    }
}
