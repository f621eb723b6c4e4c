//! One command of a controller.

use super::{Erratum, Expectation, Field, FieldRelation, Parameter, Role, Setting};
use crate::const_text::same_text;

named! {
    /// What a command does, in terms that are the same for every maker.
    #[non_exhaustive]
    pub enum CommandRole {
        /// Nothing.
        Nop = "nop",
        /// Resets the controller.
        SoftwareReset = "software_reset",
        /// Leaves sleep.
        Wake = "wake",
        /// Enters sleep.
        Sleep = "sleep",
        /// Shows the picture.
        DisplayOn = "display_on",
        /// Blanks the picture.
        DisplayOff = "display_off",
        /// Inverts the picture.
        InvertOn = "invert_on",
        /// Ends the inversion.
        InvertOff = "invert_off",
        /// Writes pixels from the start of the window.
        WriteMemory = "write_memory",
        /// Writes pixels from where the last write ended.
        WriteMemoryContinue = "write_memory_continue",
        /// Lights every pixel, whatever the memory holds.
        AllPixelsOn = "all_pixels_on",
        /// Darkens every pixel, whatever the memory holds.
        AllPixelsOff = "all_pixels_off",
        /// Shows the whole memory.
        NormalMode = "normal_mode",
        /// Shows only the partial area.
        PartialMode = "partial_mode",
        /// Shows eight colours only.
        IdleOn = "idle_on",
        /// Shows all colours again.
        IdleOff = "idle_off",
    }
}

/// A state at one of its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateValue {
    /// The place of the state in [`Commands::states`](super::Commands::states).
    pub state: u8,
    /// The place of the value among the state's.
    pub value: u8,
}

table! {
    /// A change of state that a command makes.
    pub struct StateChange {
        /// The state, and its new value.
        pub to: StateValue = StateValue { state: 0, value: 0 },
        /// The settings of the command's own fields under which it does so. Empty if always.
        pub when: &'static [Setting] = &[],
    }
}

