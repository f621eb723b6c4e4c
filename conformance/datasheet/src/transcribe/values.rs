//! The cells and the unit of a row of limits.

use panelspec_core::{Dimension, Unit};

use super::sheet::{CELLS, Entry, OpenErratum, Reading};
use super::units;
use crate::printed::{LimitRow, cells};

/// Sets the cells and the unit. It gives `None` if the row prints no unit that we know.
pub(super) fn set(entry: &mut Entry, row: &LimitRow, name: &str) -> Option<Unit> {
    for (key, text) in [("min", &row.min), ("typ", &row.typ), ("max", &row.max)] {
        entry.set(key, cell(text));
    }
    let merged = cell(&row.merged);
    let is_alone = entry.get("min").or(entry.get("max")).is_none();
    if merged.is_empty() {
        if let Some(typ) = entry.get("typ").filter(|typ| is_alone && typ.contains('~')) {
            let typ = typ.to_owned();
            set_merged(entry, &typ);
        }
    } else if is_alone && entry.get("typ").is_none() {
        set_merged(entry, &merged);
    } else if entry.get("typ").is_none() && is_number(&merged) {
        entry.set(if entry.get("min").is_some() { "max" } else { "min" }, &merged);
        entry.set("typ", &merged);
        entry.set("inferred", format!("One cell, {merged}, stands across two columns."));
    } else {
        entry.query(&merged, "nothing", &format!("`{merged}` stands across two columns"));
    }
    set_tolerance(entry, row);
    let unit = units::set(entry, row, name);
    if unit == Some(Unit::Hour) {
        spell_thousands(entry);
    }
    if unit == Some(Unit::RelativeHumidity) {
        unpack_humidity(entry);
    }
    query_negative_rail(entry);
    spread_both_signs(entry, unit);
    for key in CELLS {
        if let Some(text) = entry.get(key).filter(|text| is_no_sum(text, unit)) {
            entry.set_aside(key, &format!("`{text}` may be several values, and not one"));
        }
    }
    unit
}

fn cell(text: &str) -> String {
    let mut cell = cells::cell(&unwrapped(text)).replace("_{", "").replace('}', "");
    for times in [" times ", " x ", " X "] {
        cell = cell.replace(times, " * ");
    }
    cell = cell.replace("xV", " * V").replace("XV", " * V");
    // A subscript may stand apart: `0.2 V CC`.
    if let Some(at) = cell.find("V ")
        && cell[at + 2..].starts_with(char::is_uppercase)
        && !cell[..at].ends_with(char::is_alphabetic)
    {
        cell.remove(at + 1);
    }
    // A contrast.
    let tight = cell.replace(' ', "");
    if let Some(ratio) = tight.strip_suffix(":1").filter(|it| is_number(it)) {
        return ratio.to_owned();
    }
    if let Some(ratio) = tight.strip_suffix(":1)").filter(|it| is_number(it)) {
        return format!("{ratio})");
    }
    if cell.replace('.', "").eq_ignore_ascii_case("tbd") { "TBD".to_owned() } else { cell }
}

/// A narrow cell breaks a name such as `IOVCC` anywhere.
fn unwrapped(text: &str) -> String {
    let mut whole = String::new();
    for line in text.lines() {
        let is_in_name = whole.ends_with(|char: char| char.is_ascii_uppercase())
            && whole.trim_end_matches(|char: char| char.is_ascii_uppercase()).len() + 1
                != whole.len()
            && line.starts_with(|char: char| char.is_ascii_uppercase() || char.is_ascii_digit())
            && !line.contains(char::is_lowercase);
        whole.extend([if is_in_name { "" } else { "\n" }, line]);
    }
    whole
}

/// A maximum of `±35` limits both signs, and a viewing angle of `±80` is that to each side. A spec
/// would take either for a tolerance.
fn spread_both_signs(entry: &mut Entry, unit: Option<Unit>) {
    let size = |entry: &Entry, key| Some(entry.get(key)?.strip_prefix('±')?.to_owned());
    if unit == Some(Unit::Degree) {
        for key in CELLS {
            if let Some(angle) = size(entry, key) {
                entry.set(key, angle);
                entry.set("inferred", "The angle is printed with ±, for each side.");
            }
        }
    } else if let Some(most) = size(entry, "max").filter(|_| entry.get("min").is_none()) {
        entry.set("min", format!("-{most}"));
        entry.set("max", &most);
        entry.set("inferred", format!("Its maximum is printed as ±{most}."));
        if size(entry, "typ").is_some() {
            entry.set_aside("typ", "its typical value has both signs");
        }
    }
}

/// Makers often print the limits of a negative rail by their size, so the minimum is the higher.
fn query_negative_rail(entry: &mut Entry) {
    let Some((min, max)) = entry.number("min").zip(entry.number("max")) else { return };
    if min <= max || min > 0.0 {
        return;
    }
    let [min, max, unit] =
        ["min", "max", "unit"].map(|key| entry.get(key).unwrap_or_default().to_owned());
    entry.errata.push(OpenErratum {
        answers: None,
        printed: Reading::Range { min: min.clone(), max: max.clone(), unit: unit.clone() },
        used: Reading::Range { min: max, max: min, unit },
        why: "its negative limits are printed by their size, so they change places".to_owned(),
    });
}

