//! The tables of a panel as text, a page at a time, to be read against the datasheet.
//!
//! Every value of a spec shows on some page. A test of the generator proves that by mutation.

use super::alloc::format;
use super::alloc::string::String;
use super::alloc::vec::Vec;
use super::columns::{Columns, cells, joined, or_blank};
use super::listing_limits::{tables, timing};
use super::listing_serial;
use crate::tables::{Cell, Erratum, Fact, Section};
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

pub(super) fn facts(heading: &str, facts: &[Fact], text: &mut String) {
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
