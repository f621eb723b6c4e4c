//! `panelspec diff`.

use panelspec_codegen::Draft;
use panelspec_codegen::diff::{Diff, Difference, LostMode, Version};
use panelspec_conformance::report::{Outcome, printable};
use panelspec_core::{Axis, Panel};
use serde_json::{Value, json};

use crate::error::{Error, Result};
use crate::files::Source;
use crate::output;

/// Compare two revisions of a spec
///
/// It compares meaning: the order of rows and the unit of a value make no difference. Where a
/// timing accepts less, it gives a mode that passed before and fails now.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The earlier spec: a path, a built-in model, or - for standard input
    old: Source,

    /// The later spec. Lint need not accept it yet
    new: Source,

    /// The form of the output
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,

    /// Exit with status 1 if the two differ in meaning
    #[arg(long)]
    exit_code: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Markdown,
}

const EXAMPLES: &str = "\
Examples:
  panelspec diff old.yaml new.yaml
  panelspec diff A050FTT04 a050ftt04-0.4.yaml --format markdown
  git show main:specs/my_panel.yaml | panelspec diff - specs/my_panel.yaml";

enum Side {
    BuiltIn(&'static Panel),
    Read(Box<Draft>),
}

impl Side {
    fn of(source: &Source) -> Result<Self> {
        match source.path() {
            Some(path) if !path.exists() => crate::panel::load(path).map(Self::BuiltIn),
            _ => match super::lint::draft(source)? {
                Ok(draft) => Ok(Self::Read(Box::new(draft))),
                Err(diagnostics) => Err(Error::Diagnostics(diagnostics.to_string())),
            },
        }
    }

    fn version(&self) -> Version {
        match self {
            Self::BuiltIn(panel) => (*panel).into(),
            Self::Read(draft) => draft.as_ref().into(),
        }
    }
}

pub(super) fn run(args: Args) -> Result<Outcome> {
    if args.old.path().is_none() && args.new.path().is_none() {
        return Err(Error::new("only one of the two specs can be standard input"));
    }
    let (old, new) = (Side::of(&args.old)?, Side::of(&args.new)?);
    let diff = Diff::between(old.version(), new.version());
    let harmless = |text: String| {
        text.lines().map(|line| format!("{}\n", printable(line))).collect::<String>()
    };
    match args.format {
        Format::Text => output::print_prose(&harmless(diff.to_string())),
        Format::Markdown => output::print(&harmless(diff.to_markdown())),
        Format::Json => output::print_json(&json(&diff)),
    }?;
    Ok(if args.exit_code && !diff.is_same_in_meaning() { Outcome::Failed } else { Outcome::Passed })
}

fn json(diff: &Diff) -> Value {
    let panel = crate::panel::identity;
    let difference = |each: &Difference| {
        let [key, old, new] =
            [&each.key, &each.old, &each.new].map(|text| (!text.is_empty()).then_some(text));
        json!({"kind": each.kind.name(), "item": each.item, "key": key, "old": old, "new": new})
    };
    let list =
        |differences: &Vec<Difference>| differences.iter().map(difference).collect::<Vec<_>>();
    json!({
        "version": 1,
        "old": panel(diff.old),
        "new": panel(diff.new),
        "same_in_meaning": diff.is_same_in_meaning(),
        "differences": list(&diff.differences),
        "lost_modes": diff.lost_modes.iter().map(lost_mode).collect::<Vec<_>>(),
        "api": diff.api.as_ref().map(list),
    })
}

fn lost_mode(lost: &LostMode) -> Value {
    let axis = |Axis { active, front_porch, sync, back_porch }| json!({"active": active, "front_porch": front_porch, "sync": sync, "back_porch": back_porch});
    json!({
        "timing": lost.timing,
        "mode": lost.mode.to_string(),
        "clock": lost.mode.clock.ratio().to_f64(),
        "horizontal": axis(lost.mode.horizontal),
        "vertical": axis(lost.mode.vertical),
        "scan": lost.mode.scan.name(),
        "before": lost.before.name(),
        "row": lost.now.row.id,
        "message": lost.now.to_string(),
    })
}
