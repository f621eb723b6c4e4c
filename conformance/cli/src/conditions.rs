//! The option `--at`.

use panelspec_conformance::conditions;
use panelspec_core::Panel;

use crate::error::Result;

#[derive(clap::Args)]
pub(crate) struct ConditionArgs {
    /// A condition that decides which rows hold, such as VDDI=3.3V; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    at: Vec<String>,
}

impl ConditionArgs {
    /// The rows of `panel` that hold under the conditions.
    pub(crate) fn narrow(&self, panel: &'static Panel) -> Result<&'static Panel> {
        let choices: std::result::Result<Vec<_>, _> =
            self.at.iter().map(|text| conditions::read(text)).collect();
        let narrowed = choices.and_then(|choices| conditions::choose(panel, &choices));
        Ok(narrowed.map_err(|error| error.in_file("--at"))?)
    }
}
