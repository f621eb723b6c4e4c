//! Each register has an address of its own, and addresses, fields, codes and resets fit their bits.

use std::collections::HashMap;

use panelspec_core::tables::{Bits, Frame, Register, Serial};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Hex, Name};
use crate::lint::subject::{PlacedField, Subject, register_item};

fault! {
    #[rule(Address, fatal)]
    #[message("`{register}` and `{twin}` both have the address {address}")]
    struct AddressTwice { register: Name, twin: Name, address: Hex }
}

fault! {
    #[rule(Oversize, fatal)]
    #[message("the address {address} of `{register}` does not fit the {bits} address bits")]
    struct AddressTooWide { address: Hex, register: Name, bits: u32 }
}

fault! {
    #[rule(Oversize, fatal)]
    #[message("the reset {reset} of `{register}` does not fit the {bits} data bits")]
    struct ResetTooWide { reset: Hex, register: Name, bits: u32 }
}

fault! {
    #[rule(Oversize, fatal)]
    #[message("`{field}` lies beyond the {bits} data bits of the frame")]
    struct FieldBeyondFrame { field: Name, bits: u32 }
}

fault! {
    #[rule(Oversize, fatal)]
    #[message("the {what} {code} does not fit the {width}-bit field `{field}`")]
    struct CodeTooWide { what: &'static str, code: Hex, width: u32, field: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    if let Some(serial) = subject.panel.serial {
        addresses_fit(serial, faults);
    }
    for placed in subject.fields() {
        codes_fit(placed, faults);
    }
}

fn addresses_fit(serial: &Serial, faults: &mut Faults) {
    let mut by_address = HashMap::new();
    for &register in serial.registers {
        if let Some(twin) = by_address.insert(register.address, register) {
            let address = Hex(register.address);
            let fault = AddressTwice { register: register.name, twin: twin.name, address };
            faults.add([register, twin].map(register_item), fault);
        }
        // A frame that could not be read has no bits.
        if serial.frame.bits > 0 {
            fits_frame(register, &serial.frame, faults);
        }
    }
}

fn fits_frame(register: &'static Register, frame: &Frame, faults: &mut Faults) {
    if !Bits::fit(frame.address, register.address) {
        let bits = Bits::width(frame.address);
        let fault =
            AddressTooWide { address: Hex(register.address), register: register.name, bits };
        faults.add([register_item(register)], fault);
    }
    let bits = Bits::width(frame.data);
    let mut all_fit = true;
    for field in register.fields.iter().filter(|field| !Bits::fit(frame.data, field.mask())) {
        let items = PlacedField { register, field, in_command: None }.items();
        faults.add(items, FieldBeyondFrame { field: field.name, bits });
        all_fit = false;
    }
    if all_fit && !Bits::fit(frame.data, register.reset) {
        let fault = ResetTooWide { reset: Hex(register.reset), register: register.name, bits };
        faults.add([register_item(register)], fault);
    }
}

fn codes_fit(placed: PlacedField, faults: &mut Faults) {
    let field = placed.field;
    let own = [("reset", field.reset), ("active code", field.active)];
    let codes = field.codes.iter().map(|line| ("code", line.code | line.dont_care));
    let points = field.scale.iter().flat_map(|scale| scale.points).map(|point| ("point", point.0));
    for (what, code) in own.into_iter().chain(codes).chain(points) {
        if code > field.max_code() {
            let fault =
                CodeTooWide { what, code: Hex(code), width: field.width(), field: field.name };
            faults.add(placed.items(), fault);
        }
    }
}
