//! The PANEL argument, and the names of a panel's timings.

use std::path::{Path, PathBuf};

use panelspec::PANELS;
use panelspec_codegen::Spec;
use panelspec_conformance::report::InputError;
use panelspec_core::{Panel, Timing};

use crate::error::Result;

#[derive(clap::Args)]
pub(crate) struct PanelArg {
    /// A built-in model in any letter case, or the path of a spec file
    #[arg(value_name = "PANEL")]
    panel: PathBuf,
}

impl PanelArg {
    pub(crate) fn load(&self) -> Result<&'static Panel> {
        load(&self.panel)
    }
}

/// The built-in panel of this name, or else the panel of the spec at this path.
pub(crate) fn load(argument: &Path) -> Result<&'static Panel> {
    let name = argument.to_string_lossy();
    if let Some(panel) = built_in(&name) {
        return Ok(panel);
    }
    let is_bare_name = argument.extension().is_none() && argument.components().count() <= 1;
    if is_bare_name && !argument.is_file() {
        let models = PANELS.iter().map(|panel| panel.model);
        return Err(InputError::unknown("panel", &name, models).into());
    }
    Ok(Spec::read(argument)?.panel())
}

/// The built-in panel of this name, in any letter case.
pub(crate) fn built_in(name: &str) -> Option<&'static Panel> {
    PANELS.iter().copied().find(|panel| panel.model.eq_ignore_ascii_case(name))
}

/// The timing that `--timing` names, in any letter case; `None` if the option is not given.
pub(crate) fn timing(
    panel: &Panel,
    name: Option<&str>,
) -> std::result::Result<Option<&'static Timing>, InputError> {
    let Some(name) = name else { return Ok(None) };
    let timings = || panel.timings.iter().copied();
    match timings().find(|timing| timing.name.eq_ignore_ascii_case(name)) {
        Some(timing) => Ok(Some(timing)),
        None => Err(InputError::unknown("timing", name, timings().map(|timing| timing.name))),
    }
}

/// How all JSON names a datasheet.
pub(crate) fn identity(panel: &Panel) -> serde_json::Value {
    serde_json::json!({"vendor": panel.vendor, "model": panel.model, "revision": panel.revision})
}
