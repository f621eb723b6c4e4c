//! One verdict of a report.

use std::borrow::Cow;
use std::fmt;

use panelspec_core::tables::{Citation, Erratum, Row, Status};
use panelspec_core::{Finding, Interval, Quantity, Ratio, Seconds, Unit, Verdict};

use super::{Obstacle, choices};

/// One verdict: on a row of the datasheet, or on something that has no row.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry {
    /// The verdict.
    pub verdict: Verdict,
    /// What was judged, in a few words.
    pub subject: String,
    /// What was found. It is empty where the finding says it all.
    pub message: String,
    /// The section of the datasheet; empty if the verdict does not come from one.
    pub source: &'static str,
    /// The page of the datasheet's PDF, counted from 1, if the spec gives it.
    pub page: Option<u16>,
    /// The row and the numbers, if a value was held against limits.
    pub finding: Option<Finding>,
    /// The corrections to the datasheet that the verdict rests on.
    pub errata: &'static [Erratum],
    /// The evidence for whatever the verdict rests on that the datasheet does not print.
    pub inferred: Vec<&'static str>,
    /// What to do about it.
    pub advice: Option<String>,
    /// Where it was first seen.
    pub place: Place,
    /// How many times it was seen.
    pub count: u64,
    /// The subject in words, where `subject` is a path in the spec.
    pub(crate) title: Option<String>,
    /// What kept it from being judged, if that is something which many rows may share.
    pub(crate) obstacle: Option<Obstacle>,
    /// Why the team accepts it, if it is waived. The verdict stays, but no longer counts.
    pub waiver: Option<String>,
    /// Whether a limit of its row is the team's own. The message then says which.
    pub(crate) is_team_limit: bool,
    /// The line that states what was judged, where `place` has none to show.
    pub(crate) origin: Option<super::Origin>,
    /// How far its values go, if it stands for several and shows one.
    pub(crate) extent: Option<super::Extent>,
    /// The ends of a value that is known only to a range. The finding then has no measured value.
    pub(crate) range: Option<Interval>,
    /// Whether it is about how the input is written, and so holds nothing against the datasheet.
    pub(crate) is_about_the_input: bool,
}

/// Where in the input something was seen. Each check fills in what applies.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The name of the measured sample.
    pub sample: Option<String>,
    /// The number of the serial word, from 1.
    pub word: Option<u64>,
    /// The time since the start of the capture.
    pub time: Option<Seconds>,
    /// The number of the video frame.
    pub frame: Option<u64>,
    /// The number of the video line in its frame.
    pub line: Option<u64>,
    /// The number of the connector pin.
    pub pin: Option<u16>,
    /// The line of the file, or the row of the spreadsheet, from 1.
    pub file_line: Option<usize>,
}

impl Entry {
    /// A verdict that has no row.
    #[doc(hidden)]
    pub fn new(verdict: Verdict, subject: impl Into<String>, message: impl Into<String>) -> Self {
        Self {
            verdict,
            subject: subject.into(),
            message: message.into(),
            source: "",
            page: None,
            finding: None,
            errata: &[],
            inferred: Vec::new(),
            advice: None,
            place: Place::default(),
            count: 1,
            title: None,
            obstacle: None,
            waiver: None,
            is_team_limit: false,
            origin: None,
            extent: None,
            range: None,
            is_about_the_input: false,
        }
    }

    #[doc(hidden)]
    pub fn citing(self, citation: impl Into<Citation>) -> Self {
        let Citation { source, page } = citation.into();
        Self { source, page, ..self }
    }

    #[doc(hidden)]
    pub fn titled(self, title: Option<String>) -> Self {
        Self { title, ..self }
    }

    /// The section and the page; empty if the verdict does not come from the datasheet.
    pub(super) fn citation(&self) -> String {
        Citation { source: self.source, page: self.page }.to_string()
    }

    pub(crate) fn saying(self, message: impl Into<String>) -> Self {
        Self { message: message.into(), ..self }
    }

    pub(crate) fn hindered_by(self, obstacle: Obstacle) -> Self {
        Self { obstacle: Some(obstacle), ..self.saying(obstacle.words()) }
    }

    pub(crate) fn advising(self, advice: impl Into<String>) -> Self {
        Self { advice: Some(advice.into()), ..self }
    }

    pub(crate) fn resting_on(self, errata: &'static [Erratum]) -> Self {
        Self { errata, ..self }
    }

    /// Adds the `inferred` of a table that the verdict rests on. An empty one adds nothing.
    pub(crate) fn inferring(mut self, evidence: &'static str) -> Self {
        if !evidence.is_empty() && !self.inferred.contains(&evidence) {
            self.inferred.push(evidence);
        }
        self
    }

    #[doc(hidden)]
    pub fn about_the_input(self) -> Self {
        Self { is_about_the_input: true, ..self }
    }

    /// The verdict as it counts towards its group and its report.
    pub(crate) fn counted_verdict(&self) -> Verdict {
        if self.waiver.is_some() { Verdict::Pass } else { self.verdict }
    }

    /// Whether something was held against the datasheet, with a result.
    pub(super) fn judges(&self) -> bool {
        match self.verdict {
            Verdict::Unknown => false,
            Verdict::Fail => true,
            Verdict::Pass | Verdict::Warn => !self.is_about_the_input,
        }
    }

    pub(crate) fn at(self, place: Place) -> Self {
        Self { place, ..self }
    }

    pub(crate) fn repeated(self, count: u64) -> Self {
        Self { count, ..self }
    }

