//! `panelspec check capture`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Check a simulation or a logic-analyser capture
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec check capture A050FTT04 simulation.vcd";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
