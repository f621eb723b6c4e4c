//! `panelspec solve`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Find the video mode with the most margin
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec solve A050FTT04";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
