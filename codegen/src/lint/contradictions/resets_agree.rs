//! A field's reset is what its register's reset puts in it, and has a meaning.

use panelspec_core::tables::Register;

use crate::lint::fault::Faults;
use crate::lint::phrases::{Hex, Name};
use crate::lint::subject::{PlacedField, Subject};

fault! {
    #[rule(Reset, fatal)]
    #[message("the reset {whole} of `{register}` puts {held} in `{field}`, whose own reset is {own}")]
    struct ResetsDiffer { whole: Hex, register: Name, held: Hex, field: Name, own: Hex }
}

fault! {
    #[rule(Reset)]
    #[message("the reset {reset} of `{field}` is a code with no meaning")]
    struct ResetUndefined { reset: Hex, field: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for fields in subject.fields_by_holder() {
        let Some(&PlacedField { register, .. }) = fields.first() else { continue };
        let shared = shared_bits(register);
        // A reset that does not fit, and fields that overlap, are reported as that.
        for &placed in
            fields.iter().filter(|it| it.has_reset() && it.field.reset <= it.field.max_code())
        {
            let field = placed.field;
            let held = field.get(register.reset);
            let overlaps = field.joins.is_empty() && field.mask() & shared != 0;
            if held != field.reset && !overlaps {
                let fault = ResetsDiffer {
                    whole: Hex(register.reset),
                    register: placed.in_command.map_or(register.name, |(command, _)| command.name),
                    held: Hex(held),
                    field: field.name,
                    own: Hex(field.reset),
                };
                faults.add(placed.items().into_iter().rev(), fault);
            } else if placed.in_command.is_none()
                && !field.codes.is_empty()
                && field.meaning(field.reset).is_none()
            {
                let fault = ResetUndefined { reset: Hex(field.reset), field: field.name };
                faults.add(placed.items(), fault);
            }
        }
    }
}

/// The bits that more than one field has.
fn shared_bits(register: &Register) -> u32 {
    let mut taken = 0;
    let mut shared = 0;
    for field in register.fields.iter().filter(|field| field.joins.is_empty()) {
        shared |= taken & field.mask();
        taken |= field.mask();
    }
    shared
}
