//! Which totals and clocks are worth a look.

use std::ops::RangeInclusive;

use panelspec_core::Ratio;
use panelspec_core::geometry::Direction;

use super::Search;
use crate::solve::clocks::ClockSet;
use crate::solve::rates::{Period, Totals};

/// Where a limit couples a porch to the clock: how many clocks are tried for each pair of totals.
const COUPLED_CLOCKS: u32 = 16;

impl Search<'_> {
    /// No clock outside this range has a mode; `None` if no clock has.
    pub(in crate::solve) fn clock_range(&self) -> Option<[f64; 2]> {
        let [across, down] = self.axes.each_ref().map(|axis| &axis.blankings);
        if across.is_empty() || down.is_empty() || self.rates.is_empty() {
            return None;
        }
        let [slowest_line, fastest_line] = self.line_rates();
        if slowest_line > fastest_line {
            return None;
        }
        let fewest = self.totals([*across.start(), *down.start()]);
        self.clocks.span(self.rates.clocks(fewest, self.totals([*across.end(), *down.end()])))
    }

    /// The line rates that the frame rates allow too.
    pub(super) fn line_rates(&self) -> [f64; 2] {
        let (line, frame) = (self.rates.rate(Period::Line), self.rates.rate(Period::Frame));
        let down = &self.axes[1].blankings;
        let [fewest, most] =
            [down.start(), down.end()].map(|&down| self.totals([0, down])[1] as f64);
        [line[0].max(frame[0] * fewest), line[1].min(frame[1] * most)]
    }

    pub(super) fn totals(&self, blankings: [i64; 2]) -> Totals {
        Direction::BOTH.map(|at| self.problem.space.steps(at).total(blankings[at as usize]))
    }

    /// The blankings of `direction` whose totals are from `low` to `high`, and a little more.
    pub(super) fn blankings(
        &self,
        direction: Direction,
        [low, high]: [f64; 2],
    ) -> RangeInclusive<i64> {
        let (steps, all) =
            (self.problem.space.steps(direction), &self.axes[direction as usize].blankings);
        let first = (steps.blanking(low) - 1e-3).ceil() as i64;
        first.max(*all.start())..=((steps.blanking(high) + 1e-3).floor() as i64).min(*all.end())
    }

    /// The allowed clocks that are worth trying, the nearest to the ideal first.
    pub(super) fn choose_clocks(
        &self,
        totals: Totals,
        ideal: f64,
        [low, high]: [f64; 2],
        clocks: &mut Vec<Ratio>,
    ) {
        let ideal = ideal.clamp(low, high);
        let is_allowed = |clock| self.limits.iter().all(|limit| limit.allows(clock, totals));
        clocks.clear();
        self.clocks.around(ideal, is_allowed, clocks);
        if clocks.is_empty() && matches!(*self.clocks, ClockSet::Any) {
            // The limits leave less than a hertz.
            let on_limits = self.limits.iter().filter_map(|limit| limit.clock(totals));
            clocks.extend(on_limits.filter(|&clock| is_allowed(clock)));
        }
        if !self.others.is_empty() {
            let step = (high.min(4.0 * ideal) - low) / f64::from(COUPLED_CLOCKS);
            for steps in 0..=COUPLED_CLOCKS {
                self.clocks.around(low + step * f64::from(steps), is_allowed, clocks);
            }
        }
        let distance = |clock: &Ratio| (clock.to_f64() - ideal).abs();
        clocks.sort_unstable_by(|a, b| distance(a).total_cmp(&distance(b)).then(a.cmp(b)));
        clocks.dedup();
        if self.others.is_empty() && self.problem.refresh.is_some() {
            clocks.truncate(1);
        }
    }

    pub(super) fn ideal_clock(&self, totals: Totals, [low, high]: [f64; 2]) -> f64 {
        match self.problem.refresh {
            Some(rate) => rate * (totals[0] * totals[1]) as f64,
            None if low > 0.0 && high.is_finite() => (low * high).sqrt(),
            // With limits on one side only, further is always better: stay near the typical.
            None => self.problem.space.typical_clock(self.problem.timing),
        }
    }
}
