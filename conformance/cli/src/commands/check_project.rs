//! `panelspec check`, with no check named.

use std::path::PathBuf;

use panelspec_conformance::report::Outcome;

use crate::checks::capture::Pictures;
use crate::error::Result;
use crate::output::{self, ReportArgs};
use crate::project::{self, Project};

#[derive(clap::Args)]
#[group(skip)]
pub(crate) struct Args {
    /// The project file, or its folder [default: the nearest panelspec.yaml]
    #[arg(long, value_name = "FILE")]
    project: Option<PathBuf>,

    /// Print the JSON schema of panelspec.yaml, for an editor
    #[arg(long, exclusive = true)]
    schema: bool,

    #[command(flatten)]
    report: ReportArgs,
}

pub(super) fn run(args: Args) -> Result<Outcome> {
    if args.schema {
        output::print_json(&project::schema())?;
        return Ok(Outcome::Passed);
    }
    let project = Project::enter(args.project.as_deref())?;
    args.report.emit(&project.check(Pictures::for_format(args.report.format))?)
}
