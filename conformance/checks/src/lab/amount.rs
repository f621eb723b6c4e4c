//! Reads a cell such as `3.3`, `3300 mV` or `3,3 V ± 1 %` into the unit that a row counts in.

use panelspec_core::{Dimension, Ratio, Unit};

use super::value::Value;
use crate::input::{InputError, quoted};
use crate::sheet::{Cell, Kind, Notation, is_blank};

const PLUS_MINUS: [&str; 3] = ["±", "+/-", "+-"];

/// Words for what is only counted.
const COUNTS: [&str; 7] = [":1", "ratio", "count", "cycles", "strokes", "touches", "jnd"];

/// A cell, with the unit that its heading or the unit column gives, and where that is written.
#[derive(Clone, Copy)]
pub(super) struct Field<'a> {
    pub(super) cell: Cell<'a>,
    pub(super) unit: Option<(&'a str, Cell<'a>)>,
}

/// The unit that `text` names. Knowing what is `wanted` settles `%` and slips of letter case.
pub(super) fn unit_named(text: &str, wanted: Option<Dimension>) -> Option<Unit> {
    let text = text.trim_matches(['[', ']', '(', ')', ' ']);
    let fits = |unit: &Unit| wanted.is_none_or(|wanted| unit.dimension() == wanted);
    let units = || Unit::ALL.iter().copied().filter(fits);
    if let Some(unit) = units().find(|unit| unit.spellings().contains(&text)) {
        return Some(unit);
    }
    let squeezed = |text: &str| text.replace(char::is_whitespace, "").to_lowercase();
    let text = squeezed(text);
    // Milliohms and millihertz exist, so there the case of an M is its meaning.
    let by_case = |unit: &Unit| matches!(unit, Unit::Megohm | Unit::Megahertz);
    let is_spelt = |unit: &Unit| unit.spellings().iter().any(|spelling| squeezed(spelling) == text);
    let loose = match text.as_str() {
        "%" | "rh" if wanted == Some(Dimension::Humidity) => Some(Unit::RelativeHumidity),
        text if COUNTS.contains(&text) => Some(Unit::One),
        _ => units().filter(|unit| !by_case(unit)).find(is_spelt),
    };
    loose.filter(fits)
}

/// The value of a field in the unit `wanted`, or else in the base unit of whatever it is given in.
/// An empty cell has no value.
pub(super) fn read(
    field: Field,
    uncertainty: Option<Field>,
    wanted: Option<Unit>,
    notation: Notation,
) -> Result<Option<(Value, Unit)>, InputError> {
    let Field { cell, .. } = field;
    if is_blank(cell.text) {
        return Ok(None);
    }
    let dimension = wanted.map(Unit::dimension);
    let text = without_plus_minus(cell.text);
    let signs = if text.contains(['±', '+']) { &PLUS_MINUS[..] } else { &[] };
    let split = signs.iter().find_map(|sign| text.split_once(sign));
    let (text, inline) = split.map_or((text, None), |(value, spread)| (value, Some(spread)));
    let (number, own) = number_in(cell, text, notation)?;
    let inline = inline.map(|spread| number_in(cell, spread, notation)).transpose()?;
    // In `3.3 ± 0.1 V` the one unit is that of both.
    let shared = inline.map(|(_, unit)| unit).filter(|unit| unit_named(unit, dimension).is_some());
    let own = if own.is_empty() { shared.unwrap_or("") } else { own };

    let beside = field.unit.filter(|(text, _)| !matches!(*text, "" | "-"));
    let beside = beside.map(|(text, place)| unit_in(place, text, dimension)).transpose()?;
    let unit = match beside {
        Some(unit) if own.is_empty() => unit,
        _ => unit_in(cell, own, dimension)?,
    };
    let wanted = wanted.unwrap_or(unit.dimension().base_unit());
    let exact = convert(cell, number, unit, wanted)?;

    let (place, spread, spread_unit) =
        match (inline, uncertainty.filter(|field| !is_blank(field.cell.text))) {
            (None, None) => return Ok(Some((exact, wanted))),
            (Some(_), Some(field)) => {
                return Err(field.cell.error("the uncertainty is given twice"));
            }
            (Some((spread, unit)), None) => (cell, spread, unit),
            (None, Some(Field { cell, unit: heading })) => {
                let (spread, own) = number_in(cell, without_plus_minus(cell.text), notation)?;
                let own = if own.is_empty() { heading.map_or("", |(text, _)| text) } else { own };
                if own.is_empty() && beside.is_some_and(|beside| beside != unit) {
                    return Err(cell.error("the value has two units; give the uncertainty its own"));
                }
                (cell, spread, own)
            }
        };
    let spread = match spread_unit {
        "" => Some(convert(place, spread, unit, wanted)?),
        "%" if unit_named("%", Some(wanted.dimension())).is_none() => {
            exact.times(spread.into()).and_then(|spread| spread.over(Value::whole(100)))
        }
        text => {
            Some(convert(place, spread, unit_in(place, text, Some(wanted.dimension()))?, wanted)?)
        }
    };
    let value = spread.and_then(|spread| exact.widened(spread)).ok_or_else(|| too_large(place))?;
    Ok(Some((value, wanted)))
}

fn without_plus_minus(text: &str) -> &str {
    PLUS_MINUS.iter().find_map(|sign| text.strip_prefix(sign)).unwrap_or(text)
}

fn number_in<'a>(
    cell: Cell,
    text: &'a str,
    notation: Notation,
) -> Result<(Ratio, &'a str), InputError> {
    let text = text.trim();
    if cell.kind == Kind::Date {
        return Err(cell.error("the spreadsheet holds a date or a time here; make it a number"));
    }
    if text.starts_with(['<', '>', '≤', '≥']) {
        let help = "give a value with its uncertainty, such as `0.05 ± 0.05`";
        return Err(cell.error(format!("{} is a bound; {help}", quoted(text))));
    }
    notation.in_cell(cell).number(text).map_err(|cause| cell.error(cause))
}

fn unit_in(cell: Cell, text: &str, wanted: Option<Dimension>) -> Result<Unit, InputError> {
    unit_named(text, wanted).ok_or_else(|| {
        let Some(wanted) = wanted else {
            return cell.error(format!("unknown unit {}", quoted(text)));
        };
        let units = Unit::ALL
            .iter()
            .filter(|unit| unit.dimension() == wanted && unit.amplitude().is_none());
        let choice = units.map(|unit| unit.symbol()).collect::<Vec<_>>().join(", ");
        cell.error(match (text, wanted) {
            ("", _) => format!("{} has no unit; give one of {choice}", quoted(cell.text)),
            (_, Dimension::Number) => {
                format!("expected a plain number, but found the unit {}", quoted(text))
            }
            _ => format!("{} is not a unit of {wanted}; use one of {choice}", quoted(text)),
        })
    })
}

fn convert(cell: Cell, number: Ratio, from: Unit, to: Unit) -> Result<Value, InputError> {
    if from.contradicts(to) {
        let cause = format!("the limit is in {to}, and {from} does not convert to that");
        return Err(cell.error(cause));
    }
    let value = Value::from(number);
    let scaled = || value.times(from.factor().checked_div(to.factor())?.reduced().into());
    if from == to { Ok(value) } else { scaled().ok_or_else(|| too_large(cell)) }
}

fn too_large(cell: Cell) -> InputError {
    cell.error(format!("{} is too large", quoted(cell.text)))
}