table! {
    /// A command: an opcode, and the bytes that follow it.
    pub struct Command {
        /// The name, unique in the spec. Its id is `commands.NAME`.
        pub name: &'static str = "",
        /// Other names that drivers know it by.
        pub aliases: &'static [&'static str] = &[],
        /// What it does.
        pub about: &'static str = "",
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF.
        pub page: Option<u16> = None,
        /// Its place in [`Commands::rows`](super::Commands::rows).
        pub index: u16 = 0,
        /// The opcode, with zeros for the bits that carry data.
        pub opcode: u8 = 0,
        /// The fields in the opcode, if it carries data.
        pub in_opcode: Option<&'static Parameter> = None,
        /// The command pages on which its opcode means this command: bit 0 for the first.
        pub on_pages: u32 = 1,
        /// What it does, if the driver and the model know that.
        pub role: Option<CommandRole> = None,
        /// The parameters, in the order sent.
        pub params: &'static [Parameter] = &[],
        /// Whether any number of bytes may follow, as pixels do.
        pub streams: bool = false,
        /// The parts of its answer.
        pub returns: &'static [Parameter] = &[],
        /// Whether its answer has any number of bytes.
        pub returns_stream: bool = false,
        /// The states that it may only be sent in. Values of one state are alternatives.
        pub needs: &'static [StateValue] = &[],
        /// The states that it changes.
        pub sets: &'static [StateChange] = &[],
        /// What must hold once it is sent.
        pub relations: &'static [FieldRelation] = &[],
        /// What the controller expects of the video mode once it is sent.
        pub gives: &'static [Expectation] = &[],
        /// The evidence for whatever in it the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to the command as a whole.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Command {
    /// Whether it has this role.
    pub const fn is(&self, role: CommandRole) -> bool {
        matches!(self.role, Some(mine) if mine as u8 == role as u8)
    }

    /// Whether this is its name or one of its aliases.
    pub const fn is_named(&self, name: &str) -> bool {
        each!(alias in self.aliases => {
            if same_text(alias, name) {
                return true;
            }
        });
        same_text(self.name, name)
    }

    /// The bits of the opcode that carry data.
    #[doc(hidden)]
    pub const fn data_mask(&self) -> u8 {
        match self.in_opcode {
            Some(data) => data.register.defined_bits() as u8,
            None => 0,
        }
    }

    /// Whether `byte` is its opcode, with any data.
    pub const fn has_opcode(&self, byte: u8) -> bool {
        byte & self.opcode == self.opcode && byte & !self.data_mask() == self.opcode
    }

    /// Whether it is on the command page at this place.
    pub const fn is_on_page(&self, page: usize) -> bool {
        page < 32 && self.on_pages >> page & 1 == 1
    }

    /// Whether the controller answers it.
    pub const fn is_read(&self) -> bool {
        self.returns_stream || !self.returns.is_empty()
    }

    /// How many bytes of parameters it needs.
    pub const fn fewest_bytes(&self) -> usize {
        each!(parameter in self.params => {
            if parameter.optional {
                return parameter.offset as usize;
            }
        });
        self.most_bytes()
    }

    /// How many bytes all of its parameters have. A stream does not count.
    pub const fn most_bytes(&self) -> usize {
        match self.params.last() {
            Some(last) => last.end(),
            None => 0,
        }
    }

    /// Whether it may be followed by this many bytes.
    pub const fn takes(&self, bytes: usize) -> bool {
        each!(parameter in self.params => {
            if parameter.optional && parameter.offset as usize == bytes {
                return true;
            }
        });
        bytes == self.most_bytes() || self.streams && bytes > self.most_bytes()
    }

    /// The parameter at `place` among those that are sent, counting the data in the opcode first.
    #[doc(hidden)]
    pub const fn sent(&self, place: usize) -> Option<&'static Parameter> {
        let place = match (self.in_opcode, place) {
            (Some(data), 0) => return Some(data),
            (Some(_), place) => place - 1,
            (None, place) => place,
        };
        if place < self.params.len() { Some(&self.params[place]) } else { None }
    }

    /// The data in the opcode, then the parameters.
    #[doc(hidden)]
    pub fn all_sent(&self) -> impl Iterator<Item = &'static Parameter> + use<> {
        self.in_opcode.into_iter().chain(self.params)
    }

    /// The value of one of its sent parameters; `None` if the bytes end too soon, or for a run.
    #[doc(hidden)]
    pub const fn value_of(&self, parameter: &Parameter, opcode: u8, params: &[u8]) -> Option<u32> {
        match self.in_opcode {
            Some(data) if data.register.address == parameter.register.address => {
                Some((opcode & self.data_mask()) as u32)
            }
            _ => parameter.value_in(params),
        }
    }

    /// The sent field of this name, and its parameter.
    pub const fn field(&self, name: &str) -> Option<(&'static Parameter, &'static Field)> {
        let mut place = 0;
        while let Some(parameter) = self.sent(place) {
            if let Some(field) = parameter.register.field(name) {
                return Some((parameter, field));
            }
            place += 1;
        }
        None
    }

    /// The first sent field with this role, and its parameter.
    #[doc(hidden)]
    pub const fn field_with(&self, role: Role) -> Option<(&'static Parameter, &'static Field)> {
        let mut place = 0;
        while let Some(parameter) = self.sent(place) {
            each!(field in parameter.fields() => {
                if matches!(field.role, Some(known) if known as u8 == role as u8) {
                    return Some((parameter, field));
                }
            });
            place += 1;
        }
        None
    }

    /// The code of the field of this name in the bytes that were sent.
    pub const fn code(&self, name: &str, opcode: u8, params: &[u8]) -> Option<u32> {
        let (parameter, field) = some!(self.field(name));
        Some(field.get(some!(self.value_of(parameter, opcode, params))))
    }

    pub(super) fn all_errata(&self) -> impl Iterator<Item = &'static Erratum> + use<> {
        let parameters = self.all_sent().chain(self.returns);
        self.errata.iter().chain(parameters.flat_map(|parameter| {
            let of_fields = parameter.fields().iter().flat_map(|field| field.errata);
            parameter.register.errata.iter().chain(of_fields)
        }))
    }
}
