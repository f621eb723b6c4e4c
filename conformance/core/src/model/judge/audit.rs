//! What is wrong with the state that a stream left: for the module, and for a video mode.

use super::CommandJudge;
use super::finding::{CommandFinding, Observed, breach};
use crate::tables::{Command, Expectation, Field, ModuleRequirement, Setting};
use crate::{BusMode, Mode, Ratio, Verdict};

/// Something that the controller's fields give of the video mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Expected {
    /// The command that sets it.
    pub command: &'static Command,
    /// The measure, and how it follows from the fields.
    pub expectation: &'static Expectation,
    /// Clocks or lines; for a polarity, 1 if it is active high.
    pub value: i64,
    /// The number of the command that set it. `None` if it is as a reset left it.
    pub number: Option<u64>,
}

impl CommandJudge {
    /// Ends the latest command, and judges what the module requires of its controller.
    pub const fn audit(&mut self) -> &[CommandFinding] {
        self.findings.clear();
        self.close();
        if let Some(controller) = self.panel.controller {
            each!(requirement in controller.required => {
                each!(setting in requirement.settings => {
                    self.require_setting(requirement, setting);
                });
                self.require_command(requirement);
            });
        }
        self.findings.as_slice()
    }

    const fn require_setting(
        &mut self,
        requirement: &'static ModuleRequirement,
        setting: &Setting,
    ) {
        let holds = self.kept.holds(core::slice::from_ref(setting));
        if !matches!(holds, Some(true))
            && let Some((command, parameter)) = self.commands.at_slot(setting.address)
            && let Some(field) = field_of(parameter.fields(), setting)
        {
            let number = self.kept.writer(setting.address as usize);
            // A field that nothing wrote, and whose reset value is not known, was surely not set.
            let is_sure = !self.kept.has_gap && (holds.is_some() || number.is_none());
            let verdict = if is_sure { breach(requirement.firmness) } else { Verdict::Unknown };
            let code = self.kept.code(parameter, field);
            let needed = field.get(setting.bits);
            let about = Observed::MissingSetting { requirement, command, field, code, needed };
            self.findings.push(number, verdict, about);
        }
    }

    const fn require_command(&mut self, requirement: &'static ModuleRequirement) {
        let command = match requirement.command {
            Some(index) if (index as usize) < self.commands.rows.len() => {
                self.commands.rows[index as usize]
            }
            _ => return,
        };
        let mut is_in_force = self.kept.was_sent(command);
        each!(change in command.sets => {
            let present = self.kept.state(change.to.state as usize);
            if change.when.is_empty() && matches!(present, Some(value) if value != change.to.value) {
                is_in_force = false;
            }
        });
        if !is_in_force {
            let verdict =
                if self.kept.has_gap { Verdict::Unknown } else { breach(requirement.firmness) };
            self.findings.push(None, verdict, Observed::MissingCommand { requirement, command });
        }
    }

    /// What the fields that are known give of the video mode, in the order of the datasheet.
    pub fn expectations(&self) -> impl Iterator<Item = Expected> {
        self.commands.rows.iter().flat_map(move |&command| {
            command.gives.iter().filter_map(move |expectation| self.expected(command, expectation))
        })
    }

    const fn expected(
        &self,
        command: &'static Command,
        expectation: &'static Expectation,
    ) -> Option<Expected> {
        if !some!(self.kept.holds(expectation.when)) {
            return None;
        }
        let value = some!(expectation.equals.value(&self.kept.values, &self.kept.known));
        Some(Expected { command, expectation, value, number: self.writer_of(expectation) })
    }

    /// The number of the last command that wrote a field on which `expectation` depends.
    const fn writer_of(&self, expectation: &Expectation) -> Option<u64> {
        let mut latest = 0;
        each!(term in expectation.equals.terms => {
            if let Some(number) = self.kept.writer(term.field.slot as usize) && number > latest {
                latest = number;
            }
        });
        if latest == 0 { None } else { Some(latest) }
    }

    /// Holds what the fields give against `mode`. What agrees is reported too; a polarity that the
    /// mode does not state is not.
    pub const fn hold_mode(&mut self, mode: Mode) -> &[CommandFinding] {
        self.findings.clear();
        self.close();
        let on_bus = BusMode::new(mode, Ratio::ONE, &[]);
        each!(command in self.commands.rows => {
            each!(expectation in command.gives => {
                let measure = expectation.measures;
                if let Some(mode) = on_bus.measure(measure, None, measure.dimension().base_unit()) {
                    self.hold_measure(command, expectation, mode);
                }
            });
        });
        self.findings.as_slice()
    }

    const fn hold_measure(
        &mut self,
        command: &'static Command,
        expectation: &'static Expectation,
        mode: Ratio,
    ) {
        let number = self.writer_of(expectation);
        let panel = match self.expected(command, expectation) {
            Some(expected) => Some(expected.value),
            None if number.is_none() => return,
            None if matches!(self.kept.holds(expectation.when), Some(false)) => return,
            None => None,
        };
        let verdict = match panel {
            Some(value) if Ratio::whole(value).compare(mode).is_eq() => Verdict::Pass,
            Some(_) if number.is_some() => breach(expectation.firmness),
            // A module's maker may have programmed another value than the chip's own.
            Some(_) => Verdict::Warn,
            None => Verdict::Unknown,
        };
        self.findings.push(number, verdict, Observed::Mode { command, expectation, panel, mode });
    }
}

/// The field that a setting is of: the narrowest that has all of its bits.
const fn field_of(fields: &'static [Field], setting: &Setting) -> Option<&'static Field> {
    let mut found: Option<&Field> = None;
    each!(field in fields => {
        if setting.mask & !field.mask() == 0
            && !matches!(found, Some(other) if other.width() <= field.width())
        {
            found = Some(field);
        }
    });
    found
}
