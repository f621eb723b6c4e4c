//! The serial interface, its input formats and its sequences.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::phrases::{bits, hex, list, optional, sorted, yes_or_no};
use super::property::{Property, data, remark, words};
use super::settings::RegisterIndex;
use super::table::{Item, Table};
use crate::Panel;
use crate::tables::{Citation, Format, Frame, ReadFlag, Sequence, Serial, Variant};

/// The id of the interface, which holds the registers, formats, sequences and variants.
pub(super) const SERIAL: &str = "serial";

pub(super) fn interface(panel: &Panel, index: &RegisterIndex, add: &mut dyn FnMut(Table)) {
    let Some(serial) = panel.serial else { return };
    let Serial {
        source,
        page,
        ref frame,
        edge,
        long_frame,
        latch,
        readable,
        registers,
        formats,
        errata,
        // These are on the pages of the registers and of the sequences.
        registers_source: _,
        registers_page: _,
        reserved_fixed: _,
        required: _,
        sequences: _,
        variants: _,
        non_exhaustive: (),
    } = *serial;
    let head = Item::whole(SERIAL, format!("{} registers", registers.len())).errata(errata);
    let head = head.with(frame_parts(frame).map(Property::compared_only)).with([
        words("source", Citation { source, page }).under("Datasheet"),
        remark("Frame", layout(frame)),
        data("edge", edge).under("Sampling edge"),
        data("long_frame", long_frame).under("Bits that count in a long frame"),
        data("latch", latch).under("Latch"),
        data("readable", readable).under("Readable").shown_as(yes_or_no(readable)),
    ]);
    let table = Table::new("", &["format", "when", "timings", "bytes"], head);
    add(table.with_rows(formats.iter().map(|format| input_format(format, index))));
}

fn frame_parts(frame: &Frame) -> [Property; 5] {
    let Frame { bits: width, address, data: value, read_flag, ones, non_exhaustive: () } = *frame;
    let flag = read_flag.map(|ReadFlag { bit, high }| format!("bit {bit} at {}", u8::from(high)));
    [
        data("frame bits", width),
        data("address bits", bits(address)),
        data("data bits", bits(value)),
        data("read flag", optional(flag)),
        data("constant bits", hex(ones)),
    ]
}

/// Each bit of a word, in the order sent.
fn layout(frame: &Frame) -> String {
    let mut slots = Vec::new();
    for bit in (0..frame.bits).rev() {
        let address = frame.address_of(1 << bit);
        let value = frame.data_of(1 << bit);
        slots.push(match frame.read_flag {
            _ if address != 0 => format!("A{}", address.ilog2()),
            _ if value != 0 => format!("D{}", value.ilog2()),
            Some(flag) if flag.bit == bit => if flag.high { "R/W" } else { "W/R" }.into(),
            _ => (frame.ones >> bit & 1).to_string(),
        });
    }
    slots.join(" ")
}

fn timing_names(timings: &[&str]) -> Property {
    data("timings", sorted(timings)).shown_as(list(timings))
}

fn input_format(format: &Format, index: &RegisterIndex) -> Item {
    let Format { name, when, other_reading, timings, bytes, errata, non_exhaustive: () } = *format;
    Item::whole(format!("formats.{name}"), index.in_words(when)).inside(SERIAL).errata(errata).with(
        [
            remark("format", name),
            index.settings("when", when),
            index.settings("other", other_reading).under("or else").detail(),
            timing_names(timings),
            data("bytes", list(bytes)),
        ],
    )
}

pub(super) fn sequences(panel: &Panel, index: &RegisterIndex, add: &mut dyn FnMut(Table)) {
    let Some(serial) = panel.serial else { return };
    if !serial.sequences.is_empty() {
        let columns = ["name", "steps", "timings", "source", "inferred"];
        let table = Table::new("Sequences", &columns, Item::repeat());
        add(table.with_rows(serial.sequences.iter().map(|each| sequence(each, index))));
    }
    if !serial.variants.is_empty() {
        let columns = ["name", "about", "settings", "source"];
        let table = Table::new("Variants of the board", &columns, Item::repeat());
        add(table.with_rows(serial.variants.iter().map(|each| variant(each, index))));
    }
}

fn sequence(sequence: &Sequence, index: &RegisterIndex) -> Item {
    let Sequence {
        name,
        purpose,
        source,
        page,
        timings,
        steps,
        inferred,
        errata,
        non_exhaustive: (),
    } = *sequence;
    let steps = index.steps(steps);
    Item::whole(format!("sequences.{name}"), &steps.shown).inside(SERIAL).errata(errata).with([
        remark("name", name),
        data("purpose", purpose).detail(),
        timing_names(timings),
        steps,
        words("source", Citation { source, page }),
        words("inferred", inferred),
    ])
}

fn variant(variant: &Variant, index: &RegisterIndex) -> Item {
    let Variant { name, about, source, page, settings, non_exhaustive: () } = *variant;
    Item::whole(format!("variants.{name}"), about).inside(SERIAL).with([
        remark("name", name),
        index.settings("settings", settings),
        words("about", about),
        words("source", Citation { source, page }),
    ])
}
