//! One timing with one scan, with its constraints in the forms that the search needs.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Mode, Ratio, Scan, Timing, Verdict};

use super::clocks::ClockSet;
use super::constraint::{self, Constraint, Origin};
use super::lattice::{Direction, Lattice, Point};
use super::linear::{self, Inequality, SAMPLES};
use super::margin::Gauge;
use super::rates::RateLimit;
use super::search::Search;
use super::{Condition, Request};
use crate::input::InputError;

/// Beyond so many rows with two readings, the rest are taken in the reading that is used.
const MOST_DISPUTED: usize = 4;

pub(super) enum Form {
    Rate(RateLimit),
    /// On the counts of one direction, whatever the clock and the other direction are.
    Count(Direction, Inequality, Gauge),
    /// On the counts of one direction, but differently for each clock: a porch given as a time.
    Coupled(Direction),
    /// It can only be tried on a whole mode.
    Opaque,
}

pub(super) struct Problem {
    pub(super) timing: &'static Timing,
    pub(super) lattice: Lattice,
    pub(super) constraints: Vec<(Constraint, Form)>,
    /// The refresh rate that is asked for, as the clock over both totals.
    pub(super) refresh: Option<f64>,
    /// The rows that fail any mode with this scan.
    pub(super) against_scan: Vec<&'static Row>,
}

/// For each constraint, whether it is enforced.
pub(super) type Selection = Vec<bool>;

impl Problem {
    /// Interlaced video is tried only where the datasheet speaks of it.
    pub(super) fn for_each_scan(
        timing: &'static Timing,
        request: &Request,
        align: u32,
    ) -> Result<Vec<Self>, InputError> {
        let knows_interlace = timing.typical.scan == Scan::Interlaced
            || timing.rule_rows().any(|row| row.is(Measure::Scan));
        let scans = [Scan::Progressive, Scan::Interlaced];
        let lattices = scans[..1 + usize::from(knows_interlace)]
            .iter()
            .map(|&scan| Lattice::new(timing, scan, request.counting, align));
        lattices.map(|lattice| Ok(Self::new(timing, request, lattice?))).collect()
    }

    fn new(timing: &'static Timing, request: &Request, lattice: Lattice) -> Self {
        let any = timing.on_bus(lattice.mode(Ratio::ONE, [[0; 3]; 2]));
        let fails =
            |row: &&'static Row| row.is(Measure::Scan) && any.judge(row).verdict == Verdict::Fail;
        let against_scan = timing.rule_rows().filter(fails).collect();
        let all = constraint::all(timing, request, &lattice);
        let per_count = lattice.on_bus(Direction::Down, 1).map_or(1.0, Ratio::to_f64);
        let refresh = request.refresh.map(|refresh| refresh.ratio().to_f64() * per_count);
        let mut problem = Self { timing, lattice, constraints: Vec::new(), refresh, against_scan };
        problem.constraints = all.into_iter().map(|one| (one, problem.form(&one))).collect();
        problem
    }

    pub(super) fn scan(&self) -> Scan {
        self.lattice.scan()
    }

    fn form(&self, constraint: &Constraint) -> Form {
        let Some(direction) = Direction::of(constraint.measure) else {
            let probe = self.timing.on_bus(self.lattice.mode(Ratio::ONE, [[0; 3]; 2]));
            let totals = Direction::BOTH.map(|direction| self.lattice.steps(direction).total(0));
            return RateLimit::new(constraint, &probe, totals).map_or(Form::Opaque, Form::Rate);
        };
        let is_linear =
            |measure| measure == Measure::HTotal || Direction::of(measure) == Some(direction);
        if !constraint.measures().all(is_linear) {
            return Form::Opaque;
        }
        // If it is the same at both extremes, it is the same between them.
        let steps = Direction::BOTH.map(|direction| self.lattice.steps(direction));
        let sampled =
            |hertz, blankings| self.sample(constraint, direction, Ratio::whole(hertz), blankings);
        let slow = sampled(1_000, steps.map(|steps| steps.most));
        let fast = sampled(1_000_000_000, [0; 2]);
        let typical =
            sampled(self.lattice.typical_clock(self.timing) as i64, steps.map(|s| s.typical[0]));
        match (slow, fast, typical) {
            (Some((slow, _)), Some((fast, _)), Some((_, gauge))) if slow == fast => {
                Form::Count(direction, slow, gauge)
            }
            _ => Form::Coupled(direction),
        }
    }

