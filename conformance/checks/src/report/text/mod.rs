//! A report for a terminal.

mod columns;
mod ending;
mod entries;
mod folding;
mod page;

use panelspec_core::layout::{narrow_table, paragraph};
use panelspec_core::tables::Erratum;

use super::citations::Citations;
use super::{Group, Report, Strictness, Table, printable, skipped};
use page::{BOLD, INDENT, Page};

/// How a report is written as text.
#[derive(Clone, Copy, Debug, Default)]
pub struct TextOptions {
    /// With ANSI escapes.
    pub is_coloured: bool,
    /// With nothing folded.
    pub is_verbose: bool,
    /// Which verdicts the last lines name.
    pub strictness: Strictness,
}

pub(super) fn render(report: &Report, options: TextOptions) -> String {
    let folds = !options.is_verbose && folding::is_long(report);
    let mut page = Page::new(options.is_coloured, folds);
    let panel = report.panel;
    page.title(&format!("{} (datasheet {}): {}", panel.model, panel.revision, name_of(report)));
    page.facts(&report.facts);
    for part in &report.parts {
        page.heading(&format!("== {}: {} ==", name_of(part), part.verdict()));
        page.facts(&part.facts);
        body(&mut page, part);
        notes(&mut page, &part.notes);
    }
    body(&mut page, report);
    footnotes(&mut page);
    let mut last_notes = report.notes.clone();
    if page.has_folded {
        last_notes.push("--verbose shows each verdict that is folded here".to_owned());
    }
    notes(&mut page, &last_notes);
    ending::write(&mut page, report, options.strictness);
    page.text
}

fn name_of(report: &Report) -> String {
    match &report.input {
        Some(input) => format!("{} check of {input}", report.check),
        None => format!("{} check", report.check),
    }
}

fn body(page: &mut Page, report: &Report) {
    for run in report.groups.chunk_by(|a, b| folding::is_plain_step(a) && folding::is_plain_step(b))
    {
        if page.folds && run.len() >= folding::FEWEST_STEPS {
            folding::steps(page, run);
        } else {
            run.iter().for_each(|each| group(page, each));
        }
    }
    for each in &report.tables {
        table(page, each);
    }
    if !report.skipped.is_empty() {
        page.heading("Skipped");
        page.facts(&skipped::by_reason(&report.skipped));
    }
}

fn group(page: &mut Page, group: &Group) {
    page.heading(&group.title);
    page.facts(&group.facts);
    entries::write(page, group);
    page.notes(&group.notes);
}

fn notes(page: &mut Page, notes: &[String]) {
    if !notes.is_empty() {
        page.text.push('\n');
        page.notes(notes);
    }
}

fn table(page: &mut Page, table: &Table) {
    page.heading(&table.title);
    let harmless = |cells: &Vec<String>| -> Vec<String> {
        cells.iter().map(|cell| printable(cell).into_owned()).collect()
    };
    let headings = harmless(&table.headings);
    let headings = Vec::from_iter(headings.iter().map(String::as_str));
    let rows = Vec::from_iter(table.rows.iter().map(harmless));
    let text = narrow_table(&headings, &rows, INDENT);
    if let Some((first, rest)) = text.split_once('\n') {
        page.text += &format!("{}\n{rest}", page.styled(BOLD, first));
    }
}

fn footnotes(page: &mut Page) {
    let Citations { errata, inferences } = std::mem::take(&mut page.citations);
    if !errata.0.is_empty() {
        page.heading("Errata");
    }
    for (number, erratum) in (1..).zip(errata.0) {
        let Erratum { status, printed, used, why, .. } = erratum;
        let text = format!("({status}). Printed: {printed}. Used: {used}.");
        let lead = format!("{INDENT}{number} ");
        page.text += &paragraph(&lead, &printable(&text));
        page.indented(lead.len(), why);
    }
    if !inferences.0.is_empty() {
        page.heading("Inferred, not printed in the datasheet");
    }
    for (number, evidence) in (1..).zip(inferences.0) {
        page.text += &paragraph(&format!("{INDENT}{number}. "), &printable(evidence));
    }
}

#[cfg(test)]
mod tests;
