//! A report for a terminal.

use std::fmt::Write;

use anstyle::{AnsiColor, Style};
use panelspec_core::layout::Layout;
use panelspec_core::tables::Erratum;
use panelspec_core::{Cause, Finding, Verdict};

use super::cells::Cells;
use super::citations::Citations;
use super::{Entry, Fact, Group, Report, Table, printable};

const BOLD: Style = Style::new().bold();
const PLAIN: Style = Style::new();

const HEADINGS: [&str; 9] =
    ["Row", "Measured", "", "Min", "Typ", "Max", "Margin", "Verdict", "Section"];
const UNIT: usize = 2;
const VERDICT: usize = 7;
const RIGHT_ALIGNED: [usize; 5] = [1, 3, 4, 5, 6];

const INDENT: &str = "  ";

pub(super) fn render(report: &Report, colour: bool) -> String {
    let mut page = Page { text: String::new(), colour, citations: Citations::default() };
    let panel = report.panel;
    let input = report.input.as_ref().map(|name| format!(" of {name}")).unwrap_or_default();
    let (check, model, revision) = (report.check, panel.model, panel.revision);
    page.line(BOLD, &format!("{model} (datasheet {revision}): {check} check{input}"));
    page.facts(&report.facts);
    for group in &report.groups {
        page.group(group);
    }
    for table in &report.tables {
        page.summary(table);
    }
    if !report.skipped.is_empty() {
        page.heading("Skipped");
        page.facts(&report.skipped);
    }
    page.footnotes();
    if !report.notes.is_empty() {
        page.text.push('\n');
        page.notes(&report.notes);
    }
    page.text.push('\n');
    page.put(BOLD, "Verdict: ");
    page.put(style_of(report.verdict()), report.verdict().name());
    page.line(PLAIN, &format!(" ({})", report.tally()));
    page.text
}

fn style_of(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Pass => AnsiColor::Green.on_default(),
        Verdict::Warn => AnsiColor::Yellow.on_default().bold(),
        Verdict::Unknown => AnsiColor::Cyan.on_default(),
        Verdict::Fail => AnsiColor::Red.on_default().bold(),
    }
}

/// Lines of cells that are safe to print, and the columns that they need.
fn laid_out(mut lines: Vec<Vec<String>>) -> (Layout, Vec<Vec<String>>) {
    let mut layout = Layout::default();
    for line in &mut lines {
        for cell in line.iter_mut() {
            *cell = printable(cell).into_owned();
        }
        layout.fit(line);
    }
    (layout, lines)
}

struct Page {
    text: String,
    colour: bool,
    citations: Citations,
}

impl Page {
    /// All text goes through here or `laid_out`, so none of it can hold a control character.
    fn put(&mut self, style: Style, text: &str) {
        let style = if self.colour { style } else { PLAIN };
        let _ = write!(self.text, "{style}{}{style:#}", printable(text));
    }

    fn pad(&mut self, spaces: usize) {
        self.text.extend(std::iter::repeat_n(' ', spaces));
    }

    fn line(&mut self, style: Style, text: &str) {
        self.put(style, text);
        self.text.truncate(self.text.trim_end_matches(' ').len());
        self.text.push('\n');
    }

    fn heading(&mut self, title: &str) {
        self.text.push('\n');
        if !title.is_empty() {
            self.line(BOLD, title);
        }
    }

    fn facts(&mut self, facts: &[Fact]) {
        let lines = facts.iter().map(|fact| vec![format!("{}:", fact.name), fact.text.clone()]);
        let (mut layout, lines) = laid_out(lines.collect());
        if let Some(texts) = layout.columns.get_mut(1) {
            texts.gap = 1;
        }
        for line in &lines {
            layout.write(INDENT, line, &mut self.text);
        }
    }

    fn notes(&mut self, notes: &[String]) {
        for note in notes {
            self.line(PLAIN, &format!("  note: {note}"));
        }
    }

    fn group(&mut self, group: &Group) {
        self.heading(&group.title);
        self.facts(&group.facts);
        let entries = group.failures_first();
        if entries.iter().any(|entry| entry.finding.is_some()) {
            if !group.facts.is_empty() {
                self.text.push('\n');
            }
            self.table(&entries);
        } else {
            self.list(&entries);
        }
        self.notes(&group.notes);
    }

