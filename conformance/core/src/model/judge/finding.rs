//! What the judge finds.

use crate::tables::{
    Citation, Command, Commands, Erratum, Expectation, Field, FieldRelation, Firmness,
    ModuleRequirement, Parameter, StateVariable, Status, Wait,
};
use crate::{Finding, Ratio, Verdict};

/// A verdict on a command, on a wait, or on the state that commands left. It displays as a
/// sentence that cites the datasheet.
#[derive(Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct CommandFinding {
    /// The command that caused it, counted from 1. `None` for a pin, or the state as a whole.
    pub number: Option<u64>,
    /// What the datasheet forbids fails, and what it leaves out warns.
    pub verdict: Verdict,
    /// Whether it would fail, were it not for an open erratum.
    pub disputed: bool,
    /// What was seen.
    #[doc(hidden)]
    pub about: Observed,
}

/// The kinds of [`CommandFinding`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's sentence covers its fields")]
pub enum Observed {
    /// The time between two events, kept or not. If it `is_open`, only its least length is known.
    /// It `may_not_bind` if it depends on a state that is not known.
    Wait { wait: &'static Wait, finding: Finding, is_open: bool, may_not_bind: bool },
    /// An event came without the one that must come first.
    Unordered { wait: &'static Wait },
    /// A command was followed by a number of `bytes` that it does not take.
    ByteCount { command: &'static Command, bytes: u64 },
    /// An `opcode` means `command` only on another page than the selected one. That is the `page`
    /// at this place, or an undocumented one.
    WrongPage {
        commands: &'static Commands,
        command: &'static Command,
        opcode: u8,
        page: Option<usize>,
    },
    /// A command came while a `state` had a `value` that it does not allow, or one that is not
    /// known. `needed` is the first that it allows. Both are places among the state's values.
    WrongState {
        command: &'static Command,
        state: &'static StateVariable,
        value: Option<u8>,
        needed: u8,
    },
    /// A `code` that the datasheet forbids.
    Forbidden {
        command: &'static Command,
        parameter: &'static Parameter,
        field: &'static Field,
        code: u32,
    },
    /// A `code` that the field's table leaves out.
    UndefinedCode { command: &'static Command, field: &'static Field, code: u32 },
    /// A field whose physical value does not pass the row that limits it.
    OutOfRange { command: &'static Command, field: &'static Field, finding: Finding },
    /// A key byte, or bits that are printed as constants, had another `value`.
    FixedBits { command: &'static Command, parameter: &'static Parameter, value: u32 },
    /// A `relation` does not hold between its `left` and `right` sides.
    Relation { command: &'static Command, relation: &'static FieldRelation, left: i64, right: i64 },
    /// The datasheet lists no command at `opcode`.
    Undocumented { commands: &'static Commands, opcode: u8 },
    /// The `opcode` is not known, or the page that would give it a meaning is not.
    UnknownCommand { commands: &'static Commands, opcode: Option<u8> },
    /// The first `parameter` of a command whose value is not known.
    UnknownValue { command: &'static Command, parameter: &'static Parameter },
    /// Data came with no command before it.
    StrayData { commands: &'static Commands },
    /// A command came while the reset pin was active, and is lost.
    InReset { commands: &'static Commands, opcode: Option<u8> },
    /// A field is left at another `code` than the module `needed`, or at one that is not known.
    MissingSetting {
        requirement: &'static ModuleRequirement,
        command: &'static Command,
        field: &'static Field,
        code: Option<u32>,
        needed: u32,
    },
    /// A command that the module needs was not sent, or was undone.
    MissingCommand { requirement: &'static ModuleRequirement, command: &'static Command },
    /// What the `panel` expects of a measure, if that is known, beside what the `mode` has.
    Mode {
        command: &'static Command,
        expectation: &'static Expectation,
        panel: Option<i64>,
        mode: Ratio,
    },
}

impl CommandFinding {
    /// The command of the datasheet that this is about, if it is about one.
    pub const fn command(&self) -> Option<&'static Command> {
        self.about.command()
    }

    /// The section of the datasheet that it rests on.
    pub const fn source(&self) -> &'static str {
        self.citation().source
    }

    /// The section and page that it rests on.
    #[doc(hidden)]
    pub const fn citation(&self) -> Citation {
        match self.about {
            Observed::Unordered { wait } => wait.row.citation(),
            Observed::Wait { finding, .. } | Observed::OutOfRange { finding, .. } => {
                finding.row.citation()
            }
            Observed::MissingSetting { requirement, .. }
            | Observed::MissingCommand { requirement, .. } => requirement.citation(),
            Observed::Undocumented { commands, .. }
            | Observed::UnknownCommand { commands, .. }
            | Observed::StrayData { commands }
            | Observed::InReset { commands, .. } => commands.citation(),
            _ => match self.command() {
                Some(command) => command.citation(),
                None => Citation { source: "", page: None },
            },
        }
    }

    /// The evidence for what it rests on and the datasheet does not print. Empty if there is none.
    pub const fn inferred(&self) -> &'static str {
        match self.about {
            Observed::Unordered { wait } => wait.row.inferred,
            Observed::Wait { finding, .. } | Observed::OutOfRange { finding, .. } => {
                finding.row.inferred
            }
            Observed::MissingSetting { requirement, .. }
            | Observed::MissingCommand { requirement, .. } => requirement.inferred,
            Observed::Forbidden { parameter, .. } | Observed::FixedBits { parameter, .. }
                if !parameter.inferred.is_empty() =>
            {
                parameter.inferred
            }
            _ => match self.command() {
                Some(command) => command.inferred,
                None => "",
            },
        }
    }
}

impl Observed {
    /// The name of this kind in reports, in snake case.
    pub const fn name(&self) -> &'static str {
        match self {
            Self::Wait { .. } => "wait",
            Self::Unordered { .. } => "unordered",
            Self::ByteCount { .. } => "byte_count",
            Self::WrongPage { .. } => "wrong_page",
            Self::WrongState { .. } => "wrong_state",
            Self::Forbidden { .. } => "forbidden_code",
            Self::UndefinedCode { .. } => "undefined_code",
            Self::OutOfRange { .. } => "out_of_range",
            Self::FixedBits { .. } => "fixed_bits",
            Self::Relation { .. } => "relation",
            Self::Undocumented { .. } => "undocumented",
            Self::UnknownCommand { .. } => "unknown_command",
            Self::UnknownValue { .. } => "unknown_value",
            Self::StrayData { .. } => "stray_data",
            Self::InReset { .. } => "in_reset",
            Self::MissingSetting { .. } => "missing_setting",
            Self::MissingCommand { .. } => "missing_command",
            Self::Mode { .. } => "mode",
        }
    }

    const fn command(&self) -> Option<&'static Command> {
        match *self {
            Self::ByteCount { command, .. }
            | Self::WrongPage { command, .. }
            | Self::WrongState { command, .. }
            | Self::Forbidden { command, .. }
            | Self::UndefinedCode { command, .. }
            | Self::OutOfRange { command, .. }
            | Self::FixedBits { command, .. }
            | Self::Relation { command, .. }
            | Self::UnknownValue { command, .. }
            | Self::MissingSetting { command, .. }
            | Self::MissingCommand { command, .. }
            | Self::Mode { command, .. } => Some(command),
            Self::Wait { .. }
            | Self::Unordered { .. }
            | Self::Undocumented { .. }
            | Self::UnknownCommand { .. }
            | Self::StrayData { .. }
            | Self::InReset { .. } => None,
        }
    }

    /// Whether an open erratum touches the item that it rests on. The evaluator sees to rows.
    const fn is_disputed(&self) -> bool {
        match *self {
            Self::Forbidden { parameter, field, .. } => {
                any_open(field.errata) || any_open(parameter.register.errata)
            }
            Self::FixedBits { parameter, .. } => any_open(parameter.register.errata),
            Self::MissingSetting { requirement, .. } | Self::MissingCommand { requirement, .. } => {
                any_open(requirement.errata)
            }
            Self::ByteCount { command, .. }
            | Self::WrongState { command, .. }
            | Self::Relation { command, .. }
            | Self::Mode { command, .. } => any_open(command.errata),
            _ => false,
        }
    }
}

const fn any_open(errata: &[Erratum]) -> bool {
    each!(erratum in errata => {
        if matches!(erratum.status, Status::Open) {
            return true;
        }
    });
    false
}

/// Only a firm rule fails.
pub(super) const fn breach(firmness: Firmness) -> Verdict {
    match firmness {
        Firmness::Firm => Verdict::Fail,
        Firmness::Tbd | Firmness::Recommended => Verdict::Warn,
    }
}

const CAPACITY: usize = 64;

/// The findings of one call. Once it is full, a finding replaces the last one if it is worse, so
/// the worst verdict is never lost.
#[derive(Clone)]
pub(super) struct Findings {
    kept: [CommandFinding; CAPACITY],
    len: usize,
}

impl Findings {
    pub(super) const NONE: Self = {
        let about = Observed::StrayData { commands: &Commands::BLANK };
        let filler =
            CommandFinding { number: None, verdict: Verdict::Pass, disputed: false, about };
        Self { kept: [filler; CAPACITY], len: 0 }
    };

    pub(super) const fn clear(&mut self) {
        self.len = 0;
    }

    pub(super) const fn push(&mut self, number: Option<u64>, verdict: Verdict, about: Observed) {
        let disputed = matches!(verdict, Verdict::Fail) && about.is_disputed();
        let verdict = if disputed { Verdict::Warn } else { verdict };
        let finding = CommandFinding { number, verdict, disputed, about };
        if self.len < CAPACITY {
            self.kept[self.len] = finding;
            self.len += 1;
        } else if verdict as u8 > self.kept[CAPACITY - 1].verdict as u8 {
            self.kept[CAPACITY - 1] = finding;
        }
    }

    pub(super) const fn as_slice(&self) -> &[CommandFinding] {
        self.kept.split_at(self.len).0
    }
}
