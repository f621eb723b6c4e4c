//! The macros of a controller's commands and memory, and of a module's glass.

use panelspec_core::describe::phrases::{joined, list};
use panelspec_core::tables::{
    Access, Command, Commands, Firmness, Glass, MemoryShape, ModuleController, ModuleRequirement,
    Parameter, ParameterKind, ResetKind,
};

use super::registers::{Unsigned, field};
use super::{Header, part};

/// Which bytes a parameter is in.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Opcode,
    Params,
    Answer,
}

pub(super) fn define(commands: &Commands, header: &mut Header) {
    let about = "_BYTES counts what follows the opcode, without a stream. A field's macros work \
        on the value of its parameter, whose most significant byte is at _OFFSET among those bytes, \
        or in the answer. _RESET is the code at power on, where the datasheet gives it.";
    header.comment("The commands", about, commands.errata);
    for each in commands.rows {
        command(each, commands, header);
    }
}

fn command(command: &Command, commands: &Commands, header: &mut Header) {
    let byte = Unsigned::holding(8);
    let name = part(command.name);
    let mut pages = Vec::new();
    for (place, page) in commands.pages.iter().enumerate() {
        pages.extend(command.is_on_page(place).then_some(page.name));
    }
    let mut title = format!("{} [{}]", command.name, command.citation());
    if pages.len() < commands.pages.len() {
        title += &format!(", on page {}", pages.join(" or "));
    }
    let relations = command.relations.iter().filter(|relation| relation.when.is_empty());
    let needs = list(relations.map(|relation| relation.text));
    let needs = if needs.is_empty() { needs } else { format!("needs {needs}") };
    header.comment(&title, &joined([command.about, &needs]), command.errata);
    header.define(format!("CMD_{name}"), byte.hex(command.opcode.into()));
    header.define(format!("CMD_{name}_BYTES"), command.most_bytes());
    if command.fewest_bytes() < command.most_bytes() {
        header.define(format!("CMD_{name}_FEWEST_BYTES"), command.fewest_bytes());
    }
    if let Some(last) = command.returns.last().filter(|_| !command.returns_stream) {
        header.define(format!("CMD_{name}_READ_BYTES"), last.end());
    }
    for each in command.params.iter().filter(|each| each.fixed_mask != 0) {
        let what = if each.kind == ParameterKind::Key { "KEY" } else { "FIXED" };
        let value = Unsigned::holding(u32::from(each.bytes) * 8).hex(each.fixed_value);
        header.define(format!("{name}_{what}_AT_{}", each.offset), value);
    }
    let lists = [
        (Place::Opcode, command.in_opcode.map_or(&[][..], std::slice::from_ref)),
        (Place::Params, command.params),
        (Place::Answer, command.returns),
    ];
    for (place, parameters) in lists {
        for parameter in parameters {
            fields(command, parameter, place, header);
        }
    }
}

fn fields(command: &Command, parameter: &Parameter, place: Place, header: &mut Header) {
    let unsigned = Unsigned::holding(u32::from(parameter.bytes) * 8);
    let power = parameter.reset(ResetKind::Power);
    for each in parameter.fields() {
        let reset = (each.mask() & !power.known == 0).then(|| each.get(power.value));
        let access = if place == Place::Answer { Access::ReadOnly } else { Access::ReadWrite };
        field(command.name, each, reset, access, unsigned, header);
        if place != Place::Opcode {
            let name = format!("{}_{}_OFFSET", part(command.name), part(each.name));
            header.define(name, parameter.offset);
        }
    }
}

pub(super) fn define_memory(memory: &MemoryShape, header: &mut Header) {
    header.comment(
        &format!("The frame memory [{}]", memory.citation()),
        memory.about,
        memory.errata,
    );
    header.define("MEMORY_COLUMNS", memory.columns);
    header.define("MEMORY_ROWS", memory.rows);
}

pub(super) fn define_module(controller: &ModuleController, header: &mut Header) {
    let about = format!("the {}, whose header has the commands.", controller.part.model);
    header.comment(
        &format!("The controller [{}]", controller.citation()),
        &about,
        controller.errata,
    );
    if let Some(glass) = controller.glass {
        define_glass(glass, header);
    }
    let commands = controller.part.commands.unwrap_or(&Commands::BLANK);
    for required in controller.required {
        requirement(required, commands, header);
    }
}

/// The opcode to send, or the code of each field.
fn requirement(required: &ModuleRequirement, commands: &Commands, header: &mut Header) {
    let title = format!("For this module [{}]", required.citation());
    header.comment(&title, required.about, required.errata);
    let need = if required.firmness == Firmness::Firm { "REQUIRED" } else { "RECOMMENDED" };
    if let Some(command) = required.command.and_then(|it| commands.rows.get(usize::from(it))) {
        let opcode = Unsigned::holding(8).hex(command.opcode.into());
        header.define(format!("{need}_CMD_{}", part(command.name)), opcode);
    }
    for setting in required.settings {
        if let Some((command, parameter)) = commands.at_slot(setting.address)
            && let Some(field) = parameter.register.field(setting.field)
        {
            let code = Unsigned::holding(field.width()).hex(field.get(setting.bits));
            header.define(format!("{need}_{}_{}", part(command.name), part(field.name)), code);
        }
    }
}

fn define_glass(glass: Glass, header: &mut Header) {
    header.define("GLASS_COLUMNS", glass.columns);
    header.define("GLASS_ROWS", glass.rows);
    header.define("GLASS_COLUMN_OFFSET", glass.column_offset);
    header.define("GLASS_ROW_OFFSET", glass.row_offset);
    for (name, flag) in [("GLASS_BGR", glass.bgr), ("GLASS_INVERTED", glass.inverted)] {
        if let Some(flag) = flag {
            header.define(name, u8::from(flag));
        }
    }
}
