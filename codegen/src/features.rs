//! The Cargo feature of each part, in the manifest of this repository's own crate.
//!
//! The manifest names the parts that have none. Between two marks it holds the features of all
//! others, which are rewritten with the code, so that a new part needs no edit there.

use panelspec_core::Panel;

use crate::diagnostics::Diagnostics;
use crate::emit::rust::names;

pub(crate) const MANIFEST: &str = "generated/Cargo.toml";

const UNGATED_KEY: &str = "parts-without-feature";
const BEGIN: &str = "# BEGIN parts: `cargo xtask regenerate` writes these lines.";
const END: &str = "# END parts";
/// No module has a hyphen in its name, so no part can take this one.
const ALL: &str = "all-parts";
const TAKEN: [&str; 2] = ["default", "defmt"];

/// A manifest that asks for a feature per part.
pub(crate) struct Manifest<'a> {
    /// The modules that are always compiled.
    ungated: Vec<String>,
    before: &'a str,
    after: &'a str,
}

fn error(message: String) -> Diagnostics {
    Diagnostics::of_file(MANIFEST, message)
}

impl<'a> Manifest<'a> {
    /// `None` if it asks for no features.
    pub(crate) fn read(text: &'a str) -> Result<Option<Self>, Diagnostics> {
        let Some(value) = text.lines().find_map(|line| line.strip_prefix(UNGATED_KEY)) else {
            return Ok(None);
        };
        // A list of plain strings is the same in TOML and JSON.
        let ungated = serde_json::from_str(value.trim_start_matches([' ', '='])).map_err(|_| {
            error(format!("write `{UNGATED_KEY}` as a list of strings on one line"))
        })?;
        let parts = text
            .split_once(BEGIN)
            .and_then(|(before, rest)| Some((before, rest.rsplit_once(END)?.1)));
        let (before, after) = parts.ok_or_else(|| {
            error(format!("`[features]` needs the lines \"{BEGIN}\" and \"{END}\""))
        })?;
        Ok(Some(Self { ungated, before, after }))
    }

    /// The feature that compiles the module of `panel`, unless that is always compiled.
    pub(crate) fn feature(&self, panel: &Panel) -> Option<String> {
        Some(names::module(panel.model).to_string()).filter(|name| !self.ungated.contains(name))
    }

    /// The text of the manifest with the features of `panels`.
    pub(crate) fn with_features_of(&self, panels: &[&Panel]) -> Result<String, Diagnostics> {
        let mut all = String::new();
        let mut each = String::new();
        for panel in panels {
            let Some(feature) = self.feature(panel) else { continue };
            if TAKEN.contains(&feature.as_str()) {
                return Err(error(format!(
                    "`{}` cannot have the feature `{feature}`",
                    panel.model
                )));
            }
            all += &format!("    \"{feature}\",\n");
            // A module's code refers to that of its controller.
            let needed = panel.controller.and_then(|controller| self.feature(controller.part));
            let needed = needed.map(|name| format!("\"{name}\"")).unwrap_or_default();
            each += &format!("{feature} = [{needed}]\n");
        }
        let mut block = format!("{BEGIN}\n{ALL} = [\n{all}]\n{each}{END}");
        if self.before.ends_with("\r\n") {
            block = block.replace('\n', "\r\n");
        }
        Ok([self.before, &block, self.after].concat())
    }
}
