//! The report on start-up code.

use std::collections::HashSet;

use panelspec_core::model::CommandJudge;
use panelspec_core::tables::{CommandRole, Commands, StateValue};
use panelspec_core::{Panel, Verdict};

use super::judge::{Judged, judge};
use super::sequence::{Pace, Sequence};
use super::{StartUpCode, commands_of, unlisted, video};
use crate::commands::{self, entry_of};
use crate::input::{InputError, quoted};
use crate::mode::ModeFile;
use crate::report::{Entry, Fact, Group, OpenReport, Report, duration_text};

/// Holds each sequence of `code` against the datasheet of `panel`. The report explains each
/// command, and then the state that they leave.
pub fn check(panel: &'static Panel, code: &StartUpCode) -> Result<Report, InputError> {
    run(panel, code, None)
}

/// [`check`], and also holds the line count and the porches that are set against a video mode.
pub fn check_with_mode(
    panel: &'static Panel,
    code: &StartUpCode,
    modes: &ModeFile,
) -> Result<Report, InputError> {
    run(panel, code, Some(modes))
}

struct Check<'a> {
    panel: &'static Panel,
    commands: &'static Commands,
    code: &'a StartUpCode,
    report: OpenReport,
    /// Whether the report has several sequences to tell apart.
    has_several: bool,
}

fn run(
    panel: &'static Panel,
    code: &StartUpCode,
    modes: Option<&ModeFile>,
) -> Result<Report, InputError> {
    let commands = commands_of(panel)?;
    let wanted = code.wanted();
    let report = OpenReport::new("writes", panel);
    let mut check = Check { panel, commands, code, report, has_several: wanted.len() > 1 };
    let mut ends = Vec::new();
    for sequence in &wanted {
        ends.push((sequence.name.as_str(), check.sequence(sequence)));
    }
    let mut report = check.report;
    if let Some(modes) = modes {
        video::add(&mut report, panel, ends, modes)?;
    }
    let count: usize = wanted.iter().map(|sequence| sequence.sent().count()).sum();
    report.facts.insert(0, Fact::new("Commands", count));
    if code.found.sequences.len() > 1 {
        report.facts.push(Fact::new("Sequences", Vec::from_iter(code.names()).join(", ")));
    }
    report.notes.extend(code.found.notes.iter().cloned());
    Ok(report.close(&code.found.account))
}

impl Check<'_> {
    fn sequence(&mut self, sequence: &Sequence) -> Judged {
        let is_fragment = self.code.is_fragment(self.commands, sequence);
        let run = |steps| judge(self.panel, self.commands, steps, sequence.pace, is_fragment);
        let mut judged = run(&sequence.steps);
        let mut groups = std::mem::take(&mut judged.groups);
        let mut seen: HashSet<_> = groups.iter().map(identity).collect();
        for steps in &sequence.other_paths {
            let other = run(steps);
            for mut group in other.groups.into_iter().filter(|group| seen.insert(identity(group))) {
                group.notes.push("This is on another way through the branches.".to_owned());
                groups.push(group);
            }
            let is_new = |new: &Entry| !judged.others.iter().any(|old| old.message == new.message);
            let others: Vec<_> = other.others.into_iter().filter(is_new).collect();
            judged.others.extend(others);
            judged.unlisted.extend(other.unlisted);
        }

        let read_as = Fact::new("Read as", sequence.form.description());
        let mut head = Group::new(format!("Sequence {}", sequence.name).trim_end());
        if self.has_several {
            head.facts.push(read_as)
        } else {
            self.report.facts.push(read_as)
        }
        head.facts.append(&mut judged.lead_in);
        head.entries.extend(sequence.faults.iter().cloned());
        head.entries.append(&mut judged.others);
        head.entries.extend(unlisted::entries(self.commands, &judged.unlisted));
        head.notes = notes(sequence);
        let place = self.report.groups.len();
        self.report.add_group(head, &sequence.account);
        let head = &self.report.groups[place];
        if head.facts.is_empty() && head.entries.is_empty() && head.notes.is_empty() {
            self.report.groups.pop();
        }
        self.report.groups.append(&mut groups);
        if !is_fragment {
            let last = self.final_state(sequence, &mut judged);
            self.report.groups.push(last);
        }
        judged
    }

    fn final_state(&self, sequence: &Sequence, judged: &mut Judged) -> Group {
        let mut group = Group::new("Final state");
        if self.has_several {
            group.title += &format!(" of {}", sequence.name);
        }
        group.facts = commands::state(self.commands, &judged.judge);
        let others = || self.code.found.sequences.iter().filter(|it| it.name != sequence.name);
        for finding in judged.judge.audit() {
            let mut entry = entry_of(finding);
            let sender =
                finding.command().and_then(|command| others().find(|it| it.sends(command)));
            if let Some(sender) = sender.filter(|it| !it.is_start_up(self.commands)) {
                entry.verdict = Verdict::Unknown;
                entry.message += &format!("; {} may see to it", quoted(&sender.name));
            }
            group.entries.push(entry);
        }
        if self.panel.controller.is_some_and(|it| !it.required.is_empty())
            && group.entries.is_empty()
        {
            let entry = Entry::new(Verdict::Pass, "module", "it has the settings that it requires");
            group.entries.extend(self.panel.controller.map(|it| entry.citing(it.citation())));
        }
        if !others().any(|other| other.has(self.commands, CommandRole::Wake)) {
            group.entries.extend(left_asleep(self.commands, sequence, &judged.judge));
        }
        group.point_at_the_end(sequence.steps.iter().rev().find_map(|step| step.origin.line()));
        group
    }
}

/// What tells a command on one way through the branches from the same one on another.
fn identity(group: &Group) -> (String, Vec<String>) {
    let findings = group.entries.iter().filter(|entry| entry.verdict != Verdict::Pass);
    (group.title.clone(), findings.map(|entry| entry.message.clone()).collect())
}

/// A sequence that switches the display on means to show a picture.
fn left_asleep(commands: &Commands, sequence: &Sequence, judge: &CommandJudge) -> Option<Entry> {
    let wake = commands.with_role(CommandRole::Wake)?;
    let is_unmet =
        |to: StateValue| judge.state(to.state.into()).is_some_and(|value| value != to.value);
    let is_asleep = wake.sets.iter().any(|change| is_unmet(change.to));
    let is_meant = sequence.has(commands, CommandRole::Sleep);
    let message = format!("the display is switched on, but no {} is in force", wake.name);
    let entry = Entry::new(Verdict::Warn, "asleep", message).citing(wake.citation());
    (is_asleep && !is_meant && sequence.has(commands, CommandRole::DisplayOn)).then_some(entry)
}

fn notes(sequence: &Sequence) -> Vec<String> {
    const MOST_NAMED: usize = 6;
    let mut notes = sequence.notes.clone();
    if !sequence.named.is_empty() {
        let mut names: Vec<_> =
            sequence.named.iter().take(MOST_NAMED).map(|it| quoted(it)).collect();
        if sequence.named.len() > MOST_NAMED {
            names.push(format!("{} more", sequence.named.len() - MOST_NAMED));
        }
        let names = names.join(", ");
        notes
            .push(format!("An undefined macro is taken for the command that it ends in: {names}."));
    }
    match sequence.pace {
        Pace::AsWritten => {}
        Pace::Unknown => notes.push("This form carries no waits, so they are unknown.".to_owned()),
        Pace::Pause(time) => notes.push(format!(
            "displayio waits {} after each command that has no wait of its own.",
            duration_text(time)
        )),
    }
    notes
}
