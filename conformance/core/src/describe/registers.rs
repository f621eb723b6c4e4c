//! Registers, their fields and their codes.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::phrases::{binary, bits, hex, labelled, list, only_if, optional, sorted};
use super::property::{Property, data, quantity, remark, words};
use super::serial::SERIAL;
use super::settings::RegisterIndex;
use super::table::{Item, Table};
use crate::tables::{Access, Code, Field, Firmness, Register, Requirement, Role, Scale, Serial};
use crate::{Panel, Quantity, Unit};

/// A line with more don't-care bits than this is compared as one line, not code by code.
const MOST_SPELT_OUT_BITS: u32 = 4;

const UNKNOWN: &str = "unknown";

pub(super) fn map(panel: &Panel, index: &RegisterIndex, add: &mut dyn FnMut(Table)) {
    let Some(serial) = panel.serial else { return };
    let reserved =
        if serial.reserved_fixed { "must keep their reset values" } else { "not described" };
    let head = Item::part_of(SERIAL).with([
        words("source of the registers", serial.registers_citation()).under("Datasheet"),
        data("reserved_fixed", serial.reserved_fixed).under("Other bits").shown_as(reserved),
    ]);
    let head = head.with(serial.required.iter().flat_map(|each| requirement(each, index)));
    let mut map = Table::new("Map", &["register", "address", "reset", "fields"], head);
    for register in serial.registers {
        map.rows.push(Item::repeat().with([
            remark("register", register.name),
            remark("address", hex(register.address)),
            remark("reset", reset_of(register)),
            remark("fields", list(register.fields.iter().map(|field| field.name))),
        ]));
    }
    add(map);
    for each in serial.registers {
        add(register(each, serial, index));
    }
}

fn requirement(requirement: &Requirement, index: &RegisterIndex) -> [Property; 3] {
    let Requirement { settings, about, firmness, inferred, non_exhaustive: () } = *requirement;
    let key = format!("required {}", index.in_words(settings));
    let label = if firmness == Firmness::Firm { "Required" } else { "Recommended" };
    let reason = words("about", about).keyed(format!("{key}, about")).compared_only();
    let evidence = words("inferred", inferred).keyed(format!("{key}, inferred")).under("Inferred");
    let need = data(label, firmness)
        .keyed(key)
        .shown_as(format!("{}: {about}", index.in_words(settings)))
        .listed_as(format!("{}: {about}", index.in_digits(settings)));
    [need, reason, evidence]
}

fn reset_of(register: &Register) -> String {
    if register.unknown_bits == 0 { hex(register.reset) } else { UNKNOWN.into() }
}

fn register(register: &Register, serial: &Serial, index: &RegisterIndex) -> Table {
    let Register { name, about, address, reset, unknown_bits, fields, errata, non_exhaustive: () } =
        *register;
    let id = format!("registers.{name}");
    let word = serial.frame.write_word(address, reset).filter(|_| unknown_bits == 0);
    let word = word.map(|word| format!("{word:#06X}"));
    let address = hex(address);
    let reset = reset_of(register);
    let head = Item::whole(&id, format!("address {address}, reset {reset}")).inside(SERIAL);
    let head = head.errata(errata).with([
        data("address", &address).compared_only(),
        data("reset", &reset).compared_only(),
        words("about", about).under("About"),
        remark("Word at reset", optional(word)).detail(),
    ]);
    let title = format!("{name} at {address}, reset {reset}");
    let table = Table::new(title, &["bits", "field", "reset", "codes", "about"], head).named(name);
    table.with_rows(fields.iter().map(|each| {
        let mut item = field(each, &id, index);
        if !register.knows_reset_of(each) {
            item.properties.retain(|property| property.key != "reset");
            item = item.with([data("reset", UNKNOWN)]);
        }
        item
    }))
}

