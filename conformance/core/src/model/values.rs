//! Register values on their own, apart from when they were written.

use super::fault::Problem;
use crate::Quantity;
use crate::tables::{Access, Field, Register, RegisterMap, Setting};

/// The physical value of a field, unless other settings put it out of use.
pub(super) fn in_force(
    register: &Register,
    field: &Field,
    value_at: impl Fn(u32) -> Option<u32>,
) -> Option<Quantity> {
    let holds = |it: &Setting| value_at(it.address).is_some_and(|value| it.holds(value));
    field.value(field.get(value_at(register.address).filter(|_| field.when.iter().all(holds))?))
}

/// What is wrong with `value` on its own.
pub(super) fn inspect(
    map: RegisterMap,
    register: &'static Register,
    value: u32,
    blame: &mut impl FnMut(Problem),
) {
    let changed = (value ^ register.reset) & !register.defined_bits();
    if changed != 0 {
        blame(Problem::ReservedBits { register, changed, forbidden: map.reserved_fixed });
    }
    for field in register.fields {
        let code = field.get(value);
        if field.access == Access::ReadOnly {
            if code != field.reset {
                blame(Problem::ReadOnly { register, field });
            }
        } else if !field.codes.is_empty() && field.meaning(code).is_none() {
            blame(Problem::UndefinedCode { register, field, code });
        }
    }
}
