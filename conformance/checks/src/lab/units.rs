//! Units as labs spell them.

use panelspec_core::{Dimension, Unit};

/// Words for what is only counted.
const COUNTS: [&str; 7] = [":1", "ratio", "count", "cycles", "strokes", "touches", "jnd"];

pub(super) const LONGEST_UNIT: usize = 24;

/// The unit that `text` names. Knowing what is `wanted` settles `%` and slips of letter case.
pub(super) fn unit_named(text: &str, wanted: Option<Dimension>) -> Option<Unit> {
    let text = text.trim_matches(['[', ']', '(', ')', ' ']);
    if text.len() > LONGEST_UNIT {
        return None;
    }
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
