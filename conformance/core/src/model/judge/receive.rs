//! From bytes to commands: what an opcode means, and where a command ends.

use super::CommandJudge;
use super::finding::Observed;
use super::timers::{Happening, Instant};
use crate::Verdict;
use crate::tables::{Command, CommandRole, ResetKind};

/// A command as far as it has arrived.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sent {
    /// Its place in the stream, counted from 1.
    pub number: u64,
    /// Its first byte, if that is known.
    pub opcode: Option<u8>,
    /// What the controller takes it for. `None` if it is undocumented, not known, or lost in a reset.
    pub command: Option<&'static Command>,
    /// How many bytes have followed the opcode.
    pub bytes: u64,
}

#[derive(Clone, Copy)]
pub(super) struct Reception {
    pub(super) sent: Sent,
    pub(super) is_open: bool,
    /// Whether it has taken effect.
    is_complete: bool,
    /// How many of its parameters have arrived whole.
    pub(super) whole: usize,
    /// The bytes so far of the next one, and which of their bits are known.
    pub(super) value: u32,
    pub(super) known: u32,
    pub(super) has_unknown_value: bool,
    has_unknown_length: bool,
    /// Whether all bytes beyond its parameters are zeros.
    is_only_padded: bool,
    has_reported_stray: bool,
    last_byte_at: Instant,
}

impl Reception {
    pub(super) const NONE: Self = Self {
        sent: Sent { number: 0, opcode: None, command: None, bytes: 0 },
        is_open: false,
        is_complete: false,
        whole: 0,
        value: 0,
        known: 0,
        has_unknown_value: false,
        has_unknown_length: false,
        is_only_padded: true,
        has_reported_stray: false,
        last_byte_at: Instant::START,
    };

    pub(super) const fn expects_parameter(&self) -> bool {
        self.is_open && matches!(self.sent.command, Some(it) if self.whole < it.params.len())
    }
}

impl CommandJudge {
    pub(super) const fn command_byte(&mut self, byte: Option<u8>) {
        if self.commands.params_as_commands && self.expects_parameter() {
            self.following_byte(byte);
        } else {
            self.open(byte, None);
        }
    }

    pub(super) const fn data_byte(&mut self, byte: Option<u8>) {
        if self.commands.params_as_commands {
            self.close();
        } else if self.reception.is_open {
            self.following_byte(byte);
        } else if !self.reception.has_reported_stray {
            self.reception.has_reported_stray = true;
            self.findings.push(
                None,
                Verdict::Warn,
                Observed::StrayData { commands: self.commands },
            );
        }
    }

    /// A byte after an opcode, with D/C as this controller wants it for a parameter.
    pub(super) const fn parameter_on_wire(&mut self, byte: Option<u8>) {
        if self.commands.params_as_commands {
            self.command_byte(byte);
        } else {
            self.data_byte(byte);
        }
    }

    pub(super) const fn unknown_data(&mut self) {
        self.reception.has_unknown_length = true;
        while self.expects_parameter() {
            self.following_byte(None);
        }
    }

    /// Begins a command. `meant` is the one that its sender named, if it named one.
    pub(super) const fn open(&mut self, opcode: Option<u8>, meant: Option<&'static Command>) {
        self.close();
        let sent = Sent { number: self.reception.sent.number + 1, opcode, command: None, bytes: 0 };
        self.reception =
            Reception { sent, is_open: true, last_byte_at: self.timers.now, ..Reception::NONE };
        if self.is_in_reset {
            self.reception.is_complete = true;
            return self
                .report(Verdict::Fail, Observed::InReset { commands: self.commands, opcode });
        }
        let command = self.identify(opcode, meant);
        self.reception.sent.command = command;
        self.timers.end(happening(command), Some(sent.number), &self.kept, &mut self.findings);
        let (Some(command), Some(opcode)) = (command, opcode) else {
            return;
        };
        self.check_state(command);
        if let Some(data) = command.in_opcode {
            self.kept.write(data, (opcode & command.data_mask()) as u32, u32::MAX, sent.number);
        }
        if command.params.is_empty() && !command.streams {
            self.complete();
        }
    }

