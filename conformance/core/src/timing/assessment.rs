//! A mode held against all the rows of a timing.

use super::BusMode;
use crate::limit::Context;
use crate::tables::Row;
use crate::{Finding, Ratio, Verdict};

/// A mode held against a timing. The findings are worked out when asked for.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Assessment {
    rules: &'static [&'static Row],
    mode: BusMode,
}

impl BusMode {
    #[inline(always)]
    const fn value_for(&self, row: &Row) -> Option<(Ratio, Ratio)> {
        let value = some!(self.measure(some!(row.measures), row.field, row.unit));
        Some((value, value))
    }

    #[inline(always)]
    const fn plainly_passes(&self, row: &Row) -> bool {
        matches!(self.value_for(row), Some((value, _)) if row.plainly_admits(value, Context::Mode(self)))
    }

    /// Judges one row. It is unknown if it measures something that a mode does not say.
    #[inline(never)]
    pub const fn judge(&self, row: &'static Row) -> Finding {
        row.finding(self.value_for(row), Context::Mode(self))
    }
}

impl Assessment {
    #[inline]
    pub(super) const fn new(rules: &'static [&'static Row], mode: BusMode) -> Self {
        Self { rules, mode }
    }

    /// The worst verdict of any row.
    pub const fn verdict(&self) -> Verdict {
        let mut worst = Verdict::Pass;
        each!(row in self.rules => {
            if self.mode.has_field(row.field) && !self.mode.plainly_passes(row) {
                worst = worst.worst(self.mode.judge(row).verdict);
            }
        });
        worst
    }

    /// The first finding with the worst verdict; `None` if every row passes.
    pub const fn worst(&self) -> Option<Finding> {
        let verdict = self.verdict();
        each!(row in self.rules => {
            let finding = self.mode.judge(row);
            if self.mode.has_field(row.field) && !finding.passed() && finding.verdict as u8 == verdict as u8 {
                return Some(finding);
            }
        });
        None
    }

    /// A finding for every row that applies, passes included, in the order of the datasheet.
    pub fn findings(&self) -> impl Iterator<Item = Finding> + use<> {
        let mode = self.mode;
        self.rules
            .iter()
            .filter(move |row| mode.has_field(row.field))
            .map(move |row| mode.judge(row))
    }
}
