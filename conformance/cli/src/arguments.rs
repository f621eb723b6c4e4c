//! Values of options that several commands take.

use panelspec_core::{Hertz, Quantity, Ratio, Unit};

/// Reads `9.2MHz`, `9200 kHz` or a number of hertz.
pub fn frequency(text: &str) -> Result<Hertz, String> {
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
pub fn clock(text: &str) -> Result<Hertz, String> {
    let hertz = frequency(text)?;
    if hertz < Hertz::from_khz(100) && Ratio::parse(text).is_ok() {
        return Err(format!("give its unit: {0}MHz, {0}kHz or {0}Hz", text.trim()));
    }
    Ok(hertz)
}
