//! Registers, and settings of them.

use super::{Access, Erratum, Field, Firmness};
use crate::const_text::same_text;

table! {
    /// A field at a code: something to write, or a condition on the registers.
    pub struct Setting {
        /// The name of the field.
        pub field: &'static str = "",
        /// The address of its register.
        pub address: u32 = 0,
        /// The bits of the register that matter: the field's, less any don't-care bits.
        pub mask: u32 = 0,
        /// What those bits are.
        pub bits: u32 = 0,
    }
}

impl Setting {
    /// Whether the register value `value` has this setting.
    pub const fn holds(&self, value: u32) -> bool {
        value & self.mask == self.bits
    }

    /// The register value `value` with this setting.
    pub const fn apply(&self, value: u32) -> u32 {
        value & !self.mask | self.bits
    }
}

table! {
    /// Settings that the module needs, of a chip that could also drive another glass.
    pub struct Requirement {
        /// What must be set, wherever the field has an effect.
        pub settings: &'static [Setting] = &[],
        /// Why the module needs them.
        pub about: &'static str = "",
        /// Only a firm requirement fails another setting.
        pub firmness: Firmness = Firmness::Firm,
        /// The evidence for whatever in this the datasheet does not print.
        pub inferred: &'static str = "",
    }
}

table! {
    /// A register of the serial interface.
    pub struct Register {
        /// The name as printed. It need not match the address.
        pub name: &'static str = "",
        /// What it holds.
        pub about: &'static str = "",
        /// The address.
        pub address: u32 = 0,
        /// The value after a reset, reserved bits included.
        pub reset: u32 = 0,
        /// The bits whose value after a reset the datasheet does not give. They are 0 in `reset`.
        pub unknown_bits: u32 = 0,
        /// The fields.
        pub fields: &'static [Field] = &[],
        /// Corrections to this register.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Register {
    /// Whether the datasheet says what this field of it holds after a reset.
    pub const fn knows_reset_of(&self, field: &Field) -> bool {
        self.unknown_bits & field.mask() == 0
    }

    /// The field of this name.
    pub const fn field(&self, name: &str) -> Option<&'static Field> {
        each!(field in self.fields => {
            if same_text(field.name, name) {
                return Some(field);
            }
        });
        None
    }

    /// The bits that belong to a field. The others are reserved and keep their reset value.
    pub const fn defined_bits(&self) -> u32 {
        let mut mask = 0;
        each!(field in self.fields => { mask |= field.mask() });
        mask
    }

    /// The bits that belong to a field that the host may write.
    pub const fn writable_bits(&self) -> u32 {
        let mut mask = 0;
        each!(field in self.fields => {
            if matches!(field.access, Access::ReadWrite) {
                mask |= field.mask();
            }
        });
        mask
    }
}
