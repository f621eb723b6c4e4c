//! The text of each form.

use panelspec_core::Panel;
use panelspec_core::model::CommandJudge;
use panelspec_core::tables::{CommandRole, Commands};

use super::plain::{Plain, UNDOCUMENTED, command_of, ensure_fits, listed};
use super::{RustNames, Target, rust};
use crate::input::InputError;
use crate::start_up::read::counted::{LONG_WAIT, WAIT_FLAG};
use crate::start_up::sequence::Origin;

/// No start-up waits a minute, and a form that splits waits would grow without end.
const LONGEST_WAIT: u64 = 60_000_000;

/// A command and the wait after it, for a form that has no pins and counts whole milliseconds.
struct Row<'a> {
    /// Empty for a wait that no command comes before.
    bytes: Vec<u8>,
    name: &'static str,
    milliseconds: u64,
    origin: &'a Origin,
}

pub(super) fn print(
    panel: &'static Panel,
    commands: &Commands,
    steps: Vec<(Plain, &Origin)>,
    target: Target,
    names: &RustNames,
    warnings: &mut Vec<String>,
) -> Result<String, InputError> {
    let is_endless =
        |step: &&(Plain, _)| matches!(step.0, Plain::Wait(time) if time > LONGEST_WAIT);
    if let Some((_, origin)) = steps.iter().find(is_endless) {
        return Err(origin.error("a wait of over a minute is not written"));
    }
    match target {
        Target::Rust => rust::program(panel, &steps, names),
        Target::MipiDbi => mipi_dbi(commands, &rows(panel, steps, warnings)),
        Target::EspLcd => {
            Ok(esp_lcd(&carried(commands, rows(panel, steps, warnings), u64::MAX, warnings)?))
        }
        Target::Counted => {
            let rows = carried(commands, rows(panel, steps, warnings), LONG_WAIT, warnings)?;
            counted(&rows, warnings)
        }
    }
}

fn rows<'a>(
    panel: &'static Panel,
    steps: Vec<(Plain, &'a Origin)>,
    warnings: &mut Vec<String>,
) -> Vec<Row<'a>> {
    let mut judge = CommandJudge::new(panel);
    let mut rows: Vec<Row> = Vec::new();
    let mut has_pins = false;
    for (step, origin) in steps {
        match step {
            Plain::Command(bytes) => {
                let name = command_of(&mut judge, &bytes).map_or(UNDOCUMENTED, |it| it.name);
                rows.push(Row { bytes, name, milliseconds: 0, origin });
            }
            // The waits of a reset before the first command go with it.
            Plain::ResetPin { .. } => {
                has_pins = true;
                rows.retain(|row| !row.bytes.is_empty());
            }
            Plain::Wait(_) if has_pins && rows.is_empty() => {}
            Plain::Wait(time) => {
                if rows.is_empty() {
                    rows.push(Row { bytes: Vec::new(), name: "", milliseconds: 0, origin });
                }
                if !time.is_multiple_of(1_000) {
                    warnings
                        .push(format!("{origin}: the wait is rounded up to whole milliseconds"));
                }
                rows.last_mut()
                    .into_iter()
                    .for_each(|row| row.milliseconds += time.div_ceil(1_000));
            }
        }
    }
    if has_pins {
        warnings.push("this form has no reset pin: its driver must pulse it and wait".to_owned());
    }
    rows
}

/// Gives a command that does nothing to each wait that has none, or that is over `longest`.
fn carried<'a>(
    commands: &Commands,
    rows: Vec<Row<'a>>,
    longest: u64,
    warnings: &mut Vec<String>,
) -> Result<Vec<Row<'a>>, InputError> {
    let mut carried = Vec::new();
    for row in rows {
        let origin = row.origin;
        let mut left = row.milliseconds;
        if !row.bytes.is_empty() {
            carried.push(Row { milliseconds: left.min(longest), ..row });
            left = left.saturating_sub(longest);
        }
        if left == 0 {
            continue;
        }
        let nop = commands.with_role(CommandRole::Nop);
        let nop = nop.ok_or_else(|| origin.error("this form cannot carry the wait"))?;
        warnings.push(format!("{origin}: {} is added to carry the wait", nop.name));
        while left > 0 {
            carried.push(Row {
                bytes: vec![nop.opcode],
                name: nop.name,
                milliseconds: left.min(longest),
                origin,
            });
            left = left.saturating_sub(longest);
        }
    }
    Ok(carried)
}

fn mipi_dbi(commands: &Commands, rows: &[Row]) -> Result<String, InputError> {
    let mut text = String::new();
    for row in rows {
        ensure_fits(&row.bytes, 255, row.origin)?;
        match row.bytes[..] {
            [] => {}
            // The driver sends parameters with D/C high.
            [opcode, ref params @ ..] if commands.params_as_commands => {
                text += &format!("command {opcode:#04X}  # {}\n", row.name);
                params.iter().for_each(|byte| text += &format!("command {byte:#04X}\n"));
            }
            [0, _] => {
                return Err(row.origin.error("this form takes opcode 0 with one byte for a wait"));
            }
            _ => text += &format!("command {}  # {}\n", listed(&row.bytes, " "), row.name),
        }
        let mut left = row.milliseconds;
        while left > 0 {
            text += &format!("delay {}\n", left.min(255));
            left = left.saturating_sub(255);
        }
    }
    Ok(text)
}

fn esp_lcd(rows: &[Row]) -> String {
    let mut text = "// Each driver of esp_lcd has its own name for this type.\n".to_owned();
    text +=
        "static const lcd_init_cmd_t init_cmds[] = {\n    // {cmd, data, data_bytes, delay_ms}\n";
    for Row { bytes, name, milliseconds, .. } in rows {
        let Some((opcode, params)) = bytes.split_first() else { continue };
        let data = match params {
            [] => "NULL".to_owned(),
            _ => format!("(uint8_t[]){{{}}}", listed(params, ", ")),
        };
        text += &format!(
            "    {{{opcode:#04X}, {data}, {}, {milliseconds}}}, // {name}\n",
            params.len()
        );
    }
    text + "};\n"
}

fn counted(rows: &[Row], warnings: &mut Vec<String>) -> Result<String, InputError> {
    if let Some(row) = rows.get(255) {
        return Err(row.origin.error("this form carries at most 255 commands"));
    }
    let mut text = format!(
        "#define THEN_WAIT {WAIT_FLAG:#04X} // Milliseconds follow the parameters; 255 is {LONG_WAIT}.\n"
    );
    text += &format!("static const uint8_t init_cmds[] = {{\n    {}, // commands\n", rows.len());
    for Row { bytes, name, milliseconds, origin } in rows {
        ensure_fits(bytes, usize::from(!WAIT_FLAG), origin)?;
        let Some((opcode, params)) = bytes.split_first() else { continue };
        text += &format!("    {opcode:#04X}, {}", params.len());
        if *milliseconds > 0 {
            text += " | THEN_WAIT";
        }
        params.iter().for_each(|byte| text += &format!(", {byte:#04X}"));
        if *milliseconds > 0 {
            text += &format!(", {}", milliseconds.min(&255));
        }
        if (255..LONG_WAIT).contains(milliseconds) {
            warnings.push(format!("{origin}: the wait is rounded up to {LONG_WAIT} ms"));
        }
        text += &format!(", // {name}\n");
    }
    Ok(text + "};\n")
}
