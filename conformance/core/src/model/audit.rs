//! What is wrong with the state that a driver left.

use super::controller::Controller;
use super::fault::{Fault, Problem};
use crate::tables::{Field, Follower, Measure, Parity, Register, Requirement, Role, Setting};
use crate::{Mode, Quantity, Scan, Timing, Verdict};

impl Controller {
    /// Reports what is wrong with the present state, whatever video the panel gets: writes that
    /// still wait, an undefined input format, a panel that does not run, settings for another
    /// glass, and porches that no mode could have.
    pub fn audit(&self, mut report: impl FnMut(Fault)) {
        for (register, value, history) in self.bank.registers() {
            if let Some(write) = history.pending.filter(|write| write.value != value) {
                report(Fault { word: Some(write.word), problem: Problem::Pending { register } });
            }
        }
        let mut blame = |problem| report(Fault { word: None, problem });
        match self.format() {
            None if !self.serial.formats.is_empty() => blame(Problem::UndefinedFormat),
            Some(format) if !self.holds_all(format.when) => {
                blame(Problem::DisputedFormat { format });
            }
            _ => {}
        }
        if let Some(problem) = self.why_stopped() {
            blame(problem);
        }
        for requirement in self.serial.required {
            for setting in requirement.settings {
                if let Some(problem) = self.unmet(requirement, setting) {
                    blame(problem);
                }
            }
        }
        // Of several selected timings, the video may be of the one that fits best.
        let worst =
            |timing: &&'static Timing| self.out_of_range(timing).map(|it| it.verdict()).max();
        if let Some(timing) = self.timings().min_by_key(worst) {
            self.out_of_range(timing).for_each(report);
        }
    }

    /// The first reason that the panel shows no picture. The later ones follow from it.
    fn why_stopped(&self) -> Option<Problem> {
        let map = self.bank.map;
        if self.is_standby() {
            let (register, field) = map.field_with(Role::Standby)?;
            Some(Problem::Standby { register, field })
        } else if self.is_left_in_reset() {
            let (register, field) = map.field_with(Role::GlobalReset)?;
            Some(Problem::InReset { register, field })
        } else if self.is_active(Role::PumpOff) {
            let (register, field) = map.field_with(Role::PumpOff)?;
            Some(Problem::PumpOff { register, field })
        } else {
            None
        }
    }

    fn unmet(&self, requirement: &'static Requirement, setting: &Setting) -> Option<Problem> {
        let (register, field, code) = self.present(setting)?;
        let mut timings = self.timings().peekable();
        let is_ignored =
            timings.peek().is_some() && timings.all(|it| field.ignored_in.contains(&it.name));
        let is_unmet = !self.holds(setting) && self.holds_all(field.when) && !is_ignored;
        is_unmet.then_some(Problem::Required { register, field, code, requirement })
    }

    /// The field of `setting`, with its register and the code that it holds.
    fn present(&self, setting: &Setting) -> Option<(&'static Register, &'static Field, u32)> {
        let (register, field) = self.bank.map.field_at(setting.address, setting.field)?;
        Some((register, field, field.get(self.value(setting.address)?)))
    }

    /// The fields that were set to expect something that `timing` does not allow.
    fn out_of_range(&self, timing: &'static Timing) -> impl Iterator<Item = Fault> {
        let pairs = timing.followers.iter().flat_map(|follower| {
            let rows = timing.rule_rows().filter(|row| row.is(follower.measures));
            rows.filter(|row| row.field != Some(Parity::Even)).map(move |row| (follower, row))
        });
        pairs.filter_map(move |(follower, row)| {
            let (register, field) = self.bank.map.field_at(follower.address, follower.field)?;
            let code = field.get(self.value(register.address)?);
            let word = self.bank.history(register.address)?.word;
            let finding = row.judge_at(self.expected_by(timing, follower)?, &[], timing.chosen);
            let problem = Problem::OutOfRange { register, field, finding };
            match finding.verdict {
                Verdict::Pass | Verdict::Unknown => None,
                Verdict::Warn if code == field.reset => None,
                Verdict::Warn | Verdict::Fail => Some(Fault { word, problem }),
            }
        })
    }

    /// Reports where the registers disagree with video of this timing and mode, and the rows of
    /// the timing that the mode fails. A polarity that the mode does not state is not compared.
    pub fn audit_video(&self, timing: &'static Timing, mode: Mode, mut report: impl FnMut(Fault)) {
        let mut blame = |problem| report(Fault { word: None, problem });
        if !self.has_format_of(timing) {
            blame(Problem::WrongFormat { timing, selected: self.format() });
        }
        for setting in timing.conflicts.iter().filter(|setting| self.holds(setting)) {
            if let Some((register, field, code)) = self.present(setting) {
                blame(Problem::Conflict { timing, register, field, code });
            }
        }
        for setting in timing.advised.iter().filter(|setting| !self.holds(setting)) {
            if let Some((register, field, _)) = self.present(setting) {
                let code = field.get(setting.bits);
                blame(Problem::NotAdvised { timing, register, field, code });
            }
        }
        let followers = timing.followers.iter();
        followers.filter_map(|it| self.disagreement(it, timing, mode)).for_each(&mut blame);
        if let Some(problem) = self.stray_shift(timing, mode) {
            blame(problem);
        }
        let failed = timing.check(mode).findings().filter(|it| it.verdict == Verdict::Fail);
        failed.for_each(|finding| blame(Problem::Mode { finding }));
    }

    fn disagreement(&self, follower: &Follower, timing: &Timing, mode: Mode) -> Option<Problem> {
        let measure = follower.measures;
        let panel = self.expected_by(timing, follower)?;
        let value = timing.on_bus(mode).measure(measure, Some(Parity::Odd), panel.unit)?;
        let mode = Quantity::new(value, panel.unit);
        if mode == panel {
            return None;
        }
        let (register, field) = if self.unshifted(follower) == Some(mode) {
            let cause = self.shift(timing)?.when.first()?;
            self.bank.map.field_at(cause.address, cause.field)?
        } else {
            self.bank.map.field_at(follower.address, follower.field)?
        };
        Some(Problem::Disagrees { register, field, measure, panel, mode })
    }

    /// A shift of the fields that no follower can make up for.
    fn stray_shift(&self, timing: &Timing, mode: Mode) -> Option<Problem> {
        let shift = self.shift(timing)?;
        let (register, field, code) = self.present(shift.when.first()?)?;
        if !timing.followers.iter().any(|follower| follower.measures == Measure::VStart) {
            return Some(Problem::Shifted { register, field, code, shift });
        }
        let is_uneven = mode.scan == Scan::Interlaced && shift.odd != shift.even;
        is_uneven.then_some(Problem::FieldsApart { register, field, code, shift })
    }
}
