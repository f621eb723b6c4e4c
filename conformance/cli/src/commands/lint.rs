//! `panelspec lint`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Find the mistakes in specs and in their datasheets
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec lint specs/a050ftt04.yaml";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
