//! `panelspec generate`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Generate code and documents from specs
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec generate panel.yaml --out generated";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
