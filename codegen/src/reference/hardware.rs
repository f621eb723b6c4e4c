//! Connectors, look-up tables, the colour conversion and reliability tests.

use panelspec_core::Panel;
use panelspec_core::tables::{Cell, Condition};

use super::{Builder, Numbers, joined, list, optional};

pub(super) fn connectors<'a>(panel: &Panel, numbers: &'a Numbers) -> Vec<Builder<'a>> {
    let tables = panel.connectors.iter().map(|connector| {
        let columns = ["pin", "name", "io", "signal", "supply", "about"];
        let mut table = (numbers.table(connector.name, &columns).named(connector.name))
            .note("About", connector.about)
            .note("Datasheet", connector.source)
            .note("Part", connector.part)
            .note("Mates with", connector.mate)
            .errata(connector.errata);
        for pin in connector.pins {
            let about = joined([pin.about, if pin.may_float { "may be left open" } else { "" }]);
            let (signal, supply) = (optional(pin.signal), optional(pin.supply));
            table.row(
                [
                    pin.number.to_string(),
                    pin.name.into(),
                    pin.io.to_string(),
                    signal,
                    supply,
                    about,
                ],
                pin.errata,
            );
        }
        table
    });
    tables.collect()
}

pub(super) fn ycbcr<'a>(panel: &Panel, numbers: &'a Numbers) -> Vec<Builder<'a>> {
    let tables = panel.ycbcr.iter().map(|ycbcr| {
        let luma = format!("{:?} * (Y - {:?})", ycbcr.luma_gain, ycbcr.luma_offset);
        let mut table = (numbers.table("", &["colour", "luma", "Cb - 128", "Cr - 128"]))
            .note("Datasheet", ycbcr.source)
            .note(
                "Luma",
                if ycbcr.averages_luma {
                    "the mean of the two samples that share their chroma"
                } else {
                    ""
                },
            );
        let colours = [
            ("red", None, Some(ycbcr.red_cr)),
            ("green", Some(ycbcr.green_cb), Some(ycbcr.green_cr)),
            ("blue", Some(ycbcr.blue_cb), None),
        ];
        for (colour, cb, cr) in colours {
            table.row([colour.into(), luma.clone(), optional(cb), optional(cr)], &[]);
        }
        table
    });
    tables.collect()
}

pub(crate) fn grid_cell(cell: &Cell) -> String {
    match cell {
        Cell::Number(number) => format!("{number:?}"),
        Cell::Text(text) => (*text).into(),
        _ => "-".into(),
    }
}

pub(super) fn grids<'a>(panel: &Panel, numbers: &'a Numbers) -> Vec<Builder<'a>> {
    let tables = panel.grids.iter().map(|grid| {
        let mut table =
            (numbers.table(grid.name, &[&["name"], grid.columns].concat()).named(grid.name))
                .note("About", grid.about)
                .note("Datasheet", grid.source)
                .note("Unit", grid.unit)
                .errata(grid.errata);
        for row in grid.rows {
            table.row(
                [row.name.into()].into_iter().chain(row.cells.iter().map(grid_cell)),
                row.errata,
            );
        }
        table
    });
    tables.collect()
}

pub(crate) fn conditions(conditions: &[Condition]) -> String {
    list(
        conditions
            .iter()
            .map(|each| format!("{} {}", each.stress.name().replace('_', " "), each.value)),
    )
}

pub(super) fn reliability<'a>(panel: &Panel, numbers: &'a Numbers) -> Vec<Builder<'a>> {
    let tables = panel.reliability.chunk_by(|a, b| a.source == b.source).map(|tests| {
        let mut table =
            numbers.table(tests[0].source, &["number", "name", "powered", "conditions", "about"]);
        for test in tests {
            let powered = optional(test.powered.map(|powered| if powered { "yes" } else { "no" }));
            let conditions = conditions(test.conditions);
            table.row(
                [optional(test.number), test.name.into(), powered, conditions, test.about.into()],
                test.errata,
            );
        }
        table
    });
    tables.collect()
}
