//! No two fields share a bit or a switch.

use std::collections::HashMap;

use panelspec_core::tables::{Register, Role};

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::{PlacedField, Subject};
use crate::resolve::is_switch;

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
    let Some(serial) = subject.panel.serial else { return };
    for register in serial.registers {
        bits_apart(register, faults);
    }
    // A driver sets one field for a switch. Gains and offsets may have several, for `when` to choose.
    let mut by_role = HashMap::new();
    for placed in subject.fields() {
        let field = placed.field.name;
        if let Some(role) = placed.field.role.filter(|role| is_switch(*role))
            && let Some(twin) = by_role.insert(role, field)
        {
            faults.add(placed.items(), SwitchShared { field, twin, role });
        }
    }
}

fn bits_apart(register: &'static Register, faults: &mut Faults) {
    let mut owners: Vec<PlacedField> = Vec::new();
    // A value that joins other fields shares their bits on purpose.
    for field in register.fields.iter().filter(|field| field.joins.is_empty()) {
        let placed = PlacedField { register, field };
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
