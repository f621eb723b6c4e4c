//! Video timings.

use alloc::format;
use alloc::string::String;

use super::limits::{COLUMNS, row};
use super::phrases::{exact, list, optional, sorted};
use super::property::{data, remark, words};
use super::settings::RegisterIndex;
use super::table::{Item, Subject, Table};
use crate::tables::{Citation, Follower, LineRange, PinLevel, Row, StartShift};
use crate::{Ratio, Timing};

/// The path of a timing in its spec.
pub fn timing_id(timing: &Timing) -> String {
    format!("timings.{}", timing.name)
}

/// Whether `row` is of the timing's own table, and not one of the AC tables or a rule of ours.
pub fn is_own_row(timing: &Timing, row: &Row) -> bool {
    timing.rows.iter().any(|own| own.id == row.id)
}

pub(super) fn timing(timing: &Timing, index: &RegisterIndex, add: &mut dyn FnMut(Table)) {
    let Timing {
        name,
        about,
        source,
        page,
        sync,
        pixels,
        clocks_per_pixel,
        edge,
        rows,
        typical,
        lines,
        followers,
        shifts,
        advised,
        conflicts,
        straps,
        inferred,
        errata,
        // These follow from the rest of the spec.
        panel: _,
        active_clocks: _,
        rules: _,
        chosen: _,
        non_exhaustive: (),
    } = *timing;
    let id = timing_id(timing);
    let formulas = followers.iter().map(|follower| formula(follower, index));
    let moves = shifts
        .iter()
        .map(|shift| format!("{}/{} if {}", shift.odd, shift.even, index.in_words(shift.when)));
    let head = Item::whole(&id, typical).errata(errata).with([
        words("about", about).under("About"),
        words("source", Citation { source, page }).under("Datasheet"),
        data("sync", sync).under("Sync"),
        data("pixels", pixels).under("Pixels"),
        data("clocks_per_pixel", exact(clocks_per_pixel))
            .under("Clocks per pixel")
            .shown_as(clocks_per_pixel),
        data("edge", optional(edge)).under("Sampling edge"),
        data("typical", typical).under("Typical mode (active/front porch/sync/back porch)"),
        remark("Registers that follow the mode", list(formulas)).listed_as(""),
        remark("Lines that the odd/even field starts later", list(moves)).listed_as(""),
        index.settings("advised", advised).under("Advised"),
        index.settings("conflicts", conflicts).under("Ruled out by"),
        data("straps", sorted(straps.iter().map(strap))).under("Pins held"),
        words("inferred", inferred).under("Inferred"),
    ]);
    let mut table = Table::new(name, COLUMNS, head).named(name);
    for own in rows {
        table.rows.push(row(own, timing.citation(), "").inside(&id));
    }
    for shared in timing.rule_rows().filter(|row| !is_own_row(timing, row)) {
        table.rows.push(Item { subject: Subject::Repeat, ..row(shared, timing.citation(), "") });
    }
    add(table);

    if !lines.is_empty() {
        let table = Table::new(format!("Lines of {name}"), &["lines", "f", "v"], Item::repeat());
        add(table.named(name).with_rows(lines.iter().map(|range| line_range(range, &id))));
    }
    let table = Table::detail(&["field", "measures", "base", "when", "otherwise"]);
    add(table.with_rows(followers.iter().map(|each| follower(each, &id, index))));
    let table = Table::detail(&["shift if", "odd", "even"]);
    add(table.with_rows(shifts.iter().map(|each| shift(each, &id, index))));
}

fn strap(held: &PinLevel) -> String {
    format!("{} {}", held.pin, held.level())
}

fn shift(shift: &StartShift, timing: &str, index: &RegisterIndex) -> Item {
    let StartShift { when, odd, even, inferred, non_exhaustive: () } = *shift;
    let key = format!("shift if {}", index.in_words(when));
    Item::part_of(timing).with([
        remark("shift if", index.in_digits(when)),
        remark("odd", exact(odd)),
        remark("even", exact(even)),
        words("inferred", inferred).keyed(format!("{key}, inferred")),
        data("", format!("odd {odd}, even {even}")).keyed(key).compared_only(),
    ])
}

fn line_range(range: &LineRange, timing: &str) -> Item {
    let LineRange { first, last, second_field, blanking, errata, non_exhaustive: () } = *range;
    let f = u8::from(second_field);
    let v = u8::from(blanking);
    Item::part_of(timing).errata(errata).with([
        remark("lines", format!("{first}..{last}")),
        remark("f", f),
        remark("v", v),
        data("", format!("f {f}, v {v}")).keyed(format!("lines {first}..{last}")).compared_only(),
    ])
}

fn follower(follower: &Follower, timing: &str, index: &RegisterIndex) -> Item {
    let Follower {
        field,
        address: _,
        measures,
        base,
        when,
        otherwise,
        inferred,
        non_exhaustive: (),
    } = *follower;
    Item::whole(format!("{timing}.followers.{field}"), measures).inside(timing).with([
        remark("field", field),
        data("measures", measures),
        data("base", exact(base)),
        index.settings("when", when),
        data("otherwise", optional(otherwise)),
        words("inferred", inferred),
    ])
}

/// `h_start = HBL + 3 if SEL = 01 (else 241)`.
fn formula(follower: &Follower, index: &RegisterIndex) -> String {
    let mut text = format!("{} = {}", follower.measures, follower.field);
    if follower.base != Ratio::ZERO {
        text += &format!(" + {}", follower.base);
    }
    if !follower.when.is_empty() {
        text += &format!(" if {}", index.in_words(follower.when));
    }
    if let Some(otherwise) = follower.otherwise {
        text += &format!(" (else {otherwise})");
    }
    text
}
