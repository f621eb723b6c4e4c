//! The code that a typed value stands for.

use panelspec_core::digits::{Digits, DigitsError, Notation, Radix};
use panelspec_core::tables::{Field, Register};
use panelspec_core::{ParseError, Quantity, Ratio, Unit};

use super::text::{meaning, setting};
use crate::input::{InputError, quoted};

/// A name with its case and its separators made alike.
pub(crate) fn normalised(name: &str) -> String {
    name.trim().to_uppercase().replace(['-', ' ', '/', '.'], "_")
}

/// Whether the codes of `field` stand for numbers.
fn is_physical(field: &Field) -> bool {
    field.unit.is_some_and(|unit| unit.words().is_empty())
}

/// The digits of `0x1E`, `1Eh`, `'h1E` or `0b10`, which give a code rather than a value.
fn marked(text: &str) -> Option<Digits<'_>> {
    Digits::marked(text, Notation::Datasheet)
}

/// The two sides of `FIELD=VALUE`.
pub(crate) fn assignment(text: &str) -> Result<(&str, &str), InputError> {
    let parts = text.split_once('=').map(|(name, value)| (name.trim(), value.trim()));
    let parts = parts.filter(|(name, value)| !name.is_empty() && !value.is_empty());
    parts
        .ok_or_else(|| InputError::new(format!("expected FIELD=VALUE, but found {}", quoted(text))))
}

/// The field of `register` that `text` sets when it is given to `field`, and its code. A part of a
/// value that is split over fields has no physical value of its own, so it stands for the whole.
pub(crate) fn resolve(
    register: &Register,
    mut field: &'static Field,
    text: &str,
) -> Result<(&'static Field, u32), InputError> {
    if !is_physical(field) && field.codes.is_empty() && marked(text).is_none() {
        field = register.fields.iter().find(|it| it.joins.contains(&field.name)).unwrap_or(field);
    }
    Ok((field, code(field, text)?))
}

fn code(field: &Field, text: &str) -> Result<u32, InputError> {
    let named = field.codes.iter().find(|line| normalised(line.name) == normalised(text));
    match (named, marked(text)) {
        (Some(line), _) if !is_physical(field) => Ok(line.code),
        (_, Some(digits)) => numbered(field, text, digits),
        _ if is_physical(field) => physical(field, text),
        // With no physical value to mistake it for, a plain number is the code.
        _ if text.chars().all(|digit| digit.is_ascii_digit()) => {
            if text.len() > 1 && text.chars().all(|digit| "01".contains(digit)) {
                let cause = format!("{text} could be binary or decimal; write 0b{text} or use 0x");
                return Err(InputError::new(cause));
            }
            numbered(field, text, Digits::new(text, Radix::Decimal))
        }
        _ if field.codes.is_empty() => {
            let name = field.name;
            let text = quoted(text);
            Err(InputError::new(format!("{name} takes a code such as 0b1 or 0x1, not {text}")))
        }
        _ => {
            let mut names: Vec<&str> = Vec::new();
            for line in field.codes {
                names.extend((!names.contains(&line.name)).then_some(line.name));
            }
            Err(InputError::unknown(&format!("value of {}", field.name), text, names))
        }
    }
}

fn numbered(field: &Field, text: &str, digits: Digits) -> Result<u32, InputError> {
    let text = quoted(text);
    match digits.value::<u32>() {
        Ok(code) if code <= field.max_code() => Ok(code),
        Err(DigitsError::NotDigits) => {
            Err(InputError::new(format!("{text} is not a number in base {}", digits.radix as u32)))
        }
        Ok(_) | Err(DigitsError::TooLarge) => {
            let width = field.width();
            let bits = if width == 1 { "bit" } else { "bits" };
            Err(InputError::new(format!(
                "{text} does not fit the {width} {bits} of {}",
                field.name
            )))
        }
    }
}

fn physical(field: &Field, text: &str) -> Result<u32, InputError> {
    let name = field.name;
    let unit = field.unit.unwrap_or(Unit::One);
    let refuse = |why: String| InputError::new(format!("{name} cannot be {}: {why}", quoted(text)));
    let given: Quantity = text.parse().map_err(|error: ParseError| refuse(error.to_string()))?;
    let value = if given.unit == Unit::One { Some(given.value) } else { given.in_unit(unit) };
    let value = value.ok_or_else(|| match unit {
        Unit::One => refuse("it takes a plain number".to_owned()),
        unit => refuse(format!("it takes a value in {unit}")),
    })?;
    if let Some(code) = field.code_of(Quantity::new(value, unit)) {
        return Ok(code);
    }
    let steps =
        || candidates(field, value).filter_map(|code| Some((field.value(code)?.value, code)));
    let below = steps().filter(|it| it.0 < value).max();
    let above = steps().filter(|it| it.0 > value).min();
    let shown = |(_, code)| meaning(field, code).unwrap_or_default();
    Err(refuse(match (below, above, steps().min(), steps().max()) {
        (Some((_, below)), Some((_, above)), ..) => {
            format!("the nearest steps are {} and {}", setting(field, below), setting(field, above))
        }
        (_, _, Some(low), Some(high)) => format!("it runs from {} to {}", shown(low), shown(high)),
        _ => "no code has a value".to_owned(),
    }))
}

/// Codes that include the lowest, the highest and the two nearest to `value`.
fn candidates(field: &Field, value: Ratio) -> impl Iterator<Item = u32> {
    let top = field.max_code();
    let on_scale = field.scale.into_iter().flat_map(move |scale| {
        let steps = value.checked_sub(scale.offset).and_then(|it| it.checked_div(scale.step));
        let near = steps.map_or(0, Ratio::floor).clamp(0, top.into()) as u32;
        [0, near, near.saturating_add(1).min(top), top]
    });
    field.codes.iter().map(|line| line.code).chain(on_scale)
}
