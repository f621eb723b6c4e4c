//! `panelspec lint`.

use panelspec_codegen::lint::Finding;
use panelspec_codegen::{Diagnostics, Draft, Problem};
use panelspec_conformance::report::{Outcome, printable};
use panelspec_core::Named;
use panelspec_core::tables::{Erratum, Status};
use serde_json::{Value, json};

use crate::error::{Error, Result};
use crate::files::Source;
use crate::output::{self, Format, FormatArgs};

/// Find the mistakes in specs and in their datasheets
///
/// Every contradiction in a datasheet must be answered by an erratum, and no erratum may be
/// stale. The exit status is 1 if that is not so, and 2 if a spec cannot be read. Advice on
/// what merely looks odd needs no erratum.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The spec files, or - for standard input
    #[arg(value_name = "SPEC", required = true)]
    specs: Vec<Source>,

    /// Do not list the findings that errata answer
    #[arg(long, short)]
    quiet: bool,

    /// Also fail on an open erratum, and on advice
    #[arg(long)]
    strict: bool,

    #[command(flatten)]
    output: FormatArgs,
}

const EXAMPLES: &str = "\
Examples:
  panelspec lint specs/a050ftt04.yaml
  panelspec lint --quiet specs/*.yaml";

/// What lint makes of one file.
struct Linted {
    name: String,
    /// `None` if the spec cannot be read.
    counts: Option<Counts>,
    findings: Vec<Finding>,
    advice: Vec<Finding>,
    open: Vec<Erratum>,
    errors: Option<Diagnostics>,
}

#[derive(Clone, Copy)]
struct Counts {
    errata: usize,
    open: usize,
}

/// Reads a SPEC argument, however lint will judge it.
pub(super) fn draft(source: &Source) -> Result<std::result::Result<Draft, Diagnostics>> {
    Ok(match source.path() {
        Some(path) => Draft::read(path),
        None => Draft::parse(&source.name(), &source.read(Draft::MAX_BYTES)?),
    })
}

impl Linted {
    fn of(source: &Source) -> Result<Self> {
        let draft = draft(source)?;
        let errata = || draft.iter().flat_map(|draft| draft.panel().all_errata());
        let open: Vec<_> =
            errata().filter(|erratum| erratum.status == Status::Open).copied().collect();
        let counts = draft.is_ok().then(|| Counts { errata: errata().count(), open: open.len() });
        let findings = draft.as_ref().map_or(Vec::new(), |draft| draft.findings().to_vec());
        Ok(Self {
            name: source.name(),
            counts,
            findings,
            advice: draft.as_ref().map_or(Vec::new(), |draft| draft.advice().to_vec()),
            open,
            errors: draft.and_then(Draft::into_spec).err(),
        })
    }

    fn outcome(&self, strict: bool) -> Outcome {
        match self.counts {
            None => Outcome::NothingJudged,
            Some(_) if self.errors.is_some() => Outcome::Failed,
            Some(counts) if strict && (counts.open > 0 || !self.advice.is_empty()) => {
                Outcome::Failed
            }
            Some(_) => Outcome::Passed,
        }
    }

    fn answered(&self) -> String {
        let entries = self.findings.iter().filter_map(|finding| {
            let (Finding { rule, line, message, .. }, erratum) = (finding, finding.erratum?);
            let (name, message) = (printable(&self.name), printable(message));
            let (status, used, why) =
                (erratum.status, printable(erratum.used), printable(erratum.why));
            Some(format!("{name}:{line}: {rule}: {message}\n    {status}, used: {used}. {why}\n"))
        });
        entries.collect()
    }

    fn advised(&self) -> String {
        let mut text = String::new();
        for Finding { rule, line, message, help, .. } in &self.advice {
            let help = help.as_deref().unwrap_or_default();
            let [name, message, help] = [&*self.name, message, help].map(printable);
            text += &format!("{name}:{line}: advice[{rule}]: {message}\n    {help}\n");
        }
        text
    }

    /// Why `--strict` fails.
    fn open_errata(&self) -> String {
        let line = |erratum: &Erratum| {
            let [name, item, printed] = [&*self.name, erratum.item, erratum.printed].map(printable);
            format!("{name}: open erratum on {item}: {printed}\n")
        };
        self.open.iter().map(line).collect()
    }

    fn summary(&self) -> Option<String> {
        let (Counts { errata, open }, name) = (self.counts?, printable(&self.name));
        let answered = self.findings.iter().filter(|finding| finding.erratum.is_some()).count();
        let (findings, errors) =
            (self.findings.len(), self.errors.iter().flat_map(Diagnostics::problems).count());
        let advice = match self.advice.len() {
            0 => String::new(),
            count => format!(", advice: {count}"),
        };
        Some(format!(
            "{name}: findings: {findings} ({answered} answered), errata: {errata} ({open} open), errors: {errors}{advice}\n"
        ))
    }

    fn json(&self) -> Value {
        let finding = |finding: &Finding| {
            let erratum = finding.erratum.map(|erratum| {
                json!({"item": erratum.item, "printed": erratum.printed, "used": erratum.used, "why": erratum.why, "status": erratum.status.name()})
            });
            json!({"rule": finding.rule.name(), "item": finding.item, "line": finding.line, "message": finding.message, "erratum": erratum})
        };
        let advice = |advice: &Finding| json!({"rule": advice.rule.name(), "item": advice.item, "line": advice.line, "message": advice.message, "help": advice.help});
        let error = |problem: Problem| {
            let (line, column) = problem.position.unzip();
            json!({"code": problem.code, "line": line, "column": column, "message": problem.message, "help": problem.help})
        };
        json!({
            "file": self.name,
            "findings": self.findings.iter().map(finding).collect::<Vec<_>>(),
            "advice": self.advice.iter().map(advice).collect::<Vec<_>>(),
            "errors": self.errors.iter().flat_map(Diagnostics::problems).map(error).collect::<Vec<_>>(),
        })
    }
}

pub(super) fn run(args: Args) -> Result<Outcome> {
    let specs: Vec<_> = args.specs.iter().map(Linted::of).collect::<Result<_>>()?;
    if args.output.format == Format::Json {
        output::print_json(
            &json!({"version": 1, "specs": specs.iter().map(Linted::json).collect::<Vec<_>>()}),
        )?;
    } else {
        for spec in &specs {
            if !args.quiet {
                output::print_prose(&spec.answered())?;
            }
            output::print_prose(&spec.advised())?;
            if args.strict {
                output::print_prose(&spec.open_errata())?;
            }
            spec.errors
                .iter()
                .for_each(|errors| Error::Diagnostics(format!("{errors}\n\n")).print());
            output::print_prose(&spec.summary().unwrap_or_default())?;
        }
    }
    let outcomes = specs.iter().map(|spec| spec.outcome(args.strict));
    Ok(outcomes.max_by_key(|outcome| *outcome as u8).unwrap_or(Outcome::Passed))
}
