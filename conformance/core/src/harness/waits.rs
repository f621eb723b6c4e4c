//! Brings about the two events of a wait, a chosen time apart, and asks the judge.

use core::time::Duration;

use super::alloc::vec::Vec;
use crate::model::{CommandFinding, CommandJudge, Control, Event, Observed, Transfer};
use crate::tables::{Command, Commands, Setting, StateValue, Trigger, Wait};
use crate::{Panel, Verdict};

struct Trial {
    judge: CommandJudge,
    commands: &'static Commands,
    wait: &'static Wait,
}

/// Tries the wait at `place` of a panel: after each number of nanoseconds, it has that verdict.
/// A frame takes 10 ms. It is also tried in each state that it does not bind in, and out of order if that is forbidden.
pub fn wait(panel: &'static Panel, place: usize, id: &str, expected: &[(u64, Verdict)]) {
    let wait = panel.wait(place).expect("the harness names waits of its panel");
    assert_eq!(wait.row.id, id);
    let mut judge = CommandJudge::new(panel);
    judge.set_frame_period(Duration::from_millis(10));
    judge.watch(wait.after);
    let commands = panel.chip().commands.unwrap_or(&Commands::BLANK);
    let start = Trial { judge, commands, wait };

    if wait.needed {
        let verdict = start.in_states(&[]).and_then(|mut trial| trial.cause(wait.before));
        assert!(matches!(verdict, Some(Verdict::Fail | Verdict::Warn)), "{id} out of order");
    }
    // A spec may have a state that no command leads to.
    if start.in_states(wait.during).is_none() {
        return;
    }
    for &(nanoseconds, verdict) in expected {
        let found = start.in_states(wait.during).and_then(|trial| trial.run(nanoseconds));
        assert_eq!(found, Some(verdict), "{id} after {nanoseconds} ns");
    }
    for named in wait.during {
        let values = 0..commands.states[usize::from(named.state)].values.len() as u8;
        for other in values.map(|value| StateValue { value, ..*named }) {
            if !wait.during.contains(&other)
                && let Some(trial) = start.in_states(&[other])
                // The way into that state may itself have started the wait.
                && trial.judge.running_for(place).is_none()
            {
                assert_eq!(trial.run(0), None, "{id} binds in {other:?}");
            }
        }
    }
}

impl Trial {
    /// A copy in one of the listed values of each state.
    fn in_states(&self, states: &[StateValue]) -> Option<Self> {
        let mut trial = Self { judge: self.judge.clone(), ..*self };
        for &wanted in states {
            let present = trial.judge.state(wanted.state.into())?;
            if !states.contains(&StateValue { value: present, ..wanted }) {
                let (command, settings) = self.commands.rows.iter().find_map(|&command| {
                    let change = command.sets.iter().find(|change| change.to == wanted)?;
                    Some((command, change.when))
                })?;
                trial.select_page_of(command);
                trial.send(command, settings);
            }
        }
        Some(trial)
    }

    fn run(mut self, nanoseconds: u64) -> Option<Verdict> {
        self.prepare(self.wait.after);
        self.cause_prepared(self.wait.after);
        self.prepare(self.wait.before);
        self.judge.apply(Event::Wait(Duration::from_nanos(nanoseconds)));
        self.cause_prepared(self.wait.before)
    }

    fn cause(&mut self, event: Trigger) -> Option<Verdict> {
        self.prepare(event);
        self.cause_prepared(event)
    }

    /// Does, in no time, what must come before a command can be heard.
    fn prepare(&mut self, event: Trigger) {
        let is_command = matches!(event, Trigger::AnyCommand | Trigger::Command { .. });
        if is_command && self.judge.is_in_reset() {
            self.judge.apply(Event::Release(Control::Reset));
        }
        if let Trigger::Command { index, .. } = event {
            self.select_page_of(self.commands.rows[usize::from(index)]);
        }
    }

    /// Returns the verdict on the wait, if the event has one.
    fn cause_prepared(&mut self, event: Trigger) -> Option<Verdict> {
        match event {
            Trigger::Command { index, .. } => {
                self.send(self.commands.rows[usize::from(index)], &[])
            }
            Trigger::AnyCommand => match self.commands.rows.first() {
                Some(command) => self.send(command, &[]),
                None => verdict_on(self.wait, self.judge.apply(Event::Write(Transfer::default()))),
            },
            edge => verdict_on(self.wait, self.judge.apply(Event::Edge(edge))),
        }
    }

    fn select_page_of(&mut self, command: &Command) {
        if self.judge.page().is_some_and(|page| command.is_on_page(page)) {
            return;
        }
        let select = self.commands.pages[command.on_pages.trailing_zeros() as usize].select;
        for setting in select {
            let (selector, _) =
                self.commands.at_slot(setting.address).expect("a page has a selector");
            self.send(selector, select);
        }
    }

    /// Sends a command with these settings, and otherwise as after power on.
    fn send(&mut self, command: &Command, settings: &[Setting]) -> Option<Verdict> {
        let mut opcode = command.opcode;
        let mut params = Vec::new();
        for parameter in command.all_sent() {
            let mut value =
                parameter.register.reset & !parameter.fixed_mask | parameter.fixed_value;
            for setting in settings.iter().filter(|it| it.address == parameter.register.address) {
                value = setting.apply(value);
            }
            if command.in_opcode.is_some_and(|it| it.register.address == parameter.register.address)
            {
                opcode |= value as u8 & command.data_mask();
            } else {
                let places = (0..u32::from(parameter.bytes)).rev();
                params.extend(places.map(|place| Some(value.unbounded_shr(8 * place) as u8)));
            }
        }
        verdict_on(self.wait, self.judge.send(Some(opcode), &params))
    }
}

fn verdict_on(tried: &Wait, findings: &[CommandFinding]) -> Option<Verdict> {
    let is_about_it = |about| match about {
        Observed::Wait { wait, .. } | Observed::Unordered { wait } => wait == tried,
        _ => false,
    };
    findings.iter().find(|finding| is_about_it(finding.about)).map(|finding| finding.verdict)
}
