//! A product's `panelspec.yaml`: its part, its files, its waivers and its limits.

mod entry;
mod keys;
mod parts;
mod pattern;
mod read;
mod run;
mod schema;
mod start_up;
mod team;

use std::env;
use std::path::{Path, PathBuf};

use panelspec_core::Panel;

use crate::checks::{Part, capture, lab, mode, wiring, writes};
use crate::error::{Error, Result};
use entry::Entry;
pub(crate) use schema::schema;
pub(crate) use team::Team;

const FILE_NAME: &str = "panelspec.yaml";

/// A project file in which nothing is wrong.
pub(crate) struct Project {
    /// What messages call the file.
    name: String,
    part: Part,
    team: Team,
    modes: Vec<Entry<mode::Options>>,
    writes: Vec<Entry<writes::Options>>,
    captures: Vec<Entry<capture::Options>>,
    labs: Vec<Entry<lab::Options>>,
    wirings: Vec<Entry<wiring::Options>>,
}

impl Project {
    /// Reads the file that is `given`, or else the nearest from here upward. Its folder becomes the
    /// working directory, so that every path in it and in its report is relative to that.
    pub(crate) fn enter(given: Option<&Path>) -> Result<Self> {
        let path = match given {
            Some(path) => file_at(path),
            None => nearest()?,
        };
        let Some(name) = path.file_name().filter(|_| path.exists()) else {
            return read::project(&path, None);
        };
        let folder = path.parent().unwrap_or(Path::new(""));
        if !folder.as_os_str().is_empty() {
            env::set_current_dir(folder)
                .map_err(|error| Error::new(format!("{}: {error}", folder.display())))?;
        }
        read::project(Path::new(name), None)
    }
}

fn file_at(path: &Path) -> PathBuf {
    if path.is_dir() { path.join(FILE_NAME) } else { path.to_owned() }
}

fn nearest() -> Result<PathBuf> {
    let here = env::current_dir()
        .map_err(|error| Error::new(format!("cannot tell the working directory: {error}")))?;
    let mut paths = here.ancestors().map(|folder| folder.join(FILE_NAME));
    paths.find(|path| path.exists()).ok_or_else(|| {
        Error::new(format!(
            "there is no {FILE_NAME} here or above; `panelspec check --help` shows one, and the \
             checks of single files"
        ))
    })
}

// `--project`, for a single check.
#[derive(clap::Args)]
pub(crate) struct ProjectArg {
    /// Apply the waivers and limits of this panelspec.yaml
    #[arg(long, value_name = "FILE")]
    project: Option<PathBuf>,
}

impl ProjectArg {
    /// `panel` with the team's limits, and what the team makes of a report on it.
    pub(crate) fn load(&self, panel: &'static Panel) -> Result<(Part, Team)> {
        let Some(path) = &self.project else { return Ok((Part::new(panel), Team::default())) };
        let project = read::project(&file_at(path), Some(panel))?;
        Ok((Part::new(project.part.panel), project.team))
    }
}
