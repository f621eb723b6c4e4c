//! The command set of a controller.

use super::{Command, CommandRole, Erratum, Field, Parameter, Role, Setting};

table! {
    /// A state of a controller, such as asleep or awake.
    pub struct StateVariable {
        /// The key in the spec.
        pub name: &'static str = "",
        /// What it is.
        pub about: &'static str = "",
        /// The names of its values.
        pub values: &'static [&'static str] = &[],
        /// The place of its value after any reset.
        pub reset: u8 = 0,
    }
}

table! {
    /// One of several sets of meanings that the opcodes have.
    pub struct CommandPage {
        /// The key in the spec.
        pub name: &'static str = "",
        /// What its commands are for.
        pub about: &'static str = "",
        /// The settings that select it.
        pub select: &'static [Setting] = &[],
    }
}

table! {
    /// Every command of a controller.
    pub struct Commands {
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF.
        pub page: Option<u16> = None,
        /// What holds for all commands.
        pub about: &'static str = "",
        /// Whether parameters are sent as opcodes are, with D/C low.
        pub params_as_commands: bool = false,
        /// The states that commands set and need.
        pub states: &'static [StateVariable] = &[],
        /// The command pages, with the one after a reset first. If empty, all is on page 0.
        pub pages: &'static [CommandPage] = &[],
        /// The commands, in the order of the datasheet.
        pub rows: &'static [&'static Command] = &[],
        /// How many parameter values the controller keeps: see [`Parameter::slot`].
        #[doc(hidden)]
        pub slots: u16 = 0,
        /// The evidence for whatever in the set the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to the set as a whole.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Commands {
    /// The most slots that a spec may have.
    #[doc(hidden)]
    pub const MOST_SLOTS: usize = 512;
    /// The most states that a spec may have.
    #[doc(hidden)]
    pub const MOST_STATES: usize = 16;
    /// The most command pages that a spec may have.
    #[doc(hidden)]
    pub const MOST_PAGES: usize = 32;

    /// The command that `opcode` means on the command page at place `page`.
    pub const fn command(&self, opcode: u8, page: usize) -> Option<&'static Command> {
        each!(command in self.rows => {
            if command.has_opcode(opcode) && command.is_on_page(page) {
                return Some(command);
            }
        });
        None
    }

    /// The first command that `opcode` means on any page.
    #[doc(hidden)]
    pub const fn on_any_page(&self, opcode: u8) -> Option<&'static Command> {
        each!(command in self.rows => {
            if command.has_opcode(opcode) {
                return Some(command);
            }
        });
        None
    }

    /// The command of this name or alias.
    pub const fn named(&self, name: &str) -> Option<&'static Command> {
        each!(command in self.rows => {
            if command.is_named(name) {
                return Some(command);
            }
        });
        None
    }

    /// The first command with this role.
    pub const fn with_role(&self, role: CommandRole) -> Option<&'static Command> {
        each!(command in self.rows => {
            if command.is(role) {
                return Some(command);
            }
        });
        None
    }

    /// The first sent field with this role, with its command and its parameter.
    #[doc(hidden)]
    pub const fn field_with(
        &self,
        role: Role,
    ) -> Option<(&'static Command, &'static Parameter, &'static Field)> {
        each!(command in self.rows => {
            if let Some((parameter, field)) = command.field_with(role) {
                return Some((command, parameter, field));
            }
        });
        None
    }

    /// The parameter of a slot, such as a [`Setting`]'s address, and its command.
    #[doc(hidden)]
    pub const fn at_slot(&self, slot: u32) -> Option<(&'static Command, &'static Parameter)> {
        each!(command in self.rows => {
            let mut place = 0;
            while let Some(parameter) = command.sent(place) {
                if parameter.register.address == slot {
                    return Some((command, parameter));
                }
                place += 1;
            }
        });
        None
    }

    /// The place of the first page that the values of the slots select. `known` tells which of
    /// their bits are known. `None` if they select none, or not surely.
    pub(crate) const fn selected_page(&self, values: &[u32], known: &[u32]) -> Option<usize> {
        if self.pages.is_empty() {
            return Some(0);
        }
        let mut place = 0;
        each!(page in self.pages => {
            if matches!(Setting::all_hold(page.select, values, known), Some(true)) {
                return Some(place);
            }
            place += 1;
        });
        None
    }

    pub(super) fn all_errata(&self) -> impl Iterator<Item = &'static Erratum> + use<> {
        self.errata.iter().chain(self.rows.iter().flat_map(|command| command.all_errata()))
    }
}

impl Setting {
    /// Whether all settings of a controller's fields hold, given the value of each slot and which
    /// of its bits are known. `None` if that depends on bits that are not.
    #[doc(hidden)]
    pub const fn all_hold(settings: &[Self], values: &[u32], known: &[u32]) -> Option<bool> {
        let mut is_sure = true;
        each!(setting in settings => {
            let slot = setting.address as usize;
            if slot >= values.len() || slot >= known.len() {
                is_sure = false;
            } else if (values[slot] ^ setting.bits) & setting.mask & known[slot] != 0 {
                return Some(false);
            } else if setting.mask & !known[slot] != 0 {
                is_sure = false;
            }
        });
        if is_sure { Some(true) } else { None }
    }
}
