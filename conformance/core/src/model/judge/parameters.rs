//! The values of a command's parameters.

use super::CommandJudge;
use super::finding::Observed;
use crate::tables::{Command, Field, Parameter, ParameterKind, Row};
use crate::{Panel, Verdict};

impl CommandJudge {
    /// Takes the next byte of a command that still expects one.
    pub(super) const fn parameter_byte(&mut self, command: &'static Command, byte: Option<u8>) {
        let parameter = &command.params[self.reception.whole];
        self.reception.value <<= 8;
        self.reception.known <<= 8;
        if let Some(byte) = byte {
            self.reception.value |= byte as u32;
            self.reception.known |= 0xFF;
        } else if !self.reception.has_unknown_value {
            self.reception.has_unknown_value = true;
            self.report(Verdict::Unknown, Observed::UnknownValue { command, parameter });
        }
        if self.reception.sent.bytes < parameter.end() as u64 {
            return;
        }
        let value = self.reception.value;
        let known = self.reception.known;
        self.reception.value = 0;
        self.reception.known = 0;
        self.reception.whole += 1;
        self.kept.write(parameter, value, known, self.reception.sent.number);
        if (value ^ parameter.fixed_value) & parameter.fixed_mask & known != 0 {
            // A wrong key voids the command. What other bits do is merely not documented.
            let is_key = matches!(parameter.kind, ParameterKind::Key);
            let verdict = if is_key { Verdict::Fail } else { Verdict::Warn };
            self.report(verdict, Observed::FixedBits { command, parameter, value });
        }
    }

    /// Judges the fields that have just arrived, and what must hold between fields.
    pub(super) const fn check_values(&mut self, command: &'static Command) {
        if let Some(data) = command.in_opcode {
            self.check_fields(command, data);
        }
        let (arrived, _) = command.params.split_at(self.reception.whole);
        each!(parameter in arrived => { self.check_fields(command, parameter) });
        // With bytes missing, a relation would be held against values that nobody meant.
        if self.reception.sent.bytes < command.fewest_bytes() as u64 {
            return;
        }
        each!(relation in command.relations => {
            if let Some(true) = self.kept.holds(relation.when)
                && let Some(left) = relation.left.value(&self.kept.values, &self.kept.known)
                && let Some(right) = relation.right.value(&self.kept.values, &self.kept.known)
                && !relation.comparison.holds(left, right)
            {
                self.report(Verdict::Fail, Observed::Relation { command, relation, left, right });
            }
        });
    }

    const fn check_fields(&mut self, command: &'static Command, parameter: &'static Parameter) {
        let mut place = 0;
        each!(field in parameter.fields() => {
            if let Some(code) = self.kept.code(parameter, field)
                && !matches!(self.kept.holds(field.when), Some(false))
            {
                if parameter.forbids(place, code).is_some() {
                    let about = Observed::Forbidden { command, parameter, field, code };
                    self.report(Verdict::Fail, about);
                } else {
                    self.check_meaning(command, field, code);
                }
            }
            place += 1;
        });
    }

    const fn check_meaning(&mut self, command: &'static Command, field: &'static Field, code: u32) {
        if !field.codes.is_empty() && field.meaning(code).is_none() {
            self.report(Verdict::Warn, Observed::UndefinedCode { command, field, code });
        } else if let Some(id) = field.limit
            && let Some(row) = row_of(self.panel.chip(), id)
            && let Some(value) = field.value(code)
        {
            let finding = row.judge_at(value, &[], &[]);
            if matches!(finding.verdict, Verdict::Warn | Verdict::Fail) {
                self.report(finding.verdict, Observed::OutOfRange { command, field, finding });
            }
        }
    }
}

const fn row_of(panel: &Panel, id: &str) -> Option<&'static Row> {
    each!(table in panel.tables => {
        each!(row in table.rows => {
            if row.stands_for(id) {
                return Some(row);
            }
        });
    });
    None
}
