//! A controller's buses and its frame memory.

use panelspec_core::tables::{BusKind, BusRow, Edge, HostBus, MemoryLayout, MemoryShape, PinLevel};

use super::names::Names;
use crate::resolve::{Resolver, alternatives, keep, keep_all, optional, prose};
use crate::written::{self, At, Text};

/// The most pixels across or down.
pub(super) const MOST_PIXELS: u32 = 4096;

impl Resolver<'_> {
    pub(super) fn buses(&mut self, names: &Names) -> &'static [&'static HostBus] {
        let buses = self.document.buses.iter();
        keep_all(buses.filter_map(|(name, bus)| self.bus(name, bus, names).map(keep)))
    }

    fn bus(&mut self, name: &Text, bus: &written::Bus, names: &Names) -> Option<HostBus> {
        let id = self.place(format!("buses.{name}"), name.span);
        let citation = self.citation(&bus.source, &bus.page);
        let mut rows = Vec::new();
        for written in &bus.rows {
            let access = self.optional_word(&written.access);
            for &row in self.rows(std::slice::from_ref(written), citation) {
                rows.push(BusRow { row, access, ..BusRow::BLANK });
            }
        }
        let mut straps = Vec::new();
        for (pin, level) in bus.straps.iter() {
            let strap = self.find_pin(pin, names).zip(self.is_high(level));
            straps.extend(strap.map(|(pin, high)| PinLevel { pin: pin.name, high }));
        }
        let resolved = HostBus {
            name: self.name(name),
            about: optional(&bus.about),
            source: citation.source,
            page: citation.page,
            edge: self.optional_word(&bus.edge).unwrap_or(Edge::Rising),
            addresses: keep_all(bus.addresses.iter().filter_map(|it| self.integer_in(it, 0, 0x7F))),
            widths: keep_all(bus.widths.iter().filter_map(|it| self.integer_in(it, 8, 32))),
            straps: keep_all(straps),
            when: optional(&bus.when),
            rows: alternatives::in_bus(rows, optional(&bus.when)),
            inferred: optional(&bus.inferred),
            errata: self.errata(id, &bus.errata),
            kind: self.word(&bus.kind)?,
            ..HostBus::BLANK
        };
        let lists =
            [(BusKind::I2c, "addresses", &bus.addresses), (BusKind::I8080, "widths", &bus.widths)];
        for (kind, key, list) in lists {
            match (resolved.kind == kind, list.first()) {
                (true, None) => {
                    self.fail(name.span, format!("a bus of kind `{kind}` needs `{key}`"))
                }
                (false, Some(first)) => {
                    self.fail(first.span, format!("only a bus of kind `{kind}` has `{key}`"))
                }
                _ => Some(()),
            };
        }
        Some(resolved)
    }

    pub(super) fn memory(&mut self, memory: &At<written::Memory>) -> Option<&'static MemoryShape> {
        let id = self.place("memory", memory.span);
        let shape = MemoryShape {
            source: prose(&memory.source),
            page: self.page(&memory.page),
            about: optional(&memory.about),
            inferred: optional(&memory.inferred),
            errata: self.errata(id, &memory.errata),
            columns: self.integer_in(&memory.columns, 1, MOST_PIXELS)?,
            rows: self.integer_in(&memory.rows, 1, MOST_PIXELS)?,
            layout: self.word(&memory.layout)?,
            ..MemoryShape::BLANK
        };
        if shape.layout == MemoryLayout::Pages && !shape.rows.is_multiple_of(8) {
            return self.fail(memory.rows.span, "a memory of `pages` has a multiple of 8 rows");
        }
        Some(keep(shape))
    }
}
