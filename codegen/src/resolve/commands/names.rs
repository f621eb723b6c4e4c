//! The commands and pins that buses, sequences and waits may name.

use std::collections::HashMap;

use panelspec_core::Panel;
use panelspec_core::tables::{Command, Commands, Pin};

use crate::resolve::Resolver;
use crate::written::{Document, Text};

/// Those of a part, and of its controller.
pub(super) struct Names {
    pub(super) commands: &'static Commands,
    pins: HashMap<&'static str, &'static Pin>,
}

impl Names {
    pub(super) fn new(panel: &Panel, chip: Option<&'static Panel>, document: &Document) -> Self {
        let mut pins = HashMap::new();
        // A spec may have millions of pins.
        if document.takes_commands() || !document.waits.is_empty() {
            let of_chip = chip.map_or(&[][..], |chip| chip.connectors);
            for connector in panel.connectors.iter().chain(of_chip) {
                for pin in connector.pins {
                    pins.entry(pin.name).or_insert(pin);
                }
            }
        }
        let commands = chip.unwrap_or(panel).commands.unwrap_or(&Commands::BLANK);
        Self { commands, pins }
    }

    pub(super) fn pin(&self, name: &str) -> Option<&'static Pin> {
        self.pins.get(name).copied()
    }

    pub(super) fn of_pins(&self) -> Vec<&'static str> {
        let mut names: Vec<_> = self.pins.keys().copied().collect();
        names.sort_unstable();
        names
    }

    pub(super) fn of_commands(&self) -> impl Iterator<Item = &'static str> {
        self.commands.rows.iter().map(|command| command.name)
    }
}

impl Resolver<'_> {
    pub(super) fn find_command(&mut self, name: &Text, names: &Names) -> Option<&'static Command> {
        names.commands.named(name.as_str()).or_else(|| {
            let error = self.unknown("command", name.as_str(), name.span, names.of_commands())?;
            self.report(error)
        })
    }

    pub(super) fn find_pin(&mut self, name: &Text, names: &Names) -> Option<&'static Pin> {
        names.pin(name.as_str()).or_else(|| {
            let error = self.unknown("pin", name.as_str(), name.span, names.of_pins())?;
            self.report(error)
        })
    }

    /// Whether `high` or `low` is high.
    pub(super) fn is_high(&mut self, level: &Text) -> Option<bool> {
        match level.as_str() {
            "high" => Some(true),
            "low" => Some(false),
            _ => self.fail(level.span, format!("a pin is `low` or `high`, not `{level}`")),
        }
    }
}
