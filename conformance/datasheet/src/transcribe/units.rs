//! The unit of a row of limits: printed, or implied by its name.

use panelspec_core::Unit;

use super::sheet::{CELLS, Entry};
use crate::printed::words::{Words, joined};
use crate::printed::{LimitRow, cells};

/// What makers write, in lower case and without punctuation, for a unit that a spec spells otherwise.
const OTHER_SPELLINGS: [(&str, &str); 6] = [
    ("th|hs|hsd|thp|hline|hlines|tline|thsync|hsyncs|lineperiods", "lines"),
    (
        "tclk|tdclk|tpclk|tck|tdck|tcph|tosc|tclkin|clkin|dck|dclks|pclks|clks|tclock|tc|clockcycles",
        "clk",
    ),
    ("piece|pieces|ea", "pcs"),
    ("rh", "%RH"),
    ("watts", "W"),
    ("amp|amps", "A"),
];
/// A uniformity up to this is the brightest point over the darkest, and not a percentage.
const LARGEST_RATIO: f64 = 2.0;

/// It gives `None` if the row has no unit that we know.
pub(super) fn set(entry: &mut Entry, row: &LimitRow, name: &str) -> Option<Unit> {
    let printed = set_printed(entry, row, name);
    if entry.get("unit").is_some() { printed } else { set_implied(entry, name).or(printed) }
}

/// Some rows are often printed with no unit, since they can have only one.
fn set_implied(entry: &mut Entry, name: &str) -> Option<Unit> {
    let name = Words::of(name);
    let numbers = Vec::from_iter(CELLS.iter().filter_map(|key| entry.number(key)));
    let largest = numbers.iter().copied().reduce(f64::max)?;
    let is_uniformity = name.has("uniform*|variation") && !name.has("colo*|chroma*");
    let is_count = name.has("total|active|blank*|porch")
        && !name.has("area")
        && numbers.iter().all(|number| number.fract() == 0.0);
    let text = if name.has("viewing angle*|view angle*") && largest > LARGEST_RATIO {
        "deg"
    } else if is_uniformity && largest <= LARGEST_RATIO {
        return Some(Unit::One);
    } else if is_uniformity && largest <= 100.0 {
        "%"
    } else if is_count && name.has("vertical|v|vsync") {
        "lines"
    } else if is_count && name.has("horizontal|h|hsync") {
        "clk"
    } else {
        return None;
    };
    entry.set("unit", text);
    entry.set("inferred", "It prints no unit, so that is from its name.");
    entry.doubts.push(format!("it has no unit, and takes {text} from its name"));
    text.parse().ok()
}

/// The unit is in its column, at the end of the name in brackets, or on every value.
fn set_printed(entry: &mut Entry, row: &LimitRow, name: &str) -> Option<Unit> {
    let printed = row.unit.lines().map(cells::unit).filter(|unit| !unit.is_empty());
    let mut text = cells::unit(&Vec::from_iter(printed).join(" "));
    if text.is_empty() {
        let bracketed = name.split(['[', '(']).skip(1).filter_map(|it| it.split([']', ')']).next());
        // A lone letter, such as the H of horizontal, is no unit here.
        let mut units = bracketed.map(cells::unit).filter(|unit| unit.len() > 1 || unit == "%");
        text = units.find(|unit| unit.parse::<Unit>().is_ok()).unwrap_or_default();
    }
    if text.is_empty() {
        text = unit_of_cells(entry).unwrap_or_default();
    }
    if text.is_empty() {
        return (!row.unit.trim().is_empty()).then_some(Unit::One);
    }
    let tight = text.replace([' ', '_', '{', '}', '[', ']'], "").replace("Volt", "V");
    if text.parse::<Unit>().is_err() && tight.parse::<Unit>().is_ok() {
        text = tight;
    }
    if text.parse::<Unit>().is_err() {
        let letters = joined(&text, "").to_ascii_lowercase();
        let is_plain =
            !text.contains(|char: char| char.is_ascii_punctuation() && !"_.-".contains(char));
        let other = OTHER_SPELLINGS.iter().find(|it| it.0.split('|').any(|word| word == letters));
        match other {
            // A duty is a share of the clock's period.
            Some((_, "clk")) if text.starts_with('%') => text = "%".to_owned(),
            Some(&(_, known)) if is_plain => text = known.to_owned(),
            _ => entry.leave_out(&format!("`{text}` is no unit that a spec knows")),
        }
    }
    entry.set("unit", &text);
    text.parse().ok()
}

/// The unit that ends every cell, which is then taken off them.
fn unit_of_cells(entry: &mut Entry) -> Option<String> {
    let is_of_number = |char: char| char.is_ascii_digit() || "+-. ".contains(char);
    let mut units = CELLS.iter().filter_map(|key| entry.get(key)).map(|cell| {
        let unit = cell.trim_start_matches(is_of_number);
        (unit.len() < cell.len()).then(|| cells::unit(unit))
    });
    let unit = units.next()??;
    let is_known = unit.parse::<Unit>().is_ok_and(|unit| unit != Unit::One);
    if !is_known || !units.all(|other| other.as_ref() == Some(&unit)) {
        return None;
    }
    for (_, text) in entry.keys.iter_mut().filter(|(key, _)| CELLS.contains(key)) {
        *text = cells::cell(&text[..text.len() - text.trim_start_matches(is_of_number).len()]);
    }
    Some(unit)
}