pub(super) fn field(field: &Field, register: &str, index: &RegisterIndex) -> Item {
    let Field {
        name,
        about,
        bits: runs,
        reset,
        access,
        joins,
        immediate,
        role,
        active,
        when,
        ignored_in,
        unit,
        codes,
        scale,
        limit,
        errata,
        non_exhaustive: (),
    } = *field;
    let is_number = codes.is_empty() && field.width() > 4;
    let reset_digits = binary(field, reset, 0);
    let access_note = match access {
        Access::ReadWrite => "",
        Access::ReadOnly => "read-only",
    };
    let is_switch = role.is_some_and(Role::is_switch);
    let joins = list(joins);
    let limit = optional(limit);
    let acts_if = index
        .settings("when", when)
        .shown_as(labelled("acts if", &index.in_words(when)))
        .listed_as(labelled("acts if", &index.in_digits(when)));
    let remarks = [
        words("about", about),
        data("access", access).shown_as(access_note),
        data("immediate", immediate).shown_as(only_if(immediate, "acts at once")),
        data("joins", &joins).shown_as(labelled("joins", &joins)),
        acts_if,
        data("ignored_in", sorted(ignored_in)).shown_as(labelled("ignored in", &list(ignored_in))),
        data("limit", &limit).shown_as(labelled("limited by", &limit)),
    ];
    let values = match scale.zip(unit) {
        Some((scale, unit)) => scaled(field, scale, unit),
        None => coded(field),
    };
    let item = Item::whole(format!("{register}.{name}"), format!("bits {}", bits(runs)));
    let item = item.inside(register).errata(errata).with([
        remark("field", name),
        data("bits", bits(runs)),
        data("reset", hex(reset)).shown_as(if is_number { hex(reset) } else { reset_digits }),
        data("role", optional(role)).detail(),
        data("active", only_if(is_switch, &hex(active))).detail(),
    ]);
    item.with(remarks.map(|remark| remark.under("about"))).with(values)
}

fn coded(field: &Field) -> Vec<Property> {
    let mut properties = Vec::new();
    let mut lines = Vec::new();
    for &Code { code, dont_care, name, value, non_exhaustive: () } in field.codes {
        let meaning = match value.zip(field.unit) {
            Some((value, unit)) => quantity("", Quantity::new(value, unit)),
            None => data("", name),
        };
        lines.push(format!("{} = {}", binary(field, code, dont_care), meaning.shown));
        for pattern in spelt_out(field, code, dont_care) {
            properties.push(meaning.clone().keyed(format!("code {pattern}")).compared_only());
        }
    }
    properties.push(remark("codes", list(lines)));
    properties
}

/// `01X` as `010` and `011`, which mean the same.
fn spelt_out(field: &Field, code: u32, dont_care: u32) -> Vec<String> {
    if dont_care.count_ones() > MOST_SPELT_OUT_BITS {
        return Vec::from([binary(field, code, dont_care)]);
    }
    let mut patterns = Vec::new();
    let mut subset: u32 = 0;
    loop {
        patterns.push(binary(field, code | subset, 0));
        // The next larger number that has no bit outside `dont_care`.
        subset = subset.wrapping_sub(dont_care) & dont_care;
        if subset == 0 {
            return patterns;
        }
    }
}

fn scaled(field: &Field, scale: Scale, unit: Unit) -> Vec<Property> {
    let Scale { offset, step, points, non_exhaustive: () } = scale;
    let mut properties = Vec::from([
        quantity("step", Quantity::new(step, unit)).compared_only(),
        quantity("code 0", Quantity::new(offset, unit)).compared_only(),
    ]);
    let mut listed = Vec::new();
    for &(code, value) in points {
        let printed = Quantity::new(value, unit);
        let mut point = format!("{} = {printed}", binary(field, code, 0));
        if scale.value(code) != Some(value) {
            point.extend(scale.value(code).map(|exact| format!(" (exactly {exact:?})")));
            let key = format!("point {}", hex(code));
            properties.push(quantity("", printed).keyed(key).compared_only());
        }
        listed.push(point);
    }
    listed.push(format!("step {step:?} {unit}").trim_end().to_string());
    let first = optional(field.value(0));
    let last = optional(field.value(field.max_code()));
    let range = format!("{first} to {last} in steps of {}", Quantity::new(step, unit));
    properties.push(remark("codes", range).listed_as(list(listed)));
    properties
}
