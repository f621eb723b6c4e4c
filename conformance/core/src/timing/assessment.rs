//! A mode held against all the rows of a timing.

use super::{BusMode, Mode, Rule};
use crate::limit::Context;
use crate::tables::Row;
use crate::{Finding, Interval, Ratio, Verdict};

/// A mode held against a timing. The findings are worked out when asked for.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Assessment {
    rules: &'static [Rule],
    mode: Mode,
    /// How many bus clocks a horizontal count of the mode is.
    scale: Ratio,
}

impl BusMode {
    #[inline(always)]
    const fn value_for(&self, row: &Row) -> Option<Interval> {
        let value = some!(self.measure(some!(row.measures), row.field, row.unit));
        Some(Interval::point(value))
    }

    #[inline(never)]
    const fn verdict_on(&self, row: &Row) -> Verdict {
        row.verdict(self.value_for(row), Context::Mode(self))
    }

    /// Judges one row. It is unknown if it measures something that a mode does not say.
    #[inline(never)]
    pub const fn judge(&self, row: &'static Row) -> Finding {
        row.finding(self.value_for(row), Context::Mode(self))
    }
}

impl Assessment {
    #[inline]
    pub(super) const fn new(rules: &'static [Rule], mode: Mode, scale: Ratio) -> Self {
        Self { rules, mode, scale }
    }

    /// The worst verdict of any row.
    pub const fn verdict(&self) -> Verdict {
        let (mode, mut worst) = (BusMode::new(self.mode, self.scale), Verdict::Pass);
        each!(rule in self.rules => {
            if !rule.surely_admits(&mode) && mode.has_field(rule.row().field) {
                worst = worst.worst(mode.verdict_on(rule.row()));
            }
        });
        worst
    }

    /// The first finding with the worst verdict; `None` if every row passes.
    pub const fn worst(&self) -> Option<Finding> {
        let (mode, verdict) = (BusMode::new(self.mode, self.scale), self.verdict());
        each!(rule in self.rules => {
            let finding = mode.judge(rule.row());
            if mode.has_field(finding.row.field) && !finding.passed() && finding.verdict as u8 == verdict as u8 {
                return Some(finding);
            }
        });
        None
    }

    /// A finding for every row that applies, passes included, in the order of the datasheet.
    pub fn findings(&self) -> impl Iterator<Item = Finding> + use<> {
        let mode = BusMode::new(self.mode, self.scale);
        self.rules
            .iter()
            .map(Rule::row)
            .filter(move |row| mode.has_field(row.field))
            .map(move |row| mode.judge(row))
    }
}
