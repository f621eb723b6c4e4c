//! Splits a given blanking into front porch, sync and back porch.

use std::ops::RangeInclusive;

use super::linear::{self, Inequality};
use super::margin::{MarginFormula, Margins};
use super::mode_space::{AxisSteps, BLANKING, Point, START, SYNC};

/// The limits and margins of one direction.
pub(super) struct AxisLimits {
    inequalities: Vec<Inequality>,
    /// What they imply for blanking and sync alone.
    without_start: Vec<Inequality>,
    /// No other blanking has a split. Nearly always, each of these has one.
    pub(super) blankings: RangeInclusive<i64>,
    total_formulas: Vec<MarginFormula>,
    split_formulas: Vec<MarginFormula>,
    steps: AxisSteps,
}

#[derive(Clone)]
pub(super) struct Split {
    pub(super) point: Point,
    /// Of the limits that depend on the split.
    pub(super) margins: Margins,
}

impl AxisLimits {
    pub(super) fn new(
        steps: AxisSteps,
        mut inequalities: Vec<Inequality>,
        formulas: Vec<MarginFormula>,
    ) -> Self {
        inequalities.extend(Inequality::ordering(steps.most));
        let inequalities = linear::simplified(inequalities);
        let without_start = linear::eliminate(&inequalities, START);
        let blankings = linear::range(&linear::eliminate(&without_start, SYNC), BLANKING, [0; 3]);
        let (split_formulas, total_formulas) =
            formulas.into_iter().partition(MarginFormula::sees_split);
        Self { inequalities, without_start, blankings, total_formulas, split_formulas, steps }
    }

    /// This system with more limits.
    pub(super) fn and(&self, inequalities: Vec<Inequality>, formulas: Vec<MarginFormula>) -> Self {
        let mut system =
            Self::new(self.steps, [&self.inequalities[..], &inequalities].concat(), Vec::new());
        system.split_formulas = [&self.split_formulas[..], &formulas].concat();
        system
    }

    /// Makes every split as good as any other, which makes one quick to find.
    pub(super) fn drop_margins(&mut self) {
        self.split_formulas.clear();
    }

    /// The margins that are the same for every split.
    pub(super) fn total_margins(&self, blanking: i64) -> impl Iterator<Item = f64> {
        self.total_formulas.iter().map(move |formula| formula.at([blanking, 0, 0]))
    }

    /// Each sync that has a split, with the starts that go with it.
    fn choices(&self, blanking: i64) -> impl Iterator<Item = (i64, RangeInclusive<i64>)> {
        let syncs = linear::range(&self.without_start, SYNC, [blanking, 0, 0]);
        let starts =
            move |sync| (sync, linear::range(&self.inequalities, START, [blanking, sync, 0]));
        syncs.map(starts).filter(|(_, starts)| !starts.is_empty())
    }

    /// The split with the most margin; `None` if there is none.
    pub(super) fn best(&self, blanking: i64) -> Option<Split> {
        if self.split_formulas.is_empty() {
            let (sync, starts) = self.choices(blanking).next()?;
            return Some(Split {
                point: [blanking, sync, *starts.start()],
                margins: Margins::default(),
            });
        }
        self.search(blanking, &self.split_formulas)
    }

    /// Of the best splits, the one with the most typical sync, then with the most even parts.
    pub(super) fn tidiest(&self, split: &Split) -> Point {
        let (blanking, typical) = (split.point[BLANKING], self.steps.typical);
        let is_allowed = self.inequalities.iter().all(|inequality| inequality.holds(typical));
        if self.split_formulas.is_empty() && typical[BLANKING] == blanking && is_allowed {
            return typical;
        }
        let mut formulas = self.split_formulas.clone();
        if !formulas.is_empty() {
            let off_typical = |sign: f64| [0.0, sign, 0.0, -sign * typical[SYNC] as f64];
            formulas.extend([1.0, -1.0].map(|sign| MarginFormula::tie_break(1, off_typical(sign))));
        }
        let parts = [[1.0, 0.0, -1.0, 0.0], [0.0, 1.0, 0.0, 0.0], [0.0, -1.0, 1.0, 0.0]];
        formulas.extend(parts.map(|part| MarginFormula::tie_break(2, part)));
        self.search(blanking, &formulas).map_or(split.point, |tidy| tidy.point)
    }

    fn search(&self, blanking: i64, formulas: &[MarginFormula]) -> Option<Split> {
        let (mut best, mut here, mut next) =
            (None::<Split>, Margins::default(), Margins::default());
        // A coarse pass first, so that the fine one has something good to beat.
        for (sync, starts) in self.choices(blanking).step_by(16).chain(self.choices(blanking)) {
            let at =
                |start| formulas.iter().map(move |formula| formula.at([blanking, sync, start]));
            let (mut low, mut high) = starts.into_inner();
            let could_win = |low, high, margins: &mut Margins| {
                margins.set(at(low).zip(at(high)).map(|(a, b): (f64, f64)| a.max(b)));
                best.as_ref().is_none_or(|best| margins.beats(&best.margins))
            };
            // Each margin only rises or only falls with the start, so together they have one peak.
            while could_win(low, high, &mut here) {
                if low == high {
                    best = Some(Split { point: [blanking, sync, low], margins: here.clone() });
                    break;
                }
                let middle = low.midpoint(high);
                here.set(at(middle));
                next.set(at(middle + 1));
                if next.beats(&here) { low = middle + 1 } else { high = middle }
            }
        }
        best
    }
}
