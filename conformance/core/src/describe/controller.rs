//! A controller's buses and frame memory, and what a module adds to its controller.

use alloc::format;
use alloc::string::{String, ToString};

use super::limits::{self, COLUMNS};
use super::phrases::{hex, list, only_if, optional, sorted, yes_or_no};
use super::property::{Property, data, remark, words};
use super::settings::RegisterIndex;
use super::table::{Item, Table};
use crate::Panel;
use crate::tables::{
    BusRow, Citation, Firmness, Glass, HostBus, MemoryShape, ModuleController, ModuleRequirement,
};

const CONTROLLER: &str = "controller";

pub(super) fn bus(bus: &HostBus, add: &mut dyn FnMut(Table)) {
    let HostBus {
        name,
        about,
        source,
        page,
        kind,
        edge,
        addresses,
        widths,
        straps,
        when,
        rows,
        inferred,
        errata,
        non_exhaustive: (),
    } = *bus;
    let id = format!("buses.{name}");
    let source = Citation { source, page };
    let level = |high| if high { "high" } else { "low" };
    let straps = straps.iter().map(|strap| format!("{} {}", strap.pin, level(strap.high)));
    let head = Item::whole(&id, kind).errata(errata).with([
        words("about", about).under("About"),
        words("source", source).under("Datasheet"),
        data("kind", kind).under("Kind"),
        data("edge", edge).under("Sampling edge"),
        data("addresses", sorted(addresses.iter().map(|it| hex((*it).into())))).under("Addresses"),
        data("widths", sorted(widths)).shown_as(list(widths)).under("Data lines"),
        data("straps", sorted(straps)).under("Selected by"),
        remark("Conditions", when),
        words("inferred", inferred).under("Inferred"),
    ]);
    let mut table = Table::new(name, COLUMNS, head).named(name);
    for &BusRow { row, access, non_exhaustive: () } in rows {
        let item = limits::row(row, source, when).inside(&id);
        table.rows.push(item.with([data("access", optional(access)).under("when")]));
    }
    add(table);
}

pub(super) fn memory(panel: &Panel, add: &mut dyn FnMut(Table)) {
    let Some(memory) = panel.memory else { return };
    let MemoryShape {
        source,
        page,
        about,
        columns,
        rows,
        layout,
        inferred,
        errata,
        non_exhaustive: (),
    } = *memory;
    let head = Item::whole("memory", format!("{columns} x {rows}")).errata(errata).with([
        words("about", about).under("About"),
        words("source", Citation { source, page }).under("Datasheet"),
        data("columns", columns).under("Columns"),
        data("rows", rows).under("Rows"),
        data("layout", layout).under("Layout"),
        words("inferred", inferred).under("Inferred"),
    ]);
    add(Table::new("", &[], head));
}

pub(super) fn of_module(panel: &Panel, index: &RegisterIndex, add: &mut dyn FnMut(Table)) {
    let Some(controller) = panel.controller else { return };
    let ModuleController {
        part,
        source,
        page,
        about,
        buses,
        glass,
        required,
        inferred,
        errata,
        non_exhaustive: (),
    } = *controller;
    let datasheet = format!("{} {}, whose own spec has the commands", part.vendor, part.model);
    let head = Item::whole(CONTROLLER, part.model).errata(errata).with([
        data("name", part.model).under("Controller").shown_as(datasheet),
        words("about", about).under("About"),
        words("source", Citation { source, page }).under("Datasheet"),
        data("buses", sorted(buses.iter().map(|bus| bus.name))).under("Buses"),
    ]);
    let head = head.with(glass.into_iter().flat_map(glass_properties));
    let head = head.with([words("inferred", inferred).under("Inferred")]);
    let table = Table::new("", &["required", "about", "source", "inferred"], head);
    add(table.with_rows(required.iter().map(|each| requirement(each, part, index))));
}

fn glass_properties(glass: Glass) -> [Property; 4] {
    let Glass { columns, rows, column_offset, row_offset, bgr, inverted, non_exhaustive: () } =
        glass;
    [
        data("glass", format!("{columns} x {rows}")).under("Glass"),
        data("offset", format!("column {column_offset}, row {row_offset}")).under("Starts at"),
        data("bgr", optional(bgr.map(yes_or_no))).under("Red and blue exchanged"),
        data("inverted", optional(inverted.map(yes_or_no))).under("Inverted"),
    ]
}

fn requirement(required: &ModuleRequirement, chip: &Panel, index: &RegisterIndex) -> Item {
    let ModuleRequirement {
        settings,
        command,
        about,
        source,
        page,
        firmness,
        inferred,
        errata,
        non_exhaustive: (),
    } = *required;
    let command = command.and_then(|place| chip.commands?.rows.get(usize::from(place)));
    let spell = |settings: String| command.map_or(settings, |command| command.name.to_string());
    let what = spell(index.in_digits(settings));
    Item::whole(format!("{CONTROLLER}.required {what}"), about)
        .inside(CONTROLLER)
        .errata(errata)
        .with([
            remark("required", spell(index.in_words(settings))).listed_as(&what),
            data("firmness", firmness)
                .under("required")
                .shown_as(only_if(firmness != Firmness::Firm, firmness.name())),
            words("about", about),
            words("source", Citation { source, page }),
            words("inferred", inferred),
        ])
}
