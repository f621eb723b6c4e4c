//! The serial interface as items that can be compared.

use panelspec_core::tables::{Code, Field, Serial, Step};
use panelspec_core::{Panel, Quantity};

use super::items::{Item, exactly, set};
use crate::reference::{bits, hex, list, optional, settings, steps};
use crate::resolve::is_switch;

pub(super) fn add(serial: &Serial, panel: &Panel, items: &mut Vec<Item>) {
    let frame = &serial.frame;
    let flag = frame.read_flag.map(|flag| format!("bit {} at {}", flag.bit, u8::from(flag.high)));
    let interface = Item::new("serial", format!("{} registers", serial.registers.len()))
        .data("frame bits", frame.bits)
        .data("address bits", bits(frame.address))
        .data("data bits", bits(frame.data))
        .data("read flag", optional(flag))
        .data("constant bits", hex(frame.ones))
        .data("edge", serial.edge)
        .data("long_frame", serial.long_frame)
        .data("latch", serial.latch)
        .data("readable", serial.readable)
        .data("reserved_fixed", serial.reserved_fixed)
        .words("source", serial.source)
        .words("source of the registers", serial.registers_source);
    let interface = serial.required.iter().fold(interface, |interface, required| {
        let key = format!("required {}", crate::reference::settings(panel, required.settings));
        interface.data(&key, required.firmness)
    });
    items.push(interface);
    for register in serial.registers {
        let (id, address) = (format!("registers.{}", register.name), hex(register.address));
        let whole = Item::new(&id, format!("address {address}, reset {}", hex(register.reset)))
            .inside("serial");
        items.push(
            whole
                .data("address", address)
                .data("reset", hex(register.reset))
                .words("about", register.about),
        );
        items.extend(register.fields.iter().map(|each| field(&id, each, panel)));
    }
    items.extend(serial.formats.iter().map(|format| {
        (Item::new(format!("formats.{}", format.name), settings(panel, format.when))
            .inside("serial"))
        .settings("when", panel, format.when)
        .settings("other", panel, format.other_reading)
        .data("timings", set(format.timings))
        .data("bytes", list(format.bytes))
    }));
    items.extend(serial.sequences.iter().map(|sequence| {
        let meaning = list(sequence.steps.iter().map(|step| match step {
            Step::Wait(wait) => exactly(*wait),
            write => format!("{write:?}"),
        }));
        let shown = steps(panel, sequence.steps);
        (Item::new(format!("sequences.{}", sequence.name), &shown).inside("serial"))
            .data("purpose", sequence.purpose)
            .data("timings", set(sequence.timings))
            .meaning("steps", shown, meaning)
            .words("source", sequence.source)
            .words("inferred", sequence.inferred)
    }));
    items.extend(serial.variants.iter().map(|variant| {
        (Item::new(format!("variants.{}", variant.name), variant.about).inside("serial"))
            .settings("settings", panel, variant.settings)
            .words("about", variant.about)
            .words("source", variant.source)
    }));
}

/// `01X` as `010` and `011`, which mean the same. A line that stands for many codes stays one.
fn spelt_out(line: &Code) -> Vec<Code> {
    if line.dont_care.count_ones() > 4 {
        return vec![*line];
    }
    let smaller = |bits: &u32| Some(bits.checked_sub(1)? & line.dont_care);
    let subsets = std::iter::successors(Some(line.dont_care), smaller);
    subsets
        .map(|bits| Code { code: line.code | (line.dont_care ^ bits), dont_care: 0, ..*line })
        .collect()
}

fn field(register: &str, field: &Field, panel: &Panel) -> Item {
    let active = field.role.filter(|role| is_switch(*role)).map(|_| hex(field.active));
    let mut item =
        Item::new(format!("{register}.{}", field.name), format!("bits {}", bits(field.bits)))
            .inside(register)
            .data("bits", bits(field.bits))
            .data("reset", hex(field.reset))
            .data("access", field.access)
            .data("immediate", field.immediate)
            .data("role", optional(field.role))
            .data("active", optional(active))
            .settings("when", panel, field.when)
            .data("ignored_in", set(field.ignored_in))
            .data("limit", optional(field.limit))
            .words("about", field.about);
    for line in field.codes.iter().flat_map(spelt_out) {
        let key = format!("code {}", line.pattern(field.width()));
        item = match line.value.zip(field.unit) {
            Some((value, unit)) => item.quantity(&key, Quantity::new(value, unit)),
            None => item.data(&key, line.name),
        };
    }
    if let Some((scale, unit)) = field.scale.zip(field.unit) {
        item = item.quantity("step", Quantity::new(scale.step, unit));
        item = item.quantity("code 0", Quantity::new(scale.offset, unit));
        for &(code, value) in
            scale.points.iter().filter(|point| scale.value(point.0) != Some(point.1))
        {
            item = item.quantity(&format!("point {}", hex(code)), Quantity::new(value, unit));
        }
    }
    item
}
