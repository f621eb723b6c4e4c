//! Goes through the pairs of totals, each with its best clock and its best splits.
//!
//! A pair is dropped as soon as a part of its margins ranks no higher than the best so far.

mod bounds;

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::RangeInclusive;

use panelspec_core::geometry::Direction;
use panelspec_core::{Mode, Ratio};

use super::clocks::ClockSet;
use super::condition::Condition;
use super::constraint::{Constraint, Origin};
use super::margin::Margins;
use super::problem::{Dependence, Problem};
use super::rates::{Period, RateLimit, RateRanges};
use super::split::{AxisLimits, Split};

/// Coarse passes find a good mode early, which lets the last one drop most pairs at once.
const STRIDES: [usize; 3] = [64, 8, 1];

/// Where a limit couples a porch to the clock: how many modes are tried in all.
const COUPLED_BUDGET: u32 = 20_000;

struct Best {
    margins: Margins,
    clock: Ratio,
    splits: [Split; 2],
}

/// Buffers that are filled again for each pair.
#[derive(Default)]
struct Scratch {
    /// The margins of the line total.
    across: Margins,
    margins: Margins,
    clocks: Vec<Ratio>,
}

pub(super) struct Search<'a> {
    problem: &'a Problem,
    clocks: Cow<'a, ClockSet>,
    axes: [AxisLimits; 2],
    limits: Vec<RateLimit>,
    rates: RateRanges,
    /// The limits whose margins count.
    ranked_limits: Vec<RateLimit>,
    ranked_rates: RateRanges,
    /// What neither the axes nor the rates cover: each with whether it is enforced and ranked.
    others: Vec<(&'a Constraint, Option<Direction>, [bool; 2])>,
    splits: [HashMap<i64, Option<Split>>; 2],
    best: Option<Best>,
    budget: u32,
    /// Whether any mode will do.
    takes_any: bool,
}

/// A limit that has been given up still counts, so that the mode stays near it.
fn is_ranked(constraint: &Constraint, is_enforced: bool) -> bool {
    match constraint.origin {
        Origin::Condition(Condition::Row(_)) | Origin::Typical(_) => {
            constraint.has_margin || !is_enforced
        }
        _ => false,
    }
}

impl<'a> Search<'a> {
    pub(super) fn new(problem: &'a Problem, selection: &[bool], clocks: &'a ClockSet) -> Self {
        let mut counts = [(); 2].map(|()| (Vec::new(), Vec::new()));
        let mut limits = Vec::new();
        let mut ranked_limits = Vec::new();
        let mut others = Vec::new();
        for ((constraint, dependence), &is_enforced) in problem.constraints.iter().zip(selection) {
            let is_ranked = is_ranked(constraint, is_enforced);
            match *dependence {
                Dependence::Rate(limit) => {
                    // A margin that the request fixes would hide all the others.
                    let is_given = limit.period == Period::Clock && clocks.is_single()
                        || limit.period == Period::Frame && problem.refresh.is_some();
                    limits.extend(is_enforced.then_some(limit));
                    ranked_limits.extend((is_ranked && !is_given).then_some(limit));
                }
                Dependence::Count(direction, inequality, formula) => {
                    counts[direction as usize].0.extend(is_enforced.then_some(inequality));
                    counts[direction as usize].1.extend(is_ranked.then_some(formula));
                }
                Dependence::Coupled(direction) => {
                    others.push((constraint, Some(direction), [is_enforced, is_ranked]))
                }
                Dependence::Opaque => others.push((constraint, None, [is_enforced, false])),
            }
        }
        let axes = Direction::BOTH.map(|direction| {
            let (inequalities, formulas) = std::mem::take(&mut counts[direction as usize]);
            AxisLimits::new(*problem.space.steps(direction), inequalities, formulas)
        });
        Self {
            rates: RateRanges::of(&limits),
            ranked_rates: RateRanges::of(&ranked_limits),
            splits: Default::default(),
            best: None,
            budget: COUPLED_BUDGET,
            takes_any: false,
            problem,
            clocks: Cow::Borrowed(clocks),
            axes,
            limits,
            ranked_limits,
            others,
        }
    }

    /// Whether there is a mode.
    pub(super) fn any(mut self) -> bool {
        self.takes_any = true;
        self.axes.iter_mut().for_each(AxisLimits::drop_margins);
        self.run();
        self.best.is_some()
    }

    pub(super) fn best(mut self) -> Option<Mode> {
        self.run();
        let Best { clock, splits, .. } = self.best?;
        let is_simple = self.others.is_empty();
        let tidy = |at: usize| {
            if is_simple { self.axes[at].tidiest(&splits[at]) } else { splits[at].point }
        };
        Some(self.problem.space.mode(clock, [0, 1].map(tidy)))
    }

    fn is_over(&self) -> bool {
        self.budget == 0 || self.takes_any && self.best.is_some()
    }

    fn could_win(&self, margins: &Margins) -> bool {
        self.best.as_ref().is_none_or(|best| margins.beats(&best.margins))
    }

