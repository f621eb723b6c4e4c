//! Runs a program through the judge, at compile time.

use core::time::Duration;

use super::instruction::{Intent, Op, Stored};
use super::terms::{self, Pages, Terms};
use crate::const_text::ConstText;
use crate::model::{CommandFinding, CommandJudge, Control, Event, Observed, selects_page};
use crate::tables::{Command, CommandRole, Role};
use crate::{Panel, Verdict};

pub(super) struct Checker {
    panel: &'static Panel,
    judge: CommandJudge,
    terms: Terms,
    /// The place of the step that is being checked, counted from 1.
    pub(super) step: usize,
    has_selected: bool,
    shows_picture: bool,
    /// The first failure, with its step.
    failure: Option<(usize, CommandFinding)>,
}

impl Checker {
    pub(super) const fn new(panel: &'static Panel) -> Self {
        Self {
            panel,
            judge: CommandJudge::new(panel),
            terms: Terms::NONE,
            step: 0,
            has_selected: false,
            shows_picture: false,
            failure: None,
        }
    }

    /// Brings the judge to the state that an earlier program leaves.
    pub(super) const fn replay(&mut self, mut bytes: &[u8], terms: &Terms) {
        while let Some((step, rest)) = Stored::first(bytes) {
            match step {
                Stored::Send([opcode, params @ ..]) => self.send(*opcode, params, Intent::Unstated),
                Stored::Send([]) => {}
                Stored::Wait { microseconds } => {
                    self.check(Op::Wait { microseconds }, Intent::Unstated)
                }
                Stored::Reset { high } => self.drive_reset(high),
            }
            bytes = rest;
        }
        // The driver keeps the waits between programs, and any more time may pass.
        let kept = if terms.owes > terms.then_wait { terms.owes } else { terms.then_wait };
        self.judge.apply(Event::WaitBetween(Duration::from_micros(kept as u64), None));
    }

    /// Forgets all but the state of the earlier programs.
    pub(super) const fn begin(&mut self) {
        self.terms = Terms::NONE;
        self.has_selected = false;
        self.shows_picture = false;
        self.failure = None;
    }

    pub(super) const fn check(&mut self, op: Op, intent: Intent) {
        match op {
            Op::Send { opcode, params } => self.send(opcode, params, intent),
            Op::Wait { microseconds } => {
                self.judge.apply(Event::Wait(Duration::from_micros(microseconds as u64)));
            }
            Op::Reset { high } => self.drive_reset(high),
        }
    }

    const fn send(&mut self, opcode: u8, params: &[u8], intent: Intent) {
        if !terms::commands_of(self.panel).params_as_commands
            || matches!(intent, Intent::Command(_))
        {
            return self.send_whole(opcode, params, intent);
        }
        // Any of these bytes may begin a command.
        self.send_whole(opcode, &[], intent);
        each!(byte in params => { self.send_whole(*byte, &[], intent) });
    }

    const fn send_whole(&mut self, opcode: u8, params: &[u8], intent: Intent) {
        let page = self.selected_page();
        let meant = if let Intent::Command(command) = intent { Some(command) } else { None };
        let failure = first_failure(self.judge.send_as(meant, opcode, params), intent);
        self.note(failure);
        let commands = terms::commands_of(self.panel);
        let command = match self.judge.current() {
            Some(sent) => sent.command,
            None => None,
        };
        let depends_on_page = match command {
            Some(command) => terms::pages_of(commands, command).is_some(),
            None => commands.pages.len() > 1,
        };
        if depends_on_page && !self.has_selected && page != 0 {
            self.terms.needs_pages = Some(page);
        }
        if let Some(command) = command {
            self.terms.is_guarded |= terms::guards_command(self.panel, command);
            self.has_selected |=
                command.is(CommandRole::SoftwareReset) || selects_page(commands, command);
            self.shows_picture |= self.turns_display_on(command);
        }
    }

    const fn turns_display_on(&self, command: &Command) -> bool {
        match command.field_with(Role::Display) {
            Some((parameter, field)) => {
                matches!(self.judge.code(parameter, field), Some(code) if code == field.active)
            }
            None => command.is(CommandRole::DisplayOn),
        }
    }

    const fn drive_reset(&mut self, high: bool) {
        // A pin that is driven to its own level has no edge.
        if high != self.judge.is_in_reset() {
            return;
        }
        let edge =
            if high { Event::Release(Control::Reset) } else { Event::Assert(Control::Reset) };
        let failure = first_failure(self.judge.apply(edge), Intent::Unstated);
        self.note(failure);
        self.terms.is_guarded |= terms::guards_reset(self.panel, high);
        self.has_selected = true;
    }

    const fn selected_page(&self) -> Pages {
        match self.judge.page() {
            Some(place) => 1 << place,
            None => 0,
        }
    }

    const fn note(&mut self, failure: Option<CommandFinding>) {
        if let (None, Some(finding)) = (self.failure, failure) {
            self.failure = Some((self.step, finding));
        }
    }

    /// What a driver must know of the program, or why it must not be played.
    #[expect(clippy::result_large_err, reason = "it runs only in the compiler")]
    pub(super) const fn finish(mut self) -> Result<Terms, ConstText> {
        let failure = first_failure(self.judge.end(), Intent::Unstated);
        self.note(failure);
        let mut text = ConstText::new();
        if let Some((step, finding)) = self.failure {
            text.push("step ");
            text.push_digits(step as u128, 1);
            text.push(": ");
            finding.describe(&mut text);
            return Err(text);
        }
        if self.shows_picture
            && let Some(finding) = first_failure(self.judge.audit(), Intent::Unstated)
        {
            finding.describe(&mut text);
            return Err(text);
        }
        if self.has_selected {
            self.terms.selects = Some(self.selected_page());
        }
        let mut place = 0;
        while let Some(wait) = self.panel.wait(place) {
            if let Some(nanoseconds) = self.judge.running_for(place) {
                self.terms.keep(wait, nanoseconds);
            }
            place += 1;
        }
        Ok(self.terms)
    }
}

const fn first_failure(findings: &[CommandFinding], intent: Intent) -> Option<CommandFinding> {
    each!(finding in findings => {
        // A compiler cannot warn, and a forgotten page select is far likelier than a secret command.
        let lacks_select = matches!(finding.about, Observed::WrongPage { page: Some(0), .. })
            && !matches!(intent, Intent::Undocumented);
        if lacks_select || matches!(finding.verdict, Verdict::Fail) {
            return Some(*finding);
        }
    });
    None
}
