//! `panelspec list`.

mod interface;

use panelspec::PANELS;
use panelspec_conformance::report::Outcome;
use panelspec_core::{Panel, layout};
use serde_json::{Value, json};

use crate::error::Result;
use crate::output::{self, Format, FormatArgs};
use interface::Interface;

/// List the built-in panels
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// Only the parts with all these words in their model, vendor, description, interfaces or compatible strings
    #[arg(value_name = "WORD")]
    words: Vec<String>,

    /// Only the parts with this interface; if repeated, with any of them
    #[arg(long, value_enum, ignore_case = true, value_delimiter = ',', value_name = "KIND")]
    interface: Vec<Interface>,

    #[command(flatten)]
    output: FormatArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec list
  panelspec list --interface lvds
  panelspec list optronics --format json";

impl Args {
    fn admits(&self, panel: &Panel) -> bool {
        let own = Interface::all_of(panel);
        let names = interfaces(panel).join(" ");
        let texts = [&[panel.model, panel.vendor, panel.about, &names], panel.compatible].concat();
        let text = texts.join(" ").to_lowercase();
        self.words.iter().all(|word| text.contains(&word.to_lowercase()))
            && (self.interface.is_empty() || self.interface.iter().any(|kind| own.contains(kind)))
    }
}

fn interfaces(panel: &Panel) -> Vec<String> {
    Interface::all_of(panel).into_iter().map(Interface::name).collect()
}

fn entry(panel: &Panel) -> Value {
    let timings: Vec<_> = panel.timings.iter().map(|timing| timing.name).collect();
    json!({
        "vendor": panel.vendor,
        "model": panel.model,
        "revision": panel.revision,
        "about": panel.about,
        "interfaces": interfaces(panel),
        "compatible": panel.compatible,
        "timings": timings,
        "registers": panel.serial.map_or(0, |serial| serial.registers.len()),
        "errata": panel.all_errata().count(),
    })
}

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panels: Vec<_> = PANELS.iter().copied().filter(|panel| args.admits(panel)).collect();
    match args.output.format {
        Format::Json => {
            let panels: Vec<_> = panels.iter().map(|panel| entry(panel)).collect();
            output::print_json(&json!({"version": 1, "panels": panels}))
        }
        Format::Text if panels.is_empty() => output::print("no built-in part matches\n"),
        Format::Text => {
            let row = |panel: &&Panel| {
                let kinds = interfaces(panel).join(", ");
                [panel.model, panel.vendor, panel.revision, &kinds, panel.about]
                    .map(String::from)
                    .to_vec()
            };
            let rows: Vec<_> = panels.iter().map(row).collect();
            output::print(&layout::narrow_table(
                &["model", "vendor", "revision", "interface", "about"],
                &rows,
                "",
            ))
        }
    }?;
    Ok(Outcome::Passed)
}
