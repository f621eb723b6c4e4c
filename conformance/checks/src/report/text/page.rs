//! The text so far. What is added here is made harmless, and wrapped to the page.

use anstyle::{AnsiColor, Style};
use panelspec_core::Verdict;
use panelspec_core::layout::{PAGE_WIDTH, fill, fitted, paragraph, width_of};

use crate::report::citations::Citations;
use crate::report::{Entry, Fact, printable};

pub(super) const BOLD: Style = Style::new().bold();
pub(super) const INDENT: &str = "  ";

/// A fact with a wider name is not aligned with the others.
const WIDEST_NAME: usize = 36;

pub(super) struct Page {
    pub(super) text: String,
    pub(super) citations: Citations,
    /// Whether long runs are folded, and whether one was.
    pub(super) folds: bool,
    pub(super) has_folded: bool,
    is_coloured: bool,
}

pub(super) fn style_of(verdict: Verdict) -> Style {
    match verdict {
        Verdict::Pass => AnsiColor::Green.on_default(),
        Verdict::Warn => AnsiColor::Yellow.on_default().bold(),
        Verdict::Unknown => AnsiColor::Cyan.on_default(),
        Verdict::Fail => AnsiColor::Red.on_default().bold(),
    }
}

impl Page {
    pub(super) fn new(is_coloured: bool, folds: bool) -> Self {
        let citations = Citations::default();
        Self { text: String::new(), citations, folds, has_folded: false, is_coloured }
    }

    pub(super) fn styled(&self, style: Style, text: &str) -> String {
        if self.is_coloured { format!("{style}{text}{style:#}") } else { text.to_owned() }
    }

    /// The word for the verdict of `entry`, in its colour.
    pub(super) fn standing(&self, entry: &Entry) -> String {
        let style = match entry.waiver {
            Some(_) => AnsiColor::Magenta.on_default(),
            None => style_of(entry.verdict),
        };
        self.styled(style, entry.standing())
    }

    pub(super) fn title(&mut self, title: &str) {
        for line in fitted(&printable(title)).lines() {
            self.text += &(self.styled(BOLD, line.trim_end()) + "\n");
        }
    }

    pub(super) fn heading(&mut self, title: &str) {
        self.text.push('\n');
        self.title(title);
    }

    pub(super) fn indented(&mut self, spaces: usize, text: &str) {
        if !text.is_empty() {
            self.text += &paragraph(&" ".repeat(spaces), &printable(text));
        }
    }

    /// The verdict of `entry` in a column of `width`, and `text` beside it.
    pub(super) fn verdict(&mut self, entry: &Entry, width: usize, text: &str) {
        let start = INDENT.len() + width + 2;
        let lines = paragraph(&" ".repeat(start), &printable(text));
        let beside = lines.get(INDENT.len() + entry.standing().len()..).unwrap_or("\n");
        self.text += &format!("{INDENT}{}{beside}", self.standing(entry));
    }

    pub(super) fn facts(&mut self, facts: &[Fact]) {
        let names = Vec::from_iter(facts.iter().map(|fact| printable(&fact.name)));
        let widths = names.iter().map(|name| width_of(name));
        let column = widths.filter(|&width| width <= WIDEST_NAME).max().unwrap_or(0);
        for (name, fact) in names.iter().zip(facts) {
            let text = printable(&fact.text);
            match column.checked_sub(width_of(name)) {
                Some(spare) => {
                    self.text += &paragraph(&format!("{INDENT}{name}: {:spare$}", ""), &text);
                }
                None => self.unaligned(&format!("{name}:"), &text),
            }
        }
    }

    fn unaligned(&mut self, name: &str, text: &str) {
        let whole = format!("{INDENT}{name} {text}");
        if width_of(&whole) <= PAGE_WIDTH {
            self.text += &format!("{}\n", whole.trim_end());
            return;
        }
        for line in fill(name, PAGE_WIDTH - INDENT.len()) {
            self.text += &format!("{INDENT}{line}\n");
        }
        self.indented(3 * INDENT.len(), text);
    }

    pub(super) fn notes(&mut self, notes: &[impl AsRef<str>]) {
        for note in notes {
            self.text += &paragraph("  note: ", &printable(note.as_ref()));
        }
    }

    /// The numbers of the errata and the inferences that `entry` rests on.
    pub(super) fn footnotes_of(&mut self, entry: &Entry) -> Vec<String> {
        let mut marks = Vec::new();
        for erratum in entry.errata {
            marks.push(format!("erratum {}", self.citations.errata.cite(erratum)));
        }
        for evidence in &entry.inferred {
            marks.push(format!("inferred {}", self.citations.inferences.cite(evidence)));
        }
        marks
    }

    /// The section, then the footnotes.
    pub(super) fn citation(&mut self, entry: &Entry) -> String {
        let mut parts = vec![entry.citation()];
        parts.extend(self.footnotes_of(entry));
        parts.retain(|part| !part.is_empty());
        parts.join(", ")
    }
}
