//! The tables of a panel as text, a page at a time, to be read against the datasheet.
//!
//! Every value of a spec shows on some page. A test of the generator proves that by mutation.

use super::alloc::format;
use super::alloc::string::String;
use super::alloc::vec::Vec;
use super::columns::{Columns, cells, joined, or_blank};
use super::listing_serial;
use crate::tables::{Bound, Cell, Erratum, Fact, Firmness, Limits, Row, Section};
use crate::{Named, Panel, Timing};

/// A part of a datasheet that has a snapshot of its own.
#[derive(Clone, Copy, Debug)]
pub enum Page {
    /// Which datasheet it is, its record of revision, and what it does not say.
    Identity,
    /// The connectors.
    Pins,
    /// The tables of one section.
    Section(Section),
    /// One timing.
    Timing(&'static Timing),
    /// The serial frame and the registers.
    Registers,
    /// The input formats, command sequences and variants.
    Sequences,
    /// The look-up tables.
    Grids,
    /// The reliability tests.
    Reliability,
}

impl Page {
    /// Every page that `panel` has something on.
    pub fn all(panel: &Panel) -> Vec<Self> {
        let fixed = [
            Self::Identity,
            Self::Pins,
            Self::Registers,
            Self::Sequences,
            Self::Grids,
            Self::Reliability,
        ];
        let sections = Section::ALL.iter().copied().map(Self::Section);
        let pages = fixed
            .into_iter()
            .chain(sections)
            .chain(panel.timings.iter().copied().map(Self::Timing));
        pages.filter(|page| !page.listing(panel).is_empty()).collect()
    }

    /// The name of the page's snapshot.
    pub fn name(self, panel: &Panel) -> String {
        let page = match self {
            Self::Section(section) => section.name().into(),
            Self::Timing(timing) => format!("timing_{}", timing.name),
            other => format!("{other:?}"),
        };
        let plain = |name: &str| {
            name.replace('+', "_plus")
                .replace(|char: char| !char.is_ascii_alphanumeric(), "_")
                .to_lowercase()
        };
        format!("{}__{}", plain(panel.model), plain(&page))
    }

    /// What the spec says on this page.
    pub fn listing(self, panel: &Panel) -> String {
        let mut text = String::new();
        match (self, panel.serial) {
            (Self::Identity, _) => identity(panel, &mut text),
            (Self::Pins, _) => pins(panel, &mut text),
            (Self::Section(section), _) => tables(panel, section, &mut text),
            (Self::Timing(page), _) => timing(panel, page, &mut text),
            (Self::Registers, Some(serial)) => listing_serial::registers(serial, &mut text),
            (Self::Sequences, Some(serial)) => listing_serial::sequences(serial, &mut text),
            (Self::Registers | Self::Sequences, None) => {}
            (Self::Grids, _) => grids(panel, &mut text),
            (Self::Reliability, _) => reliability(panel, &mut text),
        }
        text
    }
}

/// A heading, with a line for each of its details that is not empty.
pub(super) fn heading(title: &str, details: &[(&str, &str)], text: &mut String) {
    text.push_str(&format!("# {title}\n"));
    for (label, detail) in details.iter().filter(|(_, detail)| !detail.is_empty()) {
        text.push_str(&format!("{label}: {detail}\n"));
    }
    text.push('\n');
}

pub(super) fn errata<'a>(errata: impl IntoIterator<Item = &'a Erratum>, text: &mut String) {
    for Erratum { item, printed, used, why, status, .. } in errata {
        text.push_str(&format!(
            "erratum on {item} ({status})\n  printed: {printed}\n  used: {used}\n  why: {why}\n\n"
        ));
    }
}

fn facts(heading: &str, facts: &[Fact], text: &mut String) {
    let mut table = Columns::new(heading);
    facts.iter().for_each(|fact| table.row(cells![fact.name, fact.text]));
    table.write(text);
}

