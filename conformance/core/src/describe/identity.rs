//! Which datasheet it is, and what it does not say.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::conditions::Choosable;
use super::phrases::{joined, sorted};
use super::property::{data, remark, spelt, words};
use super::table::{Item, Table};
use crate::Panel;
use crate::tables::{Fact, Revision};

pub(super) fn datasheet(panel: &Panel, add: &mut dyn FnMut(Table)) {
    let conditions: Vec<_> =
        Choosable::all(panel.clauses()).iter().map(Choosable::summary).collect();
    let compatible = panel.compatible;
    let head = Item::whole("panel", "").errata(panel.errata).with([
        data("vendor", panel.vendor).compared_only(),
        data("model", panel.model).compared_only(),
        words("about", panel.about).under("About"),
        spelt("compatible", compatible.join(" "), sorted(compatible)).under("Compatible"),
        words("revision", panel.revision).under("Version"),
        words("date", panel.date).under("Date"),
        remark("Conditions to choose", joined(conditions.iter().map(String::as_str))),
    ]);
    let mut table = Table::new("", &["version", "date", "changes"], head);
    // `diff` takes the record as one item, so that a new entry is only a rewording.
    let mut record = Table::detail(&[]);
    record.head = Item::part_of("revisions");
    for &Revision { version, date, changes, errata, non_exhaustive: () } in panel.revisions {
        let cells = [remark("version", version), remark("date", date), remark("changes", changes)];
        table.rows.push(Item::part_of(format!("revisions.{version}")).errata(errata).with(cells));
        record.head.properties.push(words(version, joined([date, changes])).compared_only());
    }
    add(table);
    add(record);

    let mut renamed = Table::detail(&["earlier id", "now"]);
    for (old, new) in panel.renamed {
        renamed
            .rows
            .push(Item::part_of("renamed").with([remark("earlier id", old), remark("now", new)]));
    }
    add(renamed);
}

pub(super) fn unknown(panel: &Panel, add: &mut dyn FnMut(Table)) {
    let mut head = Item::part_of("unknown");
    for &Fact { name, text, non_exhaustive: () } in panel.unknown {
        head.properties.push(words(name, text));
    }
    add(Table::new("", &[], head));
}
