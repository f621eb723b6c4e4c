//! The waivers and the limits of a project file.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use panelspec_codegen::YamlValue;
use panelspec_conformance::project::{
    Bounds, End, NoRow, RowName, TeamLimit, Waiver, mark_limits, stale_waivers,
};
use panelspec_conformance::report::{Group, InputError, Report};
use panelspec_core::Panel;

use super::keys::{Fields, LIMIT, WAIVER};
use super::pattern::{self, Pattern};
use crate::files::Source;

/// What a team has decided about its part.
#[derive(Default)]
pub(crate) struct Team {
    limits: Vec<TeamLimit>,
    waivers: Vec<ScopedWaiver>,
    /// The patterns of waivers that match no file, each with its error.
    pub(super) unmatched: Vec<(String, InputError)>,
}

struct ScopedWaiver {
    waiver: Waiver,
    /// `None` if it is for every file.
    files: Option<HashSet<PathBuf>>,
}

impl Team {
    /// Without a `panel`, it only finds the errors that do not depend on one.
    pub(super) fn read(project: &Fields, folder: &Path, panel: Option<&'static Panel>) -> Self {
        let mut team = Self::default();
        for written in project.items("limits") {
            if let (Some(fields), Some(panel)) = (Fields::of(written, LIMIT, &[]), panel) {
                team.add_limits(&fields, panel);
            }
        }
        for written in project.items("waivers") {
            if let (Some(fields), Some(panel)) = (Fields::of(written, WAIVER, &[]), panel) {
                team.add_waivers(&fields, folder, panel);
            }
        }
        team
    }

    fn add_limits(&mut self, fields: &Fields, panel: &'static Panel) {
        let reason = fields.get("reason").and_then(sentence);
        for (written, name, bounds) in rows(fields, panel) {
            if self.limits.iter().any(|limit| limit.name().overlaps(&name)) {
                written.refuse(format!("`{}` has a limit already", name.row().id));
                continue;
            }
            match TeamLimit::new(panel, name, bounds, reason.clone()) {
                Ok(limit) => self.limits.push(limit),
                Err(cause) => written.refuse(cause),
            }
        }
    }

    fn add_waivers(&mut self, fields: &Fields, folder: &Path, panel: &'static Panel) {
        let reason = fields.get("reason").and_then(sentence).unwrap_or_default();
        let written = fields.at_least_one("files").into_iter();
        let patterns = Vec::from_iter(written.filter_map(|it| Pattern::read(it, folder)));
        let paths = pattern::expand(&patterns, |pattern, error| {
            self.unmatched.push((pattern.text().to_owned(), error));
        });
        let files: HashSet<_> = paths.iter().map(|path| pattern::identity(path)).collect();
        for (written, name, bounds) in rows(fields, panel) {
            let waiver = Waiver::new(name, bounds, reason.clone(), written.line());
            let files = (!patterns.is_empty()).then(|| files.clone());
            self.waivers.push(ScopedWaiver { waiver, files });
        }
    }

    pub(super) fn limits(&self) -> &[TeamLimit] {
        &self.limits
    }

    /// Marks the team's limits in a report on `sources`, and waives what it accepts of them.
    pub(crate) fn apply<'a>(
        &mut self,
        report: &mut Report,
        sources: impl IntoIterator<Item = &'a Source>,
    ) {
        mark_limits(report, &self.limits);
        let paths =
            Vec::from_iter(sources.into_iter().filter_map(Source::path).map(pattern::identity));
        for ScopedWaiver { waiver, files } in &mut self.waivers {
            if files.as_ref().is_none_or(|files| paths.iter().any(|path| files.contains(path))) {
                waiver.apply(report);
            }
        }
    }

    /// The waivers that no report so far has needed.
    pub(super) fn stale_waivers(&self) -> Option<Group> {
        stale_waivers(self.waivers.iter().map(|scoped| &scoped.waiver))
    }
}

/// Text on one line, however it is folded in the file.
fn sentence(written: YamlValue) -> Option<String> {
    Some(Vec::from_iter(written.text()?.split_whitespace()).join(" "))
}

/// Each row that is named and has sound bounds, with where it is named.
fn rows<'a>(fields: &Fields<'a>, panel: &'static Panel) -> Vec<(YamlValue<'a>, RowName, Bounds)> {
    let mut rows = Vec::new();
    for written in fields.at_least_one("row") {
        if let Some(name) = row_name(written, panel)
            && let Some(bounds) = bounds(fields, &name)
        {
            rows.push((written, name, bounds));
        }
    }
    rows
}

fn row_name(written: YamlValue, panel: &'static Panel) -> Option<RowName> {
    let text = written.text()?;
    match RowName::find(panel, text) {
        Ok(name) => return Some(name),
        Err(NoRow::Unknown(known)) => {
            let start = format!("{} ", text.to_lowercase());
            match known.iter().find(|name| name.to_lowercase().starts_with(&start)) {
                Some(name) => written.refuse_with(
                    format!("unknown row `{text}`"),
                    format!("did you mean `{name}`?"),
                ),
                None => written.refuse_unknown("row", known.iter().map(String::as_str)),
            }
        }
        Err(NoRow::Ambiguous(ids)) => written.refuse_with(
            format!("{} rows go by `{text}`", ids.len()),
            format!("write one of: {}", ids.join(", ")),
        ),
    }
    None
}

fn bounds(fields: &Fields, name: &RowName) -> Option<Bounds> {
    let mut bounds = Bounds::default();
    let mut is_sound = true;
    for (key, end) in [("min", End::Min), ("max", End::Max)] {
        let Some(written) = fields.get(key) else { continue };
        if let Err(cause) = bounds.set(name.row(), end, written.text()?) {
            written.refuse(cause);
            is_sound = false;
        }
    }
    is_sound.then_some(bounds)
}
