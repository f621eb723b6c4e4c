//! Reads the values of options.

use std::ops::RangeInclusive;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use panelspec_core::digits::{Digits, Notation};
use panelspec_core::{Axis, Hertz, Named, Percent, Quantity, Ratio, Unit};

/// Reads `9.2MHz`, `9200 kHz` or a number of hertz.
pub(crate) fn frequency(text: &str) -> Result<Hertz, String> {
    let mut quantity = text.parse::<Quantity>().map_err(|error| error.to_string())?;
    if quantity.unit == Unit::One {
        quantity.unit = Unit::Hertz;
    }
    match Hertz::from_quantity(quantity) {
        Some(hertz) if hertz.ratio() > Ratio::ZERO => Ok(hertz),
        Some(_) => Err("it must be above zero".to_owned()),
        None => Err("it is not a frequency such as 9.2MHz".to_owned()),
    }
}

/// A [`frequency`] that is a clock: a small number with no unit is taken for a slip.
pub(crate) fn clock(text: &str) -> Result<Hertz, String> {
    let hertz = frequency(text)?;
    if hertz < Hertz::from_khz(100) && Ratio::parse(text).is_ok() {
        return Err(format!("give its unit: {0}MHz, {0}kHz or {0}Hz", text.trim()));
    }
    Ok(hertz)
}

/// Reads one [`clock`], or a range such as `8MHz..10MHz` or `8..10MHz`.
pub(crate) fn clocks(text: &str) -> Result<RangeInclusive<Hertz>, String> {
    let (low, high) = text.split_once("..").unwrap_or((text, text));
    let high = high.trim_start_matches('=');
    let shared_unit = match (Ratio::parse(low), Ratio::parse_prefix(high.trim())) {
        (Ok(_), Ok((_, unit))) => unit,
        _ => "",
    };
    Ok(clock(&[low, shared_unit].concat())?..=clock(high)?)
}

/// What a clock can be divided by.
#[derive(Clone)]
pub(crate) enum Dividers {
    Range(RangeInclusive<u32>),
    List(Vec<u32>),
}

/// Reads a [`range`], or a list such as `2,4,8`.
pub(crate) fn dividers(text: &str) -> Result<Dividers, String> {
    if !text.contains(',') {
        return range(text).map(Dividers::Range);
    }
    let list: Option<_> = text.split(',').map(whole).collect();
    list.map(Dividers::List).ok_or_else(|| "expected a list such as 2,4,8".to_owned())
}

/// Reads `0.5` or `0.5%`.
pub(crate) fn percent(text: &str) -> Result<Percent, String> {
    let number = Ratio::parse(text.trim_end_matches('%'));
    number.map(Percent::from_ratio).map_err(|error| error.to_string())
}

/// Reads `4..32`, with both ends included, or one number.
pub(crate) fn range(text: &str) -> Result<RangeInclusive<u32>, String> {
    let numbers = one_or_two(&text.replace("..=", "..").replace("..", "-"), '-');
    numbers.map(|[min, max]| min..=max).ok_or_else(|| "expected a range such as 4..32".to_owned())
}

/// Reads `255,63`, or one number for both.
pub(crate) fn pair(text: &str) -> Result<[u32; 2], String> {
    one_or_two(text, ',').ok_or_else(|| "expected a whole number, or two such as 255,63".to_owned())
}

/// Reads `480/8/4/43`, as reports print an axis, or the same with commas or spaces.
pub(crate) fn widths(text: &str) -> Result<Axis, String> {
    let parts = text.split(['/', ',']).map(str::trim);
    let numbers: Option<Vec<u32>> = match text.contains(['/', ',']) {
        true => parts.map(whole).collect(),
        false => text.split_whitespace().map(whole).collect(),
    };
    let Some(&[active, front_porch, sync, back_porch]) = numbers.as_deref() else {
        return Err("expected active/front porch/sync/back porch, such as 480/8/4/43".to_owned());
    };
    if active <= front_porch && front_porch <= sync && sync <= back_porch && active > 0 {
        return Err("these are positions, as --modeline takes them, not widths".to_owned());
    }
    Ok(Axis { active, front_porch, sync, back_porch })
}

fn one_or_two(text: &str, separator: char) -> Option<[u32; 2]> {
    let (first, second) = text.split_once(separator).unwrap_or((text, text));
    Some([whole(first)?, whole(second)?])
}

fn whole(text: &str) -> Option<u32> {
    Digits::of(text.trim(), Notation::Datasheet).value().ok()
}

/// Reads the name of a variant, and lists the names in the help.
pub(crate) fn named<T: Named + Send + Sync>() -> impl TypedValueParser<Value = T> {
    let names = PossibleValuesParser::new(T::ALL.iter().map(|variant| variant.name()));
    names.try_map(|name| T::from_name(&name).ok_or("unknown name"))
}
