//! `panelspec list`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// List the built-in panels
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec list";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
