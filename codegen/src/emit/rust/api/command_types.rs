//! The public items that a part that takes commands adds.

use panelspec_core::Panel;
use panelspec_core::tables::{Command, Commands};

use super::{Scope, accessor_pairs, add, add_aliased, add_parent, enum_members};
use crate::emit::rust::command_shape::{
    EnumNames, has_bytes, has_count, run_as_field, sent_fields,
};
use crate::emit::rust::{earlier_names, names};

pub(super) fn add_to(root: &mut Scope, panel: &Panel) {
    if panel.chip().commands.is_some() {
        add(root, names::device(panel), "enum");
    }
    if let Some(commands) = panel.commands {
        add_parent(root, "commands", "mod", types(panel, commands));
    }
}

fn types(panel: &Panel, commands: &Commands) -> Scope {
    let enum_names = EnumNames::new(commands);
    let mut types = Scope::new();
    for command in commands.rows {
        let mut methods = run_methods(command);
        for field in sent_fields(command) {
            let enum_name = enum_names.of(command, field);
            if let Some(name) = &enum_name {
                add_parent(&mut types, name, "enum", enum_members(field));
            }
            for pair in accessor_pairs(field, enum_name) {
                pair.add(field, "", &mut methods);
            }
        }
        let mut signature = "struct".to_owned();
        if has_bytes(command) {
            add(&mut methods, "new", "fn() -> Self");
            let counter = if has_count(command) { ", u16" } else { "" };
            signature += &format!("([u8; {}]{counter})", command.most_bytes() + 1);
        }
        let idents = earlier_names::idents(panel, "commands", command.name, names::type_name);
        add_aliased(&mut types, &idents, &signature, &methods);
    }
    types
}

fn run_methods(command: &Command) -> Scope {
    let mut methods = Scope::new();
    for parameter in command.params {
        if let Some(run) = run_as_field(parameter) {
            super::AccessorPair::of(format!("[u8; {}]", parameter.bytes)).add(
                &run,
                "",
                &mut methods,
            );
        }
    }
    methods
}
