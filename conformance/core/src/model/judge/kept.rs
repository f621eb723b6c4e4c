//! What a controller keeps between commands, and how much of that is known.

use crate::tables::{
    Command, CommandRole, Commands, Field, Parameter, ResetKind, Setting, StateValue,
};

const SLOTS: usize = Commands::MOST_SLOTS;
const MOST_COMMANDS: usize = 256 * Commands::MOST_PAGES;

#[derive(Clone)]
pub(super) struct Kept {
    pub(super) values: [u32; SLOTS],
    pub(super) known: [u32; SLOTS],
    /// The number of the command that wrote each slot, or 0 if a reset did.
    pub(super) written_by: [u64; SLOTS],
    states: [Option<u8>; Commands::MOST_STATES],
    pub(super) page: Option<usize>,
    /// Whether bytes that are not known may have selected another page.
    pub(super) doubts_page: bool,
    /// Whether a command that is not known was sent since the last reset.
    pub(super) has_gap: bool,
    /// A bit for each command that was sent since the last reset, and not undone.
    sent: [u64; MOST_COMMANDS / 64],
}

impl Kept {
    pub(super) const fn after_power_on(commands: &Commands) -> Self {
        let mut kept = Self {
            values: [0; SLOTS],
            known: [0; SLOTS],
            written_by: [0; SLOTS],
            states: [None; Commands::MOST_STATES],
            page: Some(0),
            doubts_page: false,
            has_gap: false,
            sent: [0; MOST_COMMANDS / 64],
        };
        kept.reset(commands, ResetKind::Power);
        kept
    }

    pub(super) const fn reset(&mut self, commands: &Commands, kind: ResetKind) {
        each!(command in commands.rows => {
            if let Some(data) = command.in_opcode {
                self.reset_parameter(data, kind);
            }
            each!(parameter in command.params => { self.reset_parameter(parameter, kind) });
        });
        let mut place = 0;
        each!(state in commands.states => {
            self.set_state(place, Some(state.reset));
            place += 1;
        });
        self.page = Some(0);
        self.doubts_page = false;
        self.has_gap = false;
        self.sent = [0; MOST_COMMANDS / 64];
    }

    const fn reset_parameter(&mut self, parameter: &Parameter, kind: ResetKind) {
        let Some(slot) = slot_of(parameter) else {
            return;
        };
        let reset = parameter.reset(kind);
        self.values[slot] = self.values[slot] & reset.kept | reset.value;
        self.known[slot] = self.known[slot] & reset.kept | reset.known;
        if reset.kept == 0 {
            self.written_by[slot] = 0;
        }
    }

    pub(super) const fn write(&mut self, parameter: &Parameter, value: u32, known: u32, by: u64) {
        if let Some(slot) = slot_of(parameter) {
            self.values[slot] = value;
            self.known[slot] = known;
            self.written_by[slot] = by;
        }
    }

    pub(super) const fn code(&self, parameter: &Parameter, field: &Field) -> Option<u32> {
        let slot = some!(slot_of(parameter));
        if field.mask() & !self.known[slot] == 0 {
            Some(field.get(self.values[slot]))
        } else {
            None
        }
    }

    /// Whether all fields of a parameter are known to be 0.
    pub(super) const fn is_zero(&self, parameter: &Parameter) -> bool {
        let Some(slot) = slot_of(parameter) else {
            return false;
        };
        (self.values[slot] | !self.known[slot]) & parameter.register.defined_bits() == 0
    }

    /// The number of the command that wrote a slot, unless a reset did.
    pub(super) const fn writer(&self, slot: usize) -> Option<u64> {
        if slot < SLOTS && self.written_by[slot] != 0 { Some(self.written_by[slot]) } else { None }
    }

    /// `None` if that depends on bits that are not known.
    pub(super) const fn holds(&self, settings: &[Setting]) -> Option<bool> {
        Setting::all_hold(settings, &self.values, &self.known)
    }

