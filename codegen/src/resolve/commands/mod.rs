//! The tables of a command controller or of a module around one, and the waits of any part.

mod buses;
mod fields;
mod module;
mod names;
mod parameters;
mod relations;
mod sequences;
mod set;
mod states;
mod waits;

use panelspec_core::Panel;

use super::Resolver;
pub(crate) use module::FindController;
use names::Names;
pub(crate) use set::opcodes_meet;

impl Resolver<'_> {
    /// Adds them to `panel`, whose pins they may name.
    pub(super) fn command_tables(&mut self, panel: &mut Panel) {
        let document = self.document;
        self.check_kind_of_part();
        let chip = document.controller.as_ref().and_then(|written| self.chip(&written.name));
        if document.controller.is_some() && chip.is_none() {
            // Whatever names one of its commands or pins would only repeat the error.
            return;
        }
        panel.commands = document.commands.as_ref().map(|written| self.command_set(written));
        panel.memory = document.memory.as_ref().and_then(|written| self.memory(written));

        let names = Names::new(panel, chip, document);
        panel.buses = self.buses(&names);
        if let Some((written, chip)) = document.controller.as_ref().zip(chip) {
            panel.controller = Some(self.module_controller(written, chip, panel.buses, &names));
        }
        if document.takes_commands() {
            panel.command_sequences = self.command_sequences(&names);
        }
        panel.waits = self.waits(&names, chip.map_or(0, |chip| chip.waits.len()));
    }

    /// A part takes words, or commands, or has a controller that does.
    fn check_kind_of_part(&mut self) {
        let document = self.document;
        let commands = document.commands.as_ref().map(|commands| commands.span);
        let bus = document.buses.first().map(|(name, _)| name.span);
        let memory = document.memory.as_ref().map(|memory| memory.span);
        if document.controller.is_some() {
            for (key, span) in [("commands", commands), ("memory", memory)] {
                if let Some(span) = span {
                    self.fail::<()>(span, format!("a module takes `{key}` from its controller"));
                }
            }
        } else if let Some(span) = bus.or(memory).filter(|_| commands.is_none()) {
            self.fail::<()>(span, "`buses` and `memory` need `commands`");
        }
        if let Some(serial) = document.serial.as_ref().filter(|_| document.takes_commands()) {
            self.fail::<()>(serial.span, "a part has either `serial`, or commands");
        }
    }
}
