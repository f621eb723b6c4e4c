//! The option `--at`.

use panelspec_conformance::conditions;
use panelspec_conformance::report::InputError;
use panelspec_core::{Choice, Panel};

#[derive(Clone, Default, clap::Args)]
pub(crate) struct ConditionArgs {
    /// A condition that decides which rows hold, such as VDDI=3.3V; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    at: Vec<String>,
}

impl ConditionArgs {
    /// The rows of `panel` that hold under the conditions.
    pub(crate) fn narrow(&self, panel: &'static Panel) -> Result<&'static Panel, InputError> {
        self.narrow_over(panel, &[])
    }

    /// [`narrow`](Self::narrow), with `defaults` for the conditions that are not given.
    pub(crate) fn narrow_over(
        &self,
        panel: &'static Panel,
        defaults: &[Choice],
    ) -> Result<&'static Panel, InputError> {
        let blame = |error: InputError| error.in_file("--at");
        let mut choices = Vec::new();
        for text in &self.at {
            choices.push(conditions::read(text).map_err(blame)?);
        }
        for default in defaults {
            if !choices.iter().any(|own| own.name.eq_ignore_ascii_case(default.name)) {
                choices.push(*default);
            }
        }
        conditions::choose(panel, &choices).map_err(blame)
    }
}