fn is_number(text: &str) -> bool {
    let digits = text.trim().trim_matches(['(', ')']).trim_start_matches(['-', '+']);
    digits.starts_with(|char: char| char.is_ascii_digit()) && digits.parse::<f64>().is_ok()
}

/// The numbers on both sides of `mark`, if that is all of `text`.
fn pair(text: &str, mark: char) -> Option<(&str, &str)> {
    let (first, second) = text.rsplit_once(mark)?;
    (is_number(first) && is_number(second)).then_some((first, second))
}

/// A spec would divide `1.8/2.8` and subtract `10-20`, where a datasheet means either, or a range.
fn is_no_sum(text: &str, unit: Option<Unit>) -> bool {
    let is_of_cycle = unit
        .is_some_and(|unit| matches!(unit.dimension(), Dimension::Clocks | Dimension::BitTimes));
    let is_fraction = |(above, below): (&str, &str)| {
        let whole = |text: &str| text.trim().parse::<u32>().ok();
        let parts = whole(above).zip(whole(below));
        parts.is_some_and(|(above, below)| {
            above < below && (above == 1 || is_of_cycle && below <= 8)
        })
    };
    let is_list = text.matches('/').count() > 1 && text.split('/').all(is_number);
    is_list || pair(text, '-').is_some() || pair(text, '/').is_some_and(|pair| !is_fraction(pair))
}

/// One cell for all three: a range, a value that names its column, or else a typical value.
fn set_merged(entry: &mut Entry, text: &str) {
    entry.take("typ");
    // A dash before a sign subtracts nothing.
    let mut marks = ["~", " to ", "…", "...", " - +", "-+"].into_iter();
    if let Some((min, max)) = marks.find_map(|mark| text.split_once(mark)) {
        entry.set("min", cell(min));
        entry.set("max", cell(max));
        // A negative rail is printed from zero down.
        if entry.number("min").zip(entry.number("max")).is_some_and(|(min, max)| min > max) {
            entry.set("min", cell(max));
            entry.set("max", cell(min));
        }
        return;
    }
    let lower = text.to_ascii_lowercase();
    let marks = [("min", "min"), ("typ", "typ"), ("max", "max"), ("≥", "min"), ("≤", "max")];
    for (mark, key) in marks {
        let Some((before, after)) = lower.split_once(mark) else { continue };
        let value =
            format!("{} {}", before.trim_end_matches('('), after.trim_start_matches(['.', ')']));
        if is_number(&value) {
            return entry.set(key, cell(&value));
        }
    }
    entry.set("typ", text);
}

/// `Typ - 0.03` and `Typ + 0.03` are a tolerance, and so are `-0.03` and `+0.03` around 0.31.
fn set_tolerance(entry: &mut Entry, row: &LimitRow) {
    let offset = |text: &str, sign: char| {
        let text = cells::plain(text).to_ascii_lowercase().replace(' ', "").replace("typ.", "typ");
        Some(text.strip_prefix("typ").unwrap_or(&text).strip_prefix(sign)?.to_owned())
    };
    let Some(tolerance) = offset(&row.min, '-') else { return };
    let is_beyond = entry.number("max").is_none_or(|max| entry.number("typ") > Some(max));
    if offset(&row.max, '+').as_ref() == Some(&tolerance)
        && is_number(&tolerance)
        && is_beyond
        && let Some(typ) = entry.take("typ")
    {
        entry.take("min");
        entry.take("max");
        entry.set("typ", format!("{}±{tolerance}", typ.trim_matches(['(', ')'])));
        if typ.starts_with('(') {
            entry.set("firmness", "tbd");
        }
    }
}

/// A life of `20K` hours.
fn spell_thousands(entry: &mut Entry) {
    for (_, text) in entry.keys.iter_mut().filter(|(key, _)| CELLS.contains(key)) {
        let number = text.strip_suffix(['k', 'K']).and_then(|it| it.trim().parse::<u16>().ok());
        if let Some(number) = number {
            *text = (1000 * u32::from(number)).to_string();
        }
    }
}

/// `90% (Max 60℃)` is 90, with a condition.
fn unpack_humidity(entry: &mut Entry) {
    for key in CELLS {
        let Some(text) = entry.get(key).map(str::to_owned) else { continue };
        let Some((number, rest)) = text.split_once('%').filter(|it| is_number(it.0)) else {
            continue;
        };
        let condition = rest.trim().strip_prefix('(').and_then(|it| it.strip_suffix(')'));
        if rest.is_empty() || condition.is_some() && entry.get("when").is_none() {
            entry.set(key, number);
            if let Some(condition) = condition {
                entry.set("when", condition);
            }
        }
    }
}