    const fn identify(
        &mut self,
        opcode: Option<u8>,
        meant: Option<&'static Command>,
    ) -> Option<&'static Command> {
        let commands = self.commands;
        let Some(opcode) = opcode else {
            self.kept.lose_track(commands);
            self.report(Verdict::Unknown, Observed::UnknownCommand { commands, opcode });
            return None;
        };
        let found = self.meaning_of(opcode);
        let page = self.kept.page;
        if let Some(command) = meant
            && !matches!(found, Some(found) if found.index == command.index)
        {
            self.report(Verdict::Fail, Observed::WrongPage { commands, command, opcode, page });
        } else if found.is_none() {
            match commands.on_any_page(opcode) {
                None => self.report(Verdict::Warn, Observed::Undocumented { commands, opcode }),
                Some(_) if self.kept.doubts_page => {
                    let about = Observed::UnknownCommand { commands, opcode: Some(opcode) };
                    self.report(Verdict::Unknown, about);
                }
                // Makers leave commands out of each page, so this may be one of those.
                Some(command) => {
                    let about = Observed::WrongPage { commands, command, opcode, page };
                    self.report(Verdict::Warn, about);
                }
            }
        }
        found
    }

    const fn meaning_of(&self, opcode: u8) -> Option<&'static Command> {
        if let (Some(page), false) = (self.kept.page, self.kept.doubts_page) {
            return self.commands.command(opcode, page);
        }
        // On any other page, only what all pages share has a meaning.
        let command = some!(self.commands.command(opcode, 0));
        let is_shared = command.on_pages.count_ones() as usize >= self.commands.pages.len();
        if is_shared { Some(command) } else { None }
    }

    const fn check_state(&mut self, command: &'static Command) {
        let verdict = match self.kept.is_in(command.needs) {
            Some(true) => return,
            Some(false) => Verdict::Fail,
            None => Verdict::Unknown,
        };
        each!(need in command.needs => {
            let is_cause = match self.kept.allows(command.needs, need.state) {
                Some(is_allowed) => !is_allowed,
                None => matches!(verdict, Verdict::Unknown),
            };
            if is_cause && (need.state as usize) < self.commands.states.len() {
                let state = &self.commands.states[need.state as usize];
                let value = self.kept.state(need.state as usize);
                let about = Observed::WrongState { command, state, value, needed: need.value };
                return self.report(verdict, about);
            }
        });
    }

    const fn following_byte(&mut self, byte: Option<u8>) {
        self.reception.sent.bytes += 1;
        self.reception.last_byte_at = self.timers.now;
        let Some(command) = self.reception.sent.command else {
            return;
        };
        if self.reception.whole == command.params.len() {
            self.reception.is_only_padded &= matches!(byte, Some(0));
            return;
        }
        self.parameter_byte(command, byte);
        if self.reception.whole == command.params.len() && !command.streams {
            self.complete();
        }
    }

    /// Lets the open command take effect, with those of its parameters that came whole.
    const fn complete(&mut self) {
        self.reception.is_complete = true;
        let command = self.reception.sent.command;
        self.timers.start(happening(command), self.reception.last_byte_at, &self.kept);
        let Some(command) = command else {
            return;
        };
        self.check_values(command);
        self.kept.take_effect(self.commands, command);
        if command.is(CommandRole::SoftwareReset) {
            self.reset(ResetKind::Software);
        }
    }

    pub(super) const fn close(&mut self) {
        if !self.reception.is_open {
            return;
        }
        self.reception.is_open = false;
        let Sent { command, bytes, .. } = self.reception.sent;
        if let Some(command) = command
            && !self.reception.has_unknown_length
        {
            let count = if bytes > u32::MAX as u64 { u32::MAX } else { bytes as u32 } as usize;
            let is_surplus = count > command.most_bytes();
            // The host clocks an answer out with bytes of its own.
            if !(command.takes(count) || is_surplus && command.is_read()) {
                // Many drivers pad a command with zeros, which no wrong count byte explains.
                let is_padding = is_surplus && self.reception.is_only_padded;
                let is_harmless = is_padding || self.is_idle_zero(command);
                let verdict = if is_harmless { Verdict::Warn } else { Verdict::Fail };
                self.report(verdict, Observed::ByteCount { command, bytes });
            }
        }
        if !self.reception.is_complete {
            self.complete();
        }
    }

    /// Whether one zero byte stands for a command's one wide parameter, which is zero already.
    const fn is_idle_zero(&self, command: &Command) -> bool {
        let Reception { sent, value, known, .. } = self.reception;
        match command.params {
            [only] if sent.bytes == 1 && value == 0 && known == 0xFF => self.kept.is_zero(only),
            _ => false,
        }
    }

    /// Notes a finding on the latest command.
    pub(super) const fn report(&mut self, verdict: Verdict, about: Observed) {
        self.findings.push(Some(self.reception.sent.number), verdict, about);
    }
}

const fn happening(command: Option<&Command>) -> Happening {
    match command {
        Some(command) => Happening::Command(Some(command.index)),
        None => Happening::Command(None),
    }
}
