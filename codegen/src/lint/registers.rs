//! Addresses, fields, codes and resets fit their bits, and keep apart.

use std::collections::HashMap;

use panelspec_core::tables::{Bits, Code, Field, Frame, Register, Serial, Setting};

use super::{Faults, Rule};
use crate::resolve::{Resolved, is_switch};

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let Some(serial) = reading.panel.serial else { return };
    let mut by_address = HashMap::new();
    for register in serial.registers {
        let (name, address) = (register.name, register.address);
        if let Some(twin) = by_address.insert(address, name) {
            let message = format!("`{name}` and `{twin}` both have the address {address:#04X}");
            faults.add_fatal(Rule::Address, [name, twin].map(register_id), message);
        }
        // A frame that could not be read has no bits.
        if serial.frame.bits > 0 {
            fits_frame(register, &serial.frame, faults);
        }
        fields_apart(register, faults);
        for field in register.fields {
            fits_field(register, field, faults);
            codes_apart(register, field, faults);
            reset(register, field, faults);
        }
    }
    switches_apart(serial, faults);
    formats_apart(serial, faults);
}

fn register_id(name: &str) -> String {
    format!("registers.{name}")
}

/// Where an erratum about a field may stand: on the field, or on its register.
pub(super) fn field_items(register: &Register, field: &Field) -> [String; 2] {
    [format!("registers.{}.{}", register.name, field.name), register_id(register.name)]
}

fn fits_frame(register: &Register, frame: &Frame, faults: &mut Faults) {
    let (name, data_bits) = (register.name, Bits::width(frame.data));
    if !Bits::fit(frame.address, register.address) {
        let (address, bits) = (register.address, Bits::width(frame.address));
        let message =
            format!("the address {address:#04X} of `{name}` does not fit the {bits} address bits");
        faults.add_fatal(Rule::Oversize, [register_id(name)], message);
    }
    let mut beyond =
        register.fields.iter().filter(|field| !Bits::fit(frame.data, field.mask())).peekable();
    if beyond.peek().is_none() && !Bits::fit(frame.data, register.reset) {
        let message = format!(
            "the reset {:#04X} of `{name}` does not fit the {data_bits} data bits",
            register.reset
        );
        faults.add_fatal(Rule::Oversize, [register_id(name)], message);
    }
    for field in beyond {
        let message =
            format!("`{}` lies beyond the {data_bits} data bits of the frame", field.name);
        faults.add_fatal(Rule::Oversize, field_items(register, field), message);
    }
}

fn fields_apart(register: &Register, faults: &mut Faults) {
    // A value that joins other fields shares their bits on purpose.
    let mut owners = [None::<&Field>; u32::BITS as usize];
    for field in register.fields.iter().filter(|field| field.joins.is_empty()) {
        let bits = || (0..owners.len()).filter(|bit| field.mask() >> bit & 1 == 1);
        match bits().find_map(|bit| Some((bit, owners[bit]?))) {
            Some((bit, other)) => {
                let message = format!("`{}` and `{}` both have bit {bit}", field.name, other.name);
                let items = [field, other].map(|field| field_items(register, field));
                faults.add_fatal(Rule::Overlap, items.concat(), message);
            }
            None => {
                bits().collect::<Vec<_>>().into_iter().for_each(|bit| owners[bit] = Some(field))
            }
        }
    }
}

fn fits_field(register: &Register, field: &Field, faults: &mut Faults) {
    let codes = field.codes.iter().map(|line| ("code", line.code | line.dont_care));
    let points = field.scale.iter().flat_map(|scale| scale.points).map(|point| ("point", point.0));
    let all = [("reset", field.reset), ("active code", field.active)]
        .into_iter()
        .chain(codes)
        .chain(points);
    for (what, code) in all.filter(|(_, code)| *code > field.max_code()) {
        let (name, width) = (field.name, field.width());
        let message = format!("the {what} {code:#04X} does not fit the {width}-bit field `{name}`");
        faults.add_fatal(Rule::Oversize, field_items(register, field), message);
    }
}

fn codes_apart(register: &Register, field: &Field, faults: &mut Faults) {
    let (mut plain, mut patterns) = (HashMap::new(), Vec::<&Code>::new());
    let mut lines: Vec<_> = field.codes.iter().collect();
    lines.sort_by_key(|line| line.dont_care == 0);
    for line in lines {
        let shares =
            |other: &&&Code| (line.code ^ other.code) & !(line.dont_care | other.dont_care) == 0;
        let twin = patterns.iter().find(shares).copied().or_else(|| match line.dont_care {
            0 => plain.insert(line.code, line),
            _ => None,
        });
        if let Some(twin) = twin {
            let (code, name) = (line.code | twin.code, field.name);
            let message = format!(
                "the code {code:#04X} of `{name}` is both `{}` and `{}`",
                twin.name, line.name
            );
            faults.add_fatal(Rule::Overlap, field_items(register, field), message);
        } else if line.dont_care != 0 {
            patterns.push(line);
        }
    }
}

fn reset(register: &Register, field: &Field, faults: &mut Faults) {
    let (name, reset, held) = (field.name, field.reset, field.get(register.reset));
    if reset > field.max_code() {
        return;
    }
    let [own, whole] = field_items(register, field);
    let others =
        register.fields.iter().filter(|other| other.name != name && other.joins.is_empty());
    let overlaps =
        || field.joins.is_empty() && others.clone().any(|other| other.mask() & field.mask() != 0);
    if held != reset && !overlaps() {
        let message = format!(
            "the reset {:#04X} of `{}` puts {held:#04X} in `{name}`, whose own reset is {reset:#04X}",
            register.reset, register.name
        );
        faults.add_fatal(Rule::Reset, [whole, own], message);
    } else if !field.codes.is_empty() && field.meaning(reset).is_none() {
        let message = format!("the reset {reset:#04X} of `{name}` is a code with no meaning");
        faults.add(Rule::Reset, [own, whole], message);
    }
}

/// A driver sets one field for a switch. Gains and offsets may have several, for `when` to choose.
fn switches_apart(serial: &Serial, faults: &mut Faults) {
    let mut by_role = HashMap::new();
    for (register, field) in serial.fields() {
        let Some(role) = field.role.filter(|role| is_switch(*role)) else { continue };
        if let Some(twin) = by_role.insert(role, field.name) {
            let message = format!("`{}` and `{twin}` both have the role `{role}`", field.name);
            faults.add_fatal(Rule::Overlap, field_items(register, field), message);
        }
    }
}

fn formats_apart(serial: &Serial, faults: &mut Faults) {
    let differ = |a: &Setting, b: &Setting| {
        a.address == b.address && (a.bits ^ b.bits) & a.mask & b.mask != 0
    };
    for (index, format) in serial.formats.iter().enumerate() {
        let mut earlier = serial.formats[..index].iter();
        if let Some(twin) = earlier
            .find(|other| !format.when.iter().any(|a| other.when.iter().any(|b| differ(a, b))))
        {
            let message =
                format!("the same settings select both `{}` and `{}`", twin.name, format.name);
            faults.add(
                Rule::Overlap,
                [format, twin].map(|format| format!("formats.{}", format.name)),
                message,
            );
        }
    }
}