    pub(super) const fn state(&self, place: usize) -> Option<u8> {
        if place < Commands::MOST_STATES { self.states[place] } else { None }
    }

    const fn set_state(&mut self, place: usize, value: Option<u8>) {
        if place < Commands::MOST_STATES {
            self.states[place] = value;
        }
    }

    /// Whether the state at `place` has one of the values that `allowed` lists for it.
    pub(super) const fn allows(&self, allowed: &[StateValue], place: u8) -> Option<bool> {
        let present = some!(self.state(place as usize));
        each!(choice in allowed => {
            if choice.state == place && choice.value == present {
                return Some(true);
            }
        });
        Some(false)
    }

    /// Whether every state that `allowed` names has one of the values that it lists.
    pub(super) const fn is_in(&self, allowed: &[StateValue]) -> Option<bool> {
        let mut answer = Some(true);
        each!(choice in allowed => {
            match self.allows(allowed, choice.state) {
                Some(true) => {}
                Some(false) => return Some(false),
                None => answer = None,
            }
        });
        answer
    }

    /// What a command does once its parameters are written.
    pub(super) const fn take_effect(&mut self, commands: &Commands, command: &Command) {
        each!(change in command.sets => {
            match self.holds(change.when) {
                Some(true) => self.set_state(change.to.state as usize, Some(change.to.value)),
                Some(false) => {}
                None => self.set_state(change.to.state as usize, None),
            }
        });
        if selects_page(commands, command) {
            self.page = commands.selected_page(&self.values, &self.known);
            self.doubts_page = false;
            each!(page in commands.pages => {
                self.doubts_page |= self.page.is_none() && self.holds(page.select).is_none();
            });
        }
        let index = command.index as usize % MOST_COMMANDS;
        self.sent[index / 64] |= 1 << (index % 64);
        if let Some(undone) = opposite(commands, command) {
            let index = undone.index as usize % MOST_COMMANDS;
            self.sent[index / 64] &= !(1 << (index % 64));
        }
    }

    /// A command that is not known may have set any state, or selected any page.
    pub(super) const fn lose_track(&mut self, commands: &Commands) {
        self.states = [None; Commands::MOST_STATES];
        self.doubts_page = commands.pages.len() > 1;
        self.has_gap = true;
    }

    pub(super) const fn was_sent(&self, command: &Command) -> bool {
        let index = command.index as usize % MOST_COMMANDS;
        self.sent[index / 64] >> (index % 64) & 1 == 1
    }
}

/// The command that this one undoes.
const fn opposite(commands: &Commands, command: &Command) -> Option<&'static Command> {
    commands.with_role(match some!(command.role) {
        CommandRole::Wake => CommandRole::Sleep,
        CommandRole::Sleep => CommandRole::Wake,
        CommandRole::DisplayOn => CommandRole::DisplayOff,
        CommandRole::DisplayOff => CommandRole::DisplayOn,
        CommandRole::InvertOn => CommandRole::InvertOff,
        CommandRole::InvertOff => CommandRole::InvertOn,
        CommandRole::IdleOn => CommandRole::IdleOff,
        CommandRole::IdleOff => CommandRole::IdleOn,
        CommandRole::NormalMode => CommandRole::PartialMode,
        CommandRole::PartialMode => CommandRole::NormalMode,
        _ => return None,
    })
}

const fn slot_of(parameter: &Parameter) -> Option<usize> {
    let slot = parameter.register.address as usize;
    if slot < SLOTS { Some(slot) } else { None }
}

/// Whether a command has a field that selects a page.
pub(crate) const fn selects_page(commands: &Commands, command: &Command) -> bool {
    each!(page in commands.pages => {
        each!(setting in page.select => {
            if matches!(command.in_opcode, Some(data) if data.register.address == setting.address) {
                return true;
            }
            each!(parameter in command.params => {
                if parameter.register.address == setting.address {
                    return true;
                }
            });
        });
    });
    false
}
