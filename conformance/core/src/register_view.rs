//! A register's value as its fields, for `Debug` and defmt.
//!
//! It reads the register's table, so that a large map needs no formatting code per field.

use core::fmt;

use crate::Quantity;
use crate::tables::{Field, Register};

/// A value of a register. It shows as `R5 { GRB: normal, STB: standby }`, in the datasheet's names.
#[derive(Clone, Copy)]
pub struct RegisterView {
    register: &'static Register,
    value: u32,
}

/// What one field holds.
pub(crate) enum Content {
    Named(&'static str),
    /// One of several codes of a name. The code keeps unequal values from looking alike.
    Synonym(&'static str, u32),
    Physical(Quantity),
    Number(u32),
    Undefined(u32),
}

fn content(field: &Field, code: u32) -> Content {
    let physical = field.value(code).filter(|value| value.unit.words().is_empty());
    let Some(line) = field.meaning(code) else {
        return match physical {
            Some(value) => Content::Physical(value),
            None if field.codes.is_empty() => Content::Number(code),
            None => Content::Undefined(code),
        };
    };
    let written = field.codes.iter().find(|first| first.name == line.name);
    if written.is_some_and(|written| written.code != code) {
        return Content::Synonym(line.name, code);
    }
    physical.map_or(Content::Named(line.name), Content::Physical)
}

impl RegisterView {
    /// `register` holding `value`.
    pub const fn new(register: &'static Register, value: u32) -> Self {
        Self { register, value }
    }

    /// Each field's name, and what it holds.
    pub(crate) fn fields(self) -> impl Iterator<Item = (&'static str, Content)> {
        let fields = self.register.fields.iter();
        fields.map(move |field| (field.name, content(field, field.get(self.value))))
    }

    /// Each field, then the reserved bits if they are not as after a reset.
    fn contents(self) -> impl Iterator<Item = (&'static str, Content)> {
        let Self { register, value } = self;
        let reserved = !register.defined_bits();
        let is_changed = (value ^ register.reset) & reserved != 0;
        self.fields().chain(is_changed.then_some(("reserved", Content::Number(value & reserved))))
    }
}

impl fmt::Debug for Content {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Named(name) => f.write_str(name),
            Self::Synonym(name, code) => write!(f, "{name} ({code:#b})"),
            Self::Physical(value) => write!(f, "{value}"),
            Self::Number(number) => fmt::Debug::fmt(number, f),
            Self::Undefined(code) => write!(f, "undefined ({code:#b})"),
        }
    }
}

impl fmt::Debug for RegisterView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = f.debug_struct(self.register.name);
        for (name, content) in self.contents() {
            shown.field(name, &content);
        }
        shown.finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Content {
    fn format(&self, f: defmt::Formatter<'_>) {
        match *self {
            Self::Named(name) => defmt::write!(f, "{=str}", name),
            Self::Synonym(name, code) => defmt::write!(f, "{=str} ({=u32:#b})", name, code),
            Self::Physical(Quantity { value, unit }) => {
                let mut digits = crate::const_text::ConstText::new();
                value.write(value.natural_places() as usize, &mut digits);
                let space = if unit.symbol().is_empty() { "" } else { " " };
                defmt::write!(f, "{=str}{=str}{=str}", digits.as_str(), space, unit.symbol());
            }
            Self::Number(number) => defmt::write!(f, "{=u32}", number),
            Self::Undefined(code) => defmt::write!(f, "undefined ({=u32:#b})", code),
        }
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for RegisterView {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{=str} {{", self.register.name);
        let mut separator = "";
        for (name, content) in self.contents() {
            defmt::write!(f, "{=str} {=str}: {}", separator, name, content);
            separator = ",";
        }
        defmt::write!(f, " }}");
    }
}

/// Gives a generated register type `defmt::Format`. This crate's feature decides, not the caller's.
#[cfg(feature = "defmt")]
#[doc(hidden)]
#[macro_export]
macro_rules! register_defmt {
    ($name:ident, $table:path) => {
        impl $crate::defmt::Format for $name {
            #[inline]
            fn format(&self, f: $crate::defmt::Formatter<'_>) {
                $crate::defmt::Format::format(&$crate::RegisterView::new(&$table, self.0 as u32), f)
            }
        }
    };
}

/// Does nothing without the feature `defmt`.
#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! register_defmt {
    ($name:ident, $table:path) => {};
}
