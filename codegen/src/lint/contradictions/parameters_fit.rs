//! The fields of a command lie inside their parameter and off its fixed bits, and no reset gives
//! them a forbidden code.

use panelspec_core::Named;
use panelspec_core::tables::{Parameter, ResetKind};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Hex, Name};
use crate::lint::subject::{PlacedField, Subject};

fault! {
    #[rule(Oversize, fatal)]
    #[message("`{field}` lies beyond the {bits} bits of its parameter")]
    struct FieldBeyondParameter { field: Name, bits: u32 }
}

fault! {
    #[rule(Oversize, fatal)]
    #[message("the reset {reset} does not fit the {bits} bits of the parameter that holds `{field}`")]
    struct ResetTooWide { reset: Hex, bits: u32, field: Name }
}

fault! {
    #[rule(Overlap, fatal)]
    #[message("bit {bit} is both fixed and a bit of `{field}`")]
    struct FixedBitInField { bit: u32, field: Name }
}

fault! {
    #[rule(Reset)]
    #[message("the {kind} reset {code} of `{field}` is a code {why}")]
    struct BadReset { kind: Name, code: Hex, field: Name, why: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for fields in subject.fields_by_holder() {
        let Some((_, parameter)) = fields.first().and_then(|first| first.in_command) else {
            continue;
        };
        fits(parameter, &fields, faults);
        for (place, &placed) in fields.iter().enumerate() {
            resets_allowed(parameter, place, placed, faults);
        }
    }
}

fn fits(parameter: &Parameter, fields: &[PlacedField], faults: &mut Faults) {
    let bits = u32::from(parameter.bytes) * 8;
    let mut all_fit = true;
    for placed in fields {
        let field = placed.field;
        let shared = field.mask() & parameter.fixed_mask;
        if field.mask().unbounded_shr(bits) != 0 {
            faults.add(placed.items(), FieldBeyondParameter { field: field.name, bits });
            all_fit = false;
        } else if shared != 0 {
            let fault = FixedBitInField { bit: shared.trailing_zeros(), field: field.name };
            faults.add(placed.items(), fault);
        }
    }
    let reset = parameter.register.reset;
    if all_fit && reset.unbounded_shr(bits) != 0 {
        let fault = ResetTooWide { reset: Hex(reset), bits, field: fields[0].field.name };
        faults.add(fields[0].items(), fault);
    }
}

fn resets_allowed(parameter: &Parameter, place: usize, placed: PlacedField, faults: &mut Faults) {
    let field = placed.field;
    // One that does not fit is reported as that.
    if field.reset > field.max_code() {
        return;
    }
    for &kind in ResetKind::ALL {
        let reset = parameter.reset(kind);
        let code = field.get(reset.value);
        let why = if field.mask() & !reset.known != 0 {
            continue;
        } else if parameter.forbids(place, code).is_some() {
            "that is forbidden"
        } else if !field.codes.is_empty() && field.meaning(code).is_none() {
            "with no meaning"
        } else {
            continue;
        };
        let fault = BadReset { kind: kind.name(), code: Hex(code), field: field.name, why };
        return faults.add(placed.items(), fault);
    }
}
