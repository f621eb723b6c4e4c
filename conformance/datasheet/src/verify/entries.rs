//! Puts what was found into the words of a report.

use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{Entry, Fact, Group};
use panelspec_core::tables::Row;
use panelspec_core::{Panel, Verdict};

use super::binding::{Agreement, Binding, Difference, Part};
use super::lacking::Lacking;
use super::subject::Subject;
use super::value;
use crate::document::Place;
use crate::printed::Printed;

pub(super) fn confirmed(id: impl Into<Subject>, what: &str, place: Place) -> Entry {
    id.into().entry(Verdict::Pass, format!("{what}, as on {place}"))
}

/// Both sides of a contradiction. `line` is that of the spec.
pub(super) fn contradicted(
    id: impl Into<Subject>,
    ours: &str,
    line: Option<usize>,
    theirs: &str,
    place: Place,
) -> Entry {
    let at = line.map(|line| format!(" on its line {line}")).unwrap_or_default();
    let message = format!("the spec has {ours}{at}, but {place} of the document has {theirs}");
    let mut entry = id.into().entry(Verdict::Fail, message);
    entry.point_at(None, line);
    entry
}

pub(super) fn not_found(id: impl Into<Subject>, what: &str) -> Entry {
    id.into().entry(Verdict::Unknown, format!("{what} was not found in the document"))
}

/// Something that the document prints and the spec lacks.
pub(super) fn lacking(subject: impl Into<Subject>, text: &str, place: Place) -> Entry {
    subject
        .into()
        .entry(Verdict::Warn, format!("the spec lacks `{text}` of {place}"))
        .about_the_input()
}

pub(super) fn of_limits(spec: &AsPrinted, bindings: &[Binding], left: Vec<Lacking>) -> Group {
    let mut group = Group::new("Limits");
    for binding in bindings {
        group.entries.push(of_binding(spec, binding).citing(binding.row.citation()));
    }
    for Lacking { subject, text, place } in left {
        let subject = if subject.is_empty() { "A table" } else { &subject };
        group.entries.push(lacking(subject, &text, place));
    }
    group
}

fn of_binding(spec: &AsPrinted, Binding { row, found }: &Binding) -> Entry {
    let Some(found) = found else { return not_found(*row, &cells_of(row)) };
    match &found.agreement {
        Agreement::Same => confirmed(*row, &cells_of(row), found.place),
        Agreement::Unclear => {
            let message = format!(
                "{} could not be compared with `{}` of {}",
                cells_of(row),
                found.text,
                found.place
            );
            Subject::from(*row).entry(Verdict::Unknown, message)
        }
        Agreement::Differs(differences) | Agreement::Doubtful(differences) => {
            let mut ours = Vec::new();
            let mut theirs = Vec::new();
            for Difference { part: which, printed } in differences {
                ours.push(part(*which, written(row, *which)));
                theirs.push(part(*which, printed));
            }
            let theirs = format!("{} in `{}`", theirs.join(", "), found.text);
            let line = spec.line(row.id);
            let mut entry = contradicted(*row, &ours.join(", "), line, &theirs, found.place);
            if matches!(found.agreement, Agreement::Doubtful(_)) {
                entry.verdict = Verdict::Warn;
                entry.message += ", if that is how it is meant";
            }
            entry
        }
    }
}

fn written(row: &Row, part: Part) -> &'static str {
    let [min, typ, max] = value::written(row);
    match part {
        Part::Min => min,
        Part::Typ => typ,
        Part::Max => max,
        Part::Unit => row.unit.symbol(),
    }
}

fn part(part: Part, text: &str) -> String {
    if text.is_empty() { format!("no {}", part.name()) } else { format!("{} {text}", part.name()) }
}

/// `min 3.0, max 3.6, unit V`.
fn cells_of(row: &Row) -> String {
    let parts =
        Part::CELLS.into_iter().chain([Part::Unit]).filter(|it| !written(row, *it).is_empty());
    Vec::from_iter(parts.map(|it| part(it, written(row, it)))).join(", ")
}

/// The pictures, any of which may be a table.
pub(super) fn pictures(printed: &Printed) -> Vec<Fact> {
    let mut places = Vec::from_iter(printed.pictures.iter().map(|(_, place)| match *place {
        Place::Page(page) => usize::from(page),
        Place::Line(line) => line,
    }));
    places.dedup();
    let kind = match printed.pictures.first() {
        None => return Vec::new(),
        Some((_, Place::Page(_))) => "page",
        Some((_, Place::Line(_))) => "line",
    };
    let plural = if places.len() > 1 { "s" } else { "" };
    let places = Vec::from_iter(places.iter().map(usize::to_string)).join(", ");
    vec![Fact::new("Pictures", format!("they cannot be read, on {kind}{plural} {places}"))]
}

/// Names what the spec has and no check here looks at.
pub(super) fn not_verified(panel: &Panel) -> String {
    let parts = [
        (panel.serial.is_some() || panel.commands.is_some(), "resets, the names of codes"),
        (panel.serial.is_some() || !panel.command_sequences.is_empty(), "sequences"),
        (!panel.links.is_empty(), "the link"),
        (panel.edid.is_some(), "the EDID"),
        (!panel.grids.is_empty(), "grids"),
        (!panel.reliability.is_empty(), "reliability tests"),
        (true, "conditions and facts in words"),
    ];
    let names = Vec::from_iter(parts.iter().filter(|(has, _)| *has).map(|(_, name)| *name));
    format!("Not held against the document: {}.", names.join(", "))
}
