//! Codes in the datasheet's terms.

use panelspec_core::tables::Field;
use panelspec_core::{Quantity, Unit};

use crate::report::Fact;

/// A code in the base that datasheets use for a field of its width.
fn code_text(field: &Field, code: u32) -> String {
    match field.width() as usize {
        width @ ..=5 => format!("0b{code:0width$b}"),
        _ => format!("{code:#04X}"),
    }
}

/// The name or the physical value of a code; `None` if the datasheet gives it neither.
pub(crate) fn meaning(field: &Field, code: u32) -> Option<String> {
    let (line, value) = (field.meaning(code), field.value(code));
    // The name of a physical value has the datasheet's own digits: 5.0 rather than 5.
    match (line.map(|line| line.name), value) {
        (Some(name), Some(Quantity { unit, .. }))
            if name.parse::<Quantity>().is_ok_and(|it| it.unit == Unit::One) =>
        {
            Some(format!("{name} {unit}").trim_end().to_owned())
        }
        (Some(name), _) => Some(name.to_owned()),
        (None, value) => value.map(|value| value.to_string()),
    }
}

/// `run (0b1)`.
pub(crate) fn setting(field: &Field, code: u32) -> String {
    match meaning(field, code) {
        Some(meaning) => format!("{meaning} ({})", code_text(field, code)),
        None => code_text(field, code),
    }
}

/// One fact per field, with its code and what it is for.
pub(crate) fn facts<'a>(codes: impl Iterator<Item = (&'a Field, u32)>) -> Vec<Fact> {
    let settings: Vec<_> = codes.map(|(field, code)| (field, setting(field, code))).collect();
    let widest = settings.iter().map(|(_, text)| text.chars().count()).max().unwrap_or(0);
    let fact = |(field, text): (&Field, String)| {
        let fact = Fact::new(field.name, format!("{text:widest$}  {}", field.about).trim_end());
        Fact { aside_at: Some(text.len()), ..fact }
    };
    settings.into_iter().map(fact).collect()
}
