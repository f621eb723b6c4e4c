//! `panelspec generate`.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use panelspec_codegen::{Action, Change, Diagnostics, Part, Spec};
use panelspec_conformance::report::Outcome;
use panelspec_core::Named;
use serde_json::json;

use crate::error::{Error, Result};
use crate::files::Source;
use crate::output::{self, Format, FormatArgs};

/// Generate code and documents from specs
///
/// It writes a crate's src/ and tests/, C headers in include/ and a reference in docs/. It writes
/// only files that differ, removes its own output for specs that are not given, and never
/// replaces a file that it did not generate.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The spec files, or - for standard input
    #[arg(value_name = "SPEC", required = true)]
    specs: Vec<Source>,

    /// The folder to write into
    #[arg(long, value_name = "DIR")]
    out: PathBuf,

    /// What to generate
    #[arg(long, value_name = "PARTS", value_delimiter = ',', value_parser = part(), default_value = "rust,harness,c,markdown")]
    emit: Vec<Part>,

    /// Write nothing, and exit with status 1 if any output is out of date
    #[arg(long)]
    check: bool,

    #[command(flatten)]
    output: FormatArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec generate panel.yaml --out generated
  panelspec generate panel.yaml --out firmware --emit c
  panelspec generate specs/*.yaml --out generated --check";

fn part() -> impl TypedValueParser<Value = Part> {
    let names = PossibleValuesParser::new(Part::ALL.iter().map(|part| part.name()));
    names.try_map(|name| Part::from_name(&name).ok_or("not a part"))
}

pub(super) fn run(args: Args) -> Result<Outcome> {
    let refuse = |diagnostics: Diagnostics| Error::Diagnostics(diagnostics.to_string());
    let drafts: Vec<_> = args.specs.iter().map(super::lint::draft).collect::<Result<_>>()?;
    let specs: Vec<_> = drafts.into_iter().map(|draft| draft?.into_spec()).collect();
    for warning in specs.iter().flatten().flat_map(Spec::warnings) {
        Error::Diagnostics(warning).print();
    }
    let files = panelspec_codegen::generate_parts(specs, &args.emit).map_err(refuse)?;
    let changes = if args.check { files.changes(&args.out) } else { files.write(&args.out) }
        .map_err(refuse)?;
    let path = |change: &Change| change.path.to_string_lossy().replace('\\', "/");
    let action = |change: &Change| match (change.action, args.check) {
        (Action::Create, false) => "created",
        (Action::Update, false) => "updated",
        (Action::Remove, false) => "removed",
        (Action::Create, true) => "missing",
        (Action::Update, true) => "stale",
        (Action::Remove, true) => "left over",
    };
    let count = files.files().count();
    match args.output.format {
        Format::Json => {
            let listed: Vec<_> = changes
                .iter()
                .map(|change| json!({"action": action(change), "path": path(change)}))
                .collect();
            output::print_json(&json!({"version": 1, "files": count, "changes": listed}))
        }
        Format::Text if changes.is_empty() => {
            output::print(&format!("up to date ({count} files)\n"))
        }
        Format::Text => {
            let line = |change| {
                format!(
                    "{} {}\n",
                    action(change),
                    panelspec_conformance::report::printable(&path(change))
                )
            };
            output::print(&changes.iter().map(line).collect::<String>())
        }
    }?;
    Ok(if args.check && !changes.is_empty() { Outcome::Failed } else { Outcome::Passed })
}
