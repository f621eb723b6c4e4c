//! What a check gives: a [`Report`], or an [`InputError`] if its input could not be used.

mod causes;
mod cells;
pub(crate) mod choices;
mod citations;
mod closing;
#[cfg(feature = "html")]
mod digest;
mod entry;
mod extent;
pub(crate) mod figure;
mod github;
#[cfg(feature = "html")]
mod html;
mod json;
#[cfg(feature = "junit")]
mod junit;
mod obstacle;
mod origin;
mod parts;
mod skipped;
mod text;
mod tracing;

use panelspec_core::{Panel, Verdict};

use crate::input::Remark;
pub use crate::input::{InputError, Location, printable};
pub(crate) use closing::OpenReport;
#[doc(hidden)]
#[cfg(feature = "html")]
pub use digest::InputHasher;
pub(crate) use entry::duration_text;
#[doc(hidden)]
pub use entry::label;
pub use entry::{Entry, Place};
pub(crate) use extent::Extent;
use figure::{Figure, LotListing};
#[doc(hidden)]
pub use github::github_of_error;
#[doc(hidden)]
#[cfg(feature = "junit")]
pub use junit::junit_of_error;
pub(crate) use obstacle::Obstacle;
pub(crate) use origin::Origin;
#[doc(hidden)]
pub use text::TextOptions;

/// The outcome of one check of one input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The kind of check, as the command line names it: `mode`, `writes`.
    pub check: &'static str,
    /// The panel whose datasheet the input was held against.
    pub panel: &'static Panel,
    /// The name of the input, if it has one.
    pub input: Option<String>,
    /// The summary: what was found out about the input as a whole.
    pub facts: Vec<Fact>,
    /// The verdicts, in one group per mode, word, sample or other part of the input.
    pub groups: Vec<Group>,
    /// Summaries that carry no verdict, such as the yield of a lot.
    pub tables: Vec<Table>,
    /// The parts of the input that were not judged, each with the reason.
    pub skipped: Vec<Fact>,
    /// Remarks that carry no verdict, such as what was assumed.
    pub notes: Vec<String>,
    /// The samples, if the input is a lot, for the HTML page.
    pub(crate) lot: Option<LotListing>,
    /// The SHA-256 of the input, in hexadecimal, for the HTML page.
    pub(crate) digest: Option<String>,
    /// For a project, the report of each of its files. Their entries count as its own.
    pub parts: Vec<Report>,
    /// Why the input could not be used, for a part that then has one entry to say so.
    pub(crate) error: Option<InputError>,
    /// Pictures for the HTML page.
    pub(crate) figures: Vec<Figure>,
}

/// The verdicts on one part of the input.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Group {
    /// What the part is. It may be empty if the report has no other group.
    pub title: String,
    /// What was found out about it.
    pub facts: Vec<Fact>,
    /// The verdicts.
    pub entries: Vec<Entry>,
    /// Remarks that carry no verdict.
    pub notes: Vec<String>,
    /// Pictures for the HTML page.
    pub(crate) figures: Vec<Figure>,
    /// Whether it is one word or command of a sequence, so that text may fold it with the next.
    pub(crate) is_step: bool,
}

/// A name, and what there is to say about it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fact {
    /// What it is about.
    pub name: String,
    /// The statement.
    pub text: String,
    /// Where in `text` an explanation starts, which the HTML page sets apart.
    pub(crate) aside_at: Option<usize>,
    /// What it was worded from, if it is about a part of the input that was passed over.
    pub(crate) remark: Option<Box<Remark>>,
}

/// A small table of text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Table {
    /// What it shows.
    pub title: String,
    /// The heading of each column.
    pub headings: Vec<String>,
    /// The rows, each with a cell per heading.
    pub rows: Vec<Vec<String>>,
}

/// Which verdicts count as failing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strictness {
    /// Only `fail`.
    #[default]
    Normal,
    /// Also `warn` and `unknown`.
    Strict,
}

/// What a report comes to. The value is the exit status of the command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    /// Nothing failed.
    Passed = 0,
    /// Something failed.
    Failed = 1,
    /// Nothing in the input could be judged.
    NothingJudged = 2,
}

/// The last part of a path.
fn file_name(path: &str) -> &str {
    std::path::Path::new(path).file_name().and_then(|name| name.to_str()).unwrap_or(path)
}

impl Fact {
    #[doc(hidden)]
    pub fn new(name: impl Into<String>, text: impl ToString) -> Self {
        Self { name: name.into(), text: text.to_string(), aside_at: None, remark: None }
    }
}

