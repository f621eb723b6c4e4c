//! Connectors, the colour conversion, look-up tables and reliability tests.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::phrases::{exact, list, only_if, optional, yes_or_no};
use super::property::{data, quantity, remark, words};
use super::table::{Item, Table};
use crate::tables::{
    Cell, Citation, Condition, Connector, Grid, GridRow, Pin, ReliabilityTest, Strap, YCbCr,
};
use crate::{Panel, Quantity};

pub(super) fn connectors(panel: &Panel, add: &mut dyn FnMut(Table)) {
    for &connector in panel.connectors {
        let Connector {
            name,
            about,
            source,
            page,
            part,
            mate,
            numbered,
            pins,
            errata,
            non_exhaustive: (),
        } = *connector;
        let id = format!("connectors.{name}");
        let head = Item::whole(&id, format!("{} pins", pins.len())).errata(errata).with([
            words("about", about).under("About"),
            words("source", Citation { source, page }).under("Datasheet"),
            data("part", part).under("Part"),
            data("mate", mate).under("Mates with"),
        ]);
        let table = Table::new(name, &["pin", "name", "io", "signal", "supply", "about"], head);
        add(table.named(name).with_rows(pins.iter().map(|each| pin(each, &id, numbered))));
    }
}

fn pin(pin: &Pin, connector: &str, numbered: bool) -> Item {
    let Pin {
        number,
        name,
        io,
        signal,
        bit,
        supply,
        may_float,
        strap,
        about,
        errata,
        non_exhaustive: (),
    } = *pin;
    let id = if numbered { format!("{connector}.{number}") } else { format!("{connector}.{name}") };
    Item::whole(id, name).inside(connector).errata(errata).with([
        remark("pin", optional(numbered.then_some(number))),
        data("name", name),
        data("io", io),
        data("signal", optional(signal)),
        data("bit", optional(bit)).detail(),
        data("supply", optional(supply)),
        words("about", about),
        data("strap", optional(strap.map(strap_levels))).under("about"),
        data("may_float", may_float)
            .under("about")
            .shown_as(only_if(may_float, "may be left open")),
    ])
}

fn strap_levels(strap: &Strap) -> String {
    let Strap { low, high, pull, non_exhaustive: () } = strap;
    let pulled = pull.map(|level| format!("; pulled {level}")).unwrap_or_default();
    format!("low: {low}; high: {high}{pulled}")
}

pub(super) fn ycbcr(panel: &Panel, add: &mut dyn FnMut(Table)) {
    let Some(ycbcr) = panel.ycbcr else { return };
    let YCbCr {
        source,
        page,
        luma_gain,
        luma_offset,
        averages_luma,
        red_cr,
        green_cr,
        green_cb,
        blue_cb,
        non_exhaustive: (),
    } = ycbcr;
    let mean = only_if(averages_luma, "the mean of the two samples that share their chroma");
    let head = Item::whole("ycbcr", "").with([
        words("source", Citation { source, page }).under("Datasheet"),
        data("averages_luma", averages_luma).under("Luma").shown_as(mean),
        data("luma_gain", exact(luma_gain)).detail(),
        data("luma_offset", exact(luma_offset)).detail(),
        data("red_cr", exact(red_cr)).detail(),
        data("green_cr", exact(green_cr)).detail(),
        data("green_cb", exact(green_cb)).detail(),
        data("blue_cb", exact(blue_cb)).detail(),
    ]);
    let mut table = Table::new("", &["colour", "luma", "Cb - 128", "Cr - 128"], head);
    let colours = [
        ("red", None, Some(red_cr)),
        ("green", Some(green_cb), Some(green_cr)),
        ("blue", Some(blue_cb), None),
    ];
    for (colour, cb, cr) in colours {
        table.rows.push(Item::repeat().with([
            remark("colour", colour),
            remark("luma", format!("{luma_gain:?} * (Y - {luma_offset:?})")),
            remark("Cb - 128", optional(cb)),
            remark("Cr - 128", optional(cr)),
        ]));
    }
    add(table);
}

pub(super) fn grids(panel: &Panel, add: &mut dyn FnMut(Table)) {
    for &grid in panel.grids {
        let Grid { name, about, source, page, unit, columns, rows, errata, non_exhaustive: () } =
            *grid;
        let id = format!("grids.{name}");
        let head = Item::whole(&id, about).errata(errata).with([
            words("about", about).under("About"),
            words("source", Citation { source, page }).under("Datasheet"),
            remark("Unit", unit),
        ]);
        let table = Table::new(name, &[&["name"], columns].concat(), head).named(name);
        add(table.with_rows(rows.iter().map(|row| grid_row(row, grid).inside(&id))));
    }
}

fn grid_row(row: &GridRow, grid: &Grid) -> Item {
    let GridRow { id, name, cells, errata, non_exhaustive: () } = *row;
    let mut properties = Vec::new();
    for (index, (heading, cell)) in grid.columns.iter().zip(cells).enumerate() {
        let property = match *cell {
            Cell::Number(number) => {
                quantity(heading, Quantity::new(number, grid.unit)).shown_as(exact(number))
            }
            Cell::Text(text) => data(heading, text),
            Cell::Blank => data(heading, "-"),
        };
        properties.push(property.in_column(index + 1));
    }
    let summary = list(properties.iter().map(|property| &property.shown));
    Item::whole(id, summary).errata(errata).with([remark("name", name)]).with(properties)
}

pub(super) fn reliability(panel: &Panel, add: &mut dyn FnMut(Table)) {
    for tests in panel.reliability.chunk_by(|a, b| a.citation() == b.citation()) {
        let columns = ["number", "name", "powered", "conditions", "about"];
        let table = Table::new(tests[0].citation(), &columns, Item::repeat());
        add(table.with_rows(tests.iter().copied().map(test)));
    }
}

fn test(test: &ReliabilityTest) -> Item {
    let ReliabilityTest {
        id,
        number,
        name,
        source,
        page,
        kind,
        powered,
        conditions,
        about,
        errata,
        non_exhaustive: (),
    } = *test;
    let mut shown = Vec::new();
    let mut compared = Vec::new();
    for &Condition { stress, value } in conditions {
        shown.push(format!("{} {value}", stress.name().replace('_', " ")));
        compared.push(quantity(stress.name(), value).compared_only());
    }
    let shown = list(shown);
    let item = Item::whole(id, &shown).errata(errata).with([
        data("kind", kind).detail(),
        data("powered", optional(powered)).shown_as(optional(powered.map(yes_or_no))),
        words("number", optional(number)),
        words("name", name),
        words("about", about),
        words("source", Citation { source, page }).compared_only(),
        remark("conditions", &shown),
    ]);
    item.with(compared)
}
