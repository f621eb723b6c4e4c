//! A panel as a flat list of items, each with its values in a form that can be compared.

use panelspec_core::tables::{Connector, Grid, ReliabilityTest, Row};
use panelspec_core::{Panel, Quantity, Timing};

use super::serial_items;
use crate::math::{Cell, Side};
use crate::reference::{self, grid_cell, joined, list, optional, settings};

/// How the id of an erratum begins.
pub(super) const ERRATUM_ON: &str = "erratum on ";

pub(super) enum Value {
    /// Words for people.
    Words(String),
    /// As it is shown, and in a form that is the same however the spec spells it.
    Data { shown: String, meaning: String },
    /// A cell of a row: an end of its range, or else its typical value.
    Limit(Cell, Option<Side>),
}

pub(super) struct Item {
    pub(super) id: String,
    /// The item that holds it. When that comes or goes, this is not listed too.
    pub(super) parent: Option<String>,
    /// What to say of it when it comes or goes.
    pub(super) summary: String,
    pub(super) values: Vec<(String, Value)>,
}

/// The same text for the same quantity, in whatever unit.
pub(super) fn exactly(quantity: Quantity) -> String {
    let base = quantity.unit.dimension().base_unit();
    let (value, unit) =
        quantity.in_unit(base).map_or((quantity.value, quantity.unit), |value| (value, base));
    format!("{}/{} {unit}", value.reduced().numerator(), value.reduced().denominator())
}

/// A list whose order means nothing.
pub(super) fn set(items: impl IntoIterator<Item: ToString>) -> String {
    let mut items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.sort();
    list(items)
}

impl Item {
    pub(super) fn new(id: impl Into<String>, summary: impl ToString) -> Self {
        Self { id: id.into(), parent: None, summary: summary.to_string(), values: Vec::new() }
    }

    pub(super) fn inside(self, parent: &str) -> Self {
        Self { parent: Some(parent.into()), ..self }
    }

    pub(super) fn words(mut self, key: &str, text: &str) -> Self {
        self.values.extend((!text.is_empty()).then(|| (key.into(), Value::Words(text.into()))));
        self
    }

    pub(super) fn data(self, key: &str, shown: impl ToString) -> Self {
        self.meaning(key, shown.to_string(), shown.to_string())
    }

    pub(super) fn meaning(mut self, key: &str, shown: String, meaning: String) -> Self {
        self.values
            .extend((!shown.is_empty()).then(|| (key.into(), Value::Data { shown, meaning })));
        self
    }

    pub(super) fn quantity(self, key: &str, value: Quantity) -> Self {
        self.meaning(key, value.to_string(), exactly(value))
    }

    pub(super) fn settings(
        self,
        key: &str,
        panel: &Panel,
        all: &[panelspec_core::tables::Setting],
    ) -> Self {
        let meaning =
            set(all.iter().map(|each| format!("{} {} {}", each.field, each.mask, each.bits)));
        self.meaning(key, settings(panel, all), meaning)
    }
}

impl Value {
    /// With the value of the constants in it, for when only those changed.
    pub(super) fn worked_out(&self) -> String {
        match self {
            Self::Limit(cell, _) => {
                format!("{} ({})", self.shown(), Quantity::new(cell.bound.offset, cell.row.unit))
            }
            _ => self.shown(),
        }
    }

    pub(super) fn shown(&self) -> String {
        match self {
            Self::Words(shown) | Self::Data { shown, .. } => shown.clone(),
            Self::Limit(cell, side) => reference::cell(cell, cell.bound, *side),
        }
    }
}

pub(super) fn of(panel: &Panel) -> Vec<Item> {
    let identity = (Item::new("panel", "").data("vendor", panel.vendor).data("model", panel.model))
        .words("revision", panel.revision)
        .words("date", panel.date)
        .words("about", panel.about);
    let revisions = panel.revisions.iter().fold(Item::new("revisions", ""), |item, entry| {
        item.words(entry.version, &joined([entry.date, entry.changes]))
    });
    let unknown = panel
        .unknown
        .iter()
        .fold(Item::new("unknown", ""), |item, fact| item.words(fact.name, fact.text));
    let mut items = vec![identity, revisions, unknown];
    panel.connectors.iter().for_each(|each| connector(each, &mut items));
    for table in panel.tables {
        items.extend(table.rows.iter().map(|each| {
            row(each, table.when).data("may_damage", if table.may_damage { "true" } else { "" })
        }));
        let facts = table
            .facts
            .iter()
            .map(|fact| (format!("{}.facts.{}", table.section, fact.name), fact.text));
        items.extend(facts.map(|(id, text)| Item::new(id, text).data("text", text)));
    }
    panel.timings.iter().for_each(|each| timing(each, panel, &mut items));
    items.extend(panel.ycbcr.map(|ycbcr| {
        let numbers = [
            ("luma_gain", ycbcr.luma_gain),
            ("luma_offset", ycbcr.luma_offset),
            ("red_cr", ycbcr.red_cr),
            ("green_cr", ycbcr.green_cr),
            ("green_cb", ycbcr.green_cb),
            ("blue_cb", ycbcr.blue_cb),
        ];
        let item = Item::new("ycbcr", "")
            .words("source", ycbcr.source)
            .data("averages_luma", ycbcr.averages_luma);
        numbers.into_iter().fold(item, |item, (key, number)| item.data(key, format!("{number:?}")))
    }));
    panel.serial.into_iter().for_each(|serial| serial_items::add(serial, panel, &mut items));
    panel.grids.iter().for_each(|each| grid(each, &mut items));
    items.extend(panel.reliability.iter().map(|each| test(each)));
    items.extend(panel.all_errata().map(|erratum| {
        // Tables and ranges of lines are numbered by their order, which means nothing.
        let item = erratum
            .item
            .split('[')
            .next()
            .unwrap_or_default()
            .split(".lines.")
            .next()
            .unwrap_or_default();
        Item::new(
            format!("{ERRATUM_ON}{item} ({})", erratum.printed),
            format!("used: {}", erratum.used),
        )
        .data("status", erratum.status)
        .words("used", erratum.used)
        .words("why", erratum.why)
    }));
    items
}

