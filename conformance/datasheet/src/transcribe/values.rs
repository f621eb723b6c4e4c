//! The cells and the unit of a row of limits.

use panelspec_core::{Dimension, Unit};

use super::sheet::{CELLS, Entry, OpenErratum, Reading};
use crate::printed::words::joined;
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
    let unit = set_unit(entry, row, name);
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
    if let Some(ratio) = cell.replace(' ', "").strip_suffix(":1").filter(|it| is_number(it)) {
        return ratio.to_owned();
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
        *text = cell(&text[..text.len() - text.trim_start_matches(is_of_number).len()]);
    }
    Some(unit)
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
    if let Some((min, max)) = text.split_once('~').or(text.split_once(" to ")) {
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

/// The unit is in its column, at the end of the name in brackets, or on every value.
fn set_unit(entry: &mut Entry, row: &LimitRow, name: &str) -> Option<Unit> {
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
        match joined(&text, "").to_ascii_lowercase().as_str() {
            // A duty is a share of the clock's period.
            "tclk" | "tdclk" if text.starts_with('%') => text = "%".to_owned(),
            _ if text
                .contains(|char: char| char.is_ascii_punctuation() && !"_.-".contains(char)) =>
            {
                entry.leave_out(&format!("`{text}` is no unit that a spec knows"));
            }
            "th" | "hs" | "hsd" | "thp" | "hline" | "tline" | "thsync" => text = "lines".to_owned(),
            "piece" | "pieces" | "ea" => text = "pcs".to_owned(),
            "tclk" | "tdclk" | "tpclk" | "tck" | "clkin" | "dclks" | "clks" | "tclock" | "tc" => {
                text = "clk".to_owned()
            }
            _ => entry.leave_out(&format!("`{text}` is no unit that a spec knows")),
        }
    }
    entry.set("unit", &text);
    text.parse().ok()
}
