//! `panelspec show`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Print the tables of a datasheet
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec show A050FTT04";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
