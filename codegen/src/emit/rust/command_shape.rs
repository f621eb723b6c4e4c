//! What the type of a command holds, and the names of its enums.

use std::collections::HashMap;

use panelspec_core::tables::{Command, Commands, Field, Parameter, ParameterKind};
use proc_macro2::Ident;

use super::names;

/// A parameter, and the place of its first byte in a command that begins with its opcode.
#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub(super) parameter: &'static Parameter,
    pub(super) at: u16,
}

pub(super) fn placed(command: &Command) -> impl Iterator<Item = Placed> + use<> {
    let in_opcode = command.in_opcode.map(|parameter| Placed { parameter, at: 0 });
    let following = command.params.iter();
    in_opcode.into_iter().chain(following.map(|it| Placed { parameter: it, at: it.offset + 1 }))
}

pub(super) fn sent_fields(command: &Command) -> impl Iterator<Item = &'static Field> + use<> {
    command.all_sent().flat_map(Parameter::fields)
}

/// A run of plain bytes as a field, for the names of its methods.
pub(super) fn run_as_field(parameter: &Parameter) -> Option<Field> {
    let name = parameter.register.name;
    (parameter.kind == ParameterKind::Run).then_some(Field { name, ..Field::BLANK })
}

/// Whether its type holds bytes. That of a bare opcode holds nothing.
pub(super) fn has_bytes(command: &Command) -> bool {
    command.all_sent().next().is_some()
}

/// How many bytes, with the opcode, a command sends once that at place `at` is set. Optional
/// parameters are left off until they are set, but for keys, which nothing sets.
pub(super) fn sent_with(command: &Command, at: u16) -> u16 {
    let mut later = command.params.iter().filter(|parameter| parameter.offset >= at);
    let left_off = later.find(|it| it.optional && it.kind != ParameterKind::Key);
    1 + left_off.map_or(command.most_bytes() as u16, |parameter| parameter.offset)
}

/// Whether its type also holds the number of bytes that it sends.
pub(super) fn has_count(command: &Command) -> bool {
    usize::from(sent_with(command, 0)) <= command.most_bytes()
}

/// Names the enums of coded fields: as the field where that is unique, else with its command.
pub(super) struct EnumNames {
    uses: HashMap<String, usize>,
}

impl EnumNames {
    pub(super) fn new(commands: &Commands) -> Self {
        let mut uses = HashMap::new();
        for command in commands.rows {
            let coded = sent_fields(command).filter(|field| !field.codes.is_empty());
            for name in coded.map(|field| field.name).chain([command.name]) {
                *uses.entry(names::type_name(name).to_string()).or_default() += 1;
            }
        }
        Self { uses }
    }

    /// `None` for a field that has no table of codes.
    pub(super) fn of(&self, command: &Command, field: &Field) -> Option<Ident> {
        let short = names::type_name(field.name);
        match self.uses.get(&short.to_string()) {
            _ if field.codes.is_empty() => None,
            Some(1) => Some(short),
            _ => Some(names::long_enum(command.name, field)),
        }
    }
}
