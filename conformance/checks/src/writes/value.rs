//! The code that a typed value stands for.

use panelspec_core::tables::Field;
use panelspec_core::{ParseError, Quantity, Ratio, Unit};

use super::explain::{meaning, setting};
use crate::input::{InputError, quoted};

/// A name with its case and its separators made alike.
pub(super) fn plain(name: &str) -> String {
    name.trim().to_uppercase().replace(['-', ' ', '/', '.'], "_")
}

/// Whether the codes of `field` stand for numbers.
pub(super) fn is_physical(field: &Field) -> bool {
    field.unit.is_some_and(|unit| unit.words().is_empty())
}

/// The digits and the base of `0x1E`, `1Eh` or `0b10`.
pub(super) fn raw(text: &str) -> Option<(&str, u32)> {
    match text.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => Some((digits, 16)),
        Some(("0b" | "0B", digits)) if !digits.ends_with(['h', 'H']) => Some((digits, 2)),
        _ => {
            let digits = text.strip_suffix(['h', 'H']).filter(|it| !it.is_empty())?;
            digits.chars().all(|digit| digit.is_ascii_hexdigit()).then_some((digits, 16))
        }
    }
}

pub(super) fn code(field: &Field, text: &str) -> Result<u32, InputError> {
    let named = field.codes.iter().find(|line| plain(line.name) == plain(text));
    match (named, raw(text)) {
        (Some(line), _) if !is_physical(field) => Ok(line.code),
        (_, Some((digits, radix))) => numbered(field, text, digits, radix),
        _ if is_physical(field) => physical(field, text),
        // With no physical value to mistake it for, a plain number is the code.
        _ if text.chars().all(|digit| digit.is_ascii_digit()) => {
            if text.len() > 1 && text.chars().all(|digit| "01".contains(digit)) {
                let cause = format!("{text} could be binary or decimal; write 0b{text} or use 0x");
                return Err(InputError::new(cause));
            }
            numbered(field, text, text, 10)
        }
        _ if field.codes.is_empty() => {
            let (name, text) = (field.name, quoted(text));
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

fn numbered(field: &Field, text: &str, digits: &str, radix: u32) -> Result<u32, InputError> {
    let digits = digits.replace('_', "");
    if digits.is_empty() || !digits.chars().all(|digit| digit.is_digit(radix)) {
        return Err(InputError::new(format!("{} is not a number in base {radix}", quoted(text))));
    }
    let code = u32::from_str_radix(&digits, radix).ok().filter(|&code| code <= field.max_code());
    code.ok_or_else(|| {
        let (name, width) = (field.name, field.width());
        let bits = if width == 1 { "bit" } else { "bits" };
        InputError::new(format!("{} does not fit the {width} {bits} of {name}", quoted(text)))
    })
}

fn physical(field: &Field, text: &str) -> Result<u32, InputError> {
    let (name, unit) = (field.name, field.unit.unwrap_or(Unit::One));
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
    let (below, above) =
        (steps().filter(|it| it.0 < value).max(), steps().filter(|it| it.0 > value).min());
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
