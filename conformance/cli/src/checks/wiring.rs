//! The check of a board's connector.

use panelspec_conformance::report::Report;
use panelspec_conformance::wiring;

use super::{Part, Result};
use crate::conditions::ConditionArgs;
use crate::files::Source;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The connector on the board, such as J1, if the file has several that could be it
    #[arg(long, visible_alias = "ref", value_name = "REF")]
    reference: Option<String>,

    /// The connector of the panel [default: the one that carries the video]
    #[arg(long, value_name = "NAME")]
    connector: Option<String>,

    #[command(flatten)]
    conditions: ConditionArgs,
}

impl Options {
    pub(crate) fn check(&self, part: &Part, source: &Source) -> Result<Report> {
        let panel = part.under(&self.conditions)?;
        let mut options = wiring::Options::default();
        options.reference.clone_from(&self.reference);
        options.connector.clone_from(&self.connector);
        let input = source.read(wiring::MAX_BYTES)?;
        let mut report =
            wiring::check(panel, &input, &options).map_err(|error| source.blame(error))?;
        source.name_in(&mut report);
        Ok(report)
    }
}
