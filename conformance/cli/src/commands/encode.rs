//! `panelspec encode`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Turn field values into register words
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec encode A025CN05 DDL=-1";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
