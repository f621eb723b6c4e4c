//! `panelspec check lab`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Check bench measurements
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec check lab A050FTT04 lot.csv";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
