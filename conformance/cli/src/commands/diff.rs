//! `panelspec diff`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Compare two revisions of a spec
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec diff old.yaml new.yaml";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
