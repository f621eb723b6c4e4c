//! `panelspec list`.

use panelspec::PANELS;
use panelspec_conformance::report::Outcome;
use panelspec_core::{Panel, layout};
use serde_json::{Value, json};

use crate::error::Result;
use crate::output::{self, Format, FormatArgs};

/// List the built-in panels
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    output: FormatArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec list
  panelspec list --format json";

fn entry(panel: &Panel) -> Value {
    let timings: Vec<_> = panel.timings.iter().map(|timing| timing.name).collect();
    json!({
        "vendor": panel.vendor,
        "model": panel.model,
        "revision": panel.revision,
        "about": panel.about,
        "timings": timings,
        "registers": panel.serial.map_or(0, |serial| serial.registers.len()),
        "errata": panel.all_errata().count(),
    })
}

pub(super) fn run(args: Args) -> Result<Outcome> {
    match args.output.format {
        Format::Json => {
            let panels: Vec<_> = PANELS.iter().map(|panel| entry(panel)).collect();
            output::print_json(&json!({"version": 1, "panels": panels}))
        }
        Format::Text => {
            let row = |panel: &&Panel| {
                [panel.model, panel.vendor, panel.revision, panel.about].map(String::from).to_vec()
            };
            let rows: Vec<_> = PANELS.iter().map(row).collect();
            output::print(&layout::table(&["model", "vendor", "revision", "about"], &rows, ""))
        }
    }?;
    Ok(Outcome::Passed)
}
