//! A sequence of commands keeps its part's own rules, as a user's start-up code must.

use std::collections::HashMap;
use std::time::Duration;

use panelspec_core::model::{CommandFinding, CommandJudge, Event};
use panelspec_core::tables::{CommandSequence, CommandStep, PinChange, Purpose, Signal, Trigger};
use panelspec_core::{Quantity, Unit, Verdict};

use crate::lint::fault::Faults;
use crate::lint::numbers::{Cite, Numbers};
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;

fault! {
    #[rule(Sequence)]
    #[message("step {step} of `sequences.{sequence}` breaks a rule: {finding}")]
    struct StepBreaksRule { step: u32, sequence: Name, finding: CommandFinding }
}

fault! {
    #[rule(Sequence)]
    #[message("`sequences.{sequence}` leaves out what the module requires: {finding}")]
    struct RequirementUnmet { sequence: Name, finding: CommandFinding }
}

/// An erratum tells these faults apart by their steps.
impl Cite for CommandFinding {
    fn cite(&self, _: &mut Numbers) {}
}

/// How long a part runs between power on and power off: longer than any wait.
const RUNNING: Duration = Duration::from_secs(3600);

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let panel = subject.panel;
    let sequences = panel.command_sequences;
    if sequences.is_empty() || !subject.resolved.is_whole {
        return;
    }
    let fresh = Player { judge: CommandJudge::new(panel), levels: HashMap::new() };
    let running = running(fresh.clone(), sequences.iter().chain(panel.chip().command_sequences));
    for &sequence in sequences {
        let is_start = sequence.purpose == Purpose::PowerOn;
        let mut player = if is_start { fresh.clone() } else { running.clone() };
        let item = || [format!("sequences.{}", sequence.name)];
        for (step, each) in (1..).zip(sequence.steps) {
            for finding in failures(&player.play(each)) {
                faults.add(item(), StepBreaksRule { step, sequence: sequence.name, finding });
            }
        }
        let step = sequence.steps.len() as u32;
        for finding in failures(player.judge.end()) {
            faults.add(item(), StepBreaksRule { step, sequence: sequence.name, finding });
        }
        if is_start {
            for finding in failures(player.judge.audit()) {
                faults.add(item(), RequirementUnmet { sequence: sequence.name, finding });
            }
        }
    }
}

fn failures(findings: &[CommandFinding]) -> Vec<CommandFinding> {
    findings.iter().filter(|finding| finding.verdict == Verdict::Fail).copied().collect()
}

/// The part long after its first start-up sequence, or after commands that are not known.
fn running<'a>(
    mut player: Player,
    mut sequences: impl Iterator<Item = &'a &'static CommandSequence>,
) -> Player {
    match sequences.find(|sequence| sequence.purpose == Purpose::PowerOn) {
        Some(start) => start.steps.iter().for_each(|step| drop(player.play(step))),
        None => _ = player.judge.send(None, &[]),
    }
    player.judge.end();
    player.judge.apply(Event::WaitBetween(RUNNING, None));
    player
}

#[derive(Clone)]
struct Player {
    judge: CommandJudge,
    /// Whether each pin that a step has driven is high.
    levels: HashMap<&'static str, bool>,
}

impl Player {
    fn play(&mut self, step: &CommandStep) -> Vec<CommandFinding> {
        match *step {
            CommandStep::Command { opcode, params, .. } | CommandStep::Raw { opcode, params } => {
                let params: Vec<_> = params.iter().copied().map(Some).collect();
                self.judge.send(Some(opcode), &params).to_vec()
            }
            CommandStep::Pin { name, signal, high } => self.drive(name, signal, high),
            CommandStep::Wait(time) => self.judge.apply(pause(time)).to_vec(),
            _ => Vec::new(),
        }
    }

    fn drive(
        &mut self,
        name: &'static str,
        signal: Option<Signal>,
        high: bool,
    ) -> Vec<CommandFinding> {
        let is_reset = signal == Some(Signal::Reset);
        // A reset pin rests high, and a rail or an enable low.
        let was_high = self.levels.insert(name, high).unwrap_or(is_reset);
        let changes: &[PinChange] = match (high, is_reset) {
            _ if high == was_high => &[],
            (true, true) => &[PinChange::Rise],
            (false, true) => &[PinChange::Fall],
            (true, false) => &[PinChange::Rise, PinChange::On],
            (false, false) => &[PinChange::Fall, PinChange::Off],
        };
        let mut findings = Vec::new();
        for &change in changes {
            findings.extend(self.judge.apply(Event::Edge(Trigger::Pin { name, signal, change })));
        }
        findings
    }
}

/// A number of frames has no length that a sequence gives.
fn pause(time: Quantity) -> Event {
    let nanoseconds = time.in_unit(Unit::Nanosecond).and_then(|it| u64::try_from(it.ceil()).ok());
    nanoseconds.map_or(Event::UNKNOWN_WAIT, |it| Event::Wait(Duration::from_nanos(it)))
}
