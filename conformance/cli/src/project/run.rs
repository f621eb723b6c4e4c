//! Runs every check of a project, and gives one report.

use panelspec_conformance::report::{InputError, Report};

use super::Project;
use super::parts::Parts;
use super::start_up;
use crate::checks::capture::Pictures;
use crate::error::Result;

impl Project {
    pub(crate) fn check(self, pictures: Pictures) -> Result<Report> {
        let Self { name, part, team, modes, writes, captures, labs, wirings } = self;
        let mut parts = Parts::new(&name, part.panel, team);
        start_up::check(&part, &modes, &writes, &mut parts);
        for (source, options) in parts.sources("capture", &captures) {
            let checked = options.check(&part, &source, pictures);
            parts.add("capture", &source, checked.map(|checked| checked.report));
        }
        for (source, options) in parts.sources("lab", &labs) {
            parts.add("lab", &source, options.check(&part, &source));
        }
        for (source, options) in parts.sources("wiring", &wirings) {
            parts.add("wiring", &source, options.check(&part, &source));
        }
        let report = parts.into_report();
        if report.parts.is_empty() {
            let cause = "it lists no file under `mode`, `writes`, `capture`, `lab` or `wiring`";
            return Err(InputError::new(cause).in_file(name).into());
        }
        Ok(report)
    }
}
