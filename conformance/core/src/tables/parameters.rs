//! The parameters of a command.

use super::{Bits, Field, Register};

named! {
    /// What made a controller reset.
    #[non_exhaustive]
    pub enum ResetKind {
        /// The supplies came up.
        Power = "power",
        /// The reset pin.
        Hardware = "hardware",
        /// A command.
        Software = "software",
    }
}

/// What one kind of reset does to a parameter. A bit in neither mask is unknown afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ResetValue {
    /// What the `known` bits become. The others are 0.
    pub value: u32,
    /// The bits whose value afterwards the datasheet gives.
    pub known: u32,
    /// The bits that stay as they were.
    pub kept: u32,
}

impl ResetValue {
    /// The datasheet does not say.
    pub const UNKNOWN: Self = Self { value: 0, known: 0, kept: 0 };
}

/// A run of codes that the datasheet forbids.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Forbidden {
    /// The place of the field among those of its parameter.
    pub field: u8,
    /// The lowest code.
    pub first: u32,
    /// The highest code.
    pub last: u32,
}

named! {
    /// What the bytes of a parameter are.
    #[non_exhaustive]
    pub enum ParameterKind {
        /// One value of up to four bytes, most significant first, with fields or fixed bits.
        Value = "value",
        /// A byte that must be as printed: all of its bits are fixed.
        Key = "key",
        /// Any number of plain bytes, such as a look-up table.
        Run = "run",
        /// A byte of an answer that means nothing.
        Dummy = "dummy",
    }
}

table! {
    /// A parameter of a command, a part of its answer, or the data in its opcode.
    pub struct Parameter {
        /// Its name, fields and errata. The `address` is its [`slot`](Self::slot), which is what a
        /// [`Setting`](super::Setting) names. The `reset` values are those at power on, with 0 where
        /// unknown: [`reset`](Self::reset) tells which are known.
        pub register: Register = Register::BLANK,
        /// What its bytes are.
        pub kind: ParameterKind = ParameterKind::Value,
        /// How many bytes of parameters come before it.
        pub offset: u16 = 0,
        /// How many bytes it has.
        pub bytes: u16 = 1,
        /// Whether it and all later ones may be left off.
        pub optional: bool = false,
        /// The bits that are printed as constants. Other bits outside the fields do not matter.
        pub fixed_mask: u32 = 0,
        /// What those bits are.
        pub fixed_value: u32 = 0,
        /// What each kind of reset does to it, in the order of [`ResetKind`].
        #[doc(hidden)]
        pub resets: [ResetValue; 3] = [ResetValue::UNKNOWN; 3],
        /// The codes that the datasheet forbids.
        pub forbidden: &'static [Forbidden] = &[],
        /// The evidence for whatever in it, or in its fields, the datasheet does not print.
        pub inferred: &'static str = "",
    }
}

impl Parameter {
    /// The address of a parameter that the controller does not keep.
    #[doc(hidden)]
    pub const NO_SLOT: u32 = u32::MAX;

    /// Its place among the values that the controller keeps. Each parameter that is sent and has
    /// fields has one.
    pub const fn slot(&self) -> Option<usize> {
        match self.register.address {
            Self::NO_SLOT => None,
            address => Some(address as usize),
        }
    }

    /// Its fields.
    pub const fn fields(&self) -> &'static [Field] {
        self.register.fields
    }

    /// How many bytes of parameters there are up to its end.
    #[doc(hidden)]
    pub const fn end(&self) -> usize {
        self.offset as usize + self.bytes as usize
    }

    /// What a reset of this kind does to it.
    pub const fn reset(&self, kind: ResetKind) -> ResetValue {
        self.resets[kind as usize]
    }

    /// Its value in the bytes that follow the opcode; `None` if they end too soon, or for a run.
    pub(crate) const fn value_in(&self, params: &[u8]) -> Option<u32> {
        if matches!(self.kind, ParameterKind::Run) {
            return None;
        }
        let (_, rest) = some!(params.split_at_checked(self.offset as usize));
        let (own, _) = some!(rest.split_at_checked(self.bytes as usize));
        let mut value: u32 = 0;
        each!(byte in own => { value = value << 8 | *byte as u32 });
        Some(value)
    }

    /// The run of forbidden codes that holds `code` of the field at place `field`.
    #[doc(hidden)]
    pub const fn forbids(&self, field: usize, code: u32) -> Option<&'static Forbidden> {
        each!(run in self.forbidden => {
            if run.field as usize == field && run.first <= code && code <= run.last {
                return Some(run);
            }
        });
        None
    }
}

/// Where a field stands among the values that a controller keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FieldPlace {
    /// The field as the spec names it here: `XS`, or `CASET.XS` from another command.
    pub name: &'static str,
    /// The [slot](Parameter::slot) of its parameter.
    pub slot: u16,
    /// Its place in the parameter.
    pub bits: &'static [Bits],
}

impl FieldPlace {
    /// Its bits of the parameter.
    pub const fn mask(&self) -> u32 {
        Bits::scatter(self.bits, u32::MAX)
    }

    /// Its code in the parameter value `value`.
    pub const fn get(&self, value: u32) -> u32 {
        Bits::gather(self.bits, value)
    }
}