fn identity(panel: &Panel, text: &mut String) {
    let details = [("revision", panel.revision), ("date", panel.date), ("about", panel.about)];
    heading(&format!("{} {}", panel.vendor, panel.model), &details, text);
    let mut table = Columns::new("version|date|changes");
    panel
        .revisions
        .iter()
        .for_each(|revision| table.row(cells![revision.version, revision.date, revision.changes]));
    table.write(text);
    facts("unknown|why", panel.unknown, text);
    let mut renamed = Columns::new("earlier id|now");
    panel.renamed.iter().for_each(|(old, new)| renamed.row(cells![old, new]));
    renamed.write(text);
    if let Some(matrix) = panel.ycbcr {
        let mut table =
            Columns::new("YCbCr to RGB|luma gain|luma offset|averaged|R Cr|G Cr|G Cb|B Cb");
        let [gain, offset, red, green_cr, green_cb, blue] = [
            matrix.luma_gain,
            matrix.luma_offset,
            matrix.red_cr,
            matrix.green_cr,
            matrix.green_cb,
            matrix.blue_cb,
        ]
        .map(|number| format!("{number:?}"));
        table.row(cells![
            matrix.source,
            gain,
            offset,
            matrix.averages_luma,
            red,
            green_cr,
            green_cb,
            blue
        ]);
        table.write(text);
    }
    errata(
        panel.errata.iter().chain(panel.revisions.iter().flat_map(|revision| revision.errata)),
        text,
    );
}

fn pins(panel: &Panel, text: &mut String) {
    for connector in panel.connectors {
        let details = [
            ("connector", connector.name),
            ("about", connector.about),
            ("part", connector.part),
            ("mate", connector.mate),
        ];
        heading(connector.source, &details, text);
        let mut table = Columns::new("pin|name|io|signal|bit|supply|open|about");
        for pin in connector.pins {
            let open = if pin.may_float { "allowed" } else { "" };
            table.row(cells![
                pin.number,
                pin.name,
                pin.io,
                or_blank(pin.signal),
                or_blank(pin.bit),
                or_blank(pin.supply),
                open,
                pin.about
            ]);
        }
        table.write(text);
        errata(
            connector.errata.iter().chain(connector.pins.iter().flat_map(|pin| pin.errata)),
            text,
        );
    }
}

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

fn tables(panel: &Panel, section: Section, text: &mut String) {
    for table in panel.tables.iter().filter(|table| table.section == section) {
        heading(table.source, &[("when", table.when)], text);
        rows(table.rows, table.source, text);
        facts("fact|value", table.facts, text);
        errata(table.errata, text);
    }
}

fn timing(panel: &Panel, timing: &Timing, text: &mut String) {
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
    errata(timing.errata.iter().chain(timing.lines.iter().flat_map(|range| range.errata)), text);
}

fn grids(panel: &Panel, text: &mut String) {
    for grid in panel.grids {
        heading(
            grid.source,
            &[("grid", grid.name), ("about", grid.about), ("unit", grid.unit.symbol())],
            text,
        );
        let mut table = Columns::new(&format!("row|{}", grid.columns.join("|")));
        for row in grid.rows {
            let cells = row.cells.iter().map(|cell| match *cell {
                Cell::Number(number) => format!("{number:?}"),
                Cell::Text(text) => text.into(),
                Cell::Blank => "-".into(),
            });
            table.row([row.name.into()].into_iter().chain(cells).collect());
        }
        table.write(text);
        errata(grid.errata.iter().chain(grid.rows.iter().flat_map(|row| row.errata)), text);
    }
}

fn reliability(panel: &Panel, text: &mut String) {
    for tests in panel.reliability.chunk_by(|a, b| a.source == b.source) {
        heading(tests[0].source, &[], text);
        let mut table = Columns::new("no.|test|kind|powered|conditions");
        for test in tests {
            let conditions = joined(
                test.conditions
                    .iter()
                    .map(|condition| format!("{} {}", condition.stress, condition.value)),
            );
            table.row(cells![
                or_blank(test.number),
                test.name,
                test.kind,
                or_blank(test.powered),
                conditions
            ]);
            if !test.about.is_empty() {
                table.row(cells!["", "", "", "", test.about]);
            }
        }
        table.write(text);
        errata(tests.iter().flat_map(|test| test.errata), text);
    }
}