    /// The constraint as a function of one direction's point, with all else as given.
    pub(super) fn sample(
        &self,
        constraint: &Constraint,
        direction: Direction,
        clock: Ratio,
        blankings: [i64; 2],
    ) -> Option<(Inequality, Gauge)> {
        let [a, b, c, d] = SAMPLES.map(|sample: Point| {
            let mut points = blankings.map(|blanking| [blanking, 0, 0]);
            points[direction as usize] = sample;
            constraint.sides(&self.timing.on_bus(self.lattice.mode(clock, points)))
        });
        let values = [a?, b?, c?, d?];
        let [large, small] =
            [0, 1].map(|side| linear::coefficients(values.map(|sides| sides[side])));
        let (large, small) = (large?, small?);
        let [a, b, c, d] = [0, 1, 2, 3].map(|at| large[at].checked_sub(small[at]));
        let inequality = Inequality::new([a?, b?, c?, d?], constraint.bound.exclusive)?;
        Some((inequality, Gauge::new([large, small].map(|side| side.map(Ratio::to_f64)))))
    }

    fn select(&self, keep: impl Fn(&Constraint) -> bool) -> Selection {
        self.constraints.iter().map(|(constraint, _)| keep(constraint)).collect()
    }

    fn is_feasible(&self, selection: &Selection, clocks: &ClockSet) -> bool {
        Search::new(self, selection, clocks).any()
    }

    /// The firm constraints among `conditions`, if some mode meets them. A row with two readings
    /// fails only a mode that breaks both, so either will do.
    pub(super) fn least(
        &self,
        conditions: impl Fn(Condition) -> bool,
        clocks: &ClockSet,
    ) -> Option<Selection> {
        if self.against_scan.iter().any(|&row| conditions(Condition::Row(row))) {
            return None;
        }
        let rows = self.timing.rule_rows().filter(|row| conditions(Condition::Row(row)));
        let disputed: Vec<_> =
            rows.filter(|row| row.other_reading.is_some()).take(MOST_DISPUTED).collect();
        let selections = (0..1 << disputed.len()).map(|readings: usize| {
            self.select(|constraint| {
                let index = disputed
                    .iter()
                    .position(|row| constraint.row().is_some_and(|own| own.id == row.id));
                let takes_other = index.is_some_and(|index| readings >> index & 1 == 1);
                constraint.is_firm
                    && constraint.is_other_reading == takes_other
                    && matches!(constraint.origin, Origin::Condition(own) if conditions(own))
            })
        });
        selections.into_iter().find(|selection| self.is_feasible(selection, clocks))
    }

    /// The best mode that meets the firm constraints and as many of the others as it can.
    pub(super) fn solve(&self, clocks: &ClockSet) -> Option<Mode> {
        let (mut selection, everything) = (self.least(|_| true, clocks)?, self.select(|_| true));
        if self.is_feasible(&everything, clocks) {
            return Search::new(self, &everything, clocks).best();
        }
        let mut start = 0;
        for group in self.constraints.chunk_by(|a, b| a.0.origin == b.0.origin) {
            let mut more = selection.clone();
            more[start..start + group.len()].fill(true);
            if more != selection && self.is_feasible(&more, clocks) {
                selection = more;
            }
            start += group.len();
        }
        Search::new(self, &selection, clocks).best()
    }
}
