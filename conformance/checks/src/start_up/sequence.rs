//! What start-up code does, whatever form it is written in.

use std::collections::HashSet;
use std::fmt;

use panelspec_core::tables::{Command, CommandRole, Commands};

use crate::c::Token;
use crate::input::{Account, InputError, Location};
use crate::report::{Entry, Place};

/// Where something stands in the input.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Origin {
    Line(usize),
    /// In an included file: `panel.h:12`.
    Included(String),
    /// In a binary file.
    Byte(usize),
}

/// A byte that is sent.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Byte {
    Known(u8),
    /// The file does not give its value. This is how it is written.
    Unknown(String),
}

/// A command and its parameters.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Sent {
    pub(super) opcode: Byte,
    pub(super) params: Vec<Byte>,
    /// Whether an unknown number of bytes follows those.
    pub(super) is_open_ended: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Action {
    Send(Sent),
    /// A wait of at least so many microseconds, if the file tells.
    Wait(Option<u64>),
    /// The reset pin goes to a level.
    ResetPin {
        is_high: bool,
    },
    /// Code that is not read, and that may send or wait.
    Unread,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Step {
    pub(super) action: Action,
    pub(super) origin: Origin,
}

/// How start-up code is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    DbiText,
    DbiFirmware,
    Counted,
    ByteString,
    Rows,
    ByteCode,
    Flat,
    Calls,
    Rockchip,
    EspHome,
}

/// What passes between two commands beyond the waits that are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Pace {
    #[default]
    AsWritten,
    /// The form cannot carry waits.
    Unknown,
    /// Its player waits so many microseconds after a command that has no wait of its own.
    Pause(u64),
}

/// One table, function or list of a file.
#[derive(Clone, Debug)]
pub(super) struct Sequence {
    /// Empty if it has none.
    pub(super) name: String,
    pub(super) form: Form,
    pub(super) pace: Pace,
    pub(super) steps: Vec<Step>,
    /// The steps on each further way through a function's branches.
    pub(super) other_paths: Vec<Vec<Step>>,
    /// The names of the sequences that it plays.
    pub(super) plays: Vec<String>,
    /// Counts and lengths that are not as declared.
    pub(super) faults: Vec<Entry>,
    pub(super) notes: Vec<String>,
    /// Undefined macros that were taken for the commands that their names end in.
    pub(super) named: Vec<String>,
    pub(super) account: Account,
}

impl Origin {
    pub(super) fn of(token: &Token) -> Self {
        token.input_line().map_or_else(|| Self::Included(token.place()), Self::Line)
    }

    pub(super) fn line(&self) -> Option<usize> {
        match *self {
            Self::Line(line) => Some(line),
            Self::Included(_) | Self::Byte(_) => None,
        }
    }

    pub(super) fn place(&self) -> Place {
        Place { file_line: self.line(), ..Place::default() }
    }

    pub(super) fn error(&self, cause: impl Into<String>) -> InputError {
        let error = InputError::new(cause);
        match self {
            Self::Line(line) => error.at_line(*line),
            Self::Included(place) => error.adding(place),
            Self::Byte(offset) => error.at(Location::Byte(*offset as u64)),
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Line(line) => write!(f, "Line {line}"),
            Self::Included(place) => f.write_str(place),
            Self::Byte(offset) => write!(f, "Byte {offset}"),
        }
    }
}

impl Byte {
    pub(super) fn known(&self) -> Option<u8> {
        match *self {
            Self::Known(byte) => Some(byte),
            Self::Unknown(_) => None,
        }
    }
}

impl Form {
    pub(super) fn description(self) -> &'static str {
        match self {
            Self::DbiText => "mipi-dbi text",
            Self::DbiFirmware => "mipi-dbi firmware",
            Self::Counted => "counted bytes",
            Self::ByteString => "a string of counted bytes",
            Self::Rows => "rows of structs",
            Self::ByteCode => "the byte code of Arduino_GFX",
            Self::Flat => "a flat list of command bytes",
            Self::Calls => "calls",
            Self::Rockchip => "a Rockchip sequence",
            Self::EspHome => "an ESPHome sequence",
        }
    }
}

impl Sequence {
    pub(super) fn new(name: &str, form: Form) -> Self {
        Self {
            name: name.to_owned(),
            form,
            pace: Pace::AsWritten,
            steps: Vec::new(),
            other_paths: Vec::new(),
            plays: Vec::new(),
            faults: Vec::new(),
            notes: Vec::new(),
            named: Vec::new(),
            account: Account::default(),
        }
    }

    pub(super) fn sent(&self) -> impl Iterator<Item = &Sent> {
        self.steps.iter().filter_map(|step| match &step.action {
            Action::Send(sent) => Some(sent),
            _ => None,
        })
    }

    /// Whether it starts a panel, and is no helper that sets one thing or switches it off.
    pub(super) fn is_start_up(&self, commands: &Commands) -> bool {
        const FEWEST_COMMANDS: usize = 4;
        let starts = self.has(commands, CommandRole::Wake)
            || self.has(commands, CommandRole::SoftwareReset)
            || commands.with_role(CommandRole::Wake).is_none();
        starts && self.sent().count() >= FEWEST_COMMANDS
    }

    /// Whether it is a function whose first command needs a page that its caller has selected.
    pub(super) fn begins_on_another_page(&self, commands: &Commands) -> bool {
        let first = self.sent().next().and_then(|sent| sent.opcode.known());
        let is_elsewhere = |opcode| {
            commands.command(opcode, 0).is_none() && commands.on_any_page(opcode).is_some()
        };
        self.form == Form::Calls && first.is_some_and(is_elsewhere)
    }

    pub(super) fn is_power_off(&self, commands: &Commands) -> bool {
        const MOST_COMMANDS: usize = 6;
        let has = |role| self.has(commands, role);
        (has(CommandRole::Sleep) || has(CommandRole::DisplayOff))
            && !has(CommandRole::Wake)
            && !has(CommandRole::DisplayOn)
            && self.sent().count() <= MOST_COMMANDS
    }

    /// Whether it sends a command of this role.
    pub(super) fn has(&self, commands: &Commands, role: CommandRole) -> bool {
        commands.with_role(role).is_some_and(|command| self.sends(command))
    }

    pub(super) fn sends(&self, command: &Command) -> bool {
        self.sent().filter_map(|sent| sent.opcode.known()).any(|opcode| command.has_opcode(opcode))
    }

    /// Whether each command of `other` stands at a place where this has one too.
    pub(super) fn covers(&self, other: &Self) -> bool {
        let mine: HashSet<_> = self.places_of_commands().collect();
        other.places_of_commands().all(|origin| mine.contains(origin))
    }

    fn places_of_commands(&self) -> impl Iterator<Item = &Origin> {
        let steps = self.other_paths.iter().flatten().chain(&self.steps);
        steps.filter(|step| matches!(step.action, Action::Send(_))).map(|step| &step.origin)
    }
}
