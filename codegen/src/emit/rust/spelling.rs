//! The expression that builds given bytes from the generated types, for `panelspec convert`.

use panelspec_core::Panel;
use panelspec_core::tables::{Access, Command, Field, ParameterKind, ResetKind};

use super::command_shape::{EnumNames, has_bytes, placed, run_as_field, sent_with};
use super::{enums, literal, names};

/// The name of the module of `panel` in the `panelspec` crate.
pub fn rust_module(panel: &Panel) -> String {
    names::module(panel.model).to_string()
}

/// `commands::Colmod::new().with_dbi(..)` for an opcode and its parameters. `None` if the type
/// cannot give exactly those bytes.
pub fn rust_command(panel: &Panel, command: &Command, bytes: &[u8]) -> Option<String> {
    let enum_names = EnumNames::new(panel.chip().commands?);
    let (&opcode, params) = bytes.split_first()?;
    let mut text = format!("commands::{}", names::type_name(command.name));
    if has_bytes(command) {
        text += "::new()";
    }
    let mut count = sent_with(command, 0);
    for part in placed(command).filter(|part| usize::from(part.at) < bytes.len()) {
        let parameter = part.parameter;
        if let Some(run) = run_as_field(parameter) {
            let own = bytes.get(usize::from(part.at)..=parameter.end())?;
            let listed: Vec<_> = own.iter().map(|byte| format!("{byte:#04X}")).collect();
            text += &format!(".{}([{}])", names::setter(&run, ""), listed.join(", "));
            count = count.max(sent_with(command, part.at));
            continue;
        }
        let wanted = command.value_of(parameter, opcode, params)?;
        let reset = parameter.reset(ResetKind::Power);
        let mut value = reset.value & !parameter.fixed_mask | parameter.fixed_value;
        for field in parameter.fields().iter().filter(|field| field.access != Access::ReadOnly) {
            let code = field.get(wanted);
            let is_left_off = count <= part.at && parameter.kind != ParameterKind::Key;
            if code != field.get(value) || is_left_off {
                let enum_name = enum_names.of(command, field).map(|name| name.to_string());
                text += &setter(field, code, enum_name)?;
                value = field.set(value, code)?;
                count = count.max(sent_with(command, part.at));
            }
        }
        if value != wanted {
            return None;
        }
    }
    (usize::from(count) == bytes.len()).then_some(text)
}

/// The call that gives `field` this code.
fn setter(field: &Field, code: u32, enum_name: Option<String>) -> Option<String> {
    let name = names::setter(field, "");
    if field.scale.is_some() {
        let value = literal::value(field.value(code)?).to_string().replace(' ', "");
        let value = value.replace("panelspec_core::", "panelspec::");
        return Some(format!(".{name}(panelspec::{value}).unwrap()"));
    }
    Some(match (enum_name, field.width()) {
        (Some(enum_name), _) => {
            let meaning = enums::meanings(field).into_iter().find(|it| it.codes[0].code == code)?;
            format!(".{name}(commands::{enum_name}::{})", meaning.name)
        }
        (None, 1) => format!(".{name}({})", code == 1),
        (None, 8 | 16 | 32) => format!(".{name}({code})"),
        (None, _) => format!(".{name}({code}).unwrap()"),
    })
}