    fn run(&mut self) {
        let Some([slowest, _]) = self.clock_range() else { return };
        let frame = self.rates.rate(Period::Frame);
        if let Some(fewer) = self.clocks.with_whole_frames(slowest, frame) {
            self.clocks = Cow::Owned(fewer);
        }
        let Some([slowest, fastest]) = self.clock_range() else { return };
        let line = self.line_rates();
        let widths = self.blankings(Direction::Across, [slowest / line[1], fastest / line[0]]);
        let mut scratch = Scratch::default();
        let longest = self.axes.iter().map(|axis| axis.blankings.size_hint().0).max();
        for stride in STRIDES.into_iter().filter(|&stride| Some(stride) <= longest) {
            for across in widths.clone().step_by(stride) {
                if self.is_over() {
                    return;
                }
                let width = self.totals([across, 0])[0] as f64;
                let line = [line[0].max(slowest / width), line[1].min(fastest / width)];
                let heights =
                    self.blankings(Direction::Down, [line[0] / frame[1], line[1] / frame[0]]);
                self.try_width(across, heights, stride as i64, &mut scratch);
            }
        }
    }

    fn try_width(
        &mut self,
        across: i64,
        heights: RangeInclusive<i64>,
        stride: i64,
        scratch: &mut Scratch,
    ) {
        scratch.across.set(self.axes[0].total_margins(across));
        let (mut down, last) = heights.into_inner();
        while down <= last
            && !self.is_over()
            && self.could_win(&scratch.across)
            && !matches!(self.splits[0].get(&across), Some(None))
        {
            let totals = self.totals([across, down]);
            let [low, high] = self.rates.clocks(totals, totals);
            let Some(next) = self.clocks.first_from(low) else { return };
            if next <= high {
                self.try_totals([across, down], [low, high], scratch);
            }
            // No frame that is too short for the next clock needs a look.
            let height = next / (self.rates.rate(Period::Frame)[1] * totals[0] as f64);
            let shortest = *self.blankings(Direction::Down, [height, f64::INFINITY]).start();
            down = shortest.max(down + stride);
        }
    }

    fn try_totals(&mut self, blankings: [i64; 2], [low, high]: [f64; 2], scratch: &mut Scratch) {
        let Scratch { across, margins, clocks } = scratch;
        let totals = self.totals(blankings);
        let to_beat = self.best.as_ref().map_or(f64::NEG_INFINITY, |best| best.margins.smallest());
        let aim = self.ranked_rates.clocks(totals, totals);
        if (aim[1] / aim[0]).sqrt() < to_beat
            || self.axes[1].total_margins(blankings[1]).any(|margin| margin < to_beat)
        {
            return;
        }
        self.choose_clocks(totals, self.ideal_clock(totals, aim), [low, high], clocks);
        for &clock in clocks.iter() {
            let rates = self.ranked_limits.iter().map(|limit| limit.margin(clock.to_f64(), totals));
            let down = self.axes[1].total_margins(blankings[1]);
            margins.set(across.iter().chain(down).chain(rates));
            if self.could_win(margins) && !self.is_over() {
                self.try_mode(clock, blankings, margins);
            }
        }
    }

    fn try_mode(&mut self, clock: Ratio, blankings: [i64; 2], so_far: &Margins) {
        self.budget -= u32::from(!self.others.is_empty());
        let Some(across) = self.split(Direction::Across, clock, blankings) else { return };
        let Some(down) = self.split(Direction::Down, clock, blankings) else { return };
        let margins =
            Margins::of(so_far.iter().chain(across.margins.iter()).chain(down.margins.iter()));
        let mode =
            self.problem.timing.on_bus(self.problem.space.mode(clock, [across.point, down.point]));
        let holds = self
            .others
            .iter()
            .all(|(other, _, [is_enforced, _])| !is_enforced || other.holds(&mode));
        if holds && self.could_win(&margins) {
            self.best = Some(Best { margins, clock, splits: [across, down] });
        }
    }

    fn split(&mut self, direction: Direction, clock: Ratio, blankings: [i64; 2]) -> Option<Split> {
        let (axis, blanking) = (&self.axes[direction as usize], blankings[direction as usize]);
        let mut coupled =
            self.others.iter().filter(|(_, own, _)| *own == Some(direction)).peekable();
        if coupled.peek().is_none() {
            let known = self.splits[direction as usize].entry(blanking);
            return known.or_insert_with(|| axis.best(blanking)).clone();
        }
        let (mut inequalities, mut formulas) = (Vec::new(), Vec::new());
        for &(constraint, _, [is_enforced, is_ranked]) in coupled {
            let Some((inequality, formula)) =
                self.problem.sample(constraint, direction, clock, blankings)
            else {
                continue;
            };
            inequalities.extend(is_enforced.then_some(inequality));
            formulas.extend((is_ranked && !self.takes_any).then_some(formula));
        }
        axis.and(inequalities, formulas).best(blanking)
    }
}
