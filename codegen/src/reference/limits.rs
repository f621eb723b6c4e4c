//! Tables of limits, and timings.

use panelspec_core::tables::{Bound, Firmness, Follower, Row, Section};
use panelspec_core::{Panel, Ratio, Timing};

use super::{Builder, Numbers, joined, list, optional, settings};
use crate::math::Side;

const COLUMNS: [&str; 9] = ["key", "symbol", "name", "min", "typ", "max", "unit", "when", "note"];

pub(super) fn title(section: Section) -> &'static str {
    match section {
        Section::Physical => "Physical data",
        Section::Absolute => "Absolute maximum ratings",
        Section::Electrical => "Electrical characteristics",
        Section::Backlight => "Backlight",
        Section::Inverter => "Inverter",
        Section::Ac => "Video AC characteristics",
        Section::SerialAc => "Serial AC characteristics",
        Section::PowerSequence => "Power sequence",
        Section::Optical => "Optical characteristics",
        Section::Touch => "Touch screen",
        Section::Packing => "Packing",
        section => section.name(),
    }
}

/// `text` of a bound, with what qualifies it: `< 900`, `0.3 (TBD)`.
pub(crate) fn cell(text: impl ToString, bound: &Bound, side: Option<Side>) -> String {
    let sign = match side.filter(|_| bound.exclusive) {
        Some(Side::Min) => "> ",
        Some(Side::Max) => "< ",
        None => "",
    };
    let firmness = match bound.firmness {
        Firmness::Tbd => " (TBD)",
        Firmness::Recommended => " (recommended)",
        _ => "",
    };
    format!("{sign}{}{firmness}", text.to_string())
}

fn add_row(table: &mut Builder, row: &'static Row, source: &str) {
    let show =
        |bound: Option<&Bound>, side| optional(bound.map(|bound| cell(bound.text, bound, side)));
    let [min, max] = Side::BOTH.map(|side| show(side.cell(row).map(|cell| cell.bound), Some(side)));
    let field = optional(row.field.map(|field| format!("{field} field")));
    let from = if row.source == source { String::new() } else { format!("From {}", row.source) };
    let inferred =
        if row.inferred.is_empty() { String::new() } else { format!("Inferred: {}", row.inferred) };
    let cells = [
        row.key().into(),
        if row.symbol == row.name { "" } else { row.symbol }.into(),
        row.name.into(),
        min,
        show(row.limits.typ.as_ref(), None),
        max,
        if row.unit.words().is_empty() { row.unit.symbol() } else { "" }.into(),
        joined([&*field, row.when]),
        joined([&*from, &*inferred]),
    ];
    table.row(cells, row.errata);
}

pub(super) fn tables<'a>(
    panel: &Panel,
    section: Section,
    numbers: &'a Numbers,
) -> Vec<Builder<'a>> {
    let tables = panel.tables.iter().filter(|table| table.section == section).map(|printed| {
        let table = numbers.table(printed.source, &COLUMNS).note("Conditions", printed.when);
        let harm = if printed.may_damage { "the panel may be damaged" } else { "" };
        let table = table.note("Beyond these", harm);
        let mut table = table.facts(printed.facts).errata(printed.errata);
        printed.rows.iter().for_each(|row| add_row(&mut table, row, printed.source));
        table
    });
    tables.collect()
}

fn follower(follower: &Follower, panel: &Panel) -> String {
    let mut text = format!("{} = {}", follower.measures, follower.field);
    if follower.base != Ratio::ZERO {
        text += &format!(" + {}", follower.base);
    }
    if !follower.when.is_empty() {
        text += &format!(" if {}", settings(panel, follower.when));
    }
    text + &optional(follower.otherwise.map(|otherwise| format!(" (else {otherwise})")))
}

fn timing<'a>(timing: &Timing, panel: &Panel, numbers: &'a Numbers) -> Builder<'a> {
    let mut table = (numbers.table(timing.name, &COLUMNS).named(timing.name))
        .note("About", timing.about)
        .note("Datasheet", timing.source)
        .note("Sync", timing.sync)
        .note("Pixels", timing.pixels)
        .note("Clocks per pixel", timing.clocks_per_pixel)
        .note("Sampling edge", optional(timing.edge))
        .note("Typical mode (active/front porch/sync/back porch)", timing.typical)
        .note(
            "Registers that follow the mode",
            list(timing.followers.iter().map(|each| follower(each, panel))),
        )
        .note(
            "Lines that the odd/even field starts later",
            list(timing.shifts.iter().map(|shift| {
                format!("{}/{} if {}", shift.odd, shift.even, settings(panel, shift.when))
            })),
        )
        .note("Advised", settings(panel, timing.advised))
        .note("Ruled out by", settings(panel, timing.conflicts))
        .note("Inferred", timing.inferred)
        .errata(timing.errata);
    let shared = timing.rule_rows().filter(|row| !row.id.starts_with("timings."));
    timing
        .rows
        .iter()
        .copied()
        .chain(shared)
        .for_each(|row| add_row(&mut table, row, timing.source));
    table
}

fn lines<'a>(timing: &Timing, numbers: &'a Numbers) -> Option<Builder<'a>> {
    timing.lines.first()?;
    let mut table =
        numbers.table(format!("Lines of {}", timing.name), &["lines", "f", "v"]).named(timing.name);
    for range in timing.lines {
        let [f, v] = [range.second_field, range.blanking].map(|bit| u8::from(bit).to_string());
        table.row([format!("{}..{}", range.first, range.last), f, v], range.errata);
    }
    Some(table)
}

pub(super) fn timings<'a>(panel: &Panel, numbers: &'a Numbers) -> Vec<Builder<'a>> {
    let tables =
        panel.timings.iter().map(|each| [Some(timing(each, panel, numbers)), lines(each, numbers)]);
    tables.flatten().flatten().collect()
}
