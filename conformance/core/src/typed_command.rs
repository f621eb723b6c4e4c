//! What the generated command types have in common.

use core::fmt;

use crate::tables::{Command, ParameterKind};
use crate::{Panel, RegisterView};

/// A controller that takes commands, or a module with one, as a type. The generator implements this.
pub trait CommandDevice {
    /// The tables of the part. Its [`chip`](Panel::chip) has commands.
    const PANEL: &'static Panel;

    /// The part whose commands it takes: a module's controller, or else itself.
    type Chip;
}

/// For each page, the tests that a command's bytes must pass to select it. A test is the place of a
/// byte, counted from the opcode; some of its bits; and their value.
pub type Selections = &'static [&'static [(usize, u8, u8)]];

/// One command of one controller, with its parameters. The generator implements this.
pub trait TypedCommand: Copy {
    /// The controller.
    type Chip;

    /// What the datasheet says of it.
    const TABLE: &'static Command;

    /// For a command that selects a page: what its bytes must be to select each.
    #[doc(hidden)]
    const SELECTS: Selections = &[];

    /// The opcode, then the parameters.
    fn as_bytes(&self) -> &[u8];
}

/// `bytes` with `part` in place of those from `at` on.
#[inline]
pub const fn put<const N: usize, const M: usize>(
    mut bytes: [u8; N],
    at: usize,
    part: [u8; M],
) -> [u8; N] {
    if let Some((_, rest)) = bytes.split_at_mut_checked(at)
        && let Some(place) = rest.first_chunk_mut()
    {
        *place = part;
    }
    bytes
}

/// The `M` bytes from `at` on.
#[inline]
pub const fn part<const M: usize>(bytes: &[u8], at: usize) -> [u8; M] {
    if let Some((_, rest)) = bytes.split_at_checked(at)
        && let Some(part) = rest.first_chunk()
    {
        return *part;
    }
    [0; M]
}

/// The first `count` bytes.
#[inline]
pub const fn first(bytes: &[u8], count: u16) -> &[u8] {
    match bytes.split_at_checked(count as usize) {
        Some((first, _)) => first,
        None => bytes,
    }
}

/// `a.max(b)`.
#[inline]
pub const fn longer(a: u16, b: u16) -> u16 {
    if a > b { a } else { b }
}

/// The bytes of a parameter that has three.
#[inline]
pub const fn three_bytes(value: u32) -> [u8; 3] {
    let [_, low @ ..] = value.to_be_bytes();
    low
}

/// A command's bytes as its fields, in the datasheet's names: `VCOMS { VCOMS: 1.1 V }`.
#[derive(Clone, Copy)]
pub struct CommandView<'a> {
    command: &'static Command,
    opcode: u8,
    params: &'a [u8],
}

impl<'a> CommandView<'a> {
    /// `bytes` begin with the opcode.
    pub const fn new(command: &'static Command, bytes: &'a [u8]) -> Self {
        match bytes {
            [opcode, params @ ..] => Self { command, opcode: *opcode, params },
            [] => Self { command, opcode: command.opcode, params: &[] },
        }
    }

    /// The parameters that have fields.
    fn values(self) -> impl Iterator<Item = RegisterView> {
        let with_fields = self.command.all_sent().filter(|it| !it.fields().is_empty());
        with_fields.filter_map(move |parameter| {
            let value = self.command.value_of(parameter, self.opcode, self.params)?;
            Some(RegisterView::new(&parameter.register, value))
        })
    }

    /// The runs of plain bytes, each with its name.
    fn runs(self) -> impl Iterator<Item = (&'static str, &'a [u8])> {
        let runs = self.command.params.iter().filter(|it| it.kind == ParameterKind::Run);
        runs.filter_map(move |run| {
            Some((run.register.name, self.params.get(run.offset.into()..run.end())?))
        })
    }
}

impl fmt::Debug for CommandView<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut shown = f.debug_struct(self.command.name);
        for (name, content) in self.values().flat_map(RegisterView::fields) {
            shown.field(name, &content);
        }
        for (name, bytes) in self.runs() {
            shown.field(name, &bytes);
        }
        shown.finish()
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for CommandView<'_> {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{=str} {{", self.command.name);
        let mut separator = "";
        for (name, content) in self.values().flat_map(RegisterView::fields) {
            defmt::write!(f, "{=str} {=str}: {}", separator, name, content);
            separator = ",";
        }
        for (name, bytes) in self.runs() {
            defmt::write!(f, "{=str} {=str}: {=[u8]}", separator, name, bytes);
            separator = ",";
        }
        defmt::write!(f, " }}");
    }
}

/// Gives a generated command type its bytes, its place in a program and, from its table, `Debug`.
/// `Part` and `command_set` are those of the caller's parent module.
#[doc(hidden)]
#[macro_export]
macro_rules! command {
    ($name:ident, $table:ident, opcode = $opcode:literal) => {
        $crate::command!(@shared $name, $table, |self| &[$opcode]);
    };
    ($name:ident, $table:ident $(, selects = $selects:expr)?) => {
        $crate::command!(@default $name);
        $crate::command!(@shared $name, $table, |self| &self.0 $(, $selects)?);
    };
    // The second field of such a type counts the bytes that are sent.
    ($name:ident, $table:ident, optional $(, selects = $selects:expr)?) => {
        $crate::command!(@default $name);
        $crate::command!(
            @shared $name, $table, |self| $crate::typed_command::first(&self.0, self.1) $(, $selects)?
        );
    };
    (@default $name:ident) => {
        impl ::core::default::Default for $name {
            fn default() -> Self {
                Self::new()
            }
        }
    };
    (@shared $name:ident, $table:ident, |$this:ident| $bytes:expr $(, $selects:expr)?) => {
        impl $name {
            /// The opcode, then the parameters.
            #[inline]
            pub const fn as_bytes(&$this) -> &[u8] {
                $bytes
            }

            #[doc(hidden)]
            #[inline]
            pub const fn instruction(&self) -> $crate::driver::Instruction<'_, super::Part> {
                $crate::driver::Instruction::typed(&super::command_set::$table, self.as_bytes())
            }
        }

        impl $crate::TypedCommand for $name {
            type Chip = super::Part;

            const TABLE: &'static $crate::tables::Command = &super::command_set::$table;
            $(const SELECTS: $crate::typed_command::Selections = $selects;)?

            #[inline]
            fn as_bytes(&self) -> &[u8] {
                self.as_bytes()
            }
        }

        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                let table = <Self as $crate::TypedCommand>::TABLE;
                let view = $crate::typed_command::CommandView::new(table, self.as_bytes());
                ::core::fmt::Debug::fmt(&view, f)
            }
        }

        $crate::command_defmt!($name);
    };
}

/// Gives a generated command type `defmt::Format`. This crate's feature decides, not the caller's.
#[cfg(feature = "defmt")]
#[doc(hidden)]
#[macro_export]
macro_rules! command_defmt {
    ($name:ident) => {
        impl $crate::defmt::Format for $name {
            #[inline]
            fn format(&self, f: $crate::defmt::Formatter<'_>) {
                let table = <Self as $crate::TypedCommand>::TABLE;
                let view = $crate::typed_command::CommandView::new(
                    table,
                    $crate::TypedCommand::as_bytes(self),
                );
                $crate::defmt::Format::format(&view, f)
            }
        }
    };
}

/// Does nothing without the feature `defmt`.
#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! command_defmt {
    ($name:ident) => {};
}