    fn table(&mut self, entries: &[&Entry]) {
        let mut lines = vec![HEADINGS.map(str::to_owned).to_vec()];
        lines.extend(entries.iter().map(|entry| Vec::from(self.cells(entry))));
        let (mut layout, lines) = laid_out(lines);
        layout.columns[UNIT].gap = 1;
        for column in RIGHT_ALIGNED {
            layout.columns[column].is_right_aligned = true;
        }
        self.row(&lines[0], &layout, |_| BOLD);
        for (entry, row) in entries.iter().zip(&lines[1..]) {
            let verdict = style_of(entry.verdict);
            self.row(row, &layout, |column| if column == VERDICT { verdict } else { PLAIN });
            if needs_explaining(entry) {
                self.detail(&entry.description());
            } else {
                self.detail(&entry.message);
            }
            self.place_and_advice(entry);
        }
        if entries.iter().any(|entry| entry.finding.as_ref().is_some_and(is_only_off_typical)) {
            self.line(
                PLAIN,
                "  note: a row with a typical value and no range warns off its printed digits",
            );
        }
    }

    fn cells(&mut self, entry: &Entry) -> [String; 9] {
        let Cells { measured, unit, min, typ, max, margin } = entry
            .finding
            .as_ref()
            .map(|finding| Cells::of(finding, entry.range))
            .unwrap_or_default();
        let (subject, verdict) = (entry.subject.clone(), entry.verdict.to_string());
        [subject, measured, unit.to_owned(), min, typ, max, margin, verdict, self.citation(entry)]
    }

    fn row(&mut self, cells: &[String], layout: &Layout, style: impl Fn(usize) -> Style) {
        layout.write_with(INDENT, cells, &mut self.text, |column, cell, text| {
            let style = if self.colour { style(column) } else { PLAIN };
            let _ = write!(text, "{style}{cell}{style:#}");
        });
    }

    fn summary(&mut self, table: &Table) {
        self.heading(&table.title);
        let lines = [&table.headings].into_iter().chain(&table.rows);
        let (layout, lines) = laid_out(lines.cloned().collect());
        for (index, line) in lines.iter().enumerate() {
            self.row(line, &layout, |_| if index == 0 { BOLD } else { PLAIN });
        }
    }

    /// Entries that have no numbers need no columns.
    fn list(&mut self, entries: &[&Entry]) {
        for entry in entries {
            self.pad(2);
            self.put(style_of(entry.verdict), entry.verdict.name());
            let joint = if entry.message.is_empty() { "" } else { ": " };
            let citation = match self.citation(entry) {
                citation if citation.is_empty() => citation,
                citation => format!(" [{citation}]"),
            };
            self.line(PLAIN, &format!("  {}{joint}{}{citation}", entry.subject, entry.message));
            self.place_and_advice(entry);
        }
    }

    fn detail(&mut self, text: &str) {
        if !text.is_empty() {
            self.pad(6);
            self.line(PLAIN, text);
        }
    }

    fn place_and_advice(&mut self, entry: &Entry) {
        self.detail(&entry.occurrence());
        if let Some(advice) = &entry.advice {
            self.detail(&format!("help: {advice}"));
        }
    }

    /// The section, then the numbers of the entry's errata and inferences.
    fn citation(&mut self, entry: &Entry) -> String {
        let mut parts = vec![entry.citation()];
        for erratum in entry.errata {
            parts.push(format!("erratum {}", self.citations.errata.cite(erratum)));
        }
        for evidence in &entry.inferred {
            parts.push(format!("inferred {}", self.citations.inferences.cite(evidence)));
        }
        parts.retain(|part| !part.is_empty());
        parts.join(", ")
    }

    fn footnotes(&mut self) {
        let Citations { errata, inferences } = std::mem::take(&mut self.citations);
        if !errata.0.is_empty() {
            self.heading("Errata");
        }
        for (number, erratum) in (1..).zip(errata.0) {
            let Erratum { status, printed, used, why, .. } = erratum;
            self.line(PLAIN, &format!("  {number} ({status}). Printed: {printed}. Used: {used}."));
            self.detail(why);
        }
        if !inferences.0.is_empty() {
            self.heading("Inferred, not printed in the datasheet");
        }
        for (number, evidence) in (1..).zip(inferences.0) {
            self.line(PLAIN, &format!("  {number}. {evidence}"));
        }
    }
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
