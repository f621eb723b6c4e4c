//! `panelspec encode`.

use std::io::Write;

use panelspec_conformance::report::{Outcome, printable};
use panelspec_conformance::start_up::{self, EncodedCommand};
use panelspec_conformance::writes::{self, EncodedField, EncodedWord};
use panelspec_core::{Panel, layout};
use serde_json::{Value, json};

use crate::error::Result;
use crate::output::{self, Format, FormatArgs};
use crate::panel::PanelArg;

/// Turn field values into register words or commands
///
/// Prints one hexadecimal word per register, or the bytes of each command, with the other fields
/// at their reset values.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// FIELD, REGISTER.FIELD or COMMAND.FIELD, then a physical value, a name, or a code after 0x or
    /// 0b. A command may also be named alone
    #[arg(value_name = "FIELD=VALUE", required = true)]
    assignments: Vec<String>,

    #[command(flatten)]
    output: FormatArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec encode A025CN05 DDL=-1
  panelspec encode A025BN02 R5.STB=run VCOM_AC=4.3V SEL=0b10
  panelspec encode ST7789V VCOMS=1.1V SLPOUT";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.panel.load()?;
    if panel.chip().commands.is_some() {
        return commands(panel, &args);
    }
    let encoded = writes::encode(panel, &args.assignments)?;
    warn(&encoded.warnings);
    let words = encoded.words.iter();
    match args.output.format {
        Format::Text => output::print(&words.map(|it| it.hex.clone() + "\n").collect::<String>()),
        Format::Json => output::print_json(&json!({
            "version": 1,
            "panel": crate::panel::identity(panel),
            "words": words.map(word).collect::<Vec<_>>(),
            "warnings": encoded.warnings,
        })),
    }?;
    Ok(Outcome::Passed)
}

fn commands(panel: &'static Panel, args: &Args) -> Result<Outcome> {
    let encoded = start_up::encode(panel, &args.assignments)?;
    warn(&encoded.warnings);
    let commands = encoded.commands.iter();
    match args.output.format {
        Format::Text => output::print(&commands.map(|it| hex(it) + "\n").collect::<String>()),
        Format::Json => output::print_json(&json!({
            "version": 1,
            "panel": crate::panel::identity(panel),
            "commands": commands.map(command).collect::<Vec<_>>(),
            "warnings": encoded.warnings,
        })),
    }?;
    Ok(Outcome::Passed)
}

pub(super) fn warn(warnings: &[String]) {
    for warning in warnings {
        let _ =
            write!(std::io::stderr(), "{}", layout::paragraph("warning: ", &printable(warning)));
    }
}

fn hex(command: &EncodedCommand) -> String {
    Vec::from_iter(command.bytes.iter().map(|byte| format!("{byte:02X}"))).join(" ")
}

fn command(command: &EncodedCommand) -> Value {
    json!({
        "command": command.command.name,
        "bytes": command.bytes,
        "hex": hex(command),
        "fields": command.fields.iter().map(field).collect::<Vec<_>>(),
    })
}

fn field(field: &EncodedField) -> Value {
    json!({"name": field.field.name, "code": field.code, "meaning": field.meaning})
}

fn word(word: &EncodedWord) -> Value {
    json!({
        "word": word.word,
        "hex": word.hex,
        "register": word.register.name,
        "address": word.register.address,
        "value": word.value,
        "fields": word.fields.iter().map(field).collect::<Vec<_>>(),
    })
}
