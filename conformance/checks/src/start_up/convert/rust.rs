//! A `const` program for the driver of the `panelspec` crate.

use panelspec_core::Panel;
use panelspec_core::model::CommandJudge;
use panelspec_core::tables::Command;

use super::plain::{Plain, UNDOCUMENTED, command_of, ensure_fits, listed};
use crate::input::InputError;
use crate::start_up::sequence::Origin;

/// What a raw instruction holds after its opcode.
const MOST_BYTES: usize = 240;

/// The names of the generated code, which only the generator knows.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct RustNames {
    /// The module of a part.
    pub module: fn(&Panel) -> String,
    /// The typed expression for the bytes of a command, if there is one.
    pub command: fn(&Panel, &Command, &[u8]) -> Option<String>,
}

impl RustNames {
    /// Without the generator, every command is written as its bytes.
    pub(super) const RAW: Self = Self {
        module: |panel| panel.model.to_lowercase().replace(|it: char| !it.is_alphanumeric(), "_"),
        command: |_, _, _| None,
    };
}

pub(super) fn program(
    panel: &'static Panel,
    steps: &[(Plain, &Origin)],
    names: &RustNames,
) -> Result<String, InputError> {
    let mut judge = CommandJudge::new(panel);
    let mut lines = String::new();
    let mut has_types = false;
    let mut has_instructions = false;
    for (step, origin) in steps {
        let instruction = match step {
            Plain::Command(bytes) => {
                ensure_fits(bytes, MOST_BYTES, origin)?;
                let command = command_of(&mut judge, bytes);
                if let Some(typed) = command.and_then(|it| (names.command)(panel, it, bytes)) {
                    has_types = true;
                    lines += &format!("    {},\n", wrapped(&typed));
                    continue;
                }
                let name = command.map_or(UNDOCUMENTED, |command| command.name);
                format!("raw({:#04X}, &[{}]), // {name}", bytes[0], listed(&bytes[1..], ", "))
            }
            Plain::Wait(time) if time.is_multiple_of(1_000) => {
                format!("wait_ms({}),", time / 1_000)
            }
            Plain::Wait(time) => format!("wait_us({time}),"),
            Plain::ResetPin { is_high: true } => "RESET_HIGH,".to_owned(),
            Plain::ResetPin { is_high: false } => "RESET_LOW,".to_owned(),
        };
        has_instructions = true;
        lines += &format!("    Instruction::{instruction}\n");
    }
    let of_driver = if has_instructions { "{Instruction, Program}" } else { "Program" };
    let of_part = if has_types { "{Part, commands}" } else { "Part" };
    let module = (names.module)(panel);
    Ok(format!(
        "use panelspec::driver::{of_driver};\nuse panelspec::{module}::{of_part};\n\n\
         pub const START: Program<Part> = panelspec::program!(Part, [\n{lines}]);\n"
    ))
}

/// A long chain of calls gets a line for each setter, since rustfmt leaves this macro alone.
fn wrapped(expression: &str) -> String {
    const LONGEST: usize = 95;
    if expression.len() > LONGEST {
        expression.replace(".with_", "\n        .with_")
    } else {
        expression.to_owned()
    }
}