impl Strictness {
    fn rejects(self, verdict: Verdict) -> bool {
        verdict == Verdict::Fail || (self == Self::Strict && verdict != Verdict::Pass)
    }
}

impl Group {
    #[doc(hidden)]
    pub fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    /// The group of one word or command of a sequence.
    pub(crate) fn step(title: String) -> Self {
        Self { is_step: true, ..Self::new(title) }
    }

    /// The worst verdict of any entry that is not waived; `None` if there are no entries.
    pub fn verdict(&self) -> Option<Verdict> {
        self.entries.iter().map(Entry::counted_verdict).max()
    }

    /// The entries as they are shown: failures, warnings, unknowns, waived ones, then passes.
    pub(crate) fn failures_first(&self) -> Vec<&Entry> {
        let mut entries = Vec::from_iter(&self.entries);
        entries.sort_by_key(|entry| {
            let rank = SHOWN_ORDER.iter().position(|&verdict| verdict == entry.counted_verdict());
            (rank, entry.waiver.is_none())
        });
        entries
    }
}

const SHOWN_ORDER: [Verdict; 4] = [Verdict::Fail, Verdict::Warn, Verdict::Unknown, Verdict::Pass];

impl Report {
    /// Only [`OpenReport`] makes one, so that none is without the account of its input.
    fn new(check: &'static str, panel: &'static Panel) -> Self {
        Self {
            check,
            panel,
            input: None,
            facts: Vec::new(),
            groups: Vec::new(),
            tables: Vec::new(),
            skipped: Vec::new(),
            notes: Vec::new(),
            lot: None,
            digest: None,
            parts: Vec::new(),
            error: None,
            figures: Vec::new(),
        }
    }

    /// Every entry of every group, those of its parts first.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        let reports = self.parts.iter().chain([self]);
        reports.flat_map(|report| &report.groups).flat_map(|group| &group.entries)
    }

    /// How many entries have this verdict and are not waived.
    pub fn count(&self, verdict: Verdict) -> usize {
        self.entries().filter(|entry| entry.verdict == verdict && entry.waiver.is_none()).count()
    }

    /// How many entries are waived.
    pub(crate) fn count_waived(&self) -> usize {
        self.entries().filter(|entry| entry.waiver.is_some()).count()
    }

    /// The worst verdict of any entry that is not waived; unknown if there are no entries.
    pub fn verdict(&self) -> Verdict {
        self.entries().map(Entry::counted_verdict).max().unwrap_or(Verdict::Unknown)
    }

    /// Whether the input passed. Nothing was judged if there is no entry but unknowns and
    /// warnings about the input itself, or if that is so of any part.
    pub fn outcome(&self, strictness: Strictness) -> Outcome {
        let judges_nothing = |report: &Self| !report.entries().any(Entry::judges);
        if judges_nothing(self) || self.parts.iter().any(judges_nothing) {
            Outcome::NothingJudged
        } else if strictness.rejects(self.verdict()) {
            Outcome::Failed
        } else {
            Outcome::Passed
        }
    }

    /// Plain text of at most 100 columns, with the failures of each group first. In a long report,
    /// runs of passes are folded.
    pub fn to_text(&self) -> String {
        self.to_text_with(TextOptions::default())
    }

    /// The same text, coloured with ANSI escapes.
    pub fn to_ansi(&self) -> String {
        self.to_text_with(TextOptions { is_coloured: true, ..TextOptions::default() })
    }

    #[doc(hidden)]
    pub fn to_text_with(&self, options: TextOptions) -> String {
        text::render(self, options)
    }

    /// JSON, with a `version` that changes only when a field goes or changes its meaning.
    pub fn to_json(&self) -> String {
        json::render(self)
    }

    /// JUnit XML: a test suite per group and a test case per entry.
    #[cfg(feature = "junit")]
    pub fn to_junit(&self, strictness: Strictness) -> String {
        junit::render(self, strictness)
    }

    /// One self-contained HTML page.
    #[cfg(feature = "html")]
    pub fn to_html(&self) -> String {
        html::render(self)
    }

    /// `2 fail, 1 warn, 9 pass`.
    fn tally(&self) -> String {
        let counts = SHOWN_ORDER.map(|verdict| (self.count(verdict), verdict));
        let parts = counts.iter().filter(|(count, _)| *count > 0);
        let mut parts: Vec<_> =
            parts.map(|(count, verdict)| format!("{count} {verdict}")).collect();
        if self.count_waived() > 0 {
            parts.push(format!("{} waived", self.count_waived()));
        }
        if parts.is_empty() { "nothing to judge".to_owned() } else { parts.join(", ") }
    }
}
