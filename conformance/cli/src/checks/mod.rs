//! The five checks, as their own commands and a project both run them.
//!
//! Each has its `Options`, whose long flags are also the keys of a project file.

pub(crate) mod capture;
pub(crate) mod lab;
pub(crate) mod mode;
pub(crate) mod wiring;
pub(crate) mod writes;

use panelspec_conformance::report::InputError;
use panelspec_core::{Choice, Panel, Timing};

use crate::conditions::ConditionArgs;
use crate::panel;

/// What a check can go wrong with is one file or one option.
type Result<T> = std::result::Result<T, InputError>;

/// What files are held against.
pub(crate) struct Part {
    /// With all its rows, and a team's limits in them.
    pub(crate) panel: &'static Panel,
    /// The conditions and the timing for a check that does not give its own.
    pub(crate) conditions: Vec<Choice>,
    pub(crate) timing: Option<String>,
}

impl Part {
    pub(crate) fn new(panel: &'static Panel) -> Self {
        Self { panel, conditions: Vec::new(), timing: None }
    }

    pub(crate) fn under(&self, own: &ConditionArgs) -> Result<&'static Panel> {
        own.narrow_over(self.panel, &self.conditions)
    }

    fn timing_in(&self, panel: &Panel, own: Option<&str>) -> Result<Option<&'static Timing>> {
        panel::timing(panel, own.or(self.timing.as_deref()))
    }
}
