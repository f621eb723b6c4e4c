//! No two fields share a bit or a switch.

use std::collections::HashMap;

use panelspec_core::tables::Role;

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::{PlacedField, Subject};

fault! {
    #[rule(Overlap, fatal)]
    #[message("`{field}` and `{twin}` both have bit {bit}")]
    struct BitShared { field: Name, twin: Name, bit: u32 }
}

fault! {
    #[rule(Overlap, fatal)]
    #[message("`{field}` and `{twin}` both have the role `{role}`")]
    struct SwitchShared { field: Name, twin: Name, role: Role }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for fields in subject.fields_by_holder() {
        bits_apart(&fields, faults);
    }
    // A driver sets one field for a switch. Gains and offsets may have several, for `when` to choose.
    let mut by_role = HashMap::new();
    for placed in subject.fields().filter(|placed| placed.in_command.is_none()) {
        let field = placed.field.name;
        if let Some(role) = placed.field.role.filter(|role| role.is_switch())
            && let Some(twin) = by_role.insert(role, field)
        {
            faults.add(placed.items(), SwitchShared { field, twin, role });
        }
    }
}

fn bits_apart(fields: &[PlacedField], faults: &mut Faults) {
    let mut owners: Vec<PlacedField> = Vec::new();
    // A value that joins other fields shares their bits on purpose.
    for &placed in fields.iter().filter(|placed| placed.field.joins.is_empty()) {
        let field = placed.field;
        let lowest_shared =
            |owner: &PlacedField| (owner.field.mask() & field.mask()).trailing_zeros();
        match owners.iter().min_by_key(|owner| lowest_shared(owner)) {
            Some(twin) if lowest_shared(twin) < u32::BITS => {
                let bit = lowest_shared(twin);
                let fault = BitShared { field: field.name, twin: twin.field.name, bit };
                faults.add([placed.items(), twin.items()].concat(), fault);
            }
            _ => owners.push(placed),
        }
    }
}