    /// What a report calls its verdict.
    pub(super) fn standing(&self) -> &'static str {
        if self.waiver.is_some() { "waived" } else { self.verdict.name() }
    }

    /// Puts a range, if there is one, in the place of the measured value.
    pub(crate) fn between(mut self, range: Option<Interval>) -> Self {
        if let Some(finding) = self.finding.as_mut().filter(|_| range.is_some()) {
            (finding.measured, self.range) = (None, range);
        }
        self
    }

    /// The measured value or its range, with the unit.
    pub(crate) fn amount(&self) -> Option<String> {
        let finding = self.finding?;
        Some(match self.range {
            Some(Interval { low, high }) => {
                format!("{low} to {}", Quantity::new(high, finding.row.unit))
            }
            None => Quantity::new(finding.measured?, finding.row.unit).to_string(),
        })
    }

    /// All that was found: the sentence of the finding, then the message.
    pub fn description(&self) -> Cow<'_, str> {
        match self.finding {
            Some(finding) => self.sentence(&format!(" [{}]", finding.row.citation())),
            None => self.sentence(""),
        }
    }

    /// The description, for where the section is shown beside it.
    pub(super) fn statement(&self) -> Cow<'_, str> {
        self.sentence("")
    }

    /// The sentence of the finding alone; empty if there is none.
    pub(super) fn finding_statement(&self) -> String {
        let Some(finding) = &self.finding else { return String::new() };
        finding.statement(self.amount().as_deref().unwrap_or("not given")).to_string()
    }

    fn sentence(&self, citation: &str) -> Cow<'_, str> {
        if self.finding.is_none() {
            return self.message.as_str().into();
        }
        let statement = self.finding_statement();
        let joint = if self.message.is_empty() { "" } else { "; " };
        format!("{statement}{citation}{joint}{}", self.message).into()
    }

    /// The subject, and apart from it the condition of the row if the subject is the row's label.
    pub(super) fn subject_and_condition(&self) -> (String, &'static str) {
        match self.finding {
            Some(Finding { row, .. }) if self.subject == label(row) => (bare_label(row), row.when),
            _ => (self.title.as_ref().unwrap_or(&self.subject).clone(), ""),
        }
    }

    /// The subject, without the symbol of a row that its name alone tells from others.
    pub(super) fn short_subject(&self) -> &str {
        match self.finding {
            Some(Finding { row, .. })
                if row.when.is_empty() && self.subject == label(row) && row.field.is_none() =>
            {
                row.name
            }
            _ => &self.subject,
        }
    }

    /// `at 1.2 ms, frame 3` or `4 times, first at word 2`; empty if there is neither to say.
    pub(crate) fn occurrence(&self) -> String {
        match (self.count, self.place == Place::default()) {
            (..=1, true) => String::new(),
            (..=1, false) => format!("at {}", self.place),
            (count, true) => format!("{count} times"),
            (count, false) => format!("{count} times, first at {}", self.place),
        }
    }
}

impl From<Finding> for Entry {
    fn from(finding: Finding) -> Self {
        let row = finding.row;
        let entry = Self::new(finding.verdict, label(row), "").inferring(row.inferred);
        let rests_on_errata = !finding.passed() || !row.errata.iter().all(only_warns_of_other_rows);
        let errata = if rests_on_errata { row.errata } else { &[] };
        let advice = choices::advice(&finding);
        Self { finding: Some(finding), advice, ..entry.citing(row.citation()).resting_on(errata) }
    }
}

/// Whether the erratum changes no value, and only says that other rows bind first.
fn only_warns_of_other_rows(erratum: &Erratum) -> bool {
    erratum.status == Status::Settled && matches!(erratum.answers, ["unreachable" | "conflict"])
}

/// The name and symbol of a row, with whatever tells it from its siblings.
pub fn label(row: &Row) -> String {
    let mut label = bare_label(row);
    if !row.when.is_empty() {
        label.extend([", ", row.when]);
    }
    label
}

fn bare_label(row: &Row) -> String {
    let mut label = row.name.to_owned();
    if row.symbol != row.name {
        label.extend([" (", row.symbol, ")"]);
    }
    if let Some(field) = row.field {
        label.extend([", ", field.name(), " field"]);
    }
    label
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            self.sample.as_ref().map(|sample| format!("sample {sample}")),
            self.word.map(|word| format!("word {word}")),
            self.time.map(instant),
            self.frame.map(|frame| format!("frame {frame}")),
            self.line.map(|line| format!("line {line}")),
            self.pin.map(|pin| format!("pin {pin}")),
            self.file_line.map(|line| format!("line {line} of the file")),
        ];
        f.write_str(&parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
    }
}

/// A time to the nanosecond, so that it can be found in a waveform viewer.
fn instant(time: Seconds) -> String {
    let units = [(Unit::Second, 9), (Unit::Millisecond, 6), (Unit::Microsecond, 3)];
    let fitting = units.into_iter().find_map(|(unit, places)| {
        let value = time.quantity().in_unit(unit).filter(|&value| value >= Ratio::ONE)?;
        let digits = format!("{value:.places$}");
        Some(format!("{} {unit}", digits.trim_end_matches('0').trim_end_matches('.')))
    });
    fitting.unwrap_or_else(|| match time.quantity().in_unit(Unit::Nanosecond) {
        Some(value) => Quantity::new(value, Unit::Nanosecond).to_string(),
        None => time.to_string(),
    })
}

/// `120 ms` or `20 us`.
pub(crate) fn duration_text(microseconds: u64) -> String {
    if microseconds.is_multiple_of(1_000) {
        format!("{} ms", microseconds / 1_000)
    } else {
        format!("{microseconds} us")
    }
}
