//! `panelspec check writes`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Check register writes
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec check writes A050FTT04 0A1E 0A5E 0A5F";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