fn connector(connector: &Connector, items: &mut Vec<Item>) {
    let id = format!("connectors.{}", connector.name);
    let whole = Item::new(&id, format!("{} pins", connector.pins.len()))
        .data("part", connector.part)
        .data("mate", connector.mate);
    items.push(whole.words("about", connector.about).words("source", connector.source));
    items.extend(connector.pins.iter().map(|pin| {
        (Item::new(format!("{id}.{}", pin.number), pin.name).inside(&id))
            .data("name", pin.name)
            .data("io", pin.io)
            .data("signal", optional(pin.signal))
            .data("supply", optional(pin.supply))
            .data("may_float", pin.may_float)
            .words("about", pin.about)
    }));
}

fn row(row: &'static Row, table_when: &str) -> Item {
    let mut item = Item::new(row.id, "");
    let columns = [("min", Some(Side::Min)), ("typ", None), ("max", Some(Side::Max))];
    for (key, side) in columns {
        let cell = side.map_or(Cell::typical(row), |side| side.cell(row));
        item.values.extend(cell.map(|cell| (key.into(), Value::Limit(cell, side))));
    }
    item.summary = list(item.values.iter().map(|(key, value)| format!("{key} {}", value.shown())));
    let other = row
        .other_reading
        .iter()
        .flat_map(|limits| [("min", &limits.min), ("typ", &limits.typ), ("max", &limits.max)]);
    let other: Vec<_> = other
        .filter_map(|(key, bound)| Some((key, Cell { row, bound: bound.as_ref()? })))
        .collect();
    let meaning = |(key, cell): &(&str, Cell)| {
        format!("{key} {} {:?}", exactly(Quantity::new(cell.bound.offset, row.unit)), cell.terms())
    };
    item.meaning(
        "other",
        list(other.iter().map(|(key, cell)| format!("{key} {cell}"))),
        list(other.iter().map(meaning)),
    )
    .data("amplitude", optional(row.unit.amplitude()))
    .data("when", joined([row.when, table_when]))
    .data("measures", optional(row.measures))
    .data("field", optional(row.field))
    .data("rating", optional(row.rating))
    .words("symbol", if row.symbol == row.name { "" } else { row.symbol })
    .words("name", row.name)
    .words("source", row.source)
    .words("inferred", row.inferred)
}

fn timing(timing: &Timing, panel: &Panel, items: &mut Vec<Item>) {
    let id = format!("timings.{}", timing.name);
    let mut whole =
        (Item::new(&id, timing.typical).data("sync", timing.sync).data("pixels", timing.pixels))
            .data("clocks_per_pixel", format!("{:?}", timing.clocks_per_pixel))
            .data("edge", optional(timing.edge))
            .data("typical", timing.typical)
            .settings("advised", panel, timing.advised)
            .settings("conflicts", panel, timing.conflicts)
            .words("about", timing.about)
            .words("source", timing.source)
            .words("inferred", timing.inferred);
    for range in timing.lines {
        let bits = format!("f {}, v {}", u8::from(range.second_field), u8::from(range.blanking));
        whole = whole.data(&format!("lines {}..{}", range.first, range.last), bits);
    }
    for shift in timing.shifts {
        let key = format!("shift if {}", settings(panel, shift.when));
        whole = whole.data(&key, format!("odd {}, even {}", shift.odd, shift.even));
    }
    items.push(whole);
    items.extend(timing.rows.iter().map(|each| row(each, "").inside(&id)));
    items.extend(timing.followers.iter().map(|follower| {
        (Item::new(format!("{id}.followers.{}", follower.field), follower.measures).inside(&id))
            .data("measures", follower.measures)
            .data("base", format!("{:?}", follower.base))
            .settings("when", panel, follower.when)
            .data("otherwise", optional(follower.otherwise))
            .words("inferred", follower.inferred)
    }));
}

fn grid(grid: &Grid, items: &mut Vec<Item>) {
    let id = format!("grids.{}", grid.name);
    items.push(Item::new(&id, grid.about).words("about", grid.about).words("source", grid.source));
    items.extend(grid.rows.iter().map(|row| {
        let item = Item::new(row.id, list(row.cells.iter().map(grid_cell))).inside(&id);
        grid.columns.iter().zip(row.cells).fold(item, |item, (column, cell)| match cell {
            panelspec_core::tables::Cell::Number(number) => {
                item.quantity(column, Quantity::new(*number, grid.unit))
            }
            cell => item.data(column, grid_cell(cell)),
        })
    }));
}

fn test(test: &ReliabilityTest) -> Item {
    let item = Item::new(test.id, reference::conditions(test.conditions))
        .data("kind", test.kind)
        .data("powered", optional(test.powered))
        .words("number", &optional(test.number))
        .words("about", test.about)
        .words("source", test.source);
    test.conditions.iter().fold(item, |item, each| item.quantity(each.stress.name(), each.value))
}
