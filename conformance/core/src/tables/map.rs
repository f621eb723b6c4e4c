//! A panel's registers, apart from the word or command that carries them.

use super::{Field, Register, Role};

/// The registers of a panel, to be found by address or by role.
#[derive(Clone, Copy, Debug)]
pub struct RegisterMap {
    /// In the order of the datasheet.
    pub registers: &'static [&'static Register],
    /// Whether the datasheet forbids changing reserved bits.
    pub reserved_fixed: bool,
}

impl RegisterMap {
    /// The register at `address`, after its place in `registers`.
    pub const fn find(self, address: u32) -> Option<(usize, &'static Register)> {
        let mut index = 0;
        each!(register in self.registers => {
            if register.address == address {
                return Some((index, register));
            }
            index += 1;
        });
        None
    }

    /// The first field with this role, and its register.
    pub const fn field_with(self, role: Role) -> Option<(&'static Register, &'static Field)> {
        each!(register in self.registers => {
            each!(field in register.fields => {
                if matches!(field.role, Some(known) if known as u8 == role as u8) {
                    return Some((register, field));
                }
            });
        });
        None
    }

    /// The field that a setting or a follower names, and its register.
    pub const fn field_at(
        self,
        address: u32,
        name: &str,
    ) -> Option<(&'static Register, &'static Field)> {
        let register = some!(self.find(address)).1;
        Some((register, some!(register.field(name))))
    }

    /// Every field, with its register.
    pub fn fields(self) -> impl Iterator<Item = (&'static Register, &'static Field)> {
        let registers = self.registers.iter().copied();
        registers.flat_map(|register| register.fields.iter().map(move |field| (register, field)))
    }
}
