//! The link, and the EDID.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::phrases::{in_any_unit, list, optional, sorted};
use super::property::{data, remark, spelt, words};
use super::table::{Item, Table};
use crate::tables::{Edid, Link};
use crate::{Panel, edid};

const BYTES_IN_A_ROW: usize = 16;

pub(super) fn links(panel: &Panel, add: &mut dyn FnMut(Table)) {
    for link in panel.links {
        let Link {
            id,
            kind,
            about,
            source,
            page,
            ports,
            lanes,
            lane_rates,
            bits,
            mappings,
            timings,
            inferred,
            errata,
            non_exhaustive: (),
        } = *link;
        let rates = sorted(lane_rates.iter().copied().map(in_any_unit));
        let head = Item::whole(id, kind.title()).errata(errata).with([
            words("about", about).under("About"),
            words("source", source).under("Datasheet"),
            words("page", optional(page)).under("Page"),
            data("ports", ports).under("Ports"),
            data("lanes", list(lanes)).under("Data lanes of a port"),
            spelt("lane_rates", list(lane_rates), rates).under("Rates of a lane"),
            data("bits", list(bits)).under("Bits of a colour"),
            data("mapping", list(mappings)).under("Mapping"),
            data("timings", sorted(timings)).under("Timings"),
            words("inferred", inferred).under("Inferred"),
        ]);
        add(Table::new(kind.title(), &[], head).named(kind.name()));
    }
}

pub(super) fn edid(panel: &Panel, add: &mut dyn FnMut(Table)) {
    let Some(&Edid { source, page, bytes, errata, non_exhaustive: () }) = panel.edid else {
        return;
    };
    let mut head = Item::whole("edid", format!("{} bytes", bytes.len())).errata(errata).with([
        words("source", source).under("Datasheet"),
        words("page", optional(page)).under("Page"),
    ]);
    for block in edid::blocks(bytes) {
        block.timings(&mut |timing| {
            let text = timing.map_or_else(|flaw| flaw.to_string(), |mode| mode.to_string());
            head.properties.push(remark("Detailed timing", text));
        });
    }
    let mut table = Table::new("", &["offset", "bytes"], head);
    for (index, row) in bytes.chunks(BYTES_IN_A_ROW).enumerate() {
        let offset = format!("{:#04X}", index * BYTES_IN_A_ROW);
        let digits: Vec<String> = row.iter().map(|byte| format!("{byte:02X}")).collect();
        let bytes = data("bytes", digits.join(" ")).keyed(format!("bytes from {offset}"));
        table.rows.push(Item::part_of("edid").with([remark("offset", offset), bytes]));
    }
    add(table);
}
