//! On each page, an opcode means one command, and a role belongs to one command or field.

use std::collections::HashMap;

use panelspec_core::tables::{Command, CommandRole, Commands, Role};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Hex, Name};
use crate::lint::subject::{Subject, command_item};
use crate::resolve::opcodes_meet;

fault! {
    #[rule(Address, fatal)]
    #[message("`{command}` and `{twin}` both have the opcode {opcode}{page}")]
    struct OpcodeTwice { command: Name, twin: Name, opcode: Hex, page: String }
}

fault! {
    #[rule(Overlap, fatal)]
    #[message("the opcode {opcode} of `{command}` has a 1 in a bit that carries data")]
    struct DataInOpcode { opcode: Hex, command: Name }
}

fault! {
    #[rule(Overlap)]
    #[message("`{command}` and `{twin}` both have the role `{role}`")]
    struct RoleShared { command: Name, twin: Name, role: Name }
}

fault! {
    #[rule(Overlap)]
    #[message("`{command}.{field}` and a field of `{twin}` both have the role `{role}`")]
    struct FieldRoleShared { command: Name, field: Name, twin: Name, role: Role }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let Some(commands) = subject.panel.commands else { return };
    for (place, &command) in commands.rows.iter().enumerate() {
        if command.opcode & command.data_mask() != 0 {
            let fault = DataInOpcode { opcode: Hex(command.opcode.into()), command: command.name };
            faults.add([command_item(command)], fault);
        }
        let earlier = commands.rows[..place].iter().copied();
        let mut beside = earlier.filter(|other| other.on_pages & command.on_pages != 0);
        if let Some(twin) = beside.clone().find(|other| opcodes_meet(command, other)) {
            let fault = OpcodeTwice {
                command: command.name,
                twin: twin.name,
                opcode: Hex((command.opcode | twin.opcode).into()),
                page: shared_page(commands, command, twin),
            };
            faults.add([command, twin].map(command_item), fault);
        }
        if let Some(role) = command.role.filter(|role| *role != CommandRole::Nop)
            && let Some(twin) = beside.find(|other| other.is(role))
        {
            let fault = RoleShared { command: command.name, twin: twin.name, role: role.name() };
            faults.add([command, twin].map(command_item), fault);
        }
    }
    field_roles_apart(commands, faults);
}

fn shared_page(commands: &Commands, first: &Command, second: &Command) -> String {
    let place = (first.on_pages & second.on_pages).trailing_zeros();
    let page = commands.pages.get(place as usize);
    page.map(|page| format!(" on the page `{}`", page.name)).unwrap_or_default()
}

/// The model follows one field for each role, unless `when` chooses between them.
fn field_roles_apart(commands: &Commands, faults: &mut Faults) {
    let mut by_role = HashMap::new();
    for &command in commands.rows {
        for field in command.all_sent().flat_map(|parameter| parameter.fields()) {
            if let Some(role) = field.role.filter(|_| field.when.is_empty())
                && let Some(twin) = by_role.insert(role, command)
            {
                let fault = FieldRoleShared {
                    command: command.name,
                    field: field.name,
                    twin: twin.name,
                    role,
                };
                faults.add([command, twin].map(command_item), fault);
            }
        }
    }
}
