//! `panelspec completions`.

use clap::CommandFactory;
use clap_complete::Shell;
use panelspec_conformance::report::Outcome;

use crate::error::Result;
use crate::{Cli, output};

/// Print a script that completes commands and options in a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    /// The shell
    shell: Shell,
}

const EXAMPLES: &str = "\
Examples:
  panelspec completions bash > ~/.local/share/bash-completion/completions/panelspec
  panelspec completions fish > ~/.config/fish/completions/panelspec.fish";

pub(super) fn run(args: Args) -> Result<Outcome> {
    // Into memory first: the generator panics if a write fails.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "panelspec", &mut script);
    output::print(&String::from_utf8_lossy(&script))?;
    Ok(Outcome::Passed)
}
