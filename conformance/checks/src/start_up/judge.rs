//! Plays the steps of a sequence to the judge, and explains each.

use std::time::Duration;

use panelspec_core::model::{CommandJudge, Control, Event, Observed};
use panelspec_core::tables::Commands;
use panelspec_core::{Panel, Verdict};

use super::sequence::{Action, Byte, Origin, Pace, Sent, Step};
use super::unlisted::Unlisted;
use crate::commands::{CommandLog, Record};
use crate::report::{Entry, Fact, Group, Place, duration_text};

/// Commands after this many are judged but not explained, and their findings are counted.
const MOST_EXPLAINED: usize = 1_000;

/// Steps that have been through the judge.
pub(super) struct Judged {
    /// The state that they leave.
    pub(super) judge: CommandJudge,
    /// The waits and pins before the first command.
    pub(super) lead_in: Vec<Fact>,
    /// One for each command.
    pub(super) groups: Vec<Group>,
    /// The findings on pins and on the commands that are not explained.
    pub(super) others: Vec<Entry>,
    pub(super) unlisted: Vec<Unlisted>,
    /// Where each command stands, by its number less one.
    pub(super) places: Vec<Place>,
}

/// What the input shows of a command, beyond what the judge is told.
struct Shown<'a> {
    /// `None` for one that stands for code that is not read.
    sent: Option<(&'a Sent, &'a Origin)>,
    then: Vec<Fact>,
}

struct Player<'a> {
    commands: &'static Commands,
    log: CommandLog,
    shown: Vec<Shown<'a>>,
    lead_in: Vec<Fact>,
}

/// A fragment starts in a state that is not known.
pub(super) fn judge(
    panel: &'static Panel,
    commands: &'static Commands,
    steps: &[Step],
    pace: Pace,
    is_fragment: bool,
) -> Judged {
    let log = CommandLog::new(panel, MOST_EXPLAINED);
    let mut player = Player { commands, log, shown: Vec::new(), lead_in: Vec::new() };
    if is_fragment {
        player.lose_track();
    }
    for (index, step) in steps.iter().enumerate() {
        player.play(step);
        let has_own_wait =
            matches!(steps.get(index + 1), Some(Step { action: Action::Wait(_), .. }));
        match pace {
            Pace::Unknown => player.wait(None),
            Pace::Pause(time) if !has_own_wait && matches!(step.action, Action::Send(_)) => {
                player.wait(Some(time));
            }
            Pace::Pause(_) | Pace::AsWritten => {}
        }
    }
    player.finish()
}

impl<'a> Player<'a> {
    fn play(&mut self, step: &'a Step) {
        let place = step.origin.place();
        let told = match step.action {
            Action::Send(ref sent) => return self.send(sent, &step.origin),
            Action::Wait(time) => {
                self.wait(time);
                format!(
                    "waits {}",
                    time.map_or("for a time that is not known".to_owned(), duration_text)
                )
            }
            Action::ResetPin { is_high } => {
                // Only an edge counts: many drivers first set the pin to the level that it has.
                if is_high == self.log.judge.is_in_reset() {
                    let edge = if is_high { Event::Release } else { Event::Assert };
                    self.log.apply(edge(Control::Reset), &place);
                }
                format!("sets the reset pin {}", if is_high { "high" } else { "low" })
            }
            Action::Unread => {
                self.lose_track();
                "is not read".to_owned()
            }
        };
        let last = self.shown.iter_mut().rfind(|shown| shown.sent.is_some());
        let facts = last.map_or(&mut self.lead_in, |shown| &mut shown.then);
        facts.push(Fact::new(step.origin.to_string(), told));
    }

    fn wait(&mut self, microseconds: Option<u64>) {
        let event =
            microseconds.map_or(Event::UNKNOWN_WAIT, |it| Event::Wait(Duration::from_micros(it)));
        self.log.apply(event, &Place::default());
    }

    fn send(&mut self, sent: &'a Sent, origin: &'a Origin) {
        let place = origin.place();
        let param =
            if self.commands.params_as_commands { Event::CommandByte } else { Event::DataByte };
        self.log.apply(Event::CommandByte(sent.opcode.known()), &place);
        let is_listed = self.log.judge.current().is_some_and(|it| it.command.is_some());
        // Where parameters are sent as opcodes, those of an unlisted command would pass for commands.
        if is_listed || !self.commands.params_as_commands {
            for byte in &sent.params {
                self.log.apply(param(byte.known()), &place);
            }
        }
        if sent.is_open_ended {
            self.log.apply(Event::UnknownData, &place);
        }
        self.log.apply(Event::EndCommand, &place);
        self.show(Some((sent, origin)));
    }

    /// Any command may have been sent, and any time may have passed.
    fn lose_track(&mut self) {
        for event in
            [Event::UNKNOWN_WAIT, Event::CommandByte(None), Event::EndCommand, Event::UNKNOWN_WAIT]
        {
            self.log.apply(event, &Place::default());
        }
        self.show(None);
    }

    fn show(&mut self, sent: Option<(&'a Sent, &'a Origin)>) {
        while (self.shown.len() as u64) < self.log.count() {
            self.shown.push(Shown { sent, then: Vec::new() });
        }
    }

    fn finish(self) -> Judged {
        let CommandLog { judge, records, others, .. } = self.log;
        let places = records.iter().map(|record| record.place.clone()).collect();
        let mut groups = Vec::new();
        let mut unlisted = Vec::new();
        for (record, shown) in records.iter().zip(self.shown) {
            let Some((sent, origin)) = shown.sent else { continue };
            let mut group = record.group(&origin.to_string());
            // The group starts with an entry for each finding.
            for (index, finding) in record.findings.iter().enumerate().rev() {
                if let Some(opcode) = Unlisted::of(&finding.about, &record.place) {
                    unlisted.push(opcode);
                    group.entries.remove(index);
                } else if let Observed::UnknownValue { .. } | Observed::UnknownCommand { .. } =
                    finding.about
                {
                    group.entries[index].message += &what_is_unknown(sent);
                }
            }
            group.entries.extend(unknown_count(record, sent));
            group.facts.extend(shown.then);
            groups.push(group);
        }
        Judged { judge, lead_in: self.lead_in, groups, others, unlisted, places }
    }
}

fn what_is_unknown(sent: &Sent) -> String {
    let first = [&sent.opcode].into_iter().chain(&sent.params).find_map(|byte| match byte {
        Byte::Unknown(text) => Some(text),
        Byte::Known(_) => None,
    });
    first.map_or(": the file does not give its bytes".to_owned(), |text| format!(": it is {text}"))
}

/// The judge doubts only the bytes of parameters, but there may be more than a command takes.
fn unknown_count(record: &Record, sent: &Sent) -> Option<Entry> {
    let command = record.command.filter(|command| !command.streams && !command.is_read())?;
    let is_doubted = record.findings.iter().any(|it| it.verdict == Verdict::Unknown);
    let entry = Entry::new(Verdict::Unknown, command.name, "the number of its bytes is not known");
    (sent.is_open_ended && !is_doubted).then(|| entry.at(record.place.clone()))
}
