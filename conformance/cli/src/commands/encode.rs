//! `panelspec encode`.

use std::io::Write;

use panelspec_conformance::report::{Outcome, printable};
use panelspec_conformance::writes::{self, EncodedField, EncodedWord};
use serde_json::{Value, json};

use crate::error::Result;
use crate::output::{self, Format, FormatArgs};
use crate::panel::PanelArg;

/// Turn field values into register words
///
/// Prints one hexadecimal word per register, with its other fields at their reset values.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// FIELD or REGISTER.FIELD, then a physical value, a name, or a code after 0x or 0b
    #[arg(value_name = "FIELD=VALUE", required = true)]
    assignments: Vec<String>,

    #[command(flatten)]
    output: FormatArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec encode A025CN05 DDL=-1
  panelspec encode A025BN02 R5.STB=run VCOM_AC=4.3V SEL=0b10";

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.panel.load()?;
    let encoded = writes::encode(panel, &args.assignments)?;
    for warning in &encoded.warnings {
        let _ = writeln!(std::io::stderr(), "warning: {}", printable(warning));
    }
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

fn word(word: &EncodedWord) -> Value {
    let field =
        |it: &EncodedField| json!({"name": it.field.name, "code": it.code, "meaning": it.meaning});
    json!({
        "word": word.word,
        "hex": word.hex,
        "register": word.register.name,
        "address": word.register.address,
        "value": word.value,
        "fields": word.fields.iter().map(field).collect::<Vec<_>>(),
    })
}
