//! A mode held against all the rows of a timing.

use super::{BusMode, Mode, Rule};
use crate::limit::Trial;
use crate::tables::Row;
use crate::{Choice, Finding, Interval, Ratio, Verdict};

/// A mode held against a timing. The findings are worked out when asked for.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Assessment {
    rules: &'static [Rule],
    mode: Mode,
    /// How many bus clocks a horizontal count of the mode is.
    scale: Ratio,
    chosen: &'static [Choice],
}

impl BusMode {
    #[inline(always)]
    pub(crate) const fn value_for(&self, row: &Row) -> Option<Interval> {
        let value = some!(self.measure(some!(row.measures), row.field, row.unit));
        Some(Interval::point(value))
    }

    #[inline(never)]
    pub(super) const fn verdict_on(&self, row: &'static Row) -> Verdict {
        if self.is_bound_by(row) { self.judge(row).verdict } else { Verdict::Pass }
    }

    /// Whether `row` has a say on this mode.
    #[inline]
    const fn is_bound_by(&self, row: &'static Row) -> bool {
        self.has_field(row.field) && !row.gives_way(self.chosen)
    }

    /// Judges one row. It is unknown if it measures something that a mode does not say, or if an
    /// alternative that may hold instead disagrees.
    #[inline(never)]
    pub const fn judge(&self, row: &'static Row) -> Finding {
        Trial::Mode(self).under(row, self.chosen)
    }
}

/// [`Assessment::verdict`] for a microcontroller. A loop would keep the list of rules, and through
/// it the rows with all their prose. Unrolled over a constant timing, only the gauges are left.
#[inline(always)]
const fn unrolled_verdict(mut rules: &[Rule], mode: &BusMode) -> Verdict {
    let mut worst = Verdict::Pass;
    macro_rules! twice {
        ($($step:tt)*) => {{ $($step)*; $($step)*; }};
    }
    // A timing with more than these 32 rules goes round again.
    loop {
        twice!(twice!(twice!(twice!(twice!({
            let [rule, rest @ ..] = rules else { return worst };
            worst = worst.worst(rule.verdict(mode));
            rules = rest;
        })))));
    }
}

impl Assessment {
    #[inline(always)]
    pub(super) const fn new(
        rules: &'static [Rule],
        mode: Mode,
        scale: Ratio,
        chosen: &'static [Choice],
    ) -> Self {
        Self { rules, mode, scale, chosen }
    }

    #[inline(always)]
    const fn on_bus(&self) -> BusMode {
        BusMode::new(self.mode, self.scale, self.chosen)
    }

    /// The worst verdict of any row.
    #[cfg_attr(target_os = "none", inline(always))]
    pub const fn verdict(&self) -> Verdict {
        let mode = self.on_bus();
        if cfg!(target_os = "none") {
            return unrolled_verdict(self.rules, &mode);
        }
        let mut worst = Verdict::Pass;
        each!(rule in self.rules => {
            if !rule.surely_admits(&mode) {
                worst = worst.worst(rule.verdict(&mode));
            }
        });
        worst
    }

    /// The first finding with the worst verdict; `None` if every row passes.
    pub const fn worst(&self) -> Option<Finding> {
        let mode = self.on_bus();
        let verdict = self.verdict();
        each!(rule in self.rules => {
            let finding = mode.judge(rule.row());
            if mode.is_bound_by(rule.row()) && !finding.passed() && finding.verdict as u8 == verdict as u8 {
                return Some(finding);
            }
        });
        None
    }

    /// A finding for every row that applies, passes included, in the order of the datasheet.
    pub fn findings(&self) -> impl Iterator<Item = Finding> + use<> {
        let mode = self.on_bus();
        self.rules
            .iter()
            .map(Rule::row)
            .filter(move |row| mode.is_bound_by(row))
            .map(move |row| mode.judge(row))
    }
}
