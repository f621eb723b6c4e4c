//! `panelspec check mode`.

use panelspec_conformance::report::Outcome;

use crate::error::{Error, Result};

/// Check a video mode
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {}

const EXAMPLES: &str = "\
Examples:
  panelspec check mode A050FTT04 board.dts";

pub fn run(_args: Args) -> Result<Outcome> {
    Err(Error::new("this command is not implemented yet"))
}
