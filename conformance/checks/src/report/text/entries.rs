//! The entries of a group: a row of a table for each that has numbers, and else a sentence.

use panelspec_core::{Cause, Finding, Verdict};

use super::columns::{Columns, Row};
use super::folding;
use super::page::{INDENT, Page};
use crate::report::causes::{Run, runs};
use crate::report::{Entry, Group};

const OFF_TYPICAL: &str = "a row with a typical value and no range warns off its printed digits";

/// An entry with its citation, and its cells if it has numbers.
type Cited<'a> = (&'a Entry, String, Option<Row>);

struct Writer<'a> {
    page: &'a mut Page,
    columns: Option<Columns>,
    standing_width: usize,
}

pub(super) fn write(page: &mut Page, group: &Group) {
    let mut entries = group.failures_first();
    let standing_width = entries.iter().map(|entry| entry.standing().len()).max().unwrap_or(0);
    let folded = if page.folds { folding::take_passes(&mut entries) } else { Vec::new() };
    let runs = runs(&entries);
    // For each run, the entries that get a line of their own.
    let mut lines: Vec<Vec<Cited>> = Vec::new();
    for run in &runs {
        let mut cited = Vec::new();
        if !(page.folds && folding::is_only_names(run)) {
            for &entry in &run.entries {
                let citation = page.citation(entry);
                let row = Row::of(entry, &citation);
                cited.push((entry, citation, row));
            }
        }
        lines.push(cited);
    }
    let rows = Vec::from_iter(lines.iter().flatten().filter_map(|(_, _, row)| row.as_ref()));
    let columns = Columns::fit(&rows, standing_width);
    if columns.is_some() && !group.facts.is_empty() {
        page.text.push('\n');
    }
    let mut writer = Writer { page, columns, standing_width };
    for (run, cited) in runs.iter().zip(lines) {
        writer.run(run, cited);
    }
    folding::passes(writer.page, &folded, standing_width);
    if let Some(columns) = writer.columns {
        columns.write_legend(page);
    }
    if entries.iter().any(|entry| entry.finding.as_ref().is_some_and(is_only_off_typical)) {
        page.notes(&[OFF_TYPICAL]);
    }
}

impl Writer<'_> {
    fn run(&mut self, run: &Run, cited: Vec<Cited>) {
        if cited.is_empty() {
            folding::names(self.page, run, self.standing_width);
        } else {
            for each in cited {
                self.entry(each, run.cause.is_some());
            }
            if let Some(cause) = run.cause {
                self.detail(&match run.entries.len() {
                    2 => format!("both: {cause}"),
                    count => format!("each of these {count}: {cause}"),
                });
            }
        }
        for advice in run.advice() {
            self.detail(&format!("help: {advice}"));
        }
    }

    /// With `shares_cause`, the message is left to the end of the run.
    fn entry(&mut self, (entry, citation, row): Cited, shares_cause: bool) {
        let message = if shares_cause { "" } else { entry.message.as_str() };
        match (&mut self.columns, row) {
            (Some(columns), Some(row)) if columns.holds(&row) => {
                columns.write(self.page, entry, row);
                let is_explained = shares_cause && entry.verdict == Verdict::Unknown;
                if needs_explaining(entry) && !is_explained {
                    self.detail(&joined(&entry.finding_statement(), "; ", message));
                } else {
                    self.detail(message);
                }
            }
            _ => {
                let text = match entry.finding {
                    Some(_) => joined(&entry.finding_statement(), "; ", message),
                    None => joined(&entry.subject, ": ", message),
                };
                let text = if citation.is_empty() { text } else { format!("{text} [{citation}]") };
                self.page.verdict(entry, self.standing_width, &text);
            }
        }
        self.detail(&entry.occurrence());
        if let Some(reason) = &entry.waiver {
            self.detail(&format!("{}, but waived: {reason}", entry.verdict));
        }
    }

    fn detail(&mut self, text: &str) {
        self.page.indented(INDENT.len() + self.standing_width + 4, text);
    }
}

fn joined(start: &str, joint: &str, rest: &str) -> String {
    if rest.is_empty() { start.to_owned() } else { format!("{start}{joint}{rest}") }
}

/// One note under the table explains all of these.
fn is_only_off_typical(finding: &Finding) -> bool {
    (finding.verdict, finding.cause, finding.disputed) == (Verdict::Warn, Cause::OffTypical, false)
}

/// Whether the numbers alone leave the verdict unexplained.
fn needs_explaining(entry: &Entry) -> bool {
    entry.finding.is_some_and(|finding| match finding.verdict {
        Verdict::Pass => false,
        Verdict::Fail => matches!(finding.cause, Cause::NotWhole | Cause::OffTypical),
        Verdict::Warn => !is_only_off_typical(&finding),
        Verdict::Unknown => entry.message.is_empty() && finding.cause != Cause::NotMeasured,
    })
}
