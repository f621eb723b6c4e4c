//! The pages of limits and of timings.

use super::alloc::format;
use super::alloc::string::String;
use super::columns::{Columns, cells, or_blank};
use super::listing::{errata, facts, heading};
use super::listing_serial;
use crate::tables::{Bound, Firmness, Limits, Row, Section};
use crate::{Panel, Timing};

/// Minimum, typical and maximum, each as written and, where that differs, as worked out.
fn limit_cells(limits: &Limits) -> [String; 3] {
    let cell = |bound: Option<Bound>, mark: &str| {
        let bound = bound?;
        let mut cell = format!("{mark}{}", bound.text);
        if bound.constant().is_some_and(|value| {
            bound.text.parse() != Ok(value)
                && bound.text.contains(|char: char| !char.is_ascii_lowercase())
        }) {
            cell.push_str(&format!(" = {:?}", bound.offset));
        }
        Some(if bound.firmness == Firmness::Firm {
            cell
        } else {
            format!("{cell} ({})", bound.firmness)
        })
    };
    let mark = |bound: Option<Bound>, mark| {
        if bound.is_some_and(|bound| bound.exclusive) { mark } else { "" }
    };
    let fixed = if limits.fixed { "only " } else { "" };
    [
        cell(limits.min, mark(limits.min, "> ")),
        cell(limits.typ, fixed),
        cell(limits.max, mark(limits.max, "< ")),
    ]
    .map(or_blank)
}

fn rows(rows: &[&Row], source: &str, text: &mut String) {
    let mut table = Columns::new("key|symbol|min|typ|max|unit|name|when|rating|source");
    let mut notes = Columns::new("key|inferred");
    for row in rows {
        let [min, typ, max] = limit_cells(&row.limits);
        let symbol = Some(row.symbol).filter(|symbol| *symbol != row.key() && *symbol != row.name);
        let own_source = Some(row.source).filter(|own| *own != source);
        table.row(cells![
            row.key(),
            or_blank(symbol),
            min,
            typ,
            max,
            row.unit,
            row.name,
            row.when,
            or_blank(row.rating),
            or_blank(own_source)
        ]);
        if let Some([min, typ, max]) = row.other_reading.map(limit_cells) {
            table.row(cells!["  or else", "", min, typ, max, row.unit]);
        }
        if !row.inferred.is_empty() {
            notes.row(cells![row.key(), row.inferred]);
        }
    }
    table.write(text);
    notes.write(text);
    errata(rows.iter().flat_map(|row| row.errata), text);
}

pub(super) fn tables(panel: &Panel, section: Section, text: &mut String) {
    for table in panel.tables.iter().filter(|table| table.section == section) {
        let harm = if table.may_damage { "may damage" } else { "" };
        heading(table.source, &[("when", table.when), ("beyond these", harm)], text);
        rows(table.rows, table.source, text);
        facts("fact|value", table.facts, text);
        errata(table.errata, text);
    }
}

pub(super) fn timing(panel: &Panel, timing: &Timing, text: &mut String) {
    let bus = format!(
        "{} sync, {} pixels, clocks per pixel {:?}",
        timing.sync, timing.pixels, timing.clocks_per_pixel
    );
    let settings = |settings| listing_serial::settings(panel.serial, settings);
    let details = [
        ("timing", timing.name),
        ("about", timing.about),
        ("bus", &bus),
        ("edge", &or_blank(timing.edge)),
        ("typical mode", &format!("{}", timing.typical)),
        ("advised", &settings(timing.advised)),
        ("conflicts", &settings(timing.conflicts)),
        ("inferred", timing.inferred),
    ];
    heading(timing.source, &details, text);
    rows(timing.rows, timing.source, text);
    let mut lines = Columns::new("first|last|F|V");
    timing.lines.iter().for_each(|range| {
        lines.row(cells![
            range.first,
            range.last,
            u8::from(range.second_field),
            u8::from(range.blanking)
        ])
    });
    lines.write(text);
    let mut followers = Columns::new("field|follows|base|when|otherwise|inferred");
    for follower in timing.followers {
        followers.row(cells![
            follower.field,
            follower.measures,
            follower.base,
            settings(follower.when),
            or_blank(follower.otherwise),
            follower.inferred
        ]);
    }
    followers.write(text);
    let mut shifts = Columns::new("shift when|odd|even|inferred");
    for shift in timing.shifts {
        shifts.row(cells![settings(shift.when), shift.odd, shift.even, shift.inferred]);
    }
    shifts.write(text);
    errata(timing.errata.iter().chain(timing.lines.iter().flat_map(|range| range.errata)), text);
}
