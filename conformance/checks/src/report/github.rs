//! A report as the workflow commands of GitHub Actions, which annotate a pull request.

use panelspec_core::Verdict;

use super::{Entry, InputError, Location, Outcome, Report, Strictness, printable};

/// Gives the path by which the repository knows a file; `None` if the name is no file of it.
type Locate<'a> = &'a dyn Fn(&str) -> Option<String>;

/// In the order of printing, since GitHub shows only the first few annotations.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Error,
    Warning,
    Notice,
}

struct Annotation<'a> {
    level: Level,
    file: Option<&'a str>,
    line: Option<usize>,
    column: Option<usize>,
    title: &'a str,
    message: Vec<String>,
}

impl Report {
    /// A workflow command for each entry that is no pass, and then the verdict.
    #[doc(hidden)]
    pub fn to_github(&self, strictness: Strictness, locate: Locate) -> String {
        let mut annotations = Vec::new();
        for report in self.parts.iter().chain([self]) {
            annotations.extend(annotations_of(report, strictness));
        }
        annotations.sort_by_key(|annotation| annotation.level);
        let mut text = String::from_iter(annotations.iter().map(|each| each.command(locate)));
        text += &format!("Verdict: {} ({})\n", self.verdict(), self.tally());
        text
    }
}

/// The workflow command for an error that stopped a check.
#[doc(hidden)]
pub fn github_of_error(error: &InputError, locate: Locate) -> String {
    Annotation::of_error(error).command(locate)
}

fn annotations_of(report: &Report, strictness: Strictness) -> Vec<Annotation<'_>> {
    if let Some(error) = &report.error {
        return vec![Annotation::of_error(error)];
    }
    let mut annotations = Vec::new();
    let input = report.input.as_deref();
    for group in &report.groups {
        for entry in group.entries.iter().filter(|entry| entry.verdict != Verdict::Pass) {
            annotations.push(Annotation::of_entry(entry, &group.title, input, strictness));
        }
    }
    if report.parts.is_empty() && report.outcome(strictness) == Outcome::NothingJudged {
        annotations.push(Annotation {
            level: Level::Error,
            file: input,
            line: None,
            column: None,
            title: "panelspec",
            message: vec!["nothing in the input could be judged".to_owned()],
        });
    }
    annotations
}

impl<'a> Annotation<'a> {
    fn of_error(error: &'a InputError) -> Self {
        let mut message = Vec::from_iter(error.cause().lines().map(str::to_owned));
        let (line, column) = match error.location() {
            Some(Location::Line { line, column }) => (Some(line), column),
            Some(location) => {
                message.push(format!("at {location}"));
                match location {
                    Location::Cell { row, .. } => (Some(row), None),
                    _ => (None, None),
                }
            }
            None => (None, None),
        };
        Self { level: Level::Error, file: error.file(), line, column, title: "panelspec", message }
    }

    fn of_entry(
        entry: &'a Entry,
        group: &str,
        input: Option<&'a str>,
        strictness: Strictness,
    ) -> Self {
        let mut first = format!("{}: {}", entry.verdict, entry.description());
        if entry.finding.is_none() && !entry.source.is_empty() {
            first += &format!(" [{}]", entry.citation());
        }
        let mut message = vec![first];
        message.extend(entry.waiver.iter().map(|reason| format!("waived: {reason}")));
        message.push(entry.occurrence());
        message.extend(entry.advice.iter().map(|advice| format!("help: {advice}")));
        message.extend(entry.inferred.iter().map(|evidence| format!("inferred: {evidence}")));
        message.push(group.to_owned());
        message.retain(|line| !line.is_empty());
        let level = match entry.waiver {
            Some(_) => Level::Notice,
            None if strictness.rejects(entry.verdict) => Level::Error,
            None => Level::Warning,
        };
        let file = entry.stated_in().or(input);
        Self { level, file, line: entry.stated_on(), column: None, title: &entry.subject, message }
    }

    fn command(&self, locate: Locate) -> String {
        let level = match self.level {
            Level::Error => "error",
            Level::Warning => "warning",
            Level::Notice => "notice",
        };
        let path = self.file.and_then(locate);
        let mut properties = Vec::new();
        if let Some(path) = &path {
            properties.push(format!("file={}", property(path)));
            properties.extend(self.line.map(|line| format!("line={line}")));
            properties.extend(self.column.map(|column| format!("col={column}")));
        }
        properties.push(format!("title={}", property(&printable(self.title))));
        // The log of the job shows the message alone.
        let place = match (path.as_deref().or(self.file), self.line) {
            (Some(file), Some(line)) => format!("{}:{line}: ", printable(file)),
            (Some(file), None) => format!("{}: ", printable(file)),
            (None, _) => String::new(),
        };
        let lines = Vec::from_iter(self.message.iter().map(|line| printable(line)));
        format!("::{level} {}::{}\n", properties.join(","), data(&(place + &lines.join("\n"))))
    }
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
