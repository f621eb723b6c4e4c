//! Runs events through the judge, and keeps each command with its findings.

use std::collections::HashMap;

use panelspec_core::model::{CommandFinding, CommandJudge, Event, Observed};
use panelspec_core::tables::Command;
use panelspec_core::{Panel, Quantity, Ratio, Verdict};

use super::{entry_of, explain};
use crate::report::{Entry, Fact, Group, Place};

/// How many bytes of a command are kept. Only pixels are more.
const MOST_BYTES: usize = 256;

/// Judges a stream of any length in bounded memory: past the first commands, repeats are counted.
pub(crate) struct CommandLog {
    pub(crate) judge: CommandJudge,
    /// The first commands.
    pub(crate) records: Vec<Record>,
    /// The findings on pins and on later commands.
    pub(crate) others: Vec<Entry>,
    most_records: usize,
    seen: HashMap<FindingKey, usize>,
    /// Where the last command began, and the one before it: all that a finding can still name.
    latest: [(u64, Place); 2],
}

/// A command that was sent.
pub(crate) struct Record {
    pub(crate) place: Place,
    pub(crate) opcode: Option<u8>,
    /// What the controller takes it for, if the datasheet tells.
    pub(crate) command: Option<&'static Command>,
    params: Vec<Option<u8>>,
    /// What it makes the controller expect of the video mode.
    gives: Vec<Fact>,
    pub(crate) findings: Vec<CommandFinding>,
}

/// What makes two findings the same one repeated.
#[derive(PartialEq, Eq, Hash)]
struct FindingKey {
    kind: &'static str,
    /// The command, or the row of a wait.
    subject: &'static str,
    opcode: Option<u8>,
    verdict: Verdict,
}

impl CommandLog {
    pub(crate) fn new(panel: &'static Panel, most_records: usize) -> Self {
        Self {
            judge: CommandJudge::new(panel),
            records: Vec::new(),
            others: Vec::new(),
            most_records,
            seen: HashMap::new(),
            latest: Default::default(),
        }
    }

    /// How many commands there were.
    pub(crate) fn count(&self) -> u64 {
        self.judge.current().map_or(0, |sent| sent.number)
    }

    /// Lets `event` happen, which the input shows at `place`.
    pub(crate) fn apply(&mut self, event: Event, place: &Place) {
        self.apply_revising(event, place, Some);
    }

    /// [`apply`](Self::apply), where `revise` may change or drop each finding.
    pub(crate) fn apply_revising(
        &mut self,
        event: Event,
        place: &Place,
        revise: impl FnMut(CommandFinding) -> Option<CommandFinding>,
    ) {
        let findings = self.judge.apply(event).to_vec();
        if let Event::CommandByte(byte) | Event::DataByte(byte) = event {
            self.record(byte, place);
        }
        for finding in findings.into_iter().filter_map(revise) {
            self.add(finding, place);
        }
    }

    fn record(&mut self, byte: Option<u8>, place: &Place) {
        let Some(sent) = self.judge.current() else { return };
        if sent.number != self.latest[0].0 {
            self.latest.swap(0, 1);
            self.latest[0] = (sent.number, place.clone());
            if self.records.len() < self.most_records {
                self.records.push(Record {
                    place: place.clone(),
                    opcode: sent.opcode,
                    command: sent.command,
                    params: Vec::new(),
                    gives: Vec::new(),
                    findings: Vec::new(),
                });
            }
        }
        let Some(record) = self.records.get_mut(sent.number as usize - 1) else { return };
        if sent.bytes > record.params.len() as u64 && record.params.len() < MOST_BYTES {
            record.params.push(byte);
        }
        if sent
            .command
            .is_some_and(|it| !it.gives.is_empty() && it.most_bytes() as u64 == sent.bytes)
        {
            record.gives.clear();
            for expected in self.judge.expectations().filter(|it| it.number == Some(sent.number)) {
                let measure = expected.expectation.measures;
                let value =
                    Quantity::new(Ratio::whole(expected.value), measure.dimension().base_unit());
                record
                    .gives
                    .push(Fact::new("Expects", format!("{} to be {value}", measure.in_words())));
            }
        }
    }

    fn add(&mut self, finding: CommandFinding, place: &Place) {
        if let Some(record) = finding.number.and_then(|it| self.records.get_mut(it as usize - 1)) {
            return record.findings.push(finding);
        }
        let index = *self.seen.entry(key(&finding)).or_insert(self.others.len());
        if let Some(first) = self.others.get_mut(index) {
            first.count += 1;
            return;
        }
        let own = self.latest.iter().find(|(number, _)| Some(*number) == finding.number);
        self.others.push(entry_of(&finding).at(own.map_or(place, |(_, own)| own).clone()));
    }
}

fn key(finding: &CommandFinding) -> FindingKey {
    let subject = match finding.about {
        Observed::Wait { wait, .. } | Observed::Unordered { wait } => wait.row.id,
        _ => finding.command().map_or("", |command| command.name),
    };
    let opcode = match finding.about {
        Observed::Undocumented { opcode, .. } => Some(opcode),
        _ => None,
    };
    FindingKey { kind: finding.about.name(), subject, opcode, verdict: finding.verdict }
}

impl Record {
    /// `3A 55 is COLMOD`.
    pub(crate) fn heading(&self) -> String {
        let bytes =
            explain::hexadecimal([self.opcode].into_iter().chain(self.params.iter().copied()));
        let is_undocumented =
            |it: &CommandFinding| matches!(it.about, Observed::Undocumented { .. });
        match self.command {
            Some(command) => format!("{bytes} is {}", command.name),
            None if self.findings.iter().any(is_undocumented) => format!("{bytes} is undocumented"),
            None if self
                .findings
                .iter()
                .any(|it| matches!(it.about, Observed::WrongPage { .. })) =>
            {
                format!("{bytes} is not listed on this page")
            }
            None => bytes,
        }
    }

    /// The command explained, with its findings. `at` starts the title.
    pub(crate) fn group(&self, at: &str) -> Group {
        let mut group = Group::step(format!("{at}: {}", self.heading()));
        for finding in &self.findings {
            let entry = entry_of(finding);
            // The row of a wait that is kept says it all.
            group.entries.push(if finding.verdict == Verdict::Pass {
                entry.saying("")
            } else {
                entry.at(self.place.clone())
            });
        }
        let (Some(command), Some(opcode)) = (self.command, self.opcode) else { return group };
        if let Some(about) = command.about.split(". ").next().filter(|about| !about.is_empty()) {
            group.title += &format!(" ({})", about.trim_end().trim_end_matches('.'));
        }
        group.facts = explain::fields(command, opcode, &self.params);
        group.facts.extend(self.gives.iter().cloned());
        if self
            .findings
            .iter()
            .all(|it| matches!(it.about, Observed::Wait { .. }) && it.verdict == Verdict::Pass)
        {
            let entry = Entry::new(Verdict::Pass, command.name, "as the datasheet defines it");
            group.entries.push(entry.citing(command.citation()));
        }
        group
    }
}
