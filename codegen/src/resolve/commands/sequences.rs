//! Sequences of commands, pin levels and waits.

use panelspec_core::tables::{Command, CommandSequence, CommandStep};

use super::names::Names;
use crate::diagnostics::Diagnostic;
use crate::resolve::serial::only_pair;
use crate::resolve::{Resolver, keep, keep_all, optional, prose};
use crate::written::{self, At, Text, TextOr};

const STEPS: &str = "a step is one of `SLPOUT`, `{COLMOD: [55h]}`, `{raw: [EFh, 03h]}`, \
    `{RESX: low}` and `{wait: 5 ms}`";

impl Resolver<'_> {
    pub(super) fn command_sequences(
        &mut self,
        names: &Names,
    ) -> &'static [&'static CommandSequence] {
        let sequences = self.document.sequences.iter();
        keep_all(
            sequences.filter_map(|(name, it)| self.command_sequence(name, it, names).map(keep)),
        )
    }

    fn command_sequence(
        &mut self,
        name: &Text,
        written: &written::Sequence,
        names: &Names,
    ) -> Option<CommandSequence> {
        let id = self.place(format!("sequences.{name}"), name.span);
        if let Some(timing) = written.timings.first() {
            self.fail::<()>(timing.span, "a sequence of commands has no `timings`");
        }
        Some(CommandSequence {
            name: self.name(name),
            about: optional(&written.about),
            source: prose(&written.source),
            page: self.page(&written.page),
            steps: keep_all(written.steps.iter().filter_map(|step| self.command_step(step, names))),
            inferred: optional(&written.inferred),
            errata: self.errata(id, &written.errata),
            purpose: self.word(&written.purpose)?,
            ..CommandSequence::BLANK
        })
    }

    fn command_step(&mut self, step: &At<written::Step>, names: &Names) -> Option<CommandStep> {
        if let TextOr::Text(name) = &step.item {
            let command = self.find_command(name, names)?;
            return self.send(command, name, &[]);
        }
        let Some((name, values)) = only_pair(step) else { return self.fail(step.span, STEPS) };
        match (name.as_str(), values) {
            ("wait", [time]) => self.pause(time).map(CommandStep::Wait),
            ("wait", _) => self.fail(step.span, STEPS),
            ("raw", bytes) => match self.bytes(bytes)? {
                [opcode, params @ ..] => Some(CommandStep::Raw { opcode: *opcode, params }),
                [] => self.fail(name.span, "`raw` needs a byte"),
            },
            (_, [level]) if matches!(level.as_str(), "low" | "high") => {
                let pin = self.find_pin(name, names)?;
                let high = self.is_high(level)?;
                Some(CommandStep::Pin { name: pin.name, signal: pin.signal, high })
            }
            (pin, _) if names.pin(pin).is_some() && names.commands.named(pin).is_none() => {
                self.fail(name.span, format!("the pin `{pin}` goes `low` or `high`"))
            }
            (_, bytes) => {
                let command = self.find_command(name, names)?;
                let bytes = self.bytes(bytes)?;
                self.send(command, name, bytes)
            }
        }
    }

    fn bytes(&mut self, texts: &[Text]) -> Option<&'static [u8]> {
        let bytes: Vec<Option<u8>> =
            texts.iter().map(|text| self.integer_in(text, 0, 0xFF)).collect();
        Some(keep_all(bytes.into_iter().collect::<Option<Vec<_>>>()?))
    }

    /// The bytes of a command with data in its opcode start with that opcode. With no bytes,
    /// the data is 0.
    fn send(
        &mut self,
        command: &Command,
        name: &Text,
        bytes: &'static [u8],
    ) -> Option<CommandStep> {
        let index = command.index;
        match bytes {
            params if command.in_opcode.is_none() || params.is_empty() => {
                Some(CommandStep::Command { index, opcode: command.opcode, params })
            }
            [opcode, params @ ..] if command.has_opcode(*opcode) => {
                Some(CommandStep::Command { index, opcode: *opcode, params })
            }
            _ => {
                let error = Diagnostic::at(name.span, format!("`{name}` has data in its opcode"));
                let example = format!("{{{name}: [{:02X}h]}}", command.opcode);
                self.report(
                    error.help(format!("start its bytes with the opcode as sent: `{example}`")),
                )
            }
        }
    }
}
