//! What registers hold after some writes. The plan, the model and lint keep their state here, and
//! the driver's shadow takes the same edits, so that they agree on what a write and a global reset do.
//!
//! Nothing here knows where a register's bits lie. The driver keeps whole words, so that firmware
//! needs no layout; the others keep register values.

use crate::tables::{Register, RegisterMap, Role};

/// The most registers that a panel may have for the model and the driver.
pub const MAX_REGISTERS: usize = 256;

/// A change to one register, with no reference to the tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edit {
    /// The place of the register in its map.
    pub index: u32,
    /// What the register holds after a reset.
    pub reset: u32,
    /// The bits that change.
    pub mask: u32,
    /// What they become.
    pub bits: u32,
}

impl Edit {
    /// A change of nothing to `register`, which is at `index` in its map.
    pub const fn of(index: usize, register: &Register) -> Self {
        Self { index: index as u32, reset: register.reset, mask: 0, bits: 0 }
    }

    /// A change of nothing to the register at `address`.
    pub const fn at(map: RegisterMap, address: u32) -> Option<Self> {
        let (index, register) = some!(map.find(address));
        Some(Self::of(index, register))
    }

    /// Makes the switch with this role act. `None` if the panel has none.
    pub const fn activate(map: RegisterMap, role: Role) -> Option<Self> {
        let (register, field) = some!(map.field_with(role));
        let bits = some!(field.set(0, field.active));
        Some(some!(Self::at(map, register.address)).setting(field.mask(), bits))
    }

    /// Stops the switch with this role from acting. `None` if the panel has none.
    pub const fn deactivate(map: RegisterMap, role: Role) -> Option<Self> {
        let (register, field) = some!(map.field_with(role));
        let code = if field.reset == field.active { field.active ^ 1 } else { field.reset };
        let bits = some!(field.set(0, code));
        Some(some!(Self::at(map, register.address)).setting(field.mask(), bits))
    }

    /// Sets the `mask` bits of the same register to `bits`.
    pub const fn setting(self, mask: u32, bits: u32) -> Self {
        Self { mask, bits: bits & mask, ..self }
    }

    /// Sets all of the same register to `value`.
    pub const fn writing(self, value: u32) -> Self {
        self.setting(u32::MAX, value)
    }

    /// This change with the rest of the register at reset, whatever it held before.
    pub const fn whole(self) -> Self {
        self.writing(self.apply(self.reset))
    }

    /// This change, and then `later` to the same register.
    pub const fn then(self, later: Self) -> Self {
        self.setting(self.mask | later.mask, later.apply(self.bits))
    }

    /// What the register holds after this change, if it held `value`.
    pub const fn apply(&self, value: u32) -> u32 {
        value & !self.mask | self.bits
    }

    /// What this register holds after `write` to any register, if it held `value`. It is
    /// [`RegisterState::write`] for firmware that asks about one register and keeps no others.
    #[inline]
    pub const fn after(&self, value: u32, write: &Self, global_reset: Option<Self>) -> u32 {
        if write.sets(global_reset) {
            self.reset
        } else if write.index == self.index {
            write.apply(value)
        } else {
            value
        }
    }

    /// Whether this change, made to the register at reset, leaves `switch` set.
    #[inline]
    pub const fn sets(&self, switch: Option<Self>) -> bool {
        let Some(switch) = switch else { return false };
        self.index == switch.index && self.apply(self.reset) & switch.mask == switch.bits
    }
}

/// What each register holds. `Store` is an array or vector with a place for each.
#[derive(Clone, Copy)]
pub struct RegisterState<Store> {
    /// Each value XOR its reset value, so that zeros are the state after a reset.
    changes: Store,
}

impl<Store> RegisterState<Store> {
    /// The state after a reset.
    pub const fn new(zeros: Store) -> Self {
        Self { changes: zeros }
    }
}

impl<Store: AsRef<[u32]> + AsMut<[u32]>> RegisterState<Store> {
    /// What the register of `edit` holds.
    pub fn value(&self, edit: &Edit) -> u32 {
        value(self.changes.as_ref(), edit)
    }

    /// Whether the register of `edit` has that change in it.
    pub fn holds(&self, edit: &Edit) -> bool {
        self.value(edit) & edit.mask == edit.bits
    }

    /// Makes a change. One that sets `global_reset` resets every register, that bit included.
    pub fn write(&mut self, edit: &Edit, global_reset: Option<Edit>) {
        write(self.changes.as_mut(), edit, global_reset);
    }

    pub fn reset(&mut self) {
        reset(self.changes.as_mut());
    }
}

/// The same for a `const fn`, which cannot call the methods of a trait.
impl<const N: usize> RegisterState<[u32; N]> {
    pub const fn const_value(&self, edit: &Edit) -> u32 {
        value(&self.changes, edit)
    }

    pub const fn const_write(&mut self, edit: &Edit, global_reset: Option<Edit>) {
        write(&mut self.changes, edit, global_reset);
    }
}

#[inline(always)]
const fn value(changes: &[u32], edit: &Edit) -> u32 {
    let index = edit.index as usize;
    edit.reset ^ if index < changes.len() { changes[index] } else { 0 }
}

#[inline(always)]
const fn write(changes: &mut [u32], edit: &Edit, global_reset: Option<Edit>) {
    let index = edit.index as usize;
    if edit.sets(global_reset) {
        reset(changes);
    } else if index < changes.len() {
        changes[index] = edit.reset ^ edit.apply(value(changes, edit));
    }
}

#[inline(always)]
const fn reset(mut changes: &mut [u32]) {
    while let [change, rest @ ..] = changes {
        *change = 0;
        changes = rest;
    }
}
