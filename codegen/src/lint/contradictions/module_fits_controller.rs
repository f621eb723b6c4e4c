//! A module's glass lies inside its controller's memory, and it requires only what may be sent.

use panelspec_core::tables::{Commands, Glass, MemoryShape, Setting};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Hex, Name};
use crate::lint::subject::Subject;

fault! {
    #[rule(Geometry, fatal)]
    #[message("the glass reaches {reach} {what}, but the memory of {chip} has {size}")]
    struct GlassBeyondMemory { reach: u32, what: Name, chip: Name, size: u16 }
}

fault! {
    #[rule(Conflict)]
    #[message("the module requires the code {code} of `{command}.{field}`, which {chip} forbids")]
    struct RequiredIsForbidden { code: Hex, command: Name, field: Name, chip: Name }
}

fault! {
    #[rule(Conflict)]
    #[message("the module requires two different codes of `{field}`")]
    struct RequiredTwice { field: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let Some(controller) = subject.panel.controller else { return };
    let chip = controller.part;
    if let Some((glass, memory)) = controller.glass.zip(chip.memory) {
        glass_fits(glass, memory, chip.model, faults);
    }
    let mut earlier: Vec<&Setting> = Vec::new();
    for (number, required) in controller.required.iter().enumerate() {
        let item = || [format!("controller.required[{number}]")];
        for setting in required.settings {
            if let Some(fault) = chip.commands.and_then(|it| forbidden(it, setting, chip.model)) {
                faults.add(item(), fault);
            }
            let differs = |other: &&Setting| {
                other.address == setting.address
                    && (other.bits ^ setting.bits) & other.mask & setting.mask != 0
            };
            if earlier.iter().any(differs) {
                faults.add(item(), RequiredTwice { field: setting.field });
            } else if !earlier.contains(&setting) {
                earlier.push(setting);
            }
        }
    }
}

fn glass_fits(glass: Glass, memory: &MemoryShape, chip: Name, faults: &mut Faults) {
    let directions = [
        ("columns", glass.column_offset, glass.columns, memory.columns),
        ("rows", glass.row_offset, glass.rows, memory.rows),
    ];
    for (what, offset, shown, size) in directions {
        let reach = u32::from(offset) + u32::from(shown);
        if reach > size.into() {
            faults.add(["controller"], GlassBeyondMemory { reach, what, chip, size });
        }
    }
}

fn forbidden(commands: &Commands, setting: &Setting, chip: Name) -> Option<RequiredIsForbidden> {
    let (command, parameter) = commands.at_slot(setting.address)?;
    let place = parameter.fields().iter().position(|field| field.name == setting.field)?;
    let code = parameter.fields()[place].get(setting.bits);
    parameter.forbids(place, code)?;
    Some(RequiredIsForbidden { code: Hex(code), command: command.name, field: setting.field, chip })
}
