//! Reads a cell such as `3.3`, `3300 mV` or `3,3 V ± 1 %` into the unit that a row counts in.

use panelspec_core::{Dimension, Ratio, Unit};

use crate::input::{InputError, quoted};
use crate::lab::units::unit_named;
use crate::lab::value::Value;
use crate::sheet::{Cell, DecimalMark, Notation, is_blank};

const PLUS_MINUS: [&str; 3] = ["±", "+/-", "+-"];
const BOUNDS: [char; 4] = ['<', '>', '≤', '≥'];

/// So many digits in a row are a date or a serial number.
const IDENTIFIER_DIGITS: usize = 8;

/// A cell, with the unit that its heading or the unit column gives, and where that is written.
#[derive(Clone, Copy)]
pub(in crate::lab) struct ValueCell<'a> {
    pub(in crate::lab) cell: Cell<'a>,
    pub(in crate::lab) unit: Option<(&'a str, Cell<'a>)>,
}

/// Whether a cell holds what could be a measurement, of whatever.
pub(super) fn is_amount(cell: Cell) -> bool {
    !cell.is_date() && spells_amount(cell.text)
}

/// Whether `text` is a number with nothing but a unit or an uncertainty.
pub(super) fn spells_amount(text: &str) -> bool {
    let text = text.trim_start_matches(BOUNDS).trim_start_matches(['=', ' ']);
    let is_identifier = text.len() >= IDENTIFIER_DIGITS && is_whole(text);
    if is_identifier || !text.contains(|char: char| char.is_ascii_digit()) {
        return false;
    }
    let (value, _) = split_uncertainty(text);
    let number = Notation::stated(DecimalMark::Point).number(value.trim());
    number.is_ok_and(|(_, unit)| unit_named(unit, None).is_some())
}

pub(super) fn is_whole(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn split_uncertainty(text: &str) -> (&str, Option<&str>) {
    let text = without_plus_minus(text);
    let signs = if text.contains(['±', '+']) { &PLUS_MINUS[..] } else { &[] };
    match signs.iter().find_map(|sign| text.split_once(sign)) {
        Some((value, spread)) => (value, Some(spread)),
        None => (text, None),
    }
}

/// The value of a cell in the unit `wanted`, or else in the base unit of whatever it is given in.
/// An empty cell has no value.
pub(in crate::lab) fn read(
    written: ValueCell,
    uncertainty: Option<ValueCell>,
    wanted: Option<Unit>,
    notation: Notation,
) -> Result<Option<(Value, Unit)>, InputError> {
    let ValueCell { cell, .. } = written;
    if is_blank(cell.text) {
        return Ok(None);
    }
    let dimension = wanted.map(Unit::dimension);
    let (text, inline) = split_uncertainty(cell.text);
    let (number, own) = number_in(cell, text, notation)?;
    let inline = inline.map(|spread| number_in(cell, spread, notation)).transpose()?;
    // In `3.3 ± 0.1 V` the one unit is that of both.
    let shared = inline.map(|(_, unit)| unit).filter(|unit| unit_named(unit, dimension).is_some());
    let own = if own.is_empty() { shared.unwrap_or("") } else { own };

    let beside = written.unit.filter(|(text, _)| !matches!(*text, "" | "-"));
    let beside = beside.map(|(text, place)| unit_in(place, text, dimension)).transpose()?;
    let unit = match beside {
        Some(unit) if own.is_empty() => unit,
        _ => unit_in(cell, own, dimension)?,
    };
    let wanted = wanted.unwrap_or(unit.dimension().base_unit());
    let exact = convert(cell, number, unit, wanted)?;

    let (place, spread, spread_unit) =
        match (inline, uncertainty.filter(|written| !is_blank(written.cell.text))) {
            (None, None) => return Ok(Some((exact, wanted))),
            (Some(_), Some(written)) => {
                return Err(written.cell.error("the uncertainty is given twice"));
            }
            (Some((spread, unit)), None) => (cell, spread, unit),
            (None, Some(ValueCell { cell, unit: heading })) => {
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
    if cell.is_date() {
        return Err(cell.error("the spreadsheet holds a date or a time here; make it a number"));
    }
    if text.starts_with(BOUNDS) {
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
