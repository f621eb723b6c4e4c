//! One timing with one scan, with its constraints in the forms that the search needs.

use panelspec_core::geometry::Direction;
use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Mode, Quantity, Ratio, Scan, Timing, Verdict};

use super::constraint::{self, Constraint};
use super::linear::{self, Inequality, SAMPLES};
use super::margin::MarginFormula;
use super::mode_space::{ModeSpace, Point, direction_of};
use super::rates::RateLimit;
use super::request::Request;
use crate::input::InputError;

/// What a constraint depends on, which decides how the search can use it.
pub(super) enum Dependence {
    Rate(RateLimit),
    /// On the counts of one direction, whatever the clock and the other direction are.
    Count(Direction, Inequality, MarginFormula),
    /// On the counts of one direction, but differently for each clock: a porch given as a time.
    Coupled(Direction),
    /// It can only be tried on a whole mode.
    Opaque,
}

pub(super) struct Problem {
    pub(super) timing: &'static Timing,
    pub(super) space: ModeSpace,
    pub(super) constraints: Vec<(Constraint, Dependence)>,
    /// The refresh rate that is asked for, as the clock over both totals.
    pub(super) refresh: Option<f64>,
    /// The rows that fail any mode with this scan.
    pub(super) against_scan: Vec<&'static Row>,
}

impl Problem {
    /// Interlaced video is tried only where the datasheet speaks of it.
    pub(super) fn for_each_scan(
        timing: &'static Timing,
        request: &Request,
        align: u32,
        at_reset: &[(Measure, Quantity)],
    ) -> Result<Vec<Self>, InputError> {
        let knows_interlace = timing.typical.scan == Scan::Interlaced
            || timing.rule_rows().any(|row| row.is(Measure::Scan));
        let scans = [Scan::Progressive, Scan::Interlaced];
        let spaces = scans[..1 + usize::from(knows_interlace)]
            .iter()
            .map(|&scan| ModeSpace::new(timing, scan, request.counting, align));
        spaces.map(|space| Ok(Self::new(timing, request, space?, at_reset))).collect()
    }

    fn new(
        timing: &'static Timing,
        request: &Request,
        space: ModeSpace,
        at_reset: &[(Measure, Quantity)],
    ) -> Self {
        let any = timing.on_bus(space.mode(Ratio::ONE, [[0; 3]; 2]));
        let fails =
            |row: &&'static Row| row.is(Measure::Scan) && any.judge(row).verdict == Verdict::Fail;
        let against_scan = timing.rule_rows().filter(fails).collect();
        let all = constraint::all(timing, request, &space, at_reset);
        let per_count = space.on_bus(Direction::Down, 1).map_or(1.0, Ratio::to_f64);
        let refresh = request.refresh.map(|refresh| refresh.ratio().to_f64() * per_count);
        let mut problem = Self { timing, space, constraints: Vec::new(), refresh, against_scan };
        problem.constraints = all.into_iter().map(|one| (one, problem.dependence(&one))).collect();
        problem
    }

    pub(super) fn scan(&self) -> Scan {
        self.space.scan()
    }

    fn dependence(&self, constraint: &Constraint) -> Dependence {
        let Some(direction) = direction_of(constraint.measure) else {
            let probe = self.timing.on_bus(self.space.mode(Ratio::ONE, [[0; 3]; 2]));
            let totals = Direction::BOTH.map(|direction| self.space.steps(direction).total(0));
            return RateLimit::new(constraint, &probe, totals)
                .map_or(Dependence::Opaque, Dependence::Rate);
        };
        let is_linear =
            |measure| measure == Measure::HTotal || direction_of(measure) == Some(direction);
        if !constraint.measures().all(is_linear) {
            return Dependence::Opaque;
        }
        // If it is the same at both extremes, it is the same between them.
        let steps = Direction::BOTH.map(|direction| self.space.steps(direction));
        let sampled =
            |hertz, blankings| self.sample(constraint, direction, Ratio::whole(hertz), blankings);
        let slow = sampled(1_000, steps.map(|steps| steps.most));
        let fast = sampled(1_000_000_000, [0; 2]);
        let typical =
            sampled(self.space.typical_clock(self.timing) as i64, steps.map(|s| s.typical[0]));
        match (slow, fast, typical) {
            (Some((slow, _)), Some((fast, _)), Some((_, formula))) if slow == fast => {
                Dependence::Count(direction, slow, formula)
            }
            _ => Dependence::Coupled(direction),
        }
    }

    /// The constraint as a function of one direction's point, with all else as given.
    pub(super) fn sample(
        &self,
        constraint: &Constraint,
        direction: Direction,
        clock: Ratio,
        blankings: [i64; 2],
    ) -> Option<(Inequality, MarginFormula)> {
        let [a, b, c, d] = SAMPLES.map(|sample: Point| {
            let mut points = blankings.map(|blanking| [blanking, 0, 0]);
            points[direction as usize] = sample;
            constraint.sides(&self.timing.on_bus(self.space.mode(clock, points)))
        });
        let values = [a?, b?, c?, d?];
        let [large, small] =
            [0, 1].map(|side| linear::coefficients(values.map(|sides| sides[side])));
        let (large, small) = (large?, small?);
        let [a, b, c, d] = [0, 1, 2, 3].map(|at| large[at].checked_sub(small[at]));
        let inequality = Inequality::new([a?, b?, c?, d?], constraint.bound.exclusive)?;
        Some((inequality, MarginFormula::new([large, small].map(|side| side.map(Ratio::to_f64)))))
    }

    /// How many rows `mode` does not pass.
    pub(super) fn warnings(&self, mode: Mode) -> usize {
        self.timing.check(mode).findings().filter(|finding| !finding.passed()).count()
    }
}
