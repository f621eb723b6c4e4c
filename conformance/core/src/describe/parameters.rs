//! The parameters of a command: a row for each field, and for what else a parameter has.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::phrases::{binary, hex, labelled, list, only_if};
use super::property::{data, remark, words};
use super::registers;
use super::settings::RegisterIndex;
use super::table::Item;
use crate::Named;
use crate::tables::{Field, Parameter, ParameterKind, Register, ResetKind, ResetValue};

pub(super) const COLUMNS: &[&str] = &["byte", "bits", "field", "reset", "codes", "about"];

pub(super) fn in_opcode(data: &Parameter, command: &str, index: &RegisterIndex) -> Vec<Item> {
    rows(data, command, "opcode", "opcode", index)
}

pub(super) fn sent(params: &[Parameter], command: &str, index: &RegisterIndex) -> Vec<Item> {
    let each = |(place, parameter)| {
        rows(parameter, command, &format!("params[{place}]"), &bytes(parameter), index)
    };
    params.iter().enumerate().flat_map(each).collect()
}

pub(super) fn read(returns: &[Parameter], command: &str, index: &RegisterIndex) -> Vec<Item> {
    let each = |(place, parameter)| {
        let bytes = format!("read {}", bytes(parameter));
        rows(parameter, command, &format!("returns[{place}]"), &bytes, index)
    };
    returns.iter().enumerate().flat_map(each).collect()
}

/// `1` or `3-4`, counted from 1.
fn bytes(parameter: &Parameter) -> String {
    match parameter.bytes {
        1 => parameter.end().to_string(),
        _ => format!("{}-{}", parameter.offset + 1, parameter.end()),
    }
}

fn rows(
    parameter: &Parameter,
    command: &str,
    key: &str,
    place: &str,
    index: &RegisterIndex,
) -> Vec<Item> {
    let mut items = Vec::from_iter(own_row(parameter, command, key, place));
    for (number, field) in parameter.fields().iter().enumerate() {
        let mut item = registers::field(field, command, index);
        item.properties.retain(|property| property.key != "reset");
        let forbidden = forbidden(parameter, number);
        items.push(
            item.with([
                data("byte", place),
                data("reset", resets(parameter, field)),
                data("forbidden", &forbidden)
                    .under("codes")
                    .shown_as(labelled("forbidden:", &forbidden)),
            ]),
        );
    }
    items
}

/// `None` if its fields say all there is to say.
fn own_row(parameter: &Parameter, command: &str, key: &str, place: &str) -> Option<Item> {
    let Parameter {
        register:
            Register {
                name,
                about,
                reset,
                fields,
                errata,
                address: _,
                unknown_bits: _,
                non_exhaustive: (),
            },
        kind,
        optional,
        fixed_mask,
        fixed_value,
        inferred,
        // These are in `place`, or on the rows of its fields.
        offset: _,
        bytes: _,
        resets: _,
        forbidden: _,
        non_exhaustive: (),
    } = *parameter;
    let content = match kind {
        ParameterKind::Key => format!("must be {}", hex(fixed_value)),
        ParameterKind::Run => "plain bytes".into(),
        ParameterKind::Dummy => "dummy".into(),
        ParameterKind::Value if fixed_mask == 0 => String::new(),
        ParameterKind::Value => format!("bits {} are {}", hex(fixed_mask), hex(fixed_value)),
    };
    let is_own_field = matches!(fields, [field] if field.name == name);
    let spare = reset & !parameter.register.defined_bits();
    let spare = if spare == 0 { String::new() } else { format!("other bits {}", hex(spare)) };
    let properties = [
        words("name", only_if(!is_own_field, name)).under("field"),
        data("content", &content).under("codes"),
        data("reset", spare),
        words("about", about),
        data("optional", only_if(optional, "may be left off, with all later bytes")).under("about"),
        words("inferred", inferred).under("about").shown_as(labelled("Inferred:", inferred)),
    ];
    let says_nothing = errata.is_empty() && properties.iter().all(|each| each.value.is_none());
    if says_nothing && !fields.is_empty() {
        return None;
    }
    if fields.is_empty() {
        let item =
            Item::whole(format!("{command}.{key}"), list([&format!("byte {place}"), &content]));
        return Some(
            item.inside(command).errata(errata).with([data("byte", place)]).with(properties),
        );
    }
    // The parameter does not come or go with this row, so these are compared on its command.
    let of_command = properties.map(|property| {
        let key = format!("{key} {}", property.key);
        property.keyed(key)
    });
    Some(Item::part_of(command).errata(errata).with([remark("byte", place)]).with(of_command))
}

fn forbidden(parameter: &Parameter, field: usize) -> String {
    let runs = parameter.forbidden.iter().filter(|run| usize::from(run.field) == field);
    list(runs.map(|run| match run.first == run.last {
        true => hex(run.first),
        false => format!("{} to {}", hex(run.first), hex(run.last)),
    }))
}

/// One code for every kind of reset, or each kind's. Nothing if none is known.
fn resets(parameter: &Parameter, field: &Field) -> String {
    let each = parameter.resets.map(|reset| code_after(reset, field));
    if each.iter().all(|code| *code == each[ResetKind::Power as usize]) {
        let [code, ..] = each;
        return code.unwrap_or_default();
    }
    let kinds = ResetKind::ALL.iter().zip(each);
    list(kinds.map(|(kind, code)| format!("{kind} {}", code.as_deref().unwrap_or("unknown"))))
}

fn code_after(reset: ResetValue, field: &Field) -> Option<String> {
    let unknown = field.get(!reset.known);
    let code = field.get(reset.value);
    if field.get(reset.kept) == field.max_code() {
        Some("kept".into())
    } else if unknown == field.max_code() {
        None
    } else if unknown == 0 && field.codes.is_empty() && field.width() > 4 {
        Some(hex(code))
    } else {
        Some(binary(field, code, unknown))
    }
}
