//! From the bytes of a project file to a [`Project`], or to all that is wrong with it.

use std::path::Path;

use panelspec::PANELS;
use panelspec_codegen::{Spec, YamlFile, YamlValue};
use panelspec_conformance::project::with_limits;
use panelspec_core::Panel;

use super::entry::{Entry, conditions_of, timing_of};
use super::keys::{FORMAT, Fields, PROJECT};
use super::{Project, Team};
use crate::checks::Part;
use crate::error::Result;
use crate::files::Source;

const MAX_BYTES: u64 = 1 << 20;

/// `checked` is the panel that a single check was given, which must be the project's part.
pub(super) fn project(path: &Path, checked: Option<&'static Panel>) -> Result<Project> {
    let source = Source::of_file(path);
    let name = source.name();
    let file = YamlFile::parse(&name, &source.read(MAX_BYTES)?, "project file", FORMAT)?;
    let folder = path.parent().unwrap_or(Path::new(""));
    let project = contents(file.root(), name, folder, checked)?;
    match (project, file.errors()) {
        (_, Some(errors)) => Err(errors.into()),
        (Some(project), None) => Ok(project),
        (None, None) => unreachable!("whatever leaves a project out is refused"),
    }
}

/// It goes on after an error in the project file, so that the others are reported too.
fn contents(
    root: YamlValue,
    name: String,
    folder: &Path,
    checked: Option<&'static Panel>,
) -> Result<Option<Project>> {
    let Some(fields) = Fields::of(root, PROJECT, &[]) else { return Ok(None) };
    let panel = match fields.get("part") {
        Some(written) => part(written, folder, checked)?,
        None => None,
    };
    let team = Team::read(&fields, folder, panel);
    let modes = entries(&fields, "mode", folder, panel);
    let writes = entries(&fields, "writes", folder, panel);
    let captures = entries(&fields, "capture", folder, panel);
    let labs = entries(&fields, "lab", folder, panel);
    let wirings = entries(&fields, "wiring", folder, panel);
    let Some(panel) = panel else { return Ok(None) };
    let part = Part {
        panel: with_limits(panel, team.limits()),
        conditions: conditions_of(fields.get("conditions"), panel),
        timing: timing_of(fields.get("timing"), panel),
    };
    Ok(Some(Project { name, part, team, modes, writes, captures, labs, wirings }))
}

fn entries<O: clap::Args>(
    fields: &Fields,
    check: &str,
    folder: &Path,
    panel: Option<&'static Panel>,
) -> Vec<Entry<O>> {
    let items = fields.items(check).into_iter();
    items.filter_map(|written| Entry::read(written, folder, panel)).collect()
}

/// The error is that of a spec which cannot be read.
fn part(
    written: YamlValue,
    folder: &Path,
    checked: Option<&'static Panel>,
) -> Result<Option<&'static Panel>> {
    let Some(name) = written.text() else { return Ok(None) };
    let path = folder.join(name);
    let panel = match crate::panel::built_in(name) {
        Some(panel) => panel,
        None if path.is_file() => Spec::read(&path)?.panel(),
        None if name.contains(['.', '/', '\\']) => {
            written.refuse_with("there is no such spec", "its path is relative to this file");
            return Ok(None);
        }
        None => {
            written.refuse_unknown("part", PANELS.iter().map(|panel| panel.model));
            return Ok(None);
        }
    };
    if let Some(checked) = checked.filter(|checked| checked.model != panel.model) {
        written
            .refuse(format!("this project is for the {}, not the {}", panel.model, checked.model));
        return Ok(None);
    }
    Ok(checked.or(Some(panel)))
}
