//! What is wrong with the state that a driver left.

use super::{Controller, Fault, Problem};
use crate::tables::{Follower, Parity, Role};
use crate::{Mode, Quantity, Timing, Verdict};

impl Controller {
    /// Reports what is wrong with the present state, whatever video the panel gets: writes that
    /// still wait, standby, an undefined input format, and porches that no mode could have.
    pub fn audit(&self, mut report: impl FnMut(Fault)) {
        for (register, cell) in self.cells() {
            if let Some(write) = cell.pending.filter(|write| write.value != cell.value) {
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
        if let Some((register, field)) = self.serial.field_with(Role::Standby)
            && self.is_standby()
        {
            blame(Problem::Standby { register, field });
        }
        // Of several selected timings, the video may be of the one that fits best.
        let worst =
            |timing: &&'static Timing| self.out_of_range(timing).map(|it| it.verdict()).max();
        if let Some(timing) = self.timings().min_by_key(worst) {
            self.out_of_range(timing).for_each(report);
        }
    }

    /// The fields that were set to expect something that `timing` does not allow.
    fn out_of_range(&self, timing: &'static Timing) -> impl Iterator<Item = Fault> {
        let pairs = timing.followers.iter().flat_map(|follower| {
            let rows = timing.rule_rows().filter(|row| row.is(follower.measures));
            rows.filter(|row| row.field != Some(Parity::Even)).map(move |row| (follower, row))
        });
        pairs.filter_map(|(follower, row)| {
            let (register, field) = self.field_at(follower.address, follower.field)?;
            let cell = self.cell(register.address)?;
            let finding = row.judge(self.expected_by(follower)?, &[]);
            let problem = Problem::OutOfRange { register, field, finding };
            match finding.verdict {
                Verdict::Pass | Verdict::Unknown => None,
                Verdict::Warn if field.get(cell.value) == field.reset => None,
                Verdict::Warn | Verdict::Fail => Some(Fault { word: cell.word, problem }),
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
            if let Some((register, field)) = self.field_at(setting.address, setting.field) {
                let code = field.get(self.value(setting.address).unwrap_or(setting.bits));
                blame(Problem::Conflict { timing, register, field, code });
            }
        }
        for setting in timing.advised.iter().filter(|setting| !self.holds(setting)) {
            if let Some((register, field)) = self.field_at(setting.address, setting.field) {
                let code = field.get(setting.bits);
                blame(Problem::NotAdvised { timing, register, field, code });
            }
        }
        let followers = timing.followers.iter();
        followers.filter_map(|it| self.disagreement(it, timing, mode)).for_each(&mut blame);
        let failed = timing.check(mode).findings().filter(|it| it.verdict == Verdict::Fail);
        failed.for_each(|finding| blame(Problem::Mode { finding }));
    }

    fn disagreement(&self, follower: &Follower, timing: &Timing, mode: Mode) -> Option<Problem> {
        let (register, field) = self.field_at(follower.address, follower.field)?;
        let (measure, panel) = (follower.measures, self.expected_by(follower)?);
        let value = timing.on_bus(mode).measure(measure, Some(Parity::Odd), panel.unit)?;
        let mode = Quantity::new(value, panel.unit);
        (mode != panel).then_some(Problem::Disagrees { register, field, measure, panel, mode })
    }
}
