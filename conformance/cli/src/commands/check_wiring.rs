//! `panelspec check wiring`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Check a board's connector
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec check wiring A050FTT04 pins.csv";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
